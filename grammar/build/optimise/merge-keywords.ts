// Afterwards neighbouring strings of a choice are one table, which the next character selects from.

import { rewriteProgram, type Keywords, type Node, type Pass } from "./program.js";

export const mergeKeywords: Pass = (program) =>
  rewriteProgram(program, (node) => {
    if (node.kind !== "choice") return node;
    const alternatives: Node[] = [];
    for (const next of node.alternatives) {
      const last = alternatives.at(-1);
      if (last?.kind === "keywords" && next.kind === "keywords" && areAlike(last, next)) {
        alternatives.splice(-1, 1, { ...last, texts: [...last.texts, ...next.texts] });
      } else {
        alternatives.push(next);
      }
    }
    return { ...node, alternatives };
  });

function areAlike(a: Keywords, b: Keywords): boolean {
  return a.ignoreCase === b.ignoreCase && a.expected?.join() === b.expected?.join();
}
