import { codes, type Citation } from "../../diagnostics/index.js";
import { addTo } from "../../model/index.js";
import type { SpecDocument } from "../document/read-document.js";
import type { Requirement, RequirementChange } from "../report.js";

interface Context {
  /** An update leaves standing what it does not repeat. */
  isUpdate: boolean;
  /** The specifications by which codes cite the old and the new document. */
  cited: string[];
}

/** The share of words that a sentence must keep to count as reworded, within its section and outside. */
const KEPT_IN_SECTION = 0.5;
const KEPT_ELSEWHERE = 0.7;

export function compareRequirements(old: SpecDocument, next: SpecDocument, context: Context): RequirementChange[] {
  const removed = new Set(old.requirements);
  const added = new Set(next.requirements);

  function pairOff(pairs: { before: Requirement; after: Requirement }[]) {
    return pairs.filter(({ before, after }) => {
      if (!removed.has(before) || !added.has(after)) return false;
      removed.delete(before);
      added.delete(after);
      return true;
    });
  }

  // A sentence may stand in many sections, so the pairs that stay in their section are made first.
  const unchanged = samePairs(old.requirements, next.requirements);
  pairOff(unchanged.filter(({ before, after }) => before.section === after.section));
  pairOff(unchanged);
  const changes: Omit<RequirementChange, "codes">[] = [
    ...pairOff(context.isUpdate ? [] : similarPairs([...removed], [...added])).map(({ before, after }) => ({
      change: "reworded" as const,
      old: before,
      new: after,
    })),
    ...[...added].map((sentence) => ({ change: "added" as const, new: sentence })),
    ...[...(context.isUpdate ? [] : removed)].map((sentence) => ({ change: "removed" as const, old: sentence })),
  ];
  // A page break hides whether a paragraph ends there, so the same words may be cut into other sentences.
  const texts = [old, next].map(({ runningText }) => phraseOf({ text: runningText }));
  const standsInBoth = (sentence: Requirement) => {
    const [before, after] = texts.map((text) => text.split(phraseOf(sentence)).length - 1);
    return before === after && before !== 0;
  };
  return changes
    .filter((change) => ![change.old ?? [], change.new ?? []].flat().every(standsInBoth))
    .map((change) => ({ ...change, codes: codesCiting(change, context) }))
    .sort((a, b) => sectionOf(a).localeCompare(sectionOf(b), "en", { numeric: true }));
}

function samePairs(old: Requirement[], next: Requirement[]) {
  const byWords = new Map<string, Requirement[]>();
  for (const after of next) addTo(byWords, phraseOf(after), after);
  return old.flatMap((before) => (byWords.get(phraseOf(before)) ?? []).map((after) => ({ before, after })));
}

/** Most similar first. Two sentences are as similar as the share of their words that stand in both. */
function similarPairs(old: Requirement[], next: Requirement[]) {
  const newWords = next.map(wordsOf);
  // Looking sentences up by their words keeps thousands of them from taking seconds.
  const places = new Map<string, { index: number; count: number }[]>();
  for (const [index, words] of newWords.entries()) {
    for (const [word, count] of countsOf(words)) addTo(places, word, { index, count });
  }
  return old
    .flatMap((before) => {
      const words = wordsOf(before);
      const common = new Uint32Array(next.length);
      for (const [word, ownCount] of countsOf(words)) {
        for (const { index, count } of places.get(word) ?? []) common[index] = (common[index] ?? 0) + ownCount + count;
      }
      const keptIn = (index: number) => (common[index] ?? 0) / (words.length + (newWords[index]?.length ?? 0));
      return next.flatMap((after, index) =>
        keptIn(index) < (before.section === after.section ? KEPT_IN_SECTION : KEPT_ELSEWHERE)
          ? []
          : { before, after, kept: keptIn(index) },
      );
    })
    .sort((a, b) => b.kept - a.kept);
}

function countsOf(words: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** A word, a character in quotes, the sign of a number, or a comparison. */
const WORD_OR_SIGN =
  /[\p{L}\p{N}]+|(?<=")[^\w\s"](?=")|(?<=[\s("])[-+](?=\d)|[≤≥≠]|[<>!]=|[<>](?=\s*-?\d)|(?<=\s)<(?=\s)/gu;

/** Leaves out what changes with the format or the numbering: markup, punctuation, section numbers. */
function wordsOf({ text }: { text: string }): string[] {
  const bare = text.replace(/\b(Section|Appendix) [\dA-Z](\.?\d)*/gi, "$1").replace(/\bRFC\s+/g, "RFC");
  const words = bare.match(WORD_OR_SIGN) ?? [];
  // "must" is no requirement, so the case of the key words counts.
  return words.map((word) => (/^(MUST|SHALL|REQUIRED|SHOULD|RECOMMENDED|MAY)$/.test(word) ? word : word.toLowerCase()));
}

function phraseOf(sentence: { text: string }): string {
  return ` ${wordsOf(sentence).join("  ")} `;
}

function sectionOf(change: RequirementChange): string {
  return (change.new ?? change.old)?.section ?? "";
}

function codesCiting(change: Omit<RequirementChange, "codes">, { cited: [oldName, newName] }: Context): string[] {
  const cites = ({ document, section }: Citation) =>
    change.old
      ? document === oldName && section === change.old.section
      : document === newName && section === change.new?.section;
  return Object.entries(codes)
    .filter(([, { spec = {} }]) => Object.values(spec).some(cites))
    .map(([code]) => code);
}
