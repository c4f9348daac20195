// Drafts a property from its array (RFC 7095 §3.3 to §3.5), however much of that is missing.

import { quote, rfc, type Finding } from "../../diagnostics/index.js";
import { registeredProperties } from "../../model/index.js";
import { readers4 } from "../../read/index.js";
import { isSplitBySemicolons } from "../../values/index.js";
import {
  checkName,
  toPlainDecimal,
  type ParamDraft,
  type PropertyDraft,
  type ReportAt,
  type Token,
} from "../structured/index.js";
import { isScalar, kindOf, tokenOf, type Json, type JsonObject, type JsonScalar } from "./json.js";

export function invalid(section: string, message: string, hint?: string): Finding {
  return { code: "invalid-jcard", message, hint, spec: rfc(7095, section) };
}

/** A fault for which part of the input is not read. */
export function unread(section: string, message: string, hint?: string): Finding {
  return { ...invalid(section, message, hint), skipped: true };
}

/**
 * Drafts a property: none if it has no name, and several if it has several structured values. `source` is the JSON
 * text.
 */
export function draftProperties(json: Json, source: string, report: ReportAt): PropertyDraft[] {
  const [first, ...rest] = json.kind === "array" ? json.items : [];
  if (first?.kind !== "string" || first.text === "") {
    report(unread("3.3", "a property is an array that starts with its name, and this is ignored"), json);
    return [];
  }
  const { start, end } = json;
  const params = takeParameters(rest, json, source, report);
  // If the parameters are missing, that is the one error: a missing type or value is not reported too.
  const reportGap: ReportAt = params ? report : () => undefined;
  const type = takeType(rest, json, reportGap);
  if (rest.length === 0 && type) reportGap(invalid("3.3", "this property has no value"), json);

  const { name, group, params: others } = withGroup(tokenOf(first), params ?? [], report);
  const value = new ValueDraft(type?.text.toLowerCase(), source, report);
  const all = rest.length > 0 ? value.structuresOf(rest, name.text.toUpperCase()) : [[[emptyAt(end - 1, end - 1)]]];
  const isFaulty = value.isFaulty || rest.length === 0;
  return all.map((components) => ({ name, group, params: others, type, components, isFaulty, start, end }));
}

const emptyAt = (start: number, end: number): Token => ({ text: "", start, end });

function takeParameters(rest: Json[], property: Json, source: string, report: ReportAt): ParamDraft[] | undefined {
  const [json] = rest;
  if (!json || json.kind === "string") {
    report(invalid("3.3", "the parameters must follow the name", "write {} where there are none"), json ?? property);
    return undefined;
  }
  rest.shift();
  if (json.kind === "object") return draftParameters(json, source, report);
  const objects = json.kind === "array" ? json.items.filter((item) => item.kind === "object") : [];
  const fault = json.kind === "array" && objects.length < json.items.length ? unread : invalid;
  const hint = objects.length > 0 ? "remove the brackets" : "write {} where there are none";
  report(fault("3.3", `the parameters must be an object, not ${kindOf(json)}`, hint), json);
  return objects.flatMap((object) => draftParameters(object, source, report));
}

function draftParameters({ members }: JsonObject, source: string, report: ReportAt): ParamDraft[] {
  return members.flatMap(({ key, value }) => {
    const items = value.kind === "array" ? value.items : [value];
    const nonString = items.find(({ kind }) => kind !== "string");
    if (nonString)
      report(invalid("3.4.2", `the value of a parameter must be a string, not ${kindOf(nonString)}`), nonString);
    const values = items.filter(({ kind }) => kind !== "null").map((item) => anyTokenOf(item, source));
    return values.length > 0 ? { name: tokenOf(key), values, start: key.start, end: value.end } : [];
  });
}

/** The token of any value. An array or object is kept as its JSON text. */
function anyTokenOf(json: Json, source: string): Token {
  return isScalar(json)
    ? tokenOf(json)
    : { text: source.slice(json.start, json.end), start: json.start, end: json.end };
}

function takeType(rest: Json[], property: Json, report: ReportAt): Token | undefined {
  const [json, value] = rest;
  const word = json?.kind === "string" ? json.text.toLowerCase() : "";
  // Where only one element is left, it is the value, unless it is plainly a type.
  if (json?.kind === "string" && (value ? word !== "" : word === "unknown" || readers4.byValueType.has(word))) {
    const type = tokenOf(json);
    // A string that is not a valid type name is the first of several values.
    if (!checkName(type, "type", rfc(7095, "3.3"), report)) return undefined;
    rest.shift();
    return type;
  }
  const message = json ? "the type of the value must stand before it" : "this property has no type and no value";
  report(invalid("3.3", message, json && 'add the type, such as "text"'), json ?? property);
  if (value && (json?.kind === "null" || json?.kind === "string")) rest.shift();
  return undefined;
}

