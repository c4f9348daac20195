// Writes the lines of vCard 2.1, where a fold is part of the value and only an encoding can break a line.

import { LONGEST_LINE, NON_ASCII } from "../source/index.js";
import { isSplitBySemicolons, toItems, type TypedValue } from "../values/index.js";
import { CRLF, fold } from "./fold.js";
import { withoutPadding, withSoftBreaks } from "./quoted-printable.js";
import { refuseCharacters, UNWRITABLE } from "./refusal.js";
import { quotedPrintableSpelling, writeValue, type PlainProperty } from "./write-value.js";

const NOT_PRINTABLE_ASCII = /[^ -~]/;

const listSpelling = {
  ...quotedPrintableSpelling,
  text: (item: string) => quotedPrintableSpelling.text(item).replaceAll(",", "=2C"),
};

export function writeLegacyLine(head: string, property: PlainProperty, isFolded: boolean): string {
  const plain = writeValue(property, "2.1");
  const fits = !isFolded || head.length + plain.length < LONGEST_LINE;
  if (fits && !NOT_PRINTABLE_ASCII.test(plain) && !mayHideASeparator(property, plain)) return `${head}:${plain}`;

  const charset = NON_ASCII.test(plain) ? ";CHARSET=UTF-8" : "";
  if (property.type === "text" && (property.name === "PHOTO" || property.name === "LOGO")) {
    // Quoted-printable would be read as the bytes of the picture.
    refuseCharacters(plain, UNWRITABLE);
    refuseCharacters(plain, /\n/);
    return `${head}${charset}:${plain}`;
  }
  refuseCharacters(plain, /\p{Cs}/u);
  const start = `${head}${charset};ENCODING=QUOTED-PRINTABLE:`;
  const value = withoutPadding(
    writeValue(property, "2.1", isCommaList(property) ? listSpelling : quotedPrintableSpelling),
  );
  return start + (isFolded ? withSoftBreaks(value, start.length) : value);
}

function isCommaList(property: PlainProperty): property is PlainProperty & TypedValue<"text-list"> {
  return property.type === "text-list" && !isSplitBySemicolons(property.name);
}

/** 2.1 has no escape for a comma inside an item, nor for a backslash at the end of an item or a component. */
function mayHideASeparator(property: PlainProperty, plain: string): boolean {
  if (isCommaList(property)) return toItems(property.value).some((item) => /[,\\]/.test(item));
  return plain.includes("\\;") && writeValue(property, "2.1", quotedPrintableSpelling).includes("=5C;");
}

/** The data starts on a line of its own and ends with an empty one, as Outlook writes it. */
export function writeLegacyBase64(head: string, digits: string, isFolded: boolean): string {
  return `${head};ENCODING=BASE64:${isFolded && digits ? CRLF + fold(` ${digits}`) : digits}${CRLF}`;
}
