// Turns a node into statements. They match `s` from `p` up to `end`, leave `p` after the match or at
// -1, and, if given a `target`, assign it what peggy's own parser would return.

import { complement } from "./char-set.js";
import type { Characters, Choice, Keywords, Node, Repeat, Run, Sequence } from "./program.js";

export interface Module {
  /** The name of a module-level constant with this source. */
  constant(prefix: string, source: string): string;
  functionFor(rule: string, reads: boolean): string;
}

type Target = string | undefined;

const assign = (target: Target, source: string) => (target ? `${target} = ${source};` : "");

export class NodeEmitter {
  #variables = 0;

  constructor(private readonly module: Module) {}

  emit(node: Node, target?: string): string {
    switch (node.kind) {
      case "characters":
      case "keywords":
        return target ? this.emit({ kind: "text", node }, target) : `p = ${this.#terminal(node)};`;
      case "call": {
        const call = `${this.module.functionFor(node.rule, target !== undefined)}(s, p, end)`;
        return target ? `${target} = ${call}; p = state.at;` : `p = ${call};`;
      }
      case "sequence":
        return this.#sequence(node, target);
      case "choice":
        return this.#choice(node, target);
      case "repeat":
        return node.fused && !target ? this.emit(node.fused) : this.#repeat(node, target);
      case "run":
        return this.#run(node);
      case "optional":
        return this.#saving(
          (start) => `${this.emit(node.node, target)} if (p < 0) { p = ${start}; ${assign(target, "null")} }`,
        );
      case "text":
        if (!target) return this.emit(node.node);
        return this.#saving((start) => `${this.emit(node.node)} if (p >= 0) ${target} = s.slice(${start}, p);`);
      case "and":
      case "not":
        return this.#lookahead(node.node, node.kind === "and") + assign(target, "undefined");
    }
  }

  #variable(prefix: string): string {
    return `${prefix}${this.#variables++}`;
  }

  #saving(body: (start: string) => string): string {
    const start = this.#variable("start");
    return `const ${start} = p; ${body(start)}`;
  }

  #expected(expected: string[]): string {
    return this.module.constant("expected", JSON.stringify(expected));
  }

  #class({ set, expected }: Characters): string {
    return this.module.constant("chars", `new CharClass(${JSON.stringify(set)}, ${JSON.stringify(expected)})`);
  }

  #terminal(node: Characters | Keywords): string {
    if (node.kind === "keywords") {
      const given = [node.texts, node.ignoreCase, ...(node.expected ? [node.expected] : [])].map((one) =>
        JSON.stringify(one),
      );
      return `${this.module.constant("keywords", `new Keywords(${given.join(", ")})`)}.match(s, p, end)`;
    }
    const [only, second] = node.set;
    if (!only || second) return `${this.#class(node)}.match(s, p, end)`;
    return `matchRange(s, p, end, ${only[0]}, ${only[1]}, ${this.#expected(node.expected)})`;
  }

  #lookahead(node: Node, wanted: boolean): string {
    if (node.kind === "characters") return `if (${wanted ? "!" : ""}${this.#class(node)}.isAt(s, p, end)) p = -1;`;
    const explaining = this.#variable("explaining");
    return this.#saving(
      (start) =>
        `const ${explaining} = state.explaining; state.explaining = false; ${this.emit(node)}
         state.explaining = ${explaining}; p = p ${wanted ? ">=" : "<"} 0 ? ${start} : -1;`,
    );
  }

  #sequence({ elements, action }: Sequence, target: Target): string {
    const picks = elements.some(({ picked }) => picked);
    const isUsed = ({ label, picked }: Sequence["elements"][number]) => (action ? label : !picks || picked);
    const parts = elements.map((one) => ({
      ...one,
      variable: target && isUsed(one) ? this.#variable("part") : undefined,
    }));
    const variables = parts.flatMap(({ variable }) => variable ?? []).join(", ");
    const body = (result: string) =>
      (variables && `let ${variables};`) +
      parts
        .map(({ node, variable }) => this.emit(node, variable))
        .concat(target ? [`${target} = ${result};`] : [])
        .reduceRight((rest, element) => (rest ? `${element} if (p >= 0) { ${rest} }` : element), "");

    if (!target || !action) return body(picks && !variables.includes(",") ? variables : `[${variables}]`);
    const labels = elements.flatMap(({ label }) => label ?? []).join(", ");
    const code = action
      .replaceAll("text()", "peg$input.slice(peg$start, peg$end)")
      .replaceAll("range()", "({ start: peg$start, end: peg$end })");
    const name = this.module.constant("action", `(peg$input, peg$start, peg$end, ${labels}) => {${code}}`);
    return this.#saving((start) => body(`${name}(s, ${start}, p, ${variables})`));
  }

  #choice({ alternatives }: Choice, target: Target): string {
    const bodies = alternatives.map((node) => this.emit(node, target));
    if (bodies.length === 1) return bodies.join("");
    return this.#saving((start) => bodies.reduceRight((rest, body) => `${body} if (p < 0) { p = ${start}; ${rest} }`));
  }

  #repeat({ node, min, max, delimiter }: Repeat, target: Target): string {
    const count = this.#variable("count");
    const item = target && this.#variable("item");
    const list = this.#variable("list");
    const next = this.emit(node, item);
    const step = delimiter ? `if (${count} > 0) { ${this.emit(delimiter)} } if (p >= 0) { ${next} }` : next;
    const isFixed = min === max && max > 1;
    const keep = !item
      ? ""
      : isFixed
        ? `(${list} ??= new Array(${max}))[${count}] = ${item};`
        : `${list} = append(${list}, ${item});`;
    return `let ${count} = 0${item ? `, ${item}, ${list}` : ""};
      for (; ${max === Infinity ? "" : `${count} < ${max}`}; ${count}++) {
        ${this.#saving((start) => `${step} if (p < 0) { p = ${start}; break; }`)} ${keep}
      }
      ${assign(target, `${list} ?? []`)} ${min > 0 ? `if (${count} < ${min}) p = -1;` : ""}`;
  }

  #run({ characters, between, stride, mayBeEmpty }: Run): string {
    const scan = this.#scan(characters);
    const loop = between
      ? `for (;;) { ${scan} ${this.#saving((stop) => `${this.emit(between)} if (p < 0) { p = ${stop}; break; }`)} }`
      : scan;
    if (mayBeEmpty && stride === 1) return loop;
    return this.#saving(
      (start) =>
        `${loop} ${stride > 1 ? `p -= (p - ${start}) % ${stride};` : ""} ${mayBeEmpty ? "" : `if (p === ${start}) p = -1;`}`,
    );
  }

  #scan(characters: Characters): string {
    const takesAll = complement(characters.set).length === 0;
    return takesAll
      ? `p = end; fail(p, ${this.#expected(characters.expected)});`
      : `p = ${this.#class(characters)}.scan(s, p, end);`;
  }
}
