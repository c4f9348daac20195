import { keyOf } from "../abnf/expression.js";
import { ABNF_CORE, entries, entriesOf } from "../catalogue.js";
import type { Requirement } from "../report.js";
import { collectRules, type Fault, type AbnfRule } from "./collect-rules.js";
import { decode, type SpecInput } from "./decode.js";
import { findCardinalities, type Cardinality } from "./find-cardinalities.js";
import { findFragments, type Fragment } from "./find-fragments.js";
import { findRequirements, runningTextOf } from "./find-requirements.js";
import { headerOf, linesOf, type Header, type DocumentLayout, type DocumentLine } from "./layout.js";
import { isSchema, isSentence, NOTATION, RULE_START } from "./notation.js";
import { FRONT_MATTER, readMarkdown } from "./read-markdown.js";
import { readText } from "./read-text.js";
import { readXml } from "./read-xml.js";
import { selectRules } from "./select-rules.js";

export interface SpecDocument {
  header: Header;
  rules: Map<string, AbnfRule>;
  faults: Fault[];
  cardinalities: Cardinality[];
  requirements: Requirement[];
  /** All its prose and comments. */
  runningText: string;
  /** The RFCs that it names anywhere. */
  cites: Set<string>;
  mentionsVCard: boolean;
  /** What was not read, in sentences. */
  warnings: string[];
}

const PAGES_OR_HEADER = /\f|\[Page \d+\]\s*$|^(Request for Comments: |Internet-Draft {3})/m;

/** Reads an RFC or a draft, in whichever format its content shows. */
export function readDocument(input: SpecInput): SpecDocument {
  const text = decode(input);
  const layout = layoutOf(text);
  const mentionsVCard = /vcard/i.test(text);
  const known = (mentionsVCard ? entries : entriesOf(ABNF_CORE)).map(({ name }) => keyOf({ name }));
  const fragments = findFragments(layout.blocks);
  const { selected, doubtful } = selectRules(fragments, new Set(known));
  const ruleLines = new Set(selected.flatMap(({ lines }) => lines.map(({ number }) => number)));
  return {
    header: layout.header,
    ...collectRules(selected),
    cardinalities: findCardinalities(layout.blocks),
    requirements: findRequirements(layout, ruleLines),
    runningText: runningTextOf(layout, ruleLines),
    cites: new Set(rfcsNamedIn(text)),
    mentionsVCard,
    warnings: [
      ...(layout.warnings ?? []),
      ...warningsAbout([...doubtful.flatMap(({ lines }) => lines[0] ?? []), ...rulesInSentences(layout, fragments)]),
    ],
  };
}

/** Whether it is ABNF taken out of its document, so that a missing comment or cardinality says nothing. */
export function isBare({ header, rules, cardinalities }: SpecDocument): boolean {
  const hasComments = [...rules.values()].some(({ comments }) => comments.length > 0);
  return header.name === undefined && cardinalities.length === 0 && !hasComments;
}

export function rfcsNamedIn(text: string): string[] {
  return Array.from(text.matchAll(/\bRFC[\s.-]?(\d+)/gi), ([, number]) => `RFC ${Number(number)}`);
}

function layoutOf(text: string): DocumentLayout {
  if (/^\s*<(\?xml|\?rfc|!DOCTYPE|!--[^]*<rfc|rfc)\b/.test(text)) return readXml(text.replace(/^[ \t]+/, ""));
  if (FRONT_MATTER.test(text)) return readMarkdown(text);
  // An RFC may have lines that start with "#", as comments in a schema.
  if (PAGES_OR_HEADER.test(text) && !/^(```|~~~)/m.test(text)) return readText(text);
  if (/^(#{1,6} \S|```|~~~)/m.test(text)) return readMarkdown(text);
  const layout = readText(text);
  const [firstLine = ""] = /^[ \t]*[^;\s].*/m.exec(text) ?? [];
  const isPlainAbnf =
    layout.blocks.length === 1 && RULE_START.test(firstLine) && !isSentence(firstLine) && !isSchema(text);
  if (!isPlainAbnf) return layout;
  return { header: headerOf({}), blocks: [{ kind: "abnf", section: undefined, lines: linesOf(text) }] };
}

/** The lines of prose that have a rule in them, after other words. */
function rulesInSentences({ blocks }: DocumentLayout, fragments: Fragment[]): DocumentLine[] {
  const cutOut = new Set(fragments.flatMap(({ lines }) => lines.map(({ number }) => number)));
  const hasRule = ({ text }: DocumentLine) => {
    const [, body = ""] = /^[^;]*?[\w-] =\/? (.*["%].*)/.exec(text) ?? [];
    return NOTATION.test(body) && !isSchema(text);
  };
  const prose = blocks.flatMap(({ kind, lines }) => (kind === "text" ? lines : []));
  return prose.filter((line) => !cutOut.has(line.number) && hasRule(line));
}

function warningsAbout(doubtful: DocumentLine[]): string[] {
  const numbers = doubtful
    .map(({ number }) => number)
    .sort((a, b) => a - b)
    .join(", ");
  if (doubtful.length === 0) return [];
  return [`Not read as ABNF, though it may be: line${doubtful.length > 1 ? "s" : ""} ${numbers}.`];
}
