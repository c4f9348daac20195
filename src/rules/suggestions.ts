// The registered name that an unknown one stands for: by its meaning first, and else by a near spelling.

import { nearestName } from "../diagnostics/index.js";
import { registeredParams, tablesOf } from "../model/index.js";
import type { Version } from "../values/index.js";
import type { EverydayWords, Synonyms } from "./everyday-words.js";

function suggest(word: string, known: string[], synonyms: Synonyms = {}): string | undefined {
  const letters = word.toLowerCase().replace(/[^a-z]/g, "");
  const isKnown = (name: string) => known.includes(name.replace(/;.*/, ""));
  const [meant] = Object.entries(synonyms).find(([name, words]) => words.test(letters) && isKnown(name)) ?? [];
  return meant ?? nearestName(word, known);
}

/** It may have a parameter, as in `TEL;TYPE=cell`. */
export function suggestProperty(name: string, version: Version, words?: EverydayWords): string | undefined {
  return suggest(name, Object.keys(tablesOf[version].properties), words?.properties);
}

export const knownParams: Record<Version, ReadonlySet<string>> = {
  "2.1": new Set([...registeredParams].flatMap(([name, facts]) => (facts.inEveryVersion ? name : [])).reverse()),
  "3.0": new Set(["type", ...Object.keys(tablesOf["3.0"].parameters)]),
  // RFC 7095 §7.1 keeps GROUP for jCard.
  "4.0": new Set([...registeredParams.keys()].filter((name) => name !== "group")),
};

export function suggestParameter(name: string, version: Version, words?: EverydayWords): string | undefined {
  return suggest(name.toLowerCase(), [...knownParams[version]], words?.parameters)?.toUpperCase();
}

export function suggestKeyword(word: string, known: Iterable<string>, words?: EverydayWords): string | undefined {
  return suggest(word.toLowerCase(), [...known], words?.keywords);
}

export function suggestionHint(suggestion: string | undefined): string {
  return suggestion ? `did you mean ${suggestion}?` : "if it is your own, start it with X-";
}
