// The text that a phone lists a card under.

import { meaningsIn, soundOf } from "../../importers/index.js";
import { VCard } from "../../model/index.js";
import { isName } from "./placeholders.js";
import { wordsOf } from "./words.js";

interface Shown {
  text: string;
  words: string[];
  /** What else tells apart the cards that are listed under this text. */
  rest?: string;
}

export function shownAs(text = ""): Shown | undefined {
  const words = wordsOf(text);
  return isName(text, words) ? { text, words } : undefined;
}

/** Phones list a card that has no name under its company, its nickname or the sound of its name. */
export function standInOf(card: VCard): Shown | undefined {
  const meanings = new VCard(
    card.version,
    meaningsIn(card).map(({ meaning }) => meaning),
  );
  const [[company, ...units] = [], [nickname] = []] = [meanings.get("ORG")?.value, meanings.get("NICKNAME")?.value];
  const shown = shownAs(company);
  if (shown) return { ...shown, rest: wordsOf([...units, nickname].join(" ")).join("") || undefined };
  return shownAs(nickname) ?? shownAs(soundOf(card)?.parts.filter(Boolean).join(" "));
}
