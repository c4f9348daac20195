// From value to text: a codec for each shape of value. Formats differ only in the `Spelling` that they bring.

import type { VCard } from "../model/index.js";
import { componentsOf, isSplitBySemicolons, toItems } from "./components.js";
import { formatMoment, formatOffset } from "./format-moment.js";
import type { DateAndOrTime, TypedValue, Values, ValueType } from "./types.js";

/** How the smallest parts of a value are written. `Whole` is what they are part of, such as a property. */
export interface Spelling<Whole = TypedValue> {
  /** A whole text, or an item of a list. */
  text(text: string): string;
  /** A part of N, ADR, ORG or GENDER. */
  component(text: string): string;
  /** A URI or a language tag, which has no escapes. */
  token(text: string): string;
  /** The value of an extension, which has its escapes already. */
  verbatim(text: string): string;
  moment(moment: DateAndOrTime, whole: Whole): string;
  offset(minutes: number): string;
  integer(integer: number | bigint): string;
  float(float: number): string;
  boolean(truth: boolean): string;
  binary(bytes: Uint8Array): string;
  card(card: VCard): string;
}

/** For people to read: nothing is escaped, and dates have hyphens. Other spellings start from this. */
export const plainSpelling: Spelling = {
  text: String,
  component: String,
  token: String,
  verbatim: String,
  moment: (moment) => formatMoment(moment, true),
  offset: (minutes) => formatOffset(minutes, true),
  integer: String,
  float: String,
  boolean: String,
  binary: ({ length }) => `(${length} bytes)`,
  card: ({ properties }) => properties.map((one) => `${one.name}:${valueAsText(one, plainSpelling)}`).join("\n"),
};

/** A value, and the name of its property if it has one. */
type NamedValue = TypedValue & { readonly name?: string };

interface Codec<Value> {
  write<Whole extends NamedValue>(value: Value, spelling: Spelling<Whole>, whole: Whole): string;
  /** Only for a value with components: the items of each. */
  split?(value: Value): string[][];
}

function listOf<Item>(item: Codec<Item>): Codec<Item[]> {
  return { write: (items, spelling, whole) => joinAll(items, (one) => item.write(one, spelling, whole), ",") };
}

function structure<Value>(split: (value: Value) => string[][]): Codec<Value> {
  return {
    split,
    write: (value, spelling) =>
      joinAll(split(value), (items) => joinAll(items, (item) => spelling.component(item), ","), ";"),
  };
}

const token: Codec<string> = { write: (text, spelling) => spelling.token(text) };
const moment: Codec<DateAndOrTime> = { write: (value, spelling, whole) => spelling.moment(value, whole) };
const integer: Codec<number | bigint> = { write: (value, spelling) => spelling.integer(value) };
const float: Codec<number> = { write: (value, spelling) => spelling.float(value) };

const codecs: { [Type in ValueType]: Codec<Values[Type]> } = {
  text: { write: (text, spelling) => spelling.text(text) },
  "text-list": {
    write: (items, spelling, { name }) =>
      isSplitBySemicolons(name)
        ? joinAll(toItems(items), (item) => spelling.component(item), ";")
        : joinAll(toItems(items), (item) => spelling.text(item), ","),
  },
  name: structure((value) => componentsOf({ type: "name", value })),
  address: structure((value) => componentsOf({ type: "address", value })),
  gender: structure(({ sex = "", identity }) => (identity ? [[sex], [identity]] : [[sex]])),
  "pid-map": {
    split: ({ sourceId, uri }) => [[String(sourceId)], [uri]],
    write: ({ sourceId, uri }, spelling) => `${spelling.integer(sourceId)};${spelling.token(uri)}`,
  },
  uri: token,
  "language-tag": token,
  date: moment,
  time: moment,
  "date-time": moment,
  "date-and-or-time": moment,
  timestamp: moment,
  "date-list": listOf(moment),
  "time-list": listOf(moment),
  "date-time-list": listOf(moment),
  "date-and-or-time-list": listOf(moment),
  "timestamp-list": listOf(moment),
  "utc-offset": { write: (minutes, spelling) => spelling.offset(minutes) },
  boolean: { write: (truth, spelling) => spelling.boolean(truth) },
  integer,
  "integer-list": listOf(integer),
  float,
  "float-list": listOf(float),
  binary: { write: (bytes, spelling) => spelling.binary(bytes) },
  vcard: { write: (card, spelling) => spelling.card(card) },
  unknown: { write: (text, spelling) => spelling.verbatim(text) },
};

function codecOf({ type }: TypedValue): Codec<unknown> {
  if (!Object.hasOwn(codecs, type)) throw new TypeError(`No value has the type ${type}`);
  return codecs[type];
}

/** The value as it stands after the colon. */
export function valueAsText<Whole extends NamedValue>(whole: Whole, spelling: Spelling<Whole>): string {
  return codecOf(whole).write(whole.value, spelling, whole);
}

/** The components of N, ADR, GENDER or CLIENTPIDMAP. Nothing for any other value. */
export function splitValue(typed: TypedValue): string[][] | undefined {
  return codecOf(typed).split?.(typed.value);
}

/** Each item of a list with its own type. Any other value is its only item. */
export function itemsOf({ type, value }: TypedValue): TypedValue[] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  // The items of a "date-list" are of type "date", and so on.
  return items.map((item) => ({ type: type.replace(/-list$/, ""), value: item }) as TypedValue);
}

/** As `map` and `join`, without an array for each component. */
function joinAll<Item>(items: readonly Item[], write: (item: Item) => string, separator: string): string {
  let text: string | undefined;
  for (const item of items) text = text === undefined ? write(item) : text + separator + write(item);
  return text ?? "";
}
