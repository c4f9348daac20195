// Pairs a value's production with the function that lowers its CST.

import type { Production } from "../../../generated/runtime.js";
import { unescapeText } from "../../model/escapes.js";
import type { DateAndOrTime, MomentType, TypedValue, Version } from "../../model/values.js";
import type { Report } from "../context.js";
import { endOfCharacter } from "../syntax-findings.js";
import { describeRefusal, type ValueKind } from "./faults.js";
import { toMoment, toOffset, type MomentNode, type OffsetNode } from "../../model/moments.js";

/** Gives the value, or reports why not. */
export type StrictReader = (text: string, start: number, end: number, report: Report) => TypedValue | undefined;

/** Gives nothing, after a report, for what the comments of the ABNF forbid. */
export type Lower<Node> = (node: Node, report: Report, start: number) => TypedValue | undefined;

export function strictReadersFor(version: Version) {
  return <Node>(production: Production<Node>, kind: ValueKind, lower: Lower<Node>): StrictReader =>
    (text, start, end, report) => {
      const node = production.parse(text, start, end);
      if (node !== undefined) return lower(node, report, start);
      const failure = production.explain(text, start, end);
      const finding = describeRefusal({ kind, rule: production.name, version, text, start, end, failure });
      report(finding, failure.offset, endOfCharacter(text, failure.offset, end));
      return undefined;
    };
}

export const asText = (raw: string): TypedValue => ({ type: "text", value: unescapeText(raw) });

export const asVerbatimText = (value: string): TypedValue => ({ type: "text", value });

export const asUnknown = (value: string): TypedValue => ({ type: "unknown", value });

export const asUri = (value: string): TypedValue => ({ type: "uri", value });

export const asBoolean = (word: string): TypedValue => ({ type: "boolean", value: word.toUpperCase() === "TRUE" });

/** In place, since the CST is not used again. */
export function unescapeAll(items: string[]): string[] {
  for (let index = 0; index < items.length; index++) items[index] = unescapeText(items[index] ?? "");
  return items;
}

export function unescapeComponents(components: string[][]): string[][] {
  for (const items of components) unescapeAll(items);
  return components;
}

export function asMoment(type: MomentType): Lower<MomentNode> {
  return (node, report) => {
    const value = toMoment(node, report);
    return value && { type, value };
  };
}

export function asOffset(lastHour?: number): Lower<OffsetNode> {
  return (node, report) => {
    const value = toOffset(node, report, lastHour);
    return value === undefined ? undefined : { type: "utc-offset", value };
  };
}

// An extension property may hold a list. One item has the item's type.

export function asMoments(type: MomentType): Lower<MomentNode[]> {
  return (nodes, report) => {
    const list: DateAndOrTime[] = [];
    for (const node of nodes) {
      const value = toMoment(node, report);
      if (!value) return undefined;
      list.push(value);
    }
    return list.length === 1 && list[0] ? { type, value: list[0] } : { type: `${type}-list`, value: list };
  };
}

export function asTexts(raws: string[]): TypedValue {
  return raws.length === 1 ? asText(raws[0] ?? "") : { type: "text-list", value: unescapeAll(raws) };
}

export function asFloats(raws: string[]): TypedValue {
  const list = raws.map(Number);
  if (!list.every(Number.isFinite)) return asVerbatimText(raws.join());
  return list.length === 1 ? { type: "float", value: list[0] ?? 0 } : { type: "float-list", value: list };
}

/** Past this, an integer is out of range by its length alone, and BigInt would take quadratic time. */
const LONGEST_INTEGER = 400;

export function asIntegers(has64Bits: boolean): Lower<{ text: string; start: number }[]> {
  return (nodes, report) => {
    const list: (number | bigint)[] = [];
    for (const { text, start } of nodes) {
      const value = toInteger(text);
      if (has64Bits && (value === undefined || BigInt.asIntN(64, BigInt(value)) !== BigInt(value))) {
        report(
          { code: "invalid-integer", message: "an integer must fit in 64 bits", rule: "integer" },
          start,
          start + text.length,
        );
        return undefined;
      }
      if (value === undefined) return undefined;
      list.push(value);
    }
    return list.length === 1 ? { type: "integer", value: list[0] ?? 0 } : { type: "integer-list", value: list };
  };
}

function toInteger(text: string): number | bigint | undefined {
  const number = Number(text) || 0;
  if (Number.isSafeInteger(number)) return number;
  const shortest = text.replace(/^([+-]?)0+/, "$1");
  return shortest.length > LONGEST_INTEGER ? undefined : BigInt(shortest);
}
