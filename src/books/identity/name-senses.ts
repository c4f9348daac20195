// What an FN and an N say, so that the fuller of two can be told.

import { ordersOf } from "./name-orders.js";
import { isName } from "./placeholders.js";
import { numbered, only, type Sense } from "./sense.js";
import { textIn, wordsIn, wordsOf } from "./words.js";

/** 山田 太郎 says all that 山田太郎 does, and Mary Ann Lee all that Maryann Lee does. */
export function senseOfName(text: string): Sense {
  const words = wordsOf(text);
  if (!isName(text, words)) return only("");
  const pairs = () => words.slice(1).map((word, at) => `${words[at] ?? ""}${word}`);
  return {
    subject: "",
    facts: words,
    respellings: () => [...pairs(), ...ordersOf(words), ...initialsOf(words.slice(1, -1))],
  };
}

export function senseOfParts(components: string[][], subject: string): Sense {
  const words = components.map(wordsIn);
  const [family = [], given = [], additional = []] = words;
  const text = components.slice(0, 3).map(textIn).join("");
  if (!isName(text, [...given, ...additional, ...family])) return only(subject);
  return { subject, facts: numbered(words.map((part) => part.join(" "))), respellings: () => respellingsOf(words) };
}

const initialsOf = (words: string[]) => words.map((word) => word.charAt(0));

/** The components without their spaces, the middle names as initials, and all of the name in one component. */
function respellingsOf(components: string[][]): string[] {
  const [family = [], given = [], middle = [], prefixes = [], suffixes = []] = components;
  const wholes = [
    [given, family],
    [family, given],
    [given, middle, family],
    [family, given, middle],
    [prefixes, given, family, suffixes],
    [prefixes, given, middle, family, suffixes],
  ].flatMap((parts) => [parts.flat().join(" "), parts.flat().join("")]);
  return [
    ...numbered(components.map((words) => words.join(""))),
    ...numbered(["", "", initialsOf(middle).join(" ")]),
    ...wholes.flatMap((whole) => numbered([whole, whole])),
  ];
}
