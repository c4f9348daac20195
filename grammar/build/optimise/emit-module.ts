// Writes a program as plain functions at the top of a module, so that a call builds nothing but its
// result. A rule is written twice if need be: `read_x` returns the CST and leaves its end in
// `state.at`; `skip_x`, for callers that drop the result, only returns its end.

import { NodeEmitter, type Module } from "./emit-node.js";
import { ruleOf, type Program } from "./program.js";

export function emitModule(program: Program, startRules: string[]): string {
  const constants = new Map<string, string>();
  const wanted = new Map<string, { rule: string; reads: boolean }>();
  const module: Module = {
    constant(prefix, source) {
      const name = constants.get(source) ?? `${prefix}${constants.size}`;
      constants.set(source, name);
      return name;
    },
    functionFor(rule, reads) {
      const name = `${reads ? "read" : "skip"}_${rule}`;
      wanted.set(name, { rule, reads });
      return name;
    },
  };

  const productions = startRules.map(
    (rule) => `${rule}: production(${JSON.stringify(rule.replaceAll("_", "-"))}, ${module.functionFor(rule, true)}),`,
  );
  const functions: string[] = [];
  // Emitting a function may want further ones; a Map's iterator sees them.
  for (const [name, { rule, reads }] of wanted) {
    const body = new NodeEmitter(module).emit(ruleOf(program, rule).body, reads ? "result" : undefined);
    functions.push(
      reads
        ? `function ${name}(s, p, end) {\nlet result;\n${body}\nstate.at = p;\nreturn result;\n}`
        : `function ${name}(s, p, end) {\n${body}\nreturn p;\n}`,
    );
  }
  const declarations = [...constants].map(([source, name]) => `const ${name} = ${source};`);
  return [declarations.join("\n"), ...functions, `const productions = {\n${productions.join("\n")}\n};`].join("\n\n");
}
