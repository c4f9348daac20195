// `pegcard/syntax`: one production at a time.

export {
  parseContentLine,
  parseValue,
  type ContentLineNode,
  type ParameterNode,
  type ValueTypeName,
} from "./read/index.js";
