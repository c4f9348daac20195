import type { Command } from "commander";

export function addExplainCommand(program: Command): void {
  program
    .command("explain")
    .description("describe a diagnostic code, or show a grammar rule as ABNF")
    .argument("<name>", "a code such as invalid-date, or a rule such as date-and-or-time")
    .action(async (name: string, _options: unknown, command: Command) => {
      const { explain, suggest } = await import("../../spec/print/explain.js");
      const text = explain(name);
      if (text === undefined) {
        const nearest = suggest(name);
        const hint = nearest === undefined ? "." : `; did you mean ${nearest}?`;
        command.error(`No code or rule is named ${name}${hint}`, { exitCode: 2 });
      }
      process.stdout.write(text);
    });
}
