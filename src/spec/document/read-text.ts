// The plain text of an RFC or Internet-Draft, with or without pages.

import {
  headerOf,
  linesOf,
  sectionNumberOf,
  type Block,
  type DocumentLine,
  type Header,
  type DocumentLayout,
} from "./layout.js";

const FOOTER = /\[Page \w+\]\s*$/;
const RUNNING_HEAD = /^(RFC \d+|Internet.Draft)\s.*\d{4}\s*$|^\S.*\s\s(\d+ )?[A-Z][a-z]+,? (\d+, )?\d{4}\s*$/i;
const CONTENTS_ENTRY = /\.\s?\.\s*\d+\s*$/;
const HEADER_LINES = 40;

export function readText(text: string): DocumentLayout {
  const lines = withoutPageBreaks(linesOf(text));
  let block: Block = { kind: "text", section: undefined, lines: [] };
  const blocks = [block];
  for (const line of lines) {
    const section = CONTENTS_ENTRY.test(line.text) ? undefined : sectionNumberOf(line.text);
    if (section) blocks.push((block = { kind: "text", section, title: line.text, lines: [] }));
    else block.lines.push(line);
  }
  return { header: readHeader(blocks[0]?.lines ?? []), blocks };
}

function withoutPageBreaks(lines: DocumentLine[]): DocumentLine[] {
  const kept: DocumentLine[] = [];
  let betweenPages = false;
  for (const line of lines) {
    const text = line.text.replaceAll("\f", "");
    const isFooter = FOOTER.test(text);
    if (isFooter || text !== line.text) {
      while (kept.at(-1)?.text.trim() === "") kept.pop();
      betweenPages = true;
    }
    if (!betweenPages) {
      kept.push(line);
    } else if (!isFooter && text.trim() !== "" && !RUNNING_HEAD.test(text)) {
      kept.push({ ...line, text, startsPage: true });
      betweenPages = false;
    }
  }
  return kept;
}

function readHeader(lines: DocumentLine[]): Header {
  const top = lines.filter(({ text }) => text.trim() !== "").slice(0, HEADER_LINES);
  const abstract = top.findIndex(({ text }) => /^(Abstract|Status of this Memo)/i.test(text));
  const header = top.slice(0, abstract < 0 ? undefined : abstract).map(({ text }) => text.trim());
  // The authors stand in a column on the right.
  const leftColumn = header.map((line) => line.replace(/(?<!:\s*)\s{3,}.*/, "")).join("\n");
  const field = (label: string) => new RegExp(`^${label}:((?:[\\d,\\s]|RFC)+)`, "im").exec(leftColumn)?.[1];
  return headerOf({
    number: field("(?:Request for Comments|RFC)"),
    draft: /^draft-[\w-]+/m.exec(leftColumn)?.[0],
    obsoletes: field("Obsoletes"),
    updates: field("Updates"),
    title: header.join("\n"),
  });
}
