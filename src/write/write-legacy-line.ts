// Writes the lines of vCard 2.1, where a fold is part of the value and only an encoding can break a line.

import { NON_ASCII } from "../source/index.js";
import { CRLF, fold } from "./fold.js";
import { encodeAscii, withoutPadding, withSoftBreaks } from "./quoted-printable.js";
import { refuseCharacters, UNWRITABLE } from "./refusal.js";
import { quotedPrintableSpelling, writeValue, type PlainProperty } from "./write-value.js";

const NOT_PRINTABLE_ASCII = /[^ -~]/;

/** Readers take a backslash for an escape, and a semicolon or a comma for a separator. */
const ENCODED_SYNTAX = /=(?:5C|3B|2C)/;

function spellingWithout(separators: RegExp): typeof quotedPrintableSpelling {
  const text = (item: string) => quotedPrintableSpelling.text(item).replace(separators, encodeAscii);
  return { ...quotedPrintableSpelling, text };
}

const textSpelling = spellingWithout(/;/g);
const listSpelling = spellingWithout(/[;,]/g);

export function writeLegacyLine(head: string, property: PlainProperty, isFolded: boolean): string {
  const plain = writeValue(property, "2.1");
  const encode = () => writeValue(property, "2.1", property.type === "text-list" ? listSpelling : textSpelling);
  const hidesSyntax = () => property.type !== "unknown" && /[\\;,]/.test(plain) && ENCODED_SYNTAX.test(encode());
  // However long it is: many readers decode only some properties, and a fold would add a space to the value.
  if (!NOT_PRINTABLE_ASCII.test(plain) && !hidesSyntax()) return `${head}:${plain}`;

  const charset = NON_ASCII.test(plain) ? ";CHARSET=UTF-8" : "";
  if (property.type === "text" && (property.name === "PHOTO" || property.name === "LOGO")) {
    // Quoted-printable would be read as the bytes of the picture.
    refuseCharacters(plain, UNWRITABLE);
    refuseCharacters(plain, /\n/);
    return `${head}${charset}:${plain}`;
  }
  refuseCharacters(plain, /\p{Cs}/u);
  const start = `${head}${charset};ENCODING=QUOTED-PRINTABLE:`;
  const value = withoutPadding(encode());
  return start + (isFolded ? withSoftBreaks(value, start.length) : value);
}

/** The data starts on a line of its own and ends with an empty one, as Outlook writes it. */
export function writeLegacyBase64(head: string, digits: string, isFolded: boolean): string {
  return `${head};ENCODING=BASE64:${isFolded && digits ? CRLF + fold(` ${digits}`) : digits}${CRLF}`;
}
