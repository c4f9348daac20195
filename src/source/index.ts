// From bytes to text, lines and cards, and the way back to positions.

export { charsetNamed, charsetOfLabel, createDecoder, UTF8, type Charset } from "./bytes/charsets.js";
export { InputDecoder, type InputEncoding } from "./bytes/input-decoder.js";
export { isVagueLabel } from "./bytes/labels.js";
export { decodeQuotedPrintable } from "./bytes/quoted-printable.js";
export { isDamagedUtf8, isUtf8ByChance, weighReadings, type Verdict } from "./bytes/two-readings.js";
export { decodeUtf7 } from "./bytes/utf7.js";
export {
  ALWAYS_SHORT,
  decodeKeepingStrays,
  encodeWithStrays,
  LONGEST_LINE,
  octetsIn,
  STRAY_BYTES,
} from "./bytes/utf8.js";
export { guessAbout, withStraysAsWindows1252 } from "./bytes/western-text.js";
export { CardCutter, cutAll, type CardLines, type CardListener, type Cut, type Gap } from "./cards/card-cutter.js";
export { parseDelimiter } from "./cards/delimiter-lines.js";
export {
  describeLimit,
  LimitExceeded,
  mostLines,
  NO_LIMITS,
  resolveLimits,
  settingOf,
  SHORTEST_FORCED_CUT,
  withinValueLimit,
  type CardLimit,
  type Limits,
  type ResolvedLimits,
} from "./cards/limits.js";
export {
  copyCard,
  locatorFor,
  originOf,
  originsOf,
  setLocator,
  setOrigin,
  withOriginsOf,
  type Origin,
} from "./cards/origin.js";
export { Tape } from "./cards/tape.js";
export { BYTE_ORDER_MARK, isBlank, isFiller, LF, NON_ASCII, skipBlanks, skipBlanksBack } from "./lines/characters.js";
export { LineIndex, positionAfter } from "./lines/line-index.js";
export { LineScanner, type OddLineBreak } from "./lines/line-scanner.js";
export {
  emptyFoldsOf,
  forEachPhysicalLine,
  physicalSpan,
  spanIn,
  textOf,
  withText,
  type Line,
  type LogicalLine,
} from "./lines/line.js";
export { Segmenter } from "./lines/segmenter.js";
export { join, joinWithBreaks, softBreakIn, unfold, type Folding } from "./lines/unfold.js";
