import type { Requirement } from "../report.js";
import { collectRules, type Fault, type AbnfRule } from "./collect-rules.js";
import { RULE_START } from "./find-fragments.js";
import { findRequirements } from "./find-requirements.js";
import { headerOf, linesOf, type Header, type DocumentLayout } from "./layout.js";
import { FRONT_MATTER, readMarkdown } from "./read-markdown.js";
import { readText } from "./read-text.js";
import { readXml } from "./read-xml.js";

export interface SpecDocument {
  header: Header;
  rules: Map<string, AbnfRule>;
  faults: Fault[];
  requirements: Requirement[];
}

/** Reads an RFC or a draft, in whichever format its content shows. */
export function readDocument(source: string): SpecDocument {
  const layout = layoutOf(source.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  const { rules, faults, lines } = collectRules(layout.blocks);
  return { header: layout.header, rules, faults, requirements: findRequirements(layout, lines) };
}

function layoutOf(text: string): DocumentLayout {
  if (/^\s*<(\?xml|\?rfc|!DOCTYPE|!--[^]*<rfc|rfc)\b/.test(text)) return readXml(text.replace(/^[ \t]+/, ""));
  if (FRONT_MATTER.test(text) || /^(#{1,6} \S|```|~~~)/m.test(text)) return readMarkdown(text);
  const layout = readText(text);
  const [firstLine = ""] = /^[ \t]*[^;\s].*/m.exec(text) ?? [];
  const isPlainAbnf = layout.blocks.length === 1 && RULE_START.test(firstLine) && !/\f|\[Page \d+\]/.test(text);
  if (!isPlainAbnf) return layout;
  return { header: headerOf({}), blocks: [{ kind: "abnf", section: undefined, lines: linesOf(text) }] };
}
