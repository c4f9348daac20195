import type { VCard } from "./vcard.js";

/** A display name for a card without FN: from its N, else its ORG, NICKNAME, EMAIL or TEL. */
export function formattedNameOf(card: VCard): string | undefined {
  const name = card.get("N")?.value;
  const parts = name
    ? [name.prefixes, name.given, name.additional, name.family, name.suffixes].flat().map((part) => part.trim())
    : [];
  const candidates = [
    parts.filter(Boolean).join(" "),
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
