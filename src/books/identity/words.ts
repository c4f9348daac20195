// Text as it is compared.

const ASCII = /^[ -~]*$/;

/** The same in any case, Unicode form and spacing. Accents count: René is not Rene. */
export function folded(text: string): string {
  if (ASCII.test(text)) return text.toUpperCase().replace(/ {2,}/g, " ").trim();
  // Down and up again, so that ß meets SS and both sigmas meet. Turkish İ leaves a dot behind.
  const cased = text.normalize("NFKC").toLowerCase().toUpperCase().replaceAll("I\u0307", "I");
  return withoutInvisibles(cased).normalize("NFC").replace(/\s+/g, " ").trim();
}

/** Phones put marks of direction round names and numbers. */
export function withoutInvisibles(text: string): string {
  return text.replace(/\p{Default_Ignorable_Code_Point}/gu, "");
}

/** Folded, with punctuation taken for space. */
export function wordsOf(text: string): string[] {
  return folded(text).match(/[^\s\p{P}]+/gu) ?? [];
}
