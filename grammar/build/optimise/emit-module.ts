// Writes programs as plain functions at the top of a module, so that a call builds nothing but its
// result. A rule is written twice if need be: `read_x` returns the CST and leaves its end in
// `state.at`; `skip_x`, for callers that drop the result, only returns its end.

import { NodeEmitter, type Module } from "./emit-node.js";
import { ruleOf, type Program } from "./program.js";

/** Several parsers can share a module. What they have in common, such as URI, then stands in it once. */
export class ModuleWriter {
  readonly #preludes = new Set<string>();
  /** Both by their source. */
  readonly #constants = new Map<string, string>();
  readonly #functions = new Map<string, string>();
  readonly #names = new Set<string>();

  /** Gives the source of an object with a production for each start rule. A judge gives `true` and no CST. */
  addParser(program: Program, startRules: string[], prelude: string, isJudge: (rule: string) => boolean): string {
    this.#preludes.add(prelude);
    const module = this.#moduleFor(program);
    const functionsOf = (rules: string[], reads: boolean) =>
      `{\n${rules.map((rule) => `${rule}: ${module.functionFor(rule, reads)},`).join("\n")}\n}`;
    const [judging, reading] = [startRules.filter(isJudge), startRules.filter((rule) => !isJudge(rule))];
    return `productions(${functionsOf(reading, true)}${judging.length > 0 ? `, ${functionsOf(judging, false)}` : ""})`;
  }

  /** What those objects need. It expects the exports of runtime.ts in scope. */
  declarations(): string {
    const constants = [...this.#constants].map(([source, name]) => `const ${name} = ${source};`);
    const functions = [...this.#functions].map(([body, name]) => `function ${name}(s, p, end) {\n${body}\n}`);
    return [...this.#preludes, constants.join("\n"), ...functions].join("\n\n");
  }

  #moduleFor(program: Program): Module {
    const written = new Map<string, { name: string; isRecursive: boolean }>();
    const module: Module = {
      constant: (prefix, source) => {
        const name = this.#constants.get(source) ?? `${prefix}${this.#constants.size}`;
        this.#constants.set(source, name);
        return name;
      },
      functionFor: (rule, reads) => {
        const wanted = `${reads ? "read" : "skip"}_${rule}`;
        const earlier = written.get(wanted);
        if (earlier) {
          earlier.isRecursive = true;
          return earlier.name;
        }
        const entry = { name: this.#unusedName(wanted), isRecursive: false };
        written.set(wanted, entry);
        const body = bodyOf(rule, reads, program, module);
        // A function that has been called by its name while it was written must keep that name.
        const twin = entry.isRecursive ? undefined : this.#functions.get(body);
        if (twin) entry.name = twin;
        else this.#functions.set(entry.isRecursive ? `// ${entry.name} calls itself.\n${body}` : body, entry.name);
        return entry.name;
      },
    };
    return module;
  }

  #unusedName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#names.has(name); count++) name = `${wanted}$${count}`;
    this.#names.add(name);
    return name;
  }
}

function bodyOf(rule: string, reads: boolean, program: Program, module: Module): string {
  const { body } = ruleOf(program, rule);
  const emitter = new NodeEmitter(module);
  const statements = emitter.emit(body, reads ? "result" : undefined);
  const variables = [...(reads ? ["result"] : []), ...emitter.variables];
  const declaration = variables.length > 0 ? `let ${variables.join(", ")};\n` : "";
  return `${declaration}${statements}\n${reads ? "state.at = p;\nreturn result;" : "return p;"}`;
}
