/** What the grammar cannot say of a parameter. */
export interface ParamFacts {
  /** Of its value in the model. The types of `Params` are fixed, so a parameter that is added must be a list. */
  readonly shape: "text" | "list" | "number" | "boolean";
  /** Whether 2.1 and 3.0 have it too. */
  readonly inEveryVersion?: true;
  /** Whether it is common enough to tell that a card without a VERSION is 4.0. */
  readonly suggests4?: true;
  /** Where its own RFC allows it, though the ABNF of those properties does not list it. */
  readonly alsoOn?: "any" | readonly string[];
  /** The properties on which RFC 9554 §3 says that it MUST NOT stand twice. */
  readonly onceOn?: readonly string[];
  /** The types of its value, where that is not text. The first is the usual one. */
  readonly valueTypes?: readonly string[];
  /** Whether it changes what a value says: "Chef" in French is not "Chef" in English. */
  readonly qualifies?: true;
  readonly ignoresCase?: true;
  /** What its absence says, if anything. */
  readonly implied?: ParamValue;
}

const text = { shape: "text" } as const;
const qualifier = { ...text, qualifies: true, ignoresCase: true } as const;

const facts = {
  altid: { ...text, suggests4: true, onceOn: ["PRONOUNS"] },
  author: { ...text, alsoOn: "any", valueTypes: ["uri"] },
  "author-name": { ...text, alsoOn: "any" },
  cc: { ...text, alsoOn: ["ADR"], ignoresCase: true },
  created: { ...text, alsoOn: "any", valueTypes: ["timestamp"] },
  geo: { ...text, valueTypes: ["uri"] },
  group: text,
  jscomps: { ...text, alsoOn: ["N", "ADR"] },
  label: { ...text, suggests4: true },
  language: { ...qualifier, inEveryVersion: true, onceOn: ["GRAMGENDER", "PRONOUNS"], valueTypes: ["language-tag"] },
  level: { ...text, ignoresCase: true },
  mediatype: { ...text, suggests4: true, ignoresCase: true },
  "prop-id": { ...text, alsoOn: "any" },
  script: { ...qualifier, alsoOn: "any" },
  "service-type": { ...qualifier, alsoOn: ["IMPP"], onceOn: ["SOCIALPROFILE"] },
  calscale: { ...qualifier, implied: "gregorian" },
  phonetic: { ...qualifier, alsoOn: ["N", "ADR"], implied: "" },
  jsptr: { ...text, alsoOn: "any", qualifies: true },
  tz: { ...text, valueTypes: ["text", "uri"] },
  username: { ...text, alsoOn: ["IMPP"] },
  value: { ...text, inEveryVersion: true, alsoOn: "any", onceOn: ["CREATED"], ignoresCase: true, implied: "" },
  pref: { shape: "number", suggests4: true, onceOn: ["PRONOUNS"], valueTypes: ["integer"] },
  index: { shape: "number", valueTypes: ["integer"] },
  derived: { shape: "boolean", alsoOn: "any", valueTypes: ["boolean"], implied: false },
  type: { shape: "list", inEveryVersion: true, onceOn: ["PRONOUNS"] },
  pid: { shape: "list", suggests4: true },
  "sort-as": { shape: "list" },
} as const satisfies Record<string, ParamFacts>;

/** The parameters of IANA's registry, by their names in lower case. */
export const registeredParams: ReadonlyMap<string, ParamFacts> = new Map(Object.entries(facts));

type Facts = typeof facts;

type TextParams = { [Name in keyof Facts as Facts[Name]["shape"] extends "text" ? Name : never]?: string };

/**
 * The parameters of a property, under lower-case keys. One that is not named here is a `string[]`
 * as written. `value` is set only for a VALUE that pegcard does not know.
 */
export interface Params extends Readonly<TextParams> {
  /** From 1, the most preferred, to 100. */
  readonly pref?: number;
  /** The place among the properties of its name, from 1. */
  readonly index?: number;
  /** Whether the value was made from other properties. */
  readonly derived?: boolean;
  /** In lower case. */
  readonly type?: string[];
  /** Each a number, perhaps with that of its source: `"1.2"`. */
  readonly pid?: string[];
  /** A sort key for each component. */
  readonly "sort-as"?: string[];
  readonly [name: string]: ParamValue | undefined;
}

export type ParamValue = string | string[] | number | boolean;

/** A parameter that is not registered is a list. */
export function isListParam(name: string): boolean {
  return (registeredParams.get(name)?.shape ?? "list") === "list";
}

/** The values of a parameter, which suit it, in its shape. */
export function toParamValue(name: string, values: string[]): ParamValue {
  if (isListParam(name)) return values;
  const shape = registeredParams.get(name)?.shape;
  const written = values.join();
  return shape === "number" ? Number(written) : shape === "boolean" ? written.toLowerCase() === "true" : written;
}

export const NO_PARAMS: Params = Object.freeze({});

/** Sets a key that comes from input, where `__proto__` is a name like any other. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key === "__proto__")
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else target[key] = value;
}

/** Reads a key that comes from input, where `constructor` is a name like any other. */
export function getOwn<Value>(source: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(source, key) ? source[key] : undefined;
}
