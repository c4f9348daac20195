// Turns a node into statements. They match `s` from `p` up to `end`, leave `p` after the match or at
// -1, and, if given a `target`, assign it what peggy's own parser would return.

import * as runtime from "../runtime.js";
import { complement, type CharSet } from "./char-set.js";
import type { Characters, Choice, Keywords, Node, Repeat, Run, Sequence } from "./program.js";

export interface Module {
  /** The name of a module-level constant with this source. */
  constant(prefix: string, source: string): string;
  functionFor(rule: string, reads: boolean): string;
}

type Target = string | undefined;

const assign = (target: Target, source: string) => (target ? `${target} = ${source};` : "");

const isOne = ([first, second]: CharSet) => !second && first?.[0] === first?.[1];

const RESERVED = new Set(["s", "p", "end", "result", ...Object.keys(runtime)]);

/** What an action returns, to stand in its place. `start` is the variable that holds where its match starts. */
function expressionOf(action: string, start: string): string {
  const [, expression] = /^\s*return ([^;]*);\s*$/.exec(action) ?? [];
  if (!expression) throw new Error(`An action must be one return statement: ${action}`);
  return expression
    .replace(/\binput\b/g, "s")
    .replaceAll("text()", `s.slice(${start}, p)`)
    .replaceAll("range().start", start)
    .replaceAll("range().end", "p")
    .replaceAll("range()", `{ start: ${start}, end: p }`);
}

export class NodeEmitter {
  /** Variables are reused like a stack, which keeps the minified code short and regular. */
  #inUse = 0;
  #declared = 0;

  constructor(private readonly module: Module) {}

  /** The variables of all that has been emitted. */
  get variables(): string[] {
    return Array.from({ length: this.#declared }, (_, index) => `v${index}`);
  }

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
        return this.#saving((start) => `${this.emit(node.node)} ${target} = textOf(s, ${start}, p);`);
      case "and":
      case "not":
        return this.#lookahead(node.node, node.kind === "and") + assign(target, "undefined");
    }
  }

