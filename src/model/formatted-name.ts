import type { Name } from "../values/index.js";
import type { VCard } from "./vcard.js";

const EAST_ASIAN = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{Variation_Selector}\s]+$/u;
const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

/** Whether a name is all in the scripts of Chinese, Japanese and Korean, which put the family first. */
export function hasFamilyFirst(name: string): boolean {
  return EAST_ASIAN.test(name);
}

function inReadingOrder({ prefixes, given, additional, family, suffixes }: Name): string {
  const join = (parts: string[][], separator: string) =>
    parts
      .flat()
      .map((part) => part.trim())
      .filter(Boolean)
      .join(separator);
  const letters = join([family, additional, given], "");
  if (!hasFamilyFirst(letters)) return join([prefixes, given, additional, family, suffixes], " ");
  // Kana would not show where the family name ends.
  return join([prefixes, [join([family, additional, given], KANA.test(letters) ? " " : "")], suffixes], " ");
}

/** A display name for a card without FN: from its N, else its ORG, NICKNAME, EMAIL or TEL. */
export function formattedNameOf(card: VCard): string | undefined {
  const name = card.get("N")?.value;
  const candidates = [
    name && inReadingOrder(name),
    card.get("ORG")?.value[0],
    card.get("NICKNAME")?.value[0],
    card.get("EMAIL")?.value,
    card.get("TEL")?.value.replace(/^tel:/i, ""),
  ];
  return candidates.find((candidate) => candidate?.trim());
}

/** The card's FN, or what stands in for it. */
export function shownNameOf(card: VCard): string | undefined {
  return card.get("FN")?.value ?? formattedNameOf(card);
}
