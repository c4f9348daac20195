// Afterwards a long choice, such as that of the parameters, tries only the alternatives that can start with the next character.

import { firstOf } from "./first.js";
import { rewriteProgram, type Node, type Pass, type Program } from "./program.js";

const FEWEST_GUARDED = 8;

export const guardAlternatives: Pass = (program) =>
  rewriteProgram(program, (node) =>
    node.kind === "choice" && node.alternatives.length >= FEWEST_GUARDED
      ? { ...node, initials: node.alternatives.map((one) => initialsOf(one, program)) }
      : node,
  );

/** The bits that `initialAt` gives for the characters with which it can start. Nothing if it needs no character. */
function initialsOf(node: Node, program: Program): number | undefined {
  const { set, mayBeEmpty } = firstOf(node, program);
  let bits = 0;
  for (const [low, high] of set) for (let code = low; code <= high; code++) bits |= 1 << (code % 32);
  return mayBeEmpty || bits === -1 ? undefined : bits;
}
