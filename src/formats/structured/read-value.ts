// Reads the value of a draft with the productions that read it from vCard text.

import { either, excerpt, quote, type Finding } from "../../diagnostics/index.js";
import {
  dialects,
  inRegisteredType,
  readers3,
  readers4,
  readFaultyValue,
  type PropertyPlan,
  type ValueReader,
} from "../../read/index.js";
import {
  addressComponents,
  classicComponentCount,
  escapeText,
  isMomentType,
  isSplitBySemicolons,
  nameComponents,
  toAddress,
  toGender,
  toName,
  toTextList,
  type TypedValue,
  type ValueType,
} from "../../values/index.js";
import { checkCharacters } from "./check-tokens.js";
import { extentOfValue, partOf, type Notation, type PropertyDraft, type ReportAt, type Token } from "./draft.js";

interface Reading {
  draft: PropertyDraft;
  notation: Notation;
  report: ReportAt;
}

/** A URI is read as in 3.0, where no backslash may stand in it. */
const plainUri = readers3.byProduction.URI;

/** Reads a conforming value, or reports it and gives undefined. `type` is in lower case. */
export function readStrictly(name: string, type: string, reading: Reading): TypedValue | undefined {
  const { draft, report } = reading;
  const plan = dialects["4.0"].plans.get(name);
  if (type === "unknown" || (!plan && !readers4.byValueType.has(type))) return readUnprocessed(plan, reading);
  if (!plan) return readExtension(type, reading);
  if (!takes(plan, type)) {
    const types = plan.syntax ? Object.keys(plan.syntax.values) : ["text"];
    const message = `${name} takes ${either(types)}, not ${quote(type)}`;
    report({ code: "invalid-value-type", message, spec: plan.syntax?.spec }, draft.type ?? draft);
    return undefined;
  }
  const typed = type === "text" ? readText(plan, reading) : readToken(type, onlyToken(reading), reading);
  return typed && inRegisteredType(typed, plan);
}

/** Recovers a faulty value: joins its parts as vCard text, and reads that as the text reader would. */
export function readLeniently(name: string, type: string, draft: PropertyDraft): TypedValue {
  const plan = dialects["4.0"].plans.get(name);
  const wanted = plan ? (plan.types.find((one) => one === type) ?? plan.types[0]) : (type as ValueType);
  const isOpaque = type === "unknown" || (!plan && type !== "binary" && !readers4.byValueType.has(type));
  if (isOpaque) return readFaultyValue(joined(draft, String), plan, plan?.types[0] ?? "unknown", "4.0");
  if (wanted === "gender" || wanted === "pid-map") {
    // A faulty one is kept as text, to which an empty component would add a semicolon.
    const last = draft.components.findLastIndex((items) => items.some(({ text }) => text !== ""));
    return readFaultyValue(
      joined({ ...draft, components: draft.components.slice(0, last + 1) }, escapeText),
      plan,
      wanted,
      "4.0",
    );
  }
  const isLoneTime = type === "time" && wanted === "date-and-or-time";
  const time = isLoneTime ? readFaultyValue(joined(draft, escapeText), plan, type, "4.0") : undefined;
  return time ?? readFaultyValue(joined(draft, escapeText), plan, wanted, "4.0");
}

function joined({ components }: PropertyDraft, escape: (text: string) => string): string {
  return components.map((items) => items.map(({ text }) => escape(text)).join(",")).join(";");
}

/** Whether a property takes a value type. Both RFCs allow date, time and date-time for date-and-or-time. */
function takes({ syntax, types }: PropertyPlan, type: string): boolean {
  if (!syntax) return type === "text" || (type === "uri" && types.includes(type));
  const isNarrower = types[0] === "date-and-or-time" && isMomentType(type) && type !== "timestamp";
  return isNarrower || Object.hasOwn(syntax.values, type);
}

/** An unknown value is vCard text, escapes and all (RFC 6351 §6, RFC 7095 §5.2). */
function readUnprocessed(plan: PropertyPlan | undefined, reading: Reading): TypedValue | undefined {
  const token = { ...extentOfValue(reading.draft), text: joined(reading.draft, String) };
  if (plan?.syntax && plan.usual.reader) return run(plan.usual.reader, token, reading.report);
  if (!checkCharacters(token, reading.report)) return undefined;
  return readFaultyValue(token.text, plan, plan?.types[0] ?? "unknown", "4.0");
}

