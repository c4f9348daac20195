// The Markdown in which drafts are written: kramdown-rfc, mmark, or plain.

import {
  headerOf,
  kindOfFigure,
  linesOf,
  notIncluded,
  SectionCounter,
  sectionNumberOf,
  type Block,
  type DocumentLine,
  type Header,
  type DocumentLayout,
} from "./layout.js";

export const FRONT_MATTER = /^\s*(?:---|%%%)[ \t]*\n[^]*?\n(?=---|%%%)/;
/** It may open the item of a list, or a definition. */
const FENCE = /^\s*(?:[-*+:]\s+|\d+\.\s+)?(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
const COMMENT = /^<!--[^]*?-->|^\{::comment\}[^]*?^\{:\/(?:comment)?\}/gm;
const QUOTATION = /^(?: {0,3}> ?)+/gm;
const INCLUSION = /^\s*(?:\{::include\S*\s+|<\{\{)([^}]+)\}/;
const UNNUMBERED = /numbered="?false|\{:?\s*(-|\.?unnumbered)\s*\}/;

export function readMarkdown(text: string): DocumentLayout {
  const [frontMatter = ""] = FRONT_MATTER.exec(text) ?? [];
  const visible = text.replace(COMMENT, (comment) => comment.replace(/.+/g, "")).replace(QUOTATION, "");
  const lines = linesOf(visible).slice(frontMatter.split("\n").length - 1);
  const counter = new SectionCounter();
  const anchors = new Map<string, string>();
  let block: Block = { kind: "text", section: undefined, lines: [] };
  const blocks = [block];
  const start = (kind: Block["kind"], { section, title }: Pick<Block, "section" | "title"> = block) => {
    blocks.push((block = { kind, section, title, lines: [] }));
  };
  const warnings: string[] = [];
  let fence: string | undefined;

  for (const [index, line] of lines.entries()) {
    const [, marks, info = ""] = FENCE.exec(line.text) ?? [];
    const heading = headingOf(line, lines[index + 1]);
    const [, included] = INCLUSION.exec(line.text) ?? [];
    if (included) {
      if (block.kind !== "code" && !included.startsWith("bcp14")) warnings.push(notIncluded(included, line.number));
    } else if (fence) {
      if (marks?.startsWith(fence) && info.trim() === "") {
        fence = undefined;
        start("text");
      } else block.lines.push(line);
    } else if (marks) {
      fence = marks;
      start(kindOfFigure(info));
    } else if (/^(--- back|\{backmatter\})/.test(line.text)) {
      counter.startAppendices();
    } else if (heading) {
      const { title, depth } = heading;
      const isNumbered = !UNNUMBERED.test(title + (lines[index + 1]?.text ?? ""));
      const section = sectionNumberOf(title) ?? (isNumbered ? counter.next(depth) : undefined);
      if (section) anchors.set(anchorOf(title), section);
      start("text", { section, title });
    } else if (!/^(---|===|%%%|\{:)/.test(line.text)) {
      block.lines.push(line);
    }
  }
  if (fence) warnings.push("The last block of code is not closed, so the document may be damaged or incomplete.");
  const firstHeading = blocks.find(({ title }) => title)?.title;
  return { header: readFrontMatter(frontMatter, firstHeading), blocks, anchors, warnings };
}

function headingOf(
  { text }: DocumentLine,
  next: DocumentLine | undefined,
): { title: string; depth: number } | undefined {
  const [, hashes, title] = /^(#{1,6})\s+(.*)$/.exec(text) ?? [];
  if (hashes && title) return { title, depth: hashes.length };
  const [, underline] = /^(=|-)\1{2,}\s*$/.exec(next?.text ?? "") ?? [];
  return underline && /^\w/.test(text) ? { title: text, depth: underline === "=" ? 1 : 2 } : undefined;
}

function anchorOf(title: string): string {
  return /\{#([^}\s]+)/.exec(title)?.[1] ?? title.trim().toLowerCase().replace(/\W+/g, "-");
}

function readFrontMatter(text: string, firstHeading: string | undefined): Header {
  // A value may go on as a list on the lines below.
  const field = (key: string) => new RegExp(`^${key}\\s*[:=](.*(?:\\n\\s*- .*)*)`, "im").exec(text)?.[1];
  return headerOf({
    number: field("number"),
    draft: /draft-[\w-]+/.exec(field("docname") ?? field("value") ?? "")?.[0],
    obsoletes: field("obsoletes"),
    updates: field("updates"),
    title: field("title") ?? firstHeading,
  });
}