/** §3.3.1.2: the group is a parameter, and must not be a prefix of the name. */
function withGroup(name: Token, all: ParamDraft[], report: ReportAt): Pick<PropertyDraft, "name" | "group" | "params"> {
  const isGroup = (param: ParamDraft) => param.name.text.toLowerCase() === "group";
  const params = all.filter((param) => !isGroup(param));
  const [group, second] = all.filter(isGroup).flatMap(({ values }) => values);
  if (second) report(unread("3.3.1.2.1", `a property has one group, and ${quote(second.text)} is ignored`), second);
  const dot = name.text.lastIndexOf(".");
  if (group || dot <= 0 || dot === name.text.length - 1) return { name, group, params };
  report(invalid("3.3.1.2", "a group must not be a prefix of the name", 'use the parameter "group"'), name);
  return {
    name: { ...name, text: name.text.slice(dot + 1) },
    group: { ...name, text: name.text.slice(0, dot) },
    params,
  };
}

const kindOfType = new Map([
  ["integer", "number"],
  ["float", "number"],
  ["boolean", "boolean"],
]);

/** Cuts the values of a property into tokens, and checks that each is the kind of JSON value that its type requires. */
class ValueDraft {
  isFaulty = false;

  constructor(
    private readonly type: string | undefined,
    private readonly source: string,
    private readonly report: ReportAt,
  ) {}

  /** The components of each property that the values stand for. */
  structuresOf(values: Json[], name: string): Token[][][] {
    const [first, second] = values;
    const arrays = values.filter((value) => value.kind === "array");
    const shape = registeredProperties.get(name)?.types[0];
    const isStructured = isSplitBySemicolons(name) || ["name", "address", "gender", "pid-map"].includes(shape ?? "");
    // §3.3 allows several structured values. vCard text can say that only with a property for each.
    const areSeveral = shape ? isStructured && arrays.length === values.length : arrays.length > 0;
    if (areSeveral || !second) return values.map((value) => this.#componentsOf(value));
    if (!first || !isStructured) return [[this.#itemsOf(values)]];
    const message = `the components of ${name} must stand in an array of their own`;
    this.#refuse({ code: "wrong-value-shape", message, spec: rfc(7095, "3.3.1.3") }, anyTokenOf(first, this.source));
    return [values.map((value) => this.#componentOf(value))];
  }

  #componentsOf(value: Json): Token[][] {
    const isFilled = value.kind === "array" && value.items.length > 0;
    return (isFilled ? value.items : [value]).map((component) => this.#componentOf(component));
  }

  #componentOf(json: Json): Token[] {
    if (json.kind !== "array") return [this.#tokenOf(json)];
    return json.items.length > 0 ? this.#itemsOf(json.items) : [emptyAt(json.start, json.end)];
  }

  #itemsOf(items: Json[]): Token[] {
    return items.flatMap((item) => {
      if (item.kind !== "array") return this.#tokenOf(item);
      this.#refuse(
        invalid("3.3.1.3", "vCard has no place for a further array here, so its items are taken singly"),
        item,
      );
      return this.#itemsOf(item.items);
    });
  }

  #tokenOf(json: Json): Token {
    const { type } = this;
    const isOpen = type === undefined || (type !== "unknown" && !readers4.byValueType.has(type));
    const wanted = kindOfType.get(type ?? "") ?? "string";
    if (json.kind === "string" && type === "integer" && isPastDoubles(json.text)) {
      const message = "an integer is a number in jCard, though few programs could read this one exactly";
      this.report({ ...invalid("3.5.9", message), severity: "warning" }, json);
    } else if (json.kind === "null" || json.kind === "object" || (json.kind !== wanted && !isOpen)) {
      const hint = json.kind === "null" && wanted === "string" ? 'write "" for what is empty' : undefined;
      this.#refuse(invalid("3.5", `this value must be a ${wanted}, not ${kindOf(json)}`, hint), json);
    }
    return json.kind === "number" && wanted === "number" ? this.#numberOf(json) : anyTokenOf(json, this.source);
  }

  /** §3.5.9 and §3.5.10: writes out an exponent, and drops the decimals of an integer. */
  #numberOf(json: JsonScalar): Token {
    const decimal = Number.isFinite(Number(json.text)) ? toPlainDecimal(json.text) : undefined;
    if (decimal === undefined) {
      const code = this.type === "integer" ? "invalid-integer" : "invalid-float";
      this.#refuse({ code, message: `${quote(json.text)} is out of range` }, json);
      return tokenOf(json);
    }
    const [whole = "", fraction = ""] = decimal.split(".");
    if (this.type === "integer" && Number(fraction) !== 0) {
      const message = `${quote(json.text)} is not whole, and its decimals are dropped`;
      this.report({ code: "invalid-integer", severity: "warning", message, spec: rfc(7095, "3.5.9") }, json);
    }
    return { ...tokenOf(json), text: this.type === "integer" ? whole : decimal };
  }

  #refuse(finding: Finding, where: Json | Token): void {
    if (!this.isFaulty) this.report(finding, where);
    this.isFaulty = true;
  }
}

function isPastDoubles(text: string): boolean {
  return Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER;
}
