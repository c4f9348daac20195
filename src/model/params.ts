/** What the grammar cannot say of a parameter. */
export interface ParamFacts {
  /** The shape of its value in the model. A new parameter must be a list, since `Params` already types it as one. */
  readonly shape: "text" | "list" | "number" | "boolean";
  /** Whether 2.1 and 3.0 have it too. */
  readonly inEveryVersion?: true;
  /** Whether it marks a card without VERSION as 4.0. */
  readonly suggests4?: true;
  /** The properties on which its own RFC allows it, though their ABNF does not list it. */
  readonly alsoOn?: "any" | readonly string[];
  /** The properties on which RFC 9554 §3 says that it MUST NOT stand twice. */
  readonly onceOn?: readonly string[];
  /** The types of its value, where that is not text. The first is the usual one. */
  readonly valueTypes?: readonly string[];
  /** Whether it changes the meaning of the value: "Chef" in French is not "Chef" in English. */
  readonly qualifies?: true;
  readonly ignoresCase?: true;
  /** The value that it has by default, if any. */
  readonly implied?: ParamValue;
}

const text = { shape: "text" } as const;
const qualifier = { ...text, qualifies: true, ignoresCase: true } as const;

/** The table of registered parameters. */
const facts = {
  /** Shared by the alternative representations of one property. */
  altid: { ...text, suggests4: true, onceOn: ["PRONOUNS"] },
  /** The URI of the value's author. */
  author: { ...text, alsoOn: "any", valueTypes: ["uri"] },
  /** The name of the value's author. */
  "author-name": { ...text, alsoOn: "any" },
  /** The two-letter country code of an address. */
  cc: { ...text, alsoOn: ["ADR"], ignoresCase: true },
  /** When the property was created, as a timestamp. */
  created: { ...text, alsoOn: "any", valueTypes: ["timestamp"] },
  /** The position of an address, as a URI. */
  geo: { ...text, valueTypes: ["uri"] },
  /** A GROUP parameter, which is reserved for jCard. The property's group is `Property.group`. */
  group: text,
  /** The order and separators of the components, for JSContact. */
  jscomps: { ...text, alsoOn: ["N", "ADR"] },
  /** An address as it is printed on a label. */
  label: { ...text, suggests4: true },
  /** The language of the value, as a language tag. */
  language: { ...qualifier, inEveryVersion: true, onceOn: ["GRAMGENDER", "PRONOUNS"], valueTypes: ["language-tag"] },
  /** The level of an EXPERTISE, HOBBY or INTEREST. */
  level: { ...text, ignoresCase: true },
  /** The media type of what a URI points to. */
  mediatype: { ...text, suggests4: true, ignoresCase: true },
  /** Identifies the property among those of its name. */
  "prop-id": { ...text, alsoOn: "any" },
  /** The script of the value, such as `Latn`. */
  script: { ...qualifier, alsoOn: "any" },
  /** The online service of an IMPP or a SOCIALPROFILE. */
  "service-type": { ...qualifier, alsoOn: ["IMPP"], onceOn: ["SOCIALPROFILE"] },
  /** The calendar of a date. Gregorian if missing. */
  calscale: { ...qualifier, implied: "gregorian" },
  /** The phonetic system, such as `ipa`, of a value that gives the pronunciation of another. */
  phonetic: { ...qualifier, alsoOn: ["N", "ADR"], implied: "" },
  /** The JSContact member that a JSPROP sets. */
  jsptr: { ...text, alsoOn: "any", qualifies: true },
  /** The time zone of an address. */
  tz: { ...text, valueTypes: ["text", "uri"] },
  /** The user's name at an online service. */
  username: { ...text, alsoOn: ["IMPP"] },
  /** A VALUE that pegcard does not know. A known one becomes the property's `type`. */
  value: { ...text, inEveryVersion: true, alsoOn: "any", onceOn: ["CREATED"], ignoresCase: true, implied: "" },
  pref: { shape: "number", suggests4: true, onceOn: ["PRONOUNS"], valueTypes: ["integer"] },
  index: { shape: "number", valueTypes: ["integer"] },
  derived: { shape: "boolean", alsoOn: "any", valueTypes: ["boolean"], implied: false },
  type: { shape: "list", inEveryVersion: true, onceOn: ["PRONOUNS"] },
  // From the draft that is to succeed RFC 9555.
  jsid: { shape: "list", alsoOn: "any" },
  pid: { shape: "list", suggests4: true },
  "sort-as": { shape: "list" },
} as const satisfies Record<string, ParamFacts>;

/** The parameters of IANA's registry, by their names in lower case. */
export const registeredParams: ReadonlyMap<string, ParamFacts> = new Map(Object.entries(facts));

/** The table's type, from which `Params` takes its names. */
type Facts = typeof facts;

/** The registered parameters whose value is one string. */
type TextParams = { [Name in keyof Facts as Facts[Name]["shape"] extends "text" ? Name : never]?: string };

/**
 * The parameters of a property, under lower-case keys. One that is not named here is a `string[]`
 * as written. `value` is set only for a VALUE that pegcard does not know.
 */
export interface Params extends Readonly<TextParams> {
  /** From 1, the most preferred, to 100. */
  readonly pref?: number;
  /** The position among the properties of its name, from 1. */
  readonly index?: number;
  /** Whether the value was made from other properties. */
  readonly derived?: boolean;
  /** The TYPE values, in lower case. */
  readonly type?: string[];
  /** The property IDs, each with or without a source number: `"1.2"`, `"3"`. */
  readonly pid?: string[];
  /** A sort key for each component. */
  readonly "sort-as"?: string[];
  /** Any other parameter, as a list of its values. */
  readonly [name: string]: ParamValue | undefined;
}

/** The value of a parameter in the model. */
export type ParamValue = string | string[] | number | boolean;

/** A parameter that is not registered is a list. */
export function isListParam(name: string): boolean {
  return (registeredParams.get(name)?.shape ?? "list") === "list";
}

/** Converts the valid values of a parameter to its shape in the model. */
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
