// Reads and checks a source in whichever format it is.

import { check, parseStream, type Diagnostic, type ParseResult, type VCard } from "../../index.js";
import { parseJCard } from "../../jcard.js";
import { parseJSContact } from "../../jscontact.js";
import { parseXCard } from "../../xcard.js";
import type { FormatTitle, Source, Verdict } from "../protocol.js";
import { tellProgress, withProgress } from "./progress.js";
import { encodingOf } from "./text.js";

export interface Book {
  input: string | Uint8Array;
  charset: string | undefined;
  cards: VCard[];
  diagnostics: Diagnostic[];
  verdict: Verdict;
}

const MOST_LISTED = 500;
const CHUNK_LENGTH = 2 ** 18;

const documentParsers = { xCard: parseXCard, jCard: parseJCard, JSContact: parseJSContact };

export async function readBook({ content, charset }: Source): Promise<Book> {
  const given = typeof content === "string" ? content : new Uint8Array(await content.arrayBuffer());
  const format = formatOf(given);
  const input = typeof given === "string" && format === "vCard" ? withCrlf(given) : given;
  const { cards, diagnostics } = format === "vCard" ? await readText(input, charset) : readDocument(input, format);
  const countOf = (wanted: string) =>
    diagnostics.reduce((count, { severity, unlisted = 1 }) => count + (severity === wanted ? unlisted : 0), 0);
  const verdict = {
    format,
    versions: format === "vCard" ? [...new Set(cards.map(({ version }) => version))].sort() : [],
    cards: cards.length,
    errors: countOf("error"),
    warnings: countOf("warning"),
    diagnostics: firstOf(diagnostics),
  };
  return { input, charset, cards, diagnostics, verdict };
}

/** An editor has no line ends to choose from, so typed text is given the right ones. */
function withCrlf(text: string): string {
  return (text === "" || text.endsWith("\n") ? text : `${text}\n`).replaceAll("\n", "\r\n");
}

function formatOf(input: string | Uint8Array): FormatTitle {
  const start =
    typeof input === "string"
      ? input.slice(0, 4096)
      : new TextDecoder(encodingOf(input)).decode(input.subarray(0, 4096));
  if (/^\s*BEGIN:VCARD/im.test(start) && !/<(?:\w+:)?vcards\b/.test(start)) return "vCard";
  if (/^\s*</.test(start)) return "xCard";
  if (/^[\s[]*\{/.test(start)) return "JSContact";
  return /^\s*\[/.test(start) ? "jCard" : "vCard";
}

async function readText(input: string | Uint8Array, charset: string | undefined): Promise<ParseResult> {
  const chunks = Array.from({ length: Math.ceil(input.length / CHUNK_LENGTH) }, (_, index) => {
    const [start, end] = [index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH];
    return typeof input === "string" ? input.slice(start, end) : input.subarray(start, end);
  });
  const cards: VCard[] = [];
  for await (const { card } of parseStream(withProgress("Reading", chunks), { charset })) if (card) cards.push(card);
  tellProgress("Checking");
  return { cards, diagnostics: check(input, { charset }).diagnostics };
}

function readDocument(input: string | Uint8Array, format: keyof typeof documentParsers): ParseResult {
  tellProgress("Reading");
  const result = documentParsers[format](input, { check: true });
  // `check` names an input that is something else, such as a CardDAV reply.
  const [named] = result.cards.length === 0 ? check(input).diagnostics : [];
  return named?.code === "no-card" && named.hint ? { cards: [], diagnostics: [named] } : result;
}

/** In the order of the input. Errors are the last to be left out. */
function firstOf(diagnostics: Diagnostic[]): Diagnostic[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const listed = new Set(errors.slice(0, MOST_LISTED));
  for (const diagnostic of diagnostics) if (listed.size < MOST_LISTED) listed.add(diagnostic);
  return diagnostics.filter((diagnostic) => listed.has(diagnostic));
}
