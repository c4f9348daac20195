// The text that a phone lists a card under.

import { hasType } from "../../convert/index.js";
import { meaningsIn, phoneticNames } from "../../importers/index.js";
import { VCard, type Property } from "../../model/index.js";
import { plainSpelling, valueAsText } from "../../values/index.js";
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
  return shownAs(nickname) ?? shownAs(soundOfName(card));
}

function isSoundOfName(property: Property): boolean {
  if (property.name === "N") return property.params.phonetic !== undefined;
  return hasType(property, "x-irmc-n") || phoneticNames.some(([, name]) => name === property.name);
}

function soundOfName({ properties }: VCard): string {
  const sounds = properties.filter(isSoundOfName);
  return sounds.map((sound) => valueAsText(sound, plainSpelling)).join(" ");
}
