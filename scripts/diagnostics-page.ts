import { format } from "prettier";
import { explainedCodes, type ExplainedCode } from "../src/report/explanations.js";
import { limitsOf, sectionsOf, severityOf, showInput } from "../src/report/explain-code.js";

export const PAGE = new URL("../docs/diagnostics.md", import.meta.url);

const INTRODUCTION = `<!-- Generated from src/report/explanations/ by \`npm run generate:docs\`. Do not edit. -->

# Diagnostic codes

An error breaks the ABNF or a MUST. A warning breaks a SHOULD, or is legal and almost surely a mistake.
\`pegcard explain CODE\` prints an entry with its examples in full.

Each example shows a faulty input (\`-\`) against the mended one (\`+\`). Lines end with CRLF, and what cannot be
seen stands in angle brackets, such as \`<LF>\` or the byte \`<0xE9>\`.`;

export function diagnosticsPage(): Promise<string> {
  const sorted = explainedCodes().sort(([a], [b]) => a.localeCompare(b, "en"));
  const index = sorted.map(([code, entry]) => `| [${code}](#${code}) | ${severityOf(entry)} |`);
  const table = ["| Code | Severity |", "| --- | --- |", ...index].join("\n");
  const sections = sorted.map(([code, entry]) => sectionOf(code, entry));
  return format([INTRODUCTION, table, ...sections].join("\n\n"), { parser: "markdown", printWidth: 120 });
}

function sectionOf(code: string, entry: ExplainedCode): string {
  const facts = [severityOf(entry) + limitsOf(entry), sectionsOf(entry)].filter(Boolean).join(" · ");
  const meaning = entry.meaning.replace(/[\\*_<]/g, "\\$&");
  return [`## ${code}`, meaning, `_${facts}_`, ["```diff", ...diffOf(entry), "```"].join("\n")].join("\n\n");
}

/** An example differs in one place, so the lines that both start and end with are the context. */
function diffOf(entry: ExplainedCode): string[] {
  const [faulty = [], mended = []] = [entry.faulty, entry.mended].map((input) => showInput(input).split("\n"));
  const head = sharedLength(faulty, mended);
  const tail = sharedLength(faulty.slice(head).reverse(), mended.slice(head).reverse());
  const marked = (mark: string, lines: string[]) => lines.map((line) => (mark + line).trimEnd());
  return [
    ...marked(" ", faulty.slice(0, head)),
    ...marked("-", faulty.slice(head, faulty.length - tail)),
    ...marked("+", mended.slice(head, mended.length - tail)),
    ...marked(" ", faulty.slice(faulty.length - tail)),
  ];
}

function sharedLength(some: string[], others: string[]): number {
  const index = some.findIndex((line, at) => line !== others[at]);
  return index < 0 ? some.length : index;
}
