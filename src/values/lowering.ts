// From node to value: lowers the CST of each shape of value to the model's.

import type { Finding } from "../diagnostics/index.js";
import { decodeBase64 } from "./base64.js";
import { toAddress, toName } from "./components.js";
import { unescapeText } from "./escapes.js";
import { toMoment, toOffset, type MomentNode, type OffsetNode } from "./moments.js";
import type { DateAndOrTime, Gender, MomentType, TypedValue } from "./types.js";

/** Takes a finding about part of the text that is being read, by its offsets. */
export type Report = (finding: Finding, start: number, end: number) => void;

export const ignoreFindings: Report = () => undefined;

/** Gives nothing, after a report, for what the comments of the ABNF forbid. `start` is where the value starts. */
export type Lower<Node> = (node: Node, report: Report, start: number) => TypedValue | undefined;

export const asText = (raw: string): TypedValue => ({ type: "text", value: unescapeText(raw) });

export const asVerbatimText = (value: string): TypedValue => ({ type: "text", value });

export const asUnknown = (value: string): TypedValue => ({ type: "unknown", value });

export const asUri = (value: string): TypedValue => ({ type: "uri", value });

export const asLanguageTag = (value: string): TypedValue => ({ type: "language-tag", value });

export const asBinary = (digits: string): TypedValue => ({ type: "binary", value: decodeBase64(digits) });

export const asBoolean = (word: string): TypedValue => ({ type: "boolean", value: word.toUpperCase() === "TRUE" });

export const asTextList = (raws: string[]): TypedValue => toTextList(unescapeAll(raws));

export const asName = (raws: string[][]): TypedValue => ({ type: "name", value: toName(unescapeComponents(raws)) });

export const asAddress = (raws: string[][]): TypedValue => ({
  type: "address",
  value: toAddress(unescapeComponents(raws)),
});

export function asGender({ sex, identity }: { sex: string; identity: string | null }): TypedValue {
  return { type: "gender", value: toGender([sex, unescapeText(identity ?? "")]) };
}

export const asPidMap: Lower<{ sourceId: string; uri: string }> = ({ sourceId, uri }, report, start) => {
  const number = Number(sourceId);
  if (number === 0) {
    const message = "a source number must be 1 or more";
    report({ code: "invalid-pid-map", message, rule: "CLIENTPIDMAP-value" }, start, start + sourceId.length);
  }
  if (!Number.isSafeInteger(number)) return undefined;
  return { type: "pid-map", value: { sourceId: number, uri: unescapeText(uri) } };
};

/** In place, since the CST is not used again. */
function unescapeAll(items: string[]): string[] {
  for (let index = 0; index < items.length; index++) {
    const raw = items[index];
    if (raw) items[index] = unescapeText(raw);
  }
  return items;
}

function unescapeComponents(components: string[][]): string[][] {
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

export function toTextList(items: string[]): TypedValue {
  return { type: "text-list", value: items.length === 1 && items[0] === "" ? [] : items };
}

export function toGeoUri({ latitude, longitude }: { latitude: string; longitude: string }): TypedValue {
  // RFC 5870 has no plus sign.
  return { type: "uri", value: `geo:${latitude},${longitude}`.replaceAll("+", "") };
}

const sexOfWord = new Map(
  ["male", "female", "other", "none", "unknown"].flatMap((word) =>
    [word, word.charAt(0)].map((key) => [key, word.charAt(0).toUpperCase()]),
  ),
);

export function toGender(fields: string[]): Gender {
  const [first = "", ...others] = fields;
  const sex = sexOfWord.get(first.trim().toLowerCase());
  const identity = (sex || first === "" ? others : fields).join(";");
  return { ...(sex && { sex }), ...(identity && { identity }) };
}
