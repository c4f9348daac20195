// Compares the comments that hold a number. Such a comment often binds a checker, as `; 00-23` does.

import type { CatalogueEntry } from "../../../generated/catalogue-types.js";
import type { AbnfRule } from "../document/collect-rules.js";
import { boundsIn, type Comment } from "../document/find-comments.js";
import type { ConstraintChange, Requirement } from "../report.js";
import { placeOf } from "./describe-change.js";
import { bareText } from "./same-forms.js";

interface Context {
  /** An update leaves standing what it does not repeat. */
  isUpdate: boolean;
  /** Our transcriptions, by `keyOf`. */
  ours: Map<string, CatalogueEntry[]>;
}

const WORD_OR_SIGN = /\p{L}+|\d+(\.\d+)*|[<>=+*/^]|-(?=\s*\d)/gu;

type Rules = Map<string, AbnfRule>;

export function compareComments(old: Rules, next: Rules, { isUpdate, ours }: Context): ConstraintChange[] {
  const differences = [...next].map(([key, rule]) => {
    const before = old.get(key)?.comments;
    // What a new rule cites is no news, but its bounds are.
    if (!before || (isUpdate && before.length === 0))
      return { key, rule, removed: [], added: rule.comments.filter(hasBounds) };
    // Lines may be broken elsewhere, so that one comment becomes two.
    if (wordsOf(before) === wordsOf(rule.comments)) return { key, rule, removed: [], added: [] };
    const [removed, added] = [without(before, rule.comments), without(rule.comments, before)];
    // The same comments in another order are about other elements, unless those have moved too.
    const areSwapped = removed.length + added.length === 0 && textOf(old.get(key)) === textOf(rule);
    return areSwapped ? { key, rule, removed: before, added: rule.comments } : { key, rule, removed, added };
  });
  // A page break can hide whether a comment between two rules is about the one above or the one below.
  const loose = (side: "removed" | "added") => differences.flatMap((one) => one[side]).filter((one) => one.standsAlone);
  const [looseRemoved, looseAdded] = [loose("removed"), loose("added")];
  const staying = (comments: Comment[], loose: Comment[]) =>
    comments.filter((one) => !one.standsAlone || without([one], loose).length > 0);
  return differences.flatMap(({ key, rule, ...comments }) => {
    const [removed, added] = [staying(comments.removed, looseAdded), staying(comments.added, looseRemoved)];
    if (added.length === 0 && (isUpdate || removed.length === 0)) return [];
    return changeOf(rule, joined(removed), joined(added), ours.get(key)?.[0]);
  });
}

/**
 * The grammar records the numbers of a comment and not its words, in `@bounds`. A comment that is left out is only
 * removed if the document `isSource` of the rule, and does not just repeat it.
 */
export function commentsAgainstGrammar(
  rule: AbnfRule,
  entry: CatalogueEntry | undefined,
  isSource: boolean,
): ConstraintChange[] {
  const comments = rule.comments.filter(hasBounds);
  const [stated, recorded] = [comments.flatMap(({ text }) => boundsIn(text)), boundsIn(entry?.bounds ?? "")];
  // RFC 3986 prints each rule twice, with its comments.
  const isSame =
    stated.length % recorded.length === 0 &&
    stated.every((number, index) => number === recorded[index % recorded.length]);
  if (stated.length === 0 ? recorded.length === 0 || !isSource : isSame) return [];
  const old = entry?.bounds === undefined ? undefined : { text: entry.bounds, section: entry.section };
  return [changeOf(rule, old, joined(comments), entry)];
}

function changeOf(
  { name, scope }: AbnfRule,
  old: ConstraintChange["old"],
  next: Requirement | undefined,
  entry: CatalogueEntry | undefined,
): ConstraintChange {
  const change = !old ? "added" : !next ? "removed" : "changed";
  const edit = entry
    ? [entry.checkedIn ? { file: entry.checkedIn } : [], placeOf(entry)].flat()
    : [{ file: "src/rules/" }];
  return { kind: "comment", name, scope, change, old, new: next, edit };
}

function textOf(rule: AbnfRule | undefined): string | undefined {
  return rule?.forms.map(bareText).join();
}

function hasBounds({ text }: Comment): boolean {
  return boundsIn(text).length > 0;
}

/** Takes one away for each of the others that has its words. */
function without(comments: Comment[], others: Comment[]): Comment[] {
  const unmatched = others.map((other) => wordsOf([other]));
  return comments.filter((comment) => {
    const index = unmatched.indexOf(wordsOf([comment]));
    if (index >= 0) unmatched.splice(index, 1);
    return index < 0;
  });
}

/** Leaves out case, spacing, markup and the punctuation of sentences, but not the signs among numbers. */
function wordsOf(comments: Comment[]): string {
  return comments.flatMap(({ text }) => text.toLowerCase().match(WORD_OR_SIGN) ?? []).join(" ");
}

function joined(comments: Comment[]): Requirement | undefined {
  const [first] = comments;
  return first && { text: comments.map(({ text }) => text).join("\n"), section: first.section, line: first.line };
}