function readText({ name, types: [shape], byValueType }: PropertyPlan, reading: Reading): TypedValue | undefined {
  const { draft, report } = reading;
  const { components } = draft;
  if (!components.every((items) => items.every((token) => checkCharacters(token, report)))) return undefined;
  const texts = components.map((items) => items.map(({ text }) => text));
  const production = byValueType.get("text");
  const isOneToEach = components.every((items) => items.length === 1);
  const conforms = (token: Token) => production && run(production, token, report);
  switch (shape) {
    case "name":
      return hasAllComponents(name, shape, reading) ? { type: shape, value: toName(texts) } : undefined;
    case "address":
      return hasAllComponents(name, shape, reading) ? { type: shape, value: toAddress(texts) } : undefined;
    case "text-list":
      if (isSplitBySemicolons(name) && !isOneToEach)
        refuseShape("takes one structured value, with one text in each component", reading);
      else if (!isSplitBySemicolons(name) && components.length > 1)
        refuseShape("takes several values, not a structured one", reading);
      return toTextList(texts.flat());
    case "gender": {
      const sex = components[0]?.[0];
      if (sex && isOneToEach && components.length <= 2)
        return conforms({ ...sex, text: escapeText(sex.text) }) && { type: shape, value: toGender(texts.flat()) };
      refuseShape("takes a sex and at most one identity", reading);
      return undefined;
    }
    case "pid-map":
      return conforms({ ...extentOfValue(draft), text: joined(draft, String) });
    default: {
      const token = onlyToken(reading);
      // Only a keyword, such as that of KIND, has a stricter production than text.
      const isKeyword = production && production !== readers4.text;
      return token && (isKeyword ? conforms(token) : { type: "text", value: token.text });
    }
  }
}

function hasAllComponents(name: string, shape: "name" | "address", { draft, notation, report }: Reading): boolean {
  const counts: number[] = [
    classicComponentCount[shape],
    (shape === "name" ? nameComponents : addressComponents).length,
  ];
  if (counts.includes(draft.components.length)) return true;
  const finding: Finding = {
    code: "wrong-component-count",
    message: `${name} must have ${counts.join(" or ")} components, not ${draft.components.length}`,
    hint: "an empty component is written too",
    spec: notation.sections.values,
  };
  report(finding, extentOfValue(draft));
  return false;
}

/** An extension property may hold a list, and in jCard a structure. */
function readExtension(type: string, reading: Reading): TypedValue | undefined {
  const { draft, report } = reading;
  const [tokens = [], second] = draft.components;
  const isListable = isMomentType(type) || type === "text" || type === "integer" || type === "float";
  const items: unknown[] = [];
  if (!second && (tokens.length === 1 || !isListable)) return readToken(type, onlyToken(reading), reading);
  for (const token of draft.components.flat()) {
    const item = readToken(type, token, reading);
    if (!item) return undefined;
    items.push(item.value);
  }
  // Each item has been read as that type.
  if (!second) return { type: `${type}-list`, value: items } as TypedValue;
  if (type !== "text") {
    const message = `vCard has no structured ${type}, so this value is kept without its type`;
    report({ code: "wrong-value-shape", severity: "warning", message }, extentOfValue(draft));
  }
  return { type: "unknown", value: joined(draft, escapeText) };
}

function readToken(type: string, token: Token | undefined, reading: Reading): TypedValue | undefined {
  const { notation, report } = reading;
  if (!token || !checkCharacters(token, report)) return undefined;
  if (type === "text") return { type, value: token.text };
  const reader = type === "uri" ? plainUri : (notation.readers.get(type) ?? readers4.byValueType.get(type));
  const typed = reader && run(reader, token, report);
  if (!typed || typed.type === type) return typed;
  // The productions of numbers take a list, and give text for what no double can hold.
  const code = type === "integer" ? "invalid-integer" : "invalid-float";
  report({ code, message: `${quote(token.text)} is not one ${type} within range` }, token);
  return undefined;
}

function onlyToken(reading: Reading): Token | undefined {
  const { components } = reading.draft;
  if (components.length === 1 && components[0]?.length === 1) return components[0][0];
  refuseShape("takes exactly one value", reading);
  return undefined;
}

function refuseShape(what: string, { draft, notation, report }: Reading): void {
  const message = `${excerpt(draft.name.text.toUpperCase())} ${what}`;
  report({ code: "wrong-value-shape", message, spec: notation.sections.values }, extentOfValue(draft));
}

function run(reader: ValueReader, token: Token, report: ReportAt): TypedValue | undefined {
  return reader.read(token.text, 0, token.text.length, (finding, start, end) => {
    report(finding, partOf(token, start, end));
  });
}
