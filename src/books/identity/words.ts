// Text as it is compared.

import { toItems } from "../../values/index.js";

/** ASCII and the letters of Latin-1, which have one Unicode form and no invisible among them. Most names are such. */
const PLAIN = /^[ -~À-ÿ]*$/;
const PLAIN_WORDS = /^[A-Za-z\dÀ-ÿ]+(?: [A-Za-z\dÀ-ÿ]+){0,9}$/;

/** The same in any case, Unicode form and spacing. Accents count: René is not Rene. */
export function folded(text: string): string {
  const upper = upperCased(text).trim();
  return /\s\s|[^\S ]/.test(upper) ? upper.replace(/\s+/g, " ") : upper;
}

/** Folded, with punctuation taken for space, except within a number: Room 1-12 is not Room 11-2. */
export function wordsOf(text: string): string[] {
  if (text === "") return [];
  if (PLAIN_WORDS.test(text)) return text.includes(" ") ? text.toUpperCase().split(" ") : [text.toUpperCase()];
  return upperCased(text).match(/(?:\d\p{P}(?=\d)|[^\s\p{P}])+/gu) ?? [];
}

/** A component of N or ADR as one text. Most are empty. */
export function textIn(component: string[] | undefined): string {
  const items = toItems(component);
  return items.length === 0 ? "" : items.join(" ");
}

export const wordsIn = (component: string[] | undefined) => wordsOf(textIn(component));

/** A component as it is compared. */
export const foldedIn = (component: string[] | undefined) => wordsIn(component).join(" ");

/** Phones put invisible marks of direction round names and numbers. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;

/** Greek is written without it in capitals. */
const GREEK_ACCENT = /(?<=[Α-Ω]\u0308?)\u0301/g;

function upperCased(text: string): string {
  if (PLAIN.test(text)) return text.toUpperCase();
  // Down and up again, so that ẞ meets SS and both sigmas meet. Turkish İ leaves a dot behind.
  const upper = text.replace(INVISIBLE, "").normalize("NFKC").toLowerCase().toUpperCase();
  return upper.replaceAll("I\u0307", "I").normalize("NFD").replace(GREEK_ACCENT, "").normalize("NFC");
}
