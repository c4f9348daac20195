import { codes, type Citation } from "../../diagnostics/index.js";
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

export function compareRequirements(old: Requirement[], next: Requirement[], context: Context): RequirementChange[] {
  const removed = new Set(old);
  const added = new Set(next);

  function pairOff(pairs: { before: Requirement; after: Requirement }[]) {
    return pairs.filter(({ before, after }) => {
      if (!removed.has(before) || !added.has(after)) return false;
      removed.delete(before);
      added.delete(after);
      return true;
    });
  }

  // A sentence may stand in many sections, so the pairs that stay in their section are made first.
  const pairs = similarPairs(old, next);
  const unchanged = pairs.filter(({ isSame }) => isSame);
  pairOff(unchanged.filter(({ before, after }) => before.section === after.section));
  pairOff(unchanged);
  const changes: Omit<RequirementChange, "codes">[] = [
    ...pairOff(context.isUpdate ? [] : pairs).map(({ before, after }) => ({
      change: "reworded" as const,
      old: before,
      new: after,
    })),
    ...[...added].map((sentence) => ({ change: "added" as const, new: sentence })),
    ...[...(context.isUpdate ? [] : removed)].map((sentence) => ({ change: "removed" as const, old: sentence })),
  ];
  return changes
    .map((change) => ({ ...change, codes: codesCiting(change, context) }))
    .sort((a, b) => sectionOf(a).localeCompare(sectionOf(b), "en", { numeric: true }));
}

/** Most similar first. */
function similarPairs(old: Requirement[], next: Requirement[]) {
  const newWords = next.map(wordsOf);
  return old
    .flatMap((before) => {
      const words = wordsOf(before);
      return next.flatMap((after, index) => {
        const others = newWords[index] ?? [];
        const kept = similarity(words, others);
        if (kept < (before.section === after.section ? KEPT_IN_SECTION : KEPT_ELSEWHERE)) return [];
        return [{ before, after, kept, isSame: words.join(" ") === others.join(" ") }];
      });
    })
    .sort((a, b) => b.kept - a.kept);
}

/** Leaves out what changes with the format or the numbering: markup, punctuation, section numbers. */
function wordsOf({ text }: Requirement): string[] {
  const bare = text.replace(/\b(Section|Appendix) [\dA-Z](\.?\d)*/gi, "$1").replace(/\bRFC\s+/g, "RFC");
  const words = bare.match(/[\p{L}\p{N}]+|(?<=")[^\w\s"](?=")/gu) ?? [];
  // "must" is no requirement, so the case of the key words counts.
  return words.map((word) => (/^(MUST|SHALL|REQUIRED|SHOULD|RECOMMENDED|MAY)$/.test(word) ? word : word.toLowerCase()));
}

function similarity(some: string[], others: string[]): number {
  const common = (a: string[], b: string[]) => a.filter((word) => b.includes(word)).length;
  return (common(some, others) + common(others, some)) / (some.length + others.length);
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
