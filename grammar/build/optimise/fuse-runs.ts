// Afterwards an unbounded repetition of characters has a `fused` form, which scans each stretch of
// plain characters at once and tries the other alternatives (escapes) only where that stops.

import { complement, union } from "./char-set.js";
import { firstOf, neverStartWith } from "./first.js";
import {
  rewriteProgram,
  ruleOf,
  type Characters,
  type Node,
  type Pass,
  type Program,
  type Repeat,
  type Run,
} from "./program.js";

export const fuseRuns: Pass = (program) =>
  rewriteProgram(program, (node) => {
    if (node.kind !== "repeat") return node;
    const fused = toRun(node, program) ?? toSeparatedRun(node, program);
    return fused ? { ...node, fused } : node;
  });

function toRun({ node, min, max, delimiter }: Repeat, program: Program): Run | undefined {
  if (delimiter || min > 1 || max !== Infinity) return undefined;
  const run = { kind: "run", stride: 1, mayBeEmpty: min === 0 } as const;
  if (node.kind === "repeat" && node.node.kind === "characters" && node.min === node.max && !node.delimiter) {
    return { ...run, characters: node.node, stride: node.min };
  }
  if (node.kind === "characters") return { ...run, characters: node };
  if (node.kind !== "choice") return undefined;

  const index = node.alternatives.findIndex(({ kind }) => kind === "characters");
  const characters = node.alternatives[index];
  if (characters?.kind !== "characters") return undefined;
  const withFirst = (other: Node) => ({ node: other, first: firstOf(other, program).set });
  const earlier = node.alternatives.slice(0, index);
  if (neverStartWith(earlier, characters.set, program)) {
    return {
      ...run,
      characters,
      between: withFirst({ kind: "choice", alternatives: node.alternatives.toSpliced(index, 1) }),
    };
  }
  // An earlier alternative has the first claim on some characters, so the scan must stop at those.
  const claimed = firstOf({ kind: "choice", alternatives: earlier }, program).set;
  return {
    ...run,
    characters: { ...characters, set: complement(union(complement(characters.set), claimed)) },
    between: withFirst(node),
  };
}

/** `("/" segment)*` with `segment = pchar*` is `("/" ("/" / pchar)*)?`: one scan for a whole data: URI. */
function toSeparatedRun({ node, min, max, delimiter }: Repeat, program: Program): Node | undefined {
  if (delimiter || min > 0 || max !== Infinity || node.kind !== "sequence" || node.elements.length !== 2)
    return undefined;
  const [separator, call] = node.elements.map((element) => element.node);
  if (separator?.kind !== "characters" || call?.kind !== "call") return undefined;
  const { body } = ruleOf(program, call.rule);
  const run = body.kind === "repeat" ? toRun(body, program) : undefined;
  if (
    !run?.mayBeEmpty ||
    run.stride > 1 ||
    !neverStartWith(run.between ? [run.between.node] : [], separator.set, program)
  )
    return undefined;
  const characters: Characters = {
    kind: "characters",
    set: union(run.characters.set, separator.set),
    expected: [...run.characters.expected, ...separator.expected],
  };
  return {
    kind: "optional",
    node: { kind: "sequence", elements: [{ node: separator }, { node: { ...run, characters } }] },
  };
}
