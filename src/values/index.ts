// The shapes of values: from node to value, and from value to text. It knows no format.

export { decodeBase64, encodeBase64 } from "./base64.js";
export { itemsOf, plainSpelling, splitValue, valueAsText, type Spelling } from "./codecs.js";
export { componentsOf, isSplitBySemicolons, toAddress, toItems, toName } from "./components.js";
export { escapeMatches, escapeText, unescapeSemicolons, unescapeText, withLineFeeds } from "./escapes.js";
export { formatMoment, formatOffset, formatTime } from "./format-moment.js";
export { detached, fromUnits, replaceEach, TextBuilder } from "./long-text.js";
export {
  isWholeMoment,
  readingsOfYearLast,
  readLoosely,
  readMoment,
  readOrganisation,
  readPosition,
  readScalar,
  type Decode,
} from "./loose.js";
export {
  asAddress,
  asBinary,
  asBoolean,
  asFloats,
  asGender,
  asIntegers,
  asLanguageTag,
  asMoment,
  asMoments,
  asName,
  asOffset,
  asPidMap,
  asText,
  asTextList,
  asTexts,
  asUnknown,
  asUri,
  asVerbatimText,
  ignoreFindings,
  toGender,
  toGeoUri,
  toTextList,
  type Lower,
  type Report,
} from "./lowering.js";
export { readIsoMoment, toMoment } from "./moments.js";
export { isPlaceholderYear, NO_YEAR, OMIT_YEAR, withOmittedYear, withoutOmittedYear } from "./omitted-year.js";
export {
  addressComponents,
  classicComponentCount,
  isMomentType,
  isVersion,
  momentParts,
  momentTypes,
  nameComponents,
  versions,
  type Address,
  type DateAndOrTime,
  type Gender,
  type MomentType,
  type Name,
  type PidMap,
  type TypedValue,
  type Values,
  type ValueType,
  type Version,
} from "./types.js";
