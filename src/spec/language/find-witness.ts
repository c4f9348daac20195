import { keyOf, reachedFrom, type Definition } from "../abnf/expression.js";
import type { Witness } from "../report.js";
import { accepts } from "./accepts.js";
import { differences } from "./differences.js";
import { Terms, type Term } from "./terms.js";

const BUDGET = 4000;
const MOST_CANDIDATES = 30;

type MaybeRule = Definition | undefined;

/**
 * A short string that one rule accepts and the other refuses. A missing rule accepts nothing.
 * An automaton proposes it, and a matcher that shares no code with that confirms it on both sides.
 *
 * `alsoOld` are other readings of the old rule, such as the published one that ours departs from.
 * A string on which they all agree shows the change, where another might show only the departure.
 */
export function findWitness(old: MaybeRule, next: MaybeRule, alsoOld: Definition[] = []): Witness | undefined {
  let secondBest: Witness | undefined;
  for (const text of candidates([...alsoOld, old], next)) {
    const [byOld, byNew] = [old, next].map((rule) => (rule ? accepts(rule, text) : false));
    if (byOld === undefined || byNew === undefined || byOld === byNew) continue;
    const witness: Witness = { text, acceptedBy: byOld ? "old" : "new" };
    if (text !== "" && alsoOld.every((rule) => accepts(rule, text) !== byNew)) return witness;
    secondBest ??= witness;
  }
  return secondBest;
}

function* candidates(olds: MaybeRule[], next: MaybeRule): Generator<string> {
  const terms = new Terms();
  const expand = expander(terms);
  const searched = new Set<string>();
  for (const old of olds) {
    // With the rules below held equal, a difference comes from this rule's own definition.
    const pairs =
      old && next
        ? [
            [old, withReferencesOf(old, next)],
            [withReferencesOf(next, old), next],
            [old, next],
          ]
        : [[old, next]];
    for (const [a = terms.nothing, b = terms.nothing] of pairs.map((pair) => pair.map(expand))) {
      if (searched.has(`${a.id} ${b.id}`)) continue;
      searched.add(`${a.id} ${b.id}`);
      let count = 0;
      for (const codes of differences(terms, a, b, BUDGET)) {
        yield String.fromCodePoint(...codes);
        if (++count === MOST_CANDIDATES) break;
      }
    }
  }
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
