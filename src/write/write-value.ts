// Spells a value of each type, as it stands after the colon.

import type { Property } from "../model/index.js";
import {
  plainSpelling,
  readPosition,
  valueAsText,
  type Spelling,
  type TypedValue,
  type ValueType,
  type Version,
} from "../values/index.js";
import { escapesOf, legacyEscapes, type Escapes } from "./escape.js";
import { encodeQuotedPrintable } from "./quoted-printable.js";
import { Refusal } from "./refusal.js";
import { writeFloat, writeInteger, writeMoment, writeOffset } from "./write-numbers.js";

/** Any property but a binary or a nested card. Those two also decide the layout of their line. */
export type PlainProperty = Property & TypedValue<Exclude<ValueType, "binary" | "vcard">>;

export function writeValue(property: PlainProperty, version: Version, spelling = spellingOf[version]): string {
  return positionIn(property, version) ?? valueAsText<Property>(property, spelling);
}

function spellingFor(version: Version, escapes: Escapes): Spelling<Property> {
  return {
    ...plainSpelling,
    ...escapes,
    token(text) {
      if (text.includes("\n")) throw new Refusal("its value has a line break, and is not text");
      return escapes.verbatim(text);
    },
    moment: (moment, property) => writeMoment(moment, property, version),
    offset: (minutes) => writeOffset(minutes, version),
    integer: writeInteger,
    float: writeFloat,
    boolean: (truth) => (truth ? "TRUE" : "FALSE"),
  };
}

const spellingOf = {
  "2.1": spellingFor("2.1", legacyEscapes(String)),
  "3.0": spellingFor("3.0", escapesOf["3.0"]),
  "4.0": spellingFor("4.0", escapesOf["4.0"]),
};

export const quotedPrintableSpelling = spellingFor("2.1", legacyEscapes(encodeQuotedPrintable));

/** GEO as the two numbers of 2.1 and 3.0. Nothing if its URI says more than they can. */
export function positionIn({ name, type, value }: Property, version: Version): string | undefined {
  if (name !== "GEO" || type !== "uri" || version === "4.0") return undefined;
  const numbers = value.slice("geo:".length);
  if (readPosition(numbers)?.value !== value) return undefined;
  return version === "3.0" ? numbers.replace(",", ";") : numbers;
}
