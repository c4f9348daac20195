// Tells the rules of a document from the other things that have the shape `name = …`: schemas, sums, settings and
// sentences. Where its own text leaves that open, a fragment is a rule if it is tied to other rules.

import { keyOf } from "../abnf/expression.js";
import { parseRule } from "../abnf/parse-abnf.js";
import type { Fragment } from "./find-fragments.js";
import { isTight, NOTATION, RULE_START, skeletonOf, textOf } from "./notation.js";
import { shapeOf, type Shape } from "./shape-of.js";

interface Candidate {
  fragment: Fragment;
  shape: Shape;
  key: string;
  /** The names on its right-hand side. */
  uses: string[];
  /** Those of its names that have a hyphen, as no variable of a formula has. */
  hyphenated: Set<string>;
  parses: boolean;
}

const ONLY_IN_ABNF = /%[xdb]|\d\*|\*[\w(]|\b(ALPHA|DIGIT|CRLF)\b/;

/**
 * `knownNames` are the rules that the document can use without defining them. `doubtful` are the fragments that were
 * left out, but could be rules.
 */
export function selectRules(
  fragments: Fragment[],
  knownNames: Set<string>,
): { selected: Fragment[]; doubtful: Fragment[] } {
  const candidates = withoutSchemas(fragments.map(candidateOf));
  const selected = new Set<Fragment>();
  const [defined, used] = [new Set<string>(), new Set<string>()];
  const followed = new Set<Fragment | undefined>();

  function isRule({ fragment, shape, key, uses, parses, hyphenated }: Candidate): boolean {
    if (shape === "rule") return true;
    const isAmongRules = followed.has(fragment) || (fragment.follows !== undefined && selected.has(fragment.follows));
    const isWanted = used.has(key) && !defined.has(key);
    // Rules may be named "and" or "not".
    if (shape === "prose")
      return (isWanted && isAmongRules) || (parses && uses.length > 0 && uses.every((one) => defined.has(one)));
    if (isWanted || fragment.isAnnounced) return true;
    if (isAmongRules && (uses.length > 0 || used.has(key) || hyphenated.has(key))) return true;
    const isRepeated = defined.has(key) && uses.every((one) => used.has(one));
    if (parses && (isRepeated || hyphenated.has(key))) return true;
    const known = uses.filter((one) => defined.has(one) || (parses && (knownNames.has(one) || hyphenated.has(one))));
    return known.length > uses.length / 2;
  }

  for (let before = -1; selected.size > before;) {
    before = selected.size;
    for (const { fragment, key, uses } of candidates.filter((one) => !selected.has(one.fragment) && isRule(one))) {
      selected.add(fragment);
      followed.add(fragment.follows);
      defined.add(key);
      for (const name of uses) used.add(name);
    }
  }
  const doubtful = candidates.filter((one) => !selected.has(one.fragment) && mayBeRule(one));
  return { selected: fragments.filter((one) => selected.has(one)), doubtful: doubtful.map(({ fragment }) => fragment) };
}

function mayBeRule({ fragment, shape, parses, uses }: Candidate): boolean {
  const text = textOf(fragment.lines);
  return shape === "unclear" ? parses && uses.length > 0 : NOTATION.test(text) && /["%]/.test(text) && !isTight(text);
}

function candidateOf(fragment: Fragment): Candidate {
  const text = textOf(fragment.lines);
  const body = skeletonOf(text)
    .replace(RULE_START, "")
    .replace(/%[\w.-]+/g, "");
  const names = body.match(/[a-z][\w-]*/gi) ?? [];
  const keysOf = (some: string[]) => some.map((name) => keyOf({ name }));
  const parses = parseRule(text) !== undefined;
  return {
    fragment,
    shape: fragment.isMarked ? "rule" : shapeOf(text, parses),
    key: keyOf({ name: fragment.name }),
    uses: keysOf(names),
    hyphenated: new Set(keysOf([fragment.name, ...names].filter((name) => name.includes("-")))),
    parses,
  };
}

/** A line of a schema may read as ABNF (`a = b | c`). It gives itself away by using a line of one, or being used by it. */
function withoutSchemas(candidates: Candidate[]): Candidate[] {
  const schemas = new Set(candidates.filter(({ shape }) => shape === "schema"));
  const plainlyAbnf = candidates.filter(
    ({ fragment }) => fragment.isMarked || ONLY_IN_ABNF.test(skeletonOf(textOf(fragment.lines))),
  );
  const abnfNames = new Set(plainlyAbnf.flatMap(({ key, uses }) => [key, ...uses]));
  for (const { key, uses } of schemas) {
    const isTied = (other: Candidate) => uses.includes(other.key) || (other.uses.includes(key) && !abnfNames.has(key));
    for (const other of candidates) if (!abnfNames.has(other.key) && isTied(other)) schemas.add(other);
  }
  return candidates.filter((one) => !schemas.has(one));
}
