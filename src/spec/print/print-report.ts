import type { SpecDiff } from "../report.js";
import { outlineOf, type Item } from "./outline.js";

export const reportPrinters = {
  pretty: printPretty,
  markdown: printMarkdown,
  json: (report: SpecDiff) => `${JSON.stringify(report, undefined, 2)}\n`,
};

export type ReportFormat = keyof typeof reportPrinters;

function printPretty(report: SpecDiff): string {
  const { lead, title, notes, summary, sections } = outlineOf(report, (text) => text);
  const printItem = ({ title, diff, facts }: Item) =>
    [title, ...diff, ...facts.map(([label, text]) => `${label}: ${text}`)].join("\n  ");
  const body = sections.flatMap(({ heading, items }) => [
    `${heading}\n${"-".repeat(heading.length)}`,
    ...items.map(printItem),
  ]);
  return paragraphs([lead, title, notes.join("\n"), ...body, summary]);
}

function printMarkdown(report: SpecDiff): string {
  const { lead, title, notes, summary, sections } = outlineOf(report, codeSpan);
  const printItem = ({ title, diff, facts }: Item) => [
    `#### ${title}`,
    diff.length > 0 ? ["```diff", ...diff, "```"].join("\n") : "",
    facts.map(([label, text]) => `- **${label}:** ${withProseEscaped(text)}`).join("\n"),
  ];
  const body = sections.flatMap(({ heading, items }) => [`### ${heading}`, ...items.flatMap(printItem)]);
  return paragraphs([lead, `## ${title}`, ...notes.map(withProseEscaped), summary, ...body]);
}

function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const ticks = "`".repeat(longestRun + 1);
  return longestRun > 0 ? `${ticks} ${text} ${ticks}` : ticks + text + ticks;
}

/** The reason for a departure may speak of `*` and `\`. */
function withProseEscaped(text: string): string {
  return text.replace(/(`+).*?\1|[\\*_<]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

function paragraphs(texts: string[]): string {
  return `${texts.filter((text) => text !== "").join("\n\n")}\n`;
}
