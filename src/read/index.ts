// Reads vCard text: runs the parsers, lowers their nodes, and recovers from faulty lines.

export { Collector, type ParseResult } from "./collector.js";
export { dialects, type HeadNode, type ParamNode, type PropertyPlan } from "./dialects.js";
export { isRecognised } from "./head/choose-reader.js";
export { decodeParamValue } from "./head/lower-params.js";
export { conformsIn4, rangeFault } from "./head/param-values.js";
export { encodingNamed, isKnownEncoding, looseHeadsOf, roleOf, valueTypeIn } from "./head/roles.js";
export { resolveOptions, type ParseOptions, type ReadOptions, type Settings } from "./options.js";
export { parse, parseStream, readAll } from "./parse.js";
export {
  parseContentLine,
  parseValue,
  type ContentLineNode,
  type ParameterNode,
  type ValueTypeName,
} from "./productions.js";
export { Reader, type StreamItem } from "./reader.js";
export { controlCharacterAt, endOfCharacter, expectedAt, loneSurrogate } from "./syntax-findings.js";
export { countComponents } from "./value/read-property.js";
export { inRegisteredType, readFaultyValue } from "./value/read-value.js";
export { momentReader, readers3, readers4 } from "./value/readers.js";
export { valueReader, type DescribeFailure, type ValueReader } from "./value/value-reader.js";
