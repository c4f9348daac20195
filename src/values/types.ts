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

/**
 * The value of N, with the keys `family`, `given`, `additional`, `prefixes` and `suffixes`, and RFC 9554's
 * `secondarySurnames` and `generation`. A component that is not set is an empty list.
 */
export type Name = Readonly<Record<(typeof nameComponents)[number], string[]>>;

/**
 * The value of ADR, with the keys `poBox`, `extended`, `street`, `locality`, `region`, `postalCode` and `country`, and
 * the eleven that RFC 9554 adds. A component that is not set is an empty list.
 */
export type Address = Readonly<Record<(typeof addressComponents)[number], string[]>>;

/** The value of GENDER. */
export interface Gender {
  /** M (male), F (female), O (other), N (none or not applicable) or U (unknown). */
  readonly sex?: string;
  /** The gender identity, as free text. */
  readonly identity?: string;
}

/** The value of CLIENTPIDMAP. */
export interface PidMap {
  /** The number that stands for the source after the dot of a PID. */
  readonly sourceId: number;
  /** The URI that identifies the source. */
  readonly uri: string;
}

/** A date, a time or both, with only the parts that were given. */
export interface DateAndOrTime {
  /** The year in full, such as 1985. */
  readonly year?: number;
  /** From 1 to 12. */
  readonly month?: number;
  /** The day of the month, from 1. */
  readonly day?: number;
  /** The hour, on the 24-hour clock. */
  readonly hour?: number;
  /** From 0 to 59. */
  readonly minute?: number;
  /** 60 is a leap second. Before 4.0 it may have a fraction. */
  readonly second?: number;
  /** Minutes east of UTC. Missing for a local time. */
  readonly utcOffset?: number;
}

export const momentParts = ["year", "month", "day", "hour", "minute", "second", "utcOffset"] as const;

/** The value types of dates and times. */
export const momentTypes = ["date", "time", "date-time", "date-and-or-time", "timestamp"] as const;

/** A type whose value is a `DateAndOrTime`. */
export type MomentType = (typeof momentTypes)[number];

export function isMomentType(type: string): type is MomentType {
  return momentTypes.some((one) => one === type);
}

/** What `value` holds for each `type` of a property. */
export interface Values extends Record<MomentType, DateAndOrTime>, Record<`${MomentType}-list`, DateAndOrTime[]> {
  /** Text, with its escapes undone. */
  text: string;
  /** The items of NICKNAME or CATEGORIES, or the components of ORG. */
  "text-list": string[];
  /** The components of N. */
  name: Name;
  /** The components of ADR. */
  address: Address;
  /** The components of GENDER. */
  gender: Gender;
  /** The components of CLIENTPIDMAP. */
  "pid-map": PidMap;
  /** A URI. The GEO of 2.1 and 3.0 is read as a `geo:` URI. */
  uri: string;
  /** A tag of RFC 5646, such as `de-CH`. */
  "language-tag": string;
  /** Minutes east of UTC. */
  "utc-offset": number;
  /** TRUE or FALSE. */
  boolean: boolean;
  /** A decimal number. */
  float: number;
  /** Several floats. */
  "float-list": number[];
  /** A `bigint` where a number would lose digits. */
  integer: number | bigint;
  /** Several integers. */
  "integer-list": (number | bigint)[];
  /** The bytes of a base64 value. */
  binary: Uint8Array;
  /** The card that an AGENT holds. */
  vcard: VCard;
  /** A value of unknown type, with its escapes as written. */
  unknown: string;
}

/** The `type` of a property. */
export type ValueType = keyof Values;

/** A value with its type. Testing `type` narrows `value`. */
export type TypedValue<Type extends ValueType = ValueType> = {
  [One in Type]: {
    /** The value type. */
    readonly type: One;
    /** The value, in the shape that `Values` gives for the type. */
    readonly value: Values[One];
  };
}[Type];
