import { overlaps, setOf, union, type CharSet } from "./char-set.js";
import { ruleOf, type Node, type Program } from "./program.js";

export interface First {
  /** The characters with which a match can start. */
  set: CharSet;
  mayBeEmpty: boolean;
}

export function firstOf(node: Node, program: Program): First {
  switch (node.kind) {
    case "characters":
      return { set: node.set, mayBeEmpty: false };
    case "keywords":
      return { set: union(...node.texts.map((text) => setOf(text.charAt(0), node.ignoreCase))), mayBeEmpty: false };
    case "call":
      return firstOf(ruleOf(program, node.rule).body, program);
    case "text":
      return firstOf(node.node, program);
    case "optional":
      return { ...firstOf(node.node, program), mayBeEmpty: true };
    case "and":
    case "not":
      return { set: [], mayBeEmpty: true };
    case "choice": {
      const firsts = node.alternatives.map((one) => firstOf(one, program));
      return { set: union(...firsts.map(({ set }) => set)), mayBeEmpty: firsts.some((one) => one.mayBeEmpty) };
    }
    case "sequence":
      return firstOfSequence(
        node.elements.map((one) => one.node),
        program,
      );
    case "repeat": {
      const item = firstOf(node.node, program);
      const { set } = firstOfSequence(node.delimiter ? [node.node, node.delimiter] : [node.node], program);
      return { set, mayBeEmpty: item.mayBeEmpty || node.min === 0 };
    }
    case "run":
      throw new Error("A run is looked at through the repetition that it stands for");
  }
}

function firstOfSequence(nodes: Node[], program: Program): First {
  let set: CharSet = [];
  for (const node of nodes) {
    const first = firstOf(node, program);
    set = union(set, first.set);
    if (!first.mayBeEmpty) return { set, mayBeEmpty: false };
  }
  return { set, mayBeEmpty: true };
}

/** Whether none of `nodes` can match where one of `set` comes next, so that their order is free. */
export function neverStartWith(nodes: Node[], set: CharSet, program: Program): boolean {
  return nodes.map((node) => firstOf(node, program)).every((first) => !first.mayBeEmpty && !overlaps(first.set, set));
}
