// Afterwards no rule calls one that is only another's name, such as ADR-component-street.

import { rewriteProgram, ruleOf, type Node, type Pass } from "./program.js";

export const skipProxies: Pass = (program) => {
  function resolve(node: Node): Node {
    if (node.kind !== "call") return node;
    const { body, description } = ruleOf(program, node.rule);
    return body.kind === "call" && description === undefined ? resolve(body) : node;
  }
  return rewriteProgram(program, resolve);
};
