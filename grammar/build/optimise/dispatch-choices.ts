// Afterwards a long choice knows the characters that can start each alternative, so that a name is
// compared with the few that share its first letter.

import { asciiMembers } from "./char-set.js";
import { firstOf } from "./first.js";
import { rewriteProgram, type Pass } from "./program.js";

const FEWEST_WORTH_A_TABLE = 5;

export const dispatchChoices: Pass = (program) =>
  rewriteProgram(program, (node) => {
    if (node.kind !== "choice" || node.alternatives.length < FEWEST_WORTH_A_TABLE) return node;
    const firsts = node.alternatives.map((one) => firstOf(one, program));
    return { ...node, firsts: firsts.map(({ set, mayBeEmpty }) => (mayBeEmpty ? null : asciiMembers(set))) };
  });
