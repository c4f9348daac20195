import { keyOf, leavesOf, reachedFrom, type Definition } from "../abnf/expression.js";
import type { RuleChange, Witness } from "../report.js";
import { accepts } from "./accepts.js";
import type { Budget } from "./budget.js";
import { differences } from "./differences.js";
import { haveSameLanguage } from "./same-language.js";
import { Terms, type Term } from "./terms.js";

const MOST_CANDIDATES = 30;

type MaybeRule = Definition | undefined;

/** A missing rule accepts nothing. */
export interface Rivals {
  old: MaybeRule;
  next: MaybeRule;
  /**
   * Other readings of the old rule, such as the published one that ours departs from. A string on which they all
   * agree shows the change, where another might show only the departure.
   */
  alsoOld?: Definition[];
}

export type Evidence = Pick<RuleChange, "witness" | "noWitness">;

/**
 * A short string that one rule accepts and the other refuses, or why there is none.
 * An automaton proposes it, and a matcher that shares no code with that confirms it on both sides.
 */
export function findWitness({ old, next, alsoOld = [] }: Rivals, budget: Budget): Evidence {
  const terms = new Terms(budget);
  const isSame = old && next && budget.attempt(() => haveSameLanguage(old, next, terms), 1 / 3);
  if (isSame) return { noWitness: "same language" };

  let secondBest: Witness | undefined;
  let isUndecided = false as boolean;
  const searched = new Set<string>();

  function search(pair: MaybeRule[]): Witness | "none" {
    const [a = terms.nothing, b = terms.nothing] = pair.map(expander(terms));
    if (searched.has(`${a.id} ${b.id}`)) return "none";
    searched.add(`${a.id} ${b.id}`);
    let count = 0;
    for (const codes of differences(terms, a, b)) {
      const text = codes.map((code) => String.fromCodePoint(code)).join("");
      const [byOld, byNew] = [old, next].map((rule) => (rule ? accepts(rule, text, budget) : false));
      if (byOld === undefined || byNew === undefined) isUndecided = true;
      else if (byOld !== byNew) {
        const witness: Witness = { text, acceptedBy: byOld ? "old" : "new" };
        secondBest ??= witness;
        if (text !== "" && alsoOld.every((rule) => accepts(rule, text, budget) !== byNew)) return witness;
      }
      if (++count === MOST_CANDIDATES) break;
    }
    return "none";
  }

  const pairs = [...alsoOld, old].flatMap((one) => pairsToSearch(one, next));
  let isComplete = true;
  for (const [index, pair] of pairs.entries()) {
    const found = budget.attempt(() => search(pair), index < pairs.length - 1 ? 1 / 2 : 1);
    if (typeof found === "object") return { witness: found };
    isComplete &&= found === "none";
  }
  if (secondBest) return { witness: secondBest };
  return { noWitness: ((isComplete || isUndecided) && unknownIn([old, next])) || "gave up" };
}

/** With the rules below held equal, a difference comes from this rule's own definition. */
function pairsToSearch(old: MaybeRule, next: MaybeRule): MaybeRule[][] {
  if (!old || !next) return [[old, next]];
  return [
    [old, withReferencesOf(old, next)],
    [withReferencesOf(next, old), next],
    [old, next],
  ];
}

/** What keeps the language of some rules from being known. */
function unknownIn(rules: MaybeRule[]): "no parse" | "prose" | undefined {
  const reached = [...reachedFrom(rules.filter((rule) => rule !== undefined))];
  if (reached.some(({ isUnparsed }) => isUnparsed)) return "no parse";
  const hasProse = (rule: Definition) =>
    leavesOf(rule.expression).some((leaf) => leaf.kind === "prose" || ("name" in leaf && !rule.resolve(leaf.name)));
  return reached.some(hasProse) ? "prose" : undefined;
}

/** A copy of `guest` whose references resolve to the rules that `host` reaches, where it reaches one of that name. */
function withReferencesOf(host: Definition, guest: Definition): Definition {
  const shared = new Map([...reachedFrom([host])].map((rule) => [keyOf(rule), rule]));
  const moved = new Map<Definition, Definition>();

  function move(rule: Definition): Definition {
    const resolve = (name: string) => {
      const own = rule.resolve(name);
      return shared.get(keyOf({ name })) ?? (own && move(own));
    };
    const definition = moved.get(rule) ?? { ...rule, resolve };
    moved.set(rule, definition);
    return definition;
  }

  return move(guest);
}

/** Writes out every reference. What is unknown matches nothing, and recursion is followed once. */
function expander(terms: Terms): (rule: MaybeRule) => Term {
  const done = new Map<Definition, Term>();
  const open: Definition[] = [];
  return function expand(rule) {
    if (!rule || open.indexOf(rule) !== open.lastIndexOf(rule)) return terms.nothing;
    const known = done.get(rule);
    if (known) return known;
    open.push(rule);
    const term = terms.from(rule.expression, (leaf) => expand("name" in leaf ? rule.resolve(leaf.name) : undefined));
    open.pop();
    done.set(rule, term);
    return term;
  };
}
