import { readFileSync } from "node:fs";
import type { ast, SourceText } from "peggy";

export function readGrammar(file: string): SourceText {
  return { source: file, text: readFileSync(new URL(`../${file}.peggy`, import.meta.url), "utf8") };
}

/** The grammar file that defines a rule, without its extension. */
export function fileOf(rule: ast.Rule): string {
  return String(rule.location.source);
}

export interface Annotation {
  tag: string;
  text: string;
}

const linesOfFile = new Map<string, string[]>();

/** The `// @tag text` lines of the comment directly above a rule. */
export function annotationsOf(rule: ast.Rule): Annotation[] {
  const file = fileOf(rule);
  const lines = linesOfFile.get(file) ?? readGrammar(file).text.split("\n");
  linesOfFile.set(file, lines);
  const above = lines.slice(0, rule.location.start.line - 1);
  return annotationsIn(above.slice(above.findLastIndex((line) => !line.startsWith("//")) + 1));
}

/** The comments that have no rule below them, and so speak of the file or of what it leaves out. */
export function looseCommentsOf(file: string): { annotations: Annotation[]; line: number }[] {
  const { text } = readGrammar(file);
  return Array.from(text.matchAll(/(?:^\/\/.*\n)+(?=\n|(?![^]))/gm), ({ 0: comment, index }) => ({
    annotations: annotationsIn(comment.split("\n")),
    line: text.slice(0, index).split("\n").length,
  }));
}

function annotationsIn(comment: string[]): Annotation[] {
  return comment.flatMap((line) => {
    const [, tag, text = ""] = /^\/\/ @(\w+) ?(.*)$/.exec(line) ?? [];
    return tag ? [{ tag, text }] : [];
  });
}

export function annotation(rule: ast.Rule, tag: string): string | undefined {
  return annotationsOf(rule).find((one) => one.tag === tag)?.text;
}
