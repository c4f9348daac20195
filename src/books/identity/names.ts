// A card's name as it is compared.

import { meaningsIn } from "../../importers/index.js";
import { VCard } from "../../model/index.js";
import { plainSpelling, valueAsText, type Name } from "../../values/index.js";
import { isName } from "./placeholders.js";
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

/** Each title, with one that stands for all of its kind. */
const titles = new Map<string, string>([
  ...["MR", "HERR", "MONSIEUR"].map((title) => [title, "MR"] as const),
  ...["MRS", "MS", "MISS", "FRAU", "MME", "MADAME"].map((title) => [title, "MS"] as const),
  ...["DR", "PROF"].map((title) => [title, "DR"] as const),
]);

/** These tell a father from his son, so unlike other suffixes they are part of the name. */
const generations = new Map([
  ...["JR", "JNR", "JUNIOR", "JÚNIOR", "FILS", "HIJO", "МЛ"].map((word) => [word, "JR"] as const),
  ...["SR", "SNR", "SENIOR", "SÊNIOR", "SÉNIOR", "PÈRE", "PADRE", "СТ"].map((word) => [word, "SR"] as const),
  ...["I", "II", "III", "IV", "V", "2ND", "3RD", "FILHO", "NETO"].map((word) => [word, word] as const),
]);

/** Such as PhD or M.Sc. Any other suffix may be some language's "junior", and is taken for a generation. */
const QUALIFICATION = /\p{Lu}.*\p{Lu}|^[Ee]sq|^(?:phd|md)$/u;

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}]/u;

/** A longer text is no personal name, and is compared in its own order only. */
const MOST_WORDS = 8;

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

  const ordersOfN = ordersOfParts(given.join(""), middle.join(""), family.join(""));
  const ordersOfFn = ordersOf(own);
  const isAllOfN = ordersOfFn.some((order) => ordersOfN.includes(order));
  const isPartOfN = isAllOfN || own.every((word) => ofN.has(word));
  const initial = middle[0]?.charAt(0);
  const shortened = initial ? ordersOfParts(given.join(""), initial, family.join("")) : [];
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

interface Shown {
  text: string;
  words: string[];
  /** What else tells apart the cards that are listed under this text. */
  rest?: string;
}

function shownAs(text = ""): Shown | undefined {
  const words = wordsOf(text);
  return isName(text, words) ? { text, words } : undefined;
}

/** Phones list a card that has no name under its company, its nickname or the sound of its name. */
function standInOf(card: VCard): Shown | undefined {
  const meanings = new VCard(
    card.version,
    meaningsIn(card).map(({ meaning }) => meaning),
  );
  const [[company, ...units] = [], [nickname] = []] = [meanings.get("ORG")?.value, meanings.get("NICKNAME")?.value];
  const shown = shownAs(company);
  if (shown) return { ...shown, rest: wordsOf([...units, nickname].join(" ")).join("") || undefined };
  return shownAs(nickname) ?? shownAs(soundOfName(card));
}

function soundOfName({ properties }: VCard): string {
  const sounds = properties.filter(({ name, params }) =>
    name === "N" ? params.phonetic !== undefined : /^X-PHONETIC-\w+-NAME$/.test(name),
  );
  return sounds.map((sound) => valueAsText(sound, plainSpelling)).join(" ");
}

function titleAmong(words: string[]): string | undefined {
  const told = words.map((word) => titles.get(word));
  return ["MR", "MS", "DR"].filter((title) => told.includes(title)).join() || undefined;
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
    generation:
      suffixes.map((word) => generations.get(word)).find(Boolean) ??
      (QUALIFICATION.test(suffix) ? undefined : suffixes.join("") || undefined),
  };
}

/** The family name may start at any word, and come first or last. Mary Ann Lee is Lee Mary Ann, but not Ann Mary Lee. */
export function ordersOf(words: string[]): string[] {
  let order = words.join("");
  if (words.length > MOST_WORDS) return [order];
  return words.map((word) => (order = order.slice(word.length) + word));
}

export function ordersOfParts(given: string, middle: string, family: string): string[] {
  return given || middle || family ? [given + middle + family, family + given + middle] : [];
}
