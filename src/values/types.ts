import type { VCard } from "../model/index.js";

/** The versions of vCard. xCard and jCard are 4.0. */
export type Version = "2.1" | "3.0" | "4.0";

export const versions: readonly Version[] = ["2.1", "3.0", "4.0"];

export function isVersion(text: string): text is Version {
  return versions.some((version) => version === text);
}

/** In the order of RFC 9554 §2.2. */
export const nameComponents = [
  "family",
  "given",
  "additional",
  "prefixes",
  "suffixes",
  "secondarySurnames",
  "generation",
] as const;

/** In the order of RFC 9554 §2.1. */
export const addressComponents = [
  ...(["poBox", "extended", "street", "locality", "region", "postalCode", "country"] as const),
  ...(["room", "apartment", "floor", "streetNumber", "streetName", "building", "block"] as const),
  ...(["subdistrict", "district", "landmark", "direction"] as const),
] as const;

/** How many of the components there were before RFC 9554. */
export const classicComponentCount = { name: 5, address: 7 } as const;

/** The value of N. A component that is not set is an empty list. */
export type Name = Readonly<Record<(typeof nameComponents)[number], string[]>>;

/** The value of ADR. A component that is not set is an empty list. */
export type Address = Readonly<Record<(typeof addressComponents)[number], string[]>>;

/** The value of GENDER. `sex` is one of M, F, O, N and U. */
export interface Gender {
  readonly sex?: string;
  readonly identity?: string;
}

/** The value of CLIENTPIDMAP. */
export interface PidMap {
  readonly sourceId: number;
  readonly uri: string;
}

/** A date, a time or both, with only the parts that were given. `utcOffset` is in minutes. */
export interface DateAndOrTime {
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly utcOffset?: number;
}

export const momentParts = ["year", "month", "day", "hour", "minute", "second", "utcOffset"] as const;

export const momentTypes = ["date", "time", "date-time", "date-and-or-time", "timestamp"] as const;

export type MomentType = (typeof momentTypes)[number];

export function isMomentType(type: string): type is MomentType {
  return momentTypes.some((one) => one === type);
}

/** What `value` holds for each `type` of a property. */
export interface Values extends Record<MomentType, DateAndOrTime>, Record<`${MomentType}-list`, DateAndOrTime[]> {
  text: string;
  "text-list": string[];
  name: Name;
  address: Address;
  gender: Gender;
  "pid-map": PidMap;
  uri: string;
  "language-tag": string;
  "utc-offset": number;
  boolean: boolean;
  float: number;
  "float-list": number[];
  integer: number | bigint;
  "integer-list": (number | bigint)[];
  binary: Uint8Array;
  vcard: VCard;
  unknown: string;
}

/** The `type` of a property. */
export type ValueType = keyof Values;

export type TypedValue<Type extends ValueType = ValueType> = {
  [One in Type]: { readonly type: One; readonly value: Values[One] };
}[Type];
