// A card's name as it is compared.

import type { VCard } from "../../model/index.js";
import type { Name } from "../../values/index.js";
import { generationIn, generations, titleAmong, titles } from "./affixes.js";
import { ordersOf } from "./name-orders.js";
import { isName } from "./placeholders.js";
import { shownAs, standInOf } from "./shown-name.js";
import { textIn, wordsIn, wordsOf } from "./words.js";

export interface ComparedName {
  /** As the card writes it. */
  readonly text: string;
  /** Its letters, in each order that it may be written in. Names agree if they have one in common. */
  readonly keys: readonly string[];
  /** Its words in the order of the alphabet, if its script writes spaces between words. */
  readonly spacing: string | undefined;
  /** The letters of N's given and family name, where they say more than FN or something else. For a company's
   * name, those of its units and the nickname. */
  readonly fullName: string | undefined;
  /** The first letter of N's additional names, and all their letters if they are more than initials. */
  readonly middleInitial: string | undefined;
  readonly middleName: string | undefined;
  /** "MR", "MS", "DR" or several. Mr and Mrs Tom Vale are two people, and Dr Tom Vale may be either. */
  readonly title: string | undefined;
  /** The prefixes and suffixes that are in no table here. */
  readonly otherAffixes: string | undefined;
}

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}]/u;

/** An initial is not run together with its neighbours: Paul A. Vale is not Paula Vale. */
const setOff = (word: string) => (word.length === 1 && word !== word.toLowerCase() ? `.${word}.` : word);
const lettersOf = (words: string[]) => words.map(setOff).join("");

/** The name is the FN. N adds to it if FN only repeats its words, so that a stale N cannot tie two people together. */
export function nameOf(card: VCard): ComparedName | undefined {
  const parts = partsOf(card.getAll("N").find(({ params }) => params.phonetic === undefined)?.value);
  const { given, middle, family, affixes } = parts;
  const inN = [...given, ...middle, ...family];
  const shown = shownAs(card.get("FN")?.value) ?? (inN.length > 0 ? undefined : standInOf(card));
  if (shown === undefined && inN.length === 0) return undefined;

  const written = shown?.words ?? [...affixes, ...inN];
  const [ofN, ofFn, ofAffixes] = [new Set(inN), new Set(written), new Set(affixes)];
  const isAffix = (word: string, at: number) => (ofAffixes.has(word) && !ofN.has(word)) || (at < 2 && titles.has(word));
  const bare = written.filter((word, at) => !isAffix(word, at));
  // With one word, the title is what tells Dr Quill from Mr Quill.
  const words = bare.length > 1 ? bare : written;
  const last = words.length > 2 ? generations.get(words.at(-1) ?? "") : undefined;
  const generation = last ?? parts.generation ?? "";
  const own = last === undefined ? words : words.slice(0, -1);

  const ordersWith = (additional: string[]) =>
    inN.length > 0 ? [given.concat(additional, family), family.concat(given, additional)].map(lettersOf) : [];
  const [ordersOfN, ordersOfFn] = [ordersWith(middle), ordersOf(own.map(setOff))];
  const isAllOfN = ordersOfFn.some((order) => ordersOfN.includes(order));
  const isPartOfN = isAllOfN || own.every((word) => ofN.has(word));
  const initial = middle[0]?.charAt(0);
  const shortened = initial ? ordersWith([initial]) : [];
  const orders = new Set(isPartOfN ? [...ordersOfFn, ...ordersOfN, ...shortened] : ordersOfFn);
  const personal = [...given, ...family];
  const beyondFn = isAllOfN || personal.every((word) => ofFn.has(word)) ? undefined : personal.toSorted().join("");
  return {
    text: shown?.text ?? parts.text,
    keys: [...orders].map((order) => order + generation),
    spacing: UNSPACED_SCRIPT.test(ordersOfFn[0] ?? "") ? undefined : own.toSorted().join(" "),
    fullName: beyondFn ?? shown?.rest,
    middleInitial: initial,
    middleName: middle.some((word) => word.length > 1) ? middle.join("") : undefined,
    title: titleAmong([...written.slice(0, 2), ...affixes]),
    otherAffixes: affixes.filter((word) => !titles.has(word) && !generations.has(word)).join("") || undefined,
  };
}

const textOf = (first?: string[], second?: string[]) => `${textIn(first)} ${textIn(second)}`.trim();

function partsOf(name: Name | undefined) {
  const texts = [textOf(name?.given), textOf(name?.additional), textOf(name?.family, name?.secondarySurnames)];
  const text = texts.filter(Boolean).join(" ");
  const [given = [], middle = [], family = []] = texts.map(wordsOf);
  const isNamed = isName(text, [...given, ...middle, ...family]);
  const suffix = textOf(name?.generation, name?.suffixes);
  const suffixes = wordsOf(suffix);
  return {
    text,
    given: isNamed ? given : [],
    middle: isNamed ? middle : [],
    family: isNamed ? family : [],
    affixes: [...wordsIn(name?.prefixes), ...suffixes],
    generation: generationIn(suffix, suffixes),
  };
}
