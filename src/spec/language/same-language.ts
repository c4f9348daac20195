import { keyOf, reachedFrom, targetsOf, type Definition } from "../abnf/expression.js";
import { areEqual } from "./differences.js";
import type { Term, Terms } from "./terms.js";

/**
 * True if two rules are shown to accept the same strings. Prose and unknown names stand as symbols, so the proof holds
 * whatever they mean. So does a rule that refers back to itself, which must then be the same on both sides.
 */
export function haveSameLanguage(old: Definition, next: Definition, terms: Terms): boolean {
  const recursive = new Set([old, next].flatMap(recursiveKeysOf));
  const done = new Map<Definition, Term>();

  function expand(rule: Definition): Term {
    const term =
      done.get(rule) ??
      terms.from(rule.expression, (leaf) => {
        if (leaf.kind === "prose") return terms.prose(leaf.text);
        const target = rule.resolve(leaf.name);
        if (!target) return terms.symbol(`unknown ${keyOf(leaf)}`);
        return recursive.has(keyOf(target)) ? terms.symbol(keyOf(target)) : expand(target);
      });
    done.set(rule, term);
    return term;
  }

  const reached = [...reachedFrom([old, next])];
  const groups = [[old, next], ...[...recursive].map((key) => reached.filter((rule) => keyOf(rule) === key))];
  return groups.every(([first = old, ...others]) =>
    others.every((other) => areEqual(terms, expand(first), expand(other))),
  );
}

/** Enough rules to break every cycle of references. */
function recursiveKeysOf(start: Definition): string[] {
  const keys: string[] = [];
  const [open, done] = [new Set<Definition>(), new Set<Definition>()];
  (function visit(rule: Definition) {
    if (open.has(rule)) keys.push(keyOf(rule));
    if (open.has(rule) || done.has(rule)) return;
    open.add(rule);
    for (const target of targetsOf(rule)) visit(target);
    open.delete(rule);
    done.add(rule);
  })(start);
  return keys;
}
