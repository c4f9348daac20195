// Runs the strict grammar on one line or one value.

import { DiagnosticList, quote, throwIfInvalid, VCardError } from "../diagnostics/index.js";
import { LineScanner, spanIn, type LogicalLine } from "../source/index.js";
import type { MomentType, Values, Version } from "../values/index.js";
import { CardContext } from "./context.js";
import { dialects } from "./dialects.js";
import { toContentLines } from "./lines/join-lines.js";
import { resolveOptions } from "./options.js";
import { readProperty } from "./value/read-property.js";

/** A parameter as it was written, without its quotes. A bare 2.1 parameter has an empty name. */
export interface ParameterNode {
  /** In upper case. */
  name: string;
  /** As the commas outside quotes part them. */
  values: string[];
  /** Its offset in the unfolded line. */
  start: number;
  /** The offset just after it. */
  end: number;
}

/** The CST of a content line. Nothing in it is unescaped. */
export interface ContentLineNode {
  /** What stands before the dot, as it was written. */
  group?: string;
  /** In upper case. */
  name: string;
  /** In their order, with repeats. */
  params: ParameterNode[];
  /** All that follows the colon. */
  value: string;
  /** The offset of the value in the unfolded line. */
  valueStart: number;
}

/** The value types that `parseValue` reads. */
export type ValueTypeName =
  MomentType | "text" | "uri" | "boolean" | "integer" | "float" | "utc-offset" | "language-tag";

/** Parses one content line, which may be folded and may end with CRLF. Throws a `VCardError` unless it conforms. */
export function parseContentLine(text: string, version: Version = "4.0"): ContentLineNode {
  const settings = resolveOptions({ limits: { parameterValues: Infinity } });
  const list = new DiagnosticList(settings.limits.diagnostics);
  const scanner = new LineScanner();
  scanner.load(text);
  const lines = [];
  while (scanner.hasMore()) lines.push(scanner.next(true));
  const context = new CardContext(dialects[version], lines, {
    settings,
    encoding: undefined,
    text,
    offset: 0,
    room: { values: Infinity },
    depth: 0,
    outerVersion: undefined,
    findings: list,
  });
  const [content, second] = toContentLines({ lines, agents: undefined }, context);
  if (content) readProperty(content, context, () => undefined);
  throwIfInvalid(list.finish());
  if (!content || second) throw new VCardError(`${quote(text)} is not one content line`);

  const { line, head } = content;
  const { group, valueStart } = head.cst;
  const params = head.cst.params.map((param) => ({
    ...param,
    name: param.name.toUpperCase(),
    values: [...param.values],
  }));
  return {
    ...(group && { group }),
    name: head.name,
    params,
    value: line.text.slice(content.valueStart, line.end),
    valueStart,
  };
}

/** Parses one value of a type, as it stands after the colon. Throws a `VCardError` unless it conforms. */
export function parseValue<Type extends ValueTypeName>(
  type: Type,
  text: string,
  version: "3.0" | "4.0" = "4.0",
): Values[Type] {
  const { readers } = dialects[version];
  const reader = type === "text" ? readers.text : readers.byValueType.get(type);
  if (!reader) throw new RangeError(`vCard ${version} has no value type ${quote(type)}`);
  const line: LogicalLine = { text, start: 0, end: text.length, number: 1, column: 1, joints: undefined };
  const list = new DiagnosticList(Infinity);
  const typed = reader.read(text, 0, text.length, (finding, start, end) => {
    list.add(finding, version, spanIn(line, start, end));
  });
  throwIfInvalid(list.finish());
  if (typed?.type !== type) throw new VCardError(`${quote(text)} is not one ${type}`);
  return typed.value as Values[Type];
}
