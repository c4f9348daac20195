// Makes URIs of text that is nearly one, and fits URIs to the properties that the older versions give none.

import { vcard3 } from "../../../generated/parsers.js";
import { quote } from "../../diagnostics/index.js";
import { withValue, type Property } from "../../model/index.js";
import { readPosition, type TypedValue } from "../../values/index.js";
import type { Conversion } from "../conversion.js";

type WithUri = Property & TypedValue<"uri">;

export const isUri = (text: string) => vcard3.URI.parse(text) !== undefined;

/** The properties whose value is most likely on the web. */
const webLinks = new Set(["URL", "PHOTO", "LOGO", "SOURCE", "FBURL", "CALURI", "ORG-DIRECTORY", "SOCIALPROFILE"]);

export const STARTS_WITH_HOST = /^[\p{L}\d-]+\.[\p{L}\d.-]*\p{L}{2}(?::\d+)?(?:[/?#]|$)/u;

/** Encodes what a URI cannot hold, and leaves what is encoded already. */
export function percentEncoded(text: string): string {
  return isUri(text) ? text : encodeURI(text).replace(/%25(?=[\da-f]{2})/gi, "%");
}

/** Adds the scheme to `www.example.com`, and percent-encodes what a URI cannot hold. Nothing if that makes none. */
export function guessUri(property: Property, text: string, conversion: Conversion): Property | undefined {
  const trimmed = text.trim();
  const whole = webLinks.has(property.name) && STARTS_WITH_HOST.test(trimmed) ? `http://${trimmed}` : trimmed;
  const value = percentEncoded(whole);
  // "Note: see below" and "C:\photo.jpg" would pass for URIs.
  if (/^.:|^[^:]*:\s/.test(whole) || !isUri(value)) return undefined;
  const message = `${property.name} must be a URI, so ${quote(text)} is taken for ${quote(value)}`;
  if (value !== text) conversion.report(property, { code: "guessed-value", message });
  return withValue(property, { type: "uri", value });
}

/** Before 4.0 a position is two numbers in WGS 84. Nothing if the URI does not give those. */
export function fitPosition(property: WithUri, conversion: Conversion): Property | undefined {
  const [coordinates = "", ...params] = property.value.toLowerCase().split(";");
  const [latitude = "", longitude = "", altitude] = coordinates.slice("geo:".length).split(",");
  const isOnEarth = params.every((param) => !param.startsWith("crs=") || param === "crs=wgs84");
  const position = coordinates.startsWith("geo:") && isOnEarth && readPosition(`${latitude},${longitude}`);
  if (!position) return undefined;
  if (altitude !== undefined || params.length > 0) {
    const message = `vCard ${conversion.to} keeps only the latitude and longitude of ${quote(property.value)}`;
    conversion.report(property, { code: "changed-precision", message });
  }
  return position.value === property.value ? property : withValue(property, position);
}

/** Turns a URI into text. That is reported, except for UID, KEY and a plain tel: URI, which lose nothing. */
export function uriToText(property: WithUri, conversion: Conversion): Property {
  const { name, value } = property;
  const number = name === "TEL" && /^tel:/i.test(value) ? value.slice("tel:".length) : undefined;
  const text = number?.replace(/;ext=/i, " x") ?? value;
  const isSame = number === undefined ? name === "UID" || name === "KEY" : !/[;%]/.test(number);
  if (!isSame) {
    const message = `${name} cannot be a URI in vCard ${conversion.to}, so it becomes the text ${quote(text)}`;
    conversion.report(property, { code: "changed-value", message });
  }
  return withValue(property, { type: "text", value: text });
}
