export { check, parseStrict, type CheckOptions, type CheckResult } from "./check/index.js";
export type { PropertyDiagnostic } from "./convert/index.js";
export {
  VCardError,
  type Citation,
  type Code,
  type Diagnostic,
  type Position,
  type Severity,
} from "./diagnostics/index.js";
export { fix, type FixResult } from "./fix/index.js";
export { convert, type ConvertOptions } from "./importers/index.js";
export { merge, type MergeDiagnostic } from "./merge/index.js";
export {
  inlineData,
  isNamed,
  VCard,
  type Importer,
  type InlineData,
  type Params,
  type Property,
  type ValueInput,
} from "./model/index.js";
export {
  parse,
  parseStream,
  type ParseOptions,
  type ParseResult,
  type ReadOptions,
  type StreamItem,
} from "./read/index.js";
export type { Limits } from "./source/index.js";
export type { Address, DateAndOrTime, Gender, Name, PidMap, Values, ValueType, Version } from "./values/index.js";
export { stringify, type StringifyOptions } from "./write/index.js";