  #withVariables(count: number, body: (names: string[]) => string): string {
    const names = Array.from({ length: count }, () => `v${this.#inUse++}`);
    this.#declared = Math.max(this.#declared, this.#inUse);
    const source = body(names);
    this.#inUse -= count;
    return source;
  }

  #saving(body: (start: string) => string): string {
    return this.#withVariables(1, ([start = ""]) => `${start} = p; ${body(start)}`);
  }

  #class(set: CharSet, expected: string[] = []): string {
    const given = [String.fromCharCode(...set.flat()), ...expected].map((one) =>
      JSON.stringify(one).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
    );
    return this.module.constant("chars", `charClass(${given.join(", ")})`);
  }

  #terminal(node: Characters | Keywords): string {
    if (node.kind === "characters") {
      const chars = this.#class(node.set, node.expected);
      return isOne(node.set) ? `${this.#test(node.set)} ? p + 1 : miss(${chars}, p)` : `match(${chars}, s, p, end)`;
    }
    const given = [node.texts.join(" "), node.ignoreCase, ...(node.expected ?? [])].map((one) => JSON.stringify(one));
    if (node.texts.some((text) => text.includes(" "))) throw new Error(`A keyword has a space: ${given.join()}`);
    return `${this.module.constant("keywords", `new Keywords(${given.join(", ")})`)}.match(s, p, end)`;
  }

  /** Whether one of these characters comes next. */
  #test(set: CharSet): string {
    return isOne(set) ? `(p < end && s.charCodeAt(p) === ${set[0]?.[0] ?? 0})` : `isAt(${this.#class(set)}, s, p, end)`;
  }

  #lookahead(node: Node, wanted: boolean): string {
    if (node.kind === "characters") return `if (${wanted ? "!" : ""}${this.#test(node.set)}) p = -1;`;
    return this.#saving(
      (start) => `state.quiet++; ${this.emit(node)} state.quiet--; p = p ${wanted ? ">=" : "<"} 0 ? ${start} : -1;`,
    );
  }

  #sequence({ elements, action }: Sequence, target: Target): string {
    const picks = elements.some(({ picked }) => picked);
    const used = target ? elements.filter(({ label, picked }) => (action ? label : !picks || picked)) : [];
    const body = (variables: string[], result = "") =>
      elements
        .map((element) => this.emit(element.node, variables[used.indexOf(element)]))
        .concat(result)
        .reduceRight((rest, element) => (rest ? `${element} if (p >= 0) { ${rest} }` : element), "");

    if (!target || (picks && used.length === 1)) return body(target ? [target] : []);
    if (!action) return this.#withVariables(used.length, (names) => body(names, `${target} = [${names.join(", ")}];`));
    const labels = used.flatMap(({ label }) => label ?? []);
    const taken = labels.find((label) => RESERVED.has(label));
    if (taken) throw new Error(`The generator uses the name ${taken}, so no label may`);
    // The labels are variables of a block, where one of them may hide the target.
    const withResultIn = (result: string) => {
      const declaration = labels.length > 0 ? `let ${labels.join(", ")};` : "";
      const block = (start: string) =>
        `{ ${declaration} ${body(labels, assign(result, expressionOf(action, start)))} }`;
      return /\b(?:text|range)\(\)/.test(action) ? this.#saving(block) : block("");
    };
    return labels.includes(target)
      ? this.#withVariables(1, ([result = ""]) => withResultIn(result) + assign(target, result))
      : withResultIn(target);
  }

  #choice({ alternatives, initials }: Choice, target: Target): string {
    const [only, second] = alternatives;
    if (only && !second) return this.emit(only, target);
    return this.#withVariables(initials ? 2 : 1, ([start = "", next]) => {
      const attempts = alternatives.map((node, index) => {
        const bits = initials?.[index];
        const attempt = this.emit(node, target);
        return bits === undefined ? attempt : `if (${next ?? ""} & ${bits}) { ${attempt} } else p = -1;`;
      });
      const body = attempts.reduceRight((rest, attempt) => `${attempt} if (p < 0) { p = ${start}; ${rest} }`);
      return `${start} = p; ${assign(next, "initialAt(s, p)")} ${body}`;
    });
  }

  #repeat({ node, min, max, delimiter }: Repeat, target: Target): string {
    if (node.kind === "characters" && !delimiter && !target)
      return `p = repeat(${this.#class(node.set, node.expected)}, s, p, end, ${min}, ${max});`;
    return this.#withVariables(target ? 3 : 1, ([count = "", item = "", list = ""]) => {
      const step = this.#saving((start) => {
        const next = this.emit(node, target && item);
        const whole = delimiter ? `if (${count} > 0) { ${this.emit(delimiter)} } if (p >= 0) { ${next} }` : next;
        return `${whole} if (p < 0) { p = ${start}; break; }`;
      });
      const isFixed = min === max && max > 1;
      const keep = isFixed ? `${list}[${count}] = ${item};` : `${list} = append(${list}, ${item});`;
      return `${assign(target && list, isFixed ? `new Array(${max})` : "undefined")}
        for (${count} = 0; ${max === Infinity ? "" : `${count} < ${max}`}; ${count}++) { ${step} ${target ? keep : ""} }
        ${assign(target, min > 0 ? list : `${list} ?? []`)} ${min > 0 ? `if (${count} < ${min}) p = -1;` : ""}`;
    });
  }

  #run({ characters, between, stride, mayBeEmpty }: Run): string {
    const loop = () => {
      const scan = this.#scan(characters);
      if (!between) return scan;
      const rest = this.#saving((stop) => `${this.emit(between.node)} if (p < 0) { p = ${stop}; break; }`);
      return `for (;;) { ${scan} if (state.quiet > 0 && !${this.#test(between.first)}) break; ${rest} }`;
    };
    if (mayBeEmpty && stride === 1) return loop();
    return this.#saving(
      (start) =>
        `${loop()} ${stride > 1 ? `p -= (p - ${start}) % ${stride};` : ""} ${mayBeEmpty ? "" : `if (p === ${start}) p = -1;`}`,
    );
  }

  #scan(characters: Characters): string {
    const takesAll = complement(characters.set).length === 0;
    return `p = scan(${this.#class(characters.set, characters.expected)}, s, ${takesAll ? "end" : "p"}, end);`;
  }
}
