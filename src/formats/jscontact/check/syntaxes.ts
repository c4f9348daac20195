// The strings that RFC 9553 gives a syntax.

import { jscontact } from "../../../../generated/jscontact.js";
import { vcard3, vcard4 } from "../../../../generated/parsers.js";
import { conformsIn4 } from "../../../read/index.js";
import { readIsoMoment } from "../../../values/index.js";
import { isName } from "../../structured/index.js";
import { toUtcDateTime } from "../mapping/dates.js";

export interface Syntax {
  /** For a message, such as "a URI". */
  what: string;
  accepts: (text: string) => boolean;
  /** What a faulty string stands for, where that is certain. */
  mend?: (text: string) => string | undefined;
  /** Whether a faulty string is still read, since vCard has a place for any text there. */
  isTolerant?: true;
}

export const isId = (text: string) => jscontact.Id.parse(text) !== undefined;
export const isVendorName = (text: string) => jscontact.v_extension.parse(text) !== undefined;
export const isUri = (text: string) => vcard3.URI.parse(text) !== undefined;

function isGeoUri(text: string): boolean {
  const node = jscontact.geo_URI.parse(text);
  if (!node) return false;
  const system = node.parameters.find(({ name }) => name.toLowerCase() === "crs")?.value?.toLowerCase() ?? "wgs84";
  return system !== "wgs84" || (Math.abs(Number(node.latitude)) <= 90 && Math.abs(Number(node.longitude)) <= 180);
}

/** Asking the platform is slow, and a book has few zones. */
const knownZones = new Set<string>();

/** Platforms also know Java's abbreviations, such as PST and IST. */
const NOT_IN_THE_DATABASE = /^(?!CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)[A-Z]{3}$|^SystemV\//;

/** By the platform's copy of the Time Zone Database. That also takes offsets, and names in any case. */
function isTimeZone(text: string): boolean {
  if (knownZones.has(text)) return true;
  if (!/^[A-Z]/.test(text) || NOT_IN_THE_DATABASE.test(text)) return false;
  try {
    const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: text }).resolvedOptions();
    if (timeZone !== text && timeZone.toLowerCase() === text.toLowerCase()) return false;
  } catch {
    return false;
  }
  if (knownZones.size < 1000) knownZones.add(text);
  return true;
}

/** The calendar systems of CLDR, under their keys and their aliases. */
const calendars = new Set([
  ...["buddhist", "chinese", "coptic", "dangi", "ethioaa", "ethiopic", "ethiopic-amete-alem", "gregorian", "gregory"],
  ...["hebrew", "indian", "islamic", "islamic-civil", "islamic-rgsa", "islamic-tbla", "islamic-umalqura", "islamicc"],
  ...["iso8601", "japanese", "persian", "roc"],
]);

export const syntaxes = {
  id: { what: "an Id, which has 1 to 255 letters, digits, hyphens and underscores", accepts: isId },
  filled: { what: "at least one character long", accepts: Boolean },
  uri: { what: "a URI", accepts: isUri, isTolerant: true },
  email: {
    what: "an email address",
    accepts: (text) => jscontact.addr_spec.parse(text) !== undefined,
    isTolerant: true,
  },
  language: {
    what: "a language tag",
    accepts: (text) => vcard4.Language_Tag.parse(text) !== undefined,
    mend: (text) => text.replaceAll("_", "-"),
  },
  utcDateTime: {
    what: "a UTCDateTime, such as 2031-04-05T06:07:08Z",
    accepts: (text) => jscontact.UTCDateTime.parse(text) !== undefined && readIsoMoment(text) !== undefined,
    mend: (text) => toUtcDateTime(readIsoMoment(text.toUpperCase())),
  },
  coordinates: { what: "a geo: URI of a place that exists", accepts: isGeoUri },
  timeZone: { what: "a name from the Time Zone Database", accepts: isTimeZone },
  countryCode: { what: "a country code of two letters", accepts: (text) => isName(text) && conformsIn4("cc", text) },
  script: { what: "a script subtag of four letters", accepts: (text) => isName(text) && conformsIn4("script", text) },
  mediaType: {
    what: "a media type",
    accepts: (text) => conformsIn4("mediatype", text.replace(/;[ \t]+/g, ";")),
  },
  calendar: {
    what: "a calendar system of CLDR, in lower case",
    accepts: (text) => calendars.has(text) || isVendorName(text),
    mend: (text) => text.toLowerCase(),
  },
  vCardName: { what: "a name of vCard", accepts: isName },
} satisfies Record<string, Syntax>;
