// What xCard and jCard share.

export { CardBuilder, DEEPEST_NESTING, faultItem, pastLimit, tooDeep } from "./card-builder.js";
export { checkName, isName } from "./check-tokens.js";
export { toPlainDecimal } from "./decimal.js";
export { DocumentDecoder, streamDecoderFor, type DecodeChunk } from "./document-decoder.js";
export { readDocument, streamDocument, type DocumentReader, type DocumentReaderClass } from "./document-reader.js";
export {
  extentOfValue,
  type Extent,
  type Notation,
  type ParamDraft,
  type PropertyDraft,
  type ReportAt,
  type Token,
} from "./draft.js";
export { Passage } from "./passage.js";
export { paramsOf, propertiesIn4, scalarsOf, spellMoment, unwritable, type Scalar } from "./take-apart.js";
