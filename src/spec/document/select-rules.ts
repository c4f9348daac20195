// Tells the rules of a document from the other things that have the shape `name = …`: schemas, sums, settings and
// sentences. Where its own text leaves that open, a fragment is a rule if it is tied to other rules.

import { keyOf } from "../abnf/expression.js";
import { parseRule } from "../abnf/parse-abnf.js";
import type { Fragment } from "./find-fragments.js";
import {
  isSchema,
  isSentence,
  isTight,
  NOTATION,
  RULE_START,
  skeletonOf,
  textOf,
  withoutComments,
} from "./notation.js";

interface Candidate {
  fragment: Fragment;
  shape: "rule" | "unclear" | "prose" | "schema";
  key: string;
  /** The names on its right-hand side. */
  uses: string[];
  parses: boolean;
}

const ONLY_IN_ABNF = /%[xdb]|\d\*|\*[\w(]|\b(ALPHA|DIGIT|CRLF)\b/;
/** An operator between spaces, a call, or a number with its unit. */
const ARITHMETIC =
  /[\w)]\s+[-+*^]\s+[\w(]|[\w)][+^][\w(]|[a-z)]\*[\da-z(]|==|\s\/\s+\d+(?![\w*#])|(?<![\w*#%.-])\d+ [a-z]{2}/;

/**
 * `knownNames` are the rules that the document can use without defining them. `doubtful` are the fragments that were
 * left out though they parse, and have no sign of being anything else.
 */
export function selectRules(
  fragments: Fragment[],
  knownNames: Set<string>,
): { selected: Fragment[]; doubtful: Fragment[] } {
  const candidates = withoutSchemas(fragments.map(candidateOf));
  const selected = new Set<Fragment>();
  const [defined, used] = [new Set<string>(), new Set<string>()];
  const followed = new Set<Fragment | undefined>();

  function isRule({ fragment, shape, key, uses, parses }: Candidate): boolean {
    if (shape === "rule") return true;
    const isAmongRules = followed.has(fragment) || (fragment.follows !== undefined && selected.has(fragment.follows));
    const isWanted = used.has(key) && !defined.has(key);
    if (shape === "prose")
      return (isWanted && isAmongRules) || (parses && uses.length > 0 && uses.every((one) => defined.has(one)));
    if (isWanted || (isAmongRules && (uses.length > 0 || used.has(key) || key.includes("-")))) return true;
    if (parses && defined.has(key) && uses.every((one) => used.has(one))) return true;
    const known = uses.filter((one) => defined.has(one) || (parses && (knownNames.has(one) || one.includes("-"))));
    return known.length > uses.length / 2 || fragment.isAnnounced || (parses && key.includes("-") && uses.length > 0);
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
  const doubtful = candidates.filter(
    ({ fragment, shape, parses, uses }) => !selected.has(fragment) && shape === "unclear" && parses && uses.length > 0,
  );
  return { selected: fragments.filter((one) => selected.has(one)), doubtful: doubtful.map(({ fragment }) => fragment) };
}

function candidateOf(fragment: Fragment): Candidate {
  const text = textOf(fragment.lines);
  const body = skeletonOf(text)
    .replace(RULE_START, "")
    .replace(/%[\w.-]+/g, "");
  const uses = Array.from(body.matchAll(/[a-z][\w-]*/gi), ([name]) => keyOf({ name }));
  const parses = parseRule(text) !== undefined;
  return {
    fragment,
    shape: fragment.isMarked ? "rule" : shapeOf(text, parses),
    key: keyOf({ name: fragment.name }),
    uses,
    parses,
  };
}

function shapeOf(text: string, parses: boolean): Candidate["shape"] {
  if (isSchema(text)) return "schema";
  const body = withoutComments(text).replace(RULE_START, "").trim();
  const skeleton = skeletonOf(body);
  // Prose that runs on from a rule is a fault in that rule.
  const [firstLine = ""] = body.split("\n");
  if (isSentence(NOTATION.test(firstLine) ? firstLine : body)) return "prose";
  const hasTerminal = /""|%[xdb]/i.test(skeleton);
  if (!hasTerminal && (ARITHMETIC.test(skeleton) || /^[^a-z([]+$/i.test(skeleton))) return "prose";
  // A parameter or an attribute in an example, or a statement of a program.
  if (isTight(text) && (!parses || !NOTATION.test(body)))
    return parses && !/^[A-Z-]+=/.test(text) ? "unclear" : "prose";
  if (/^.*\S;$/.test(text) || /^\S+\s*::=/.test(text)) return hasTerminal && NOTATION.test(body) ? "rule" : "prose";
  return hasTerminal || NOTATION.test(skeleton) || (parses && /\[|=\//.test(skeletonOf(text))) ? "rule" : "unclear";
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
