// Words a diagnostic code, for `pegcard explain` and for the page of codes.

import type { ExplainedCode } from "./explanations.js";

export function explainCode(code: string, entry: ExplainedCode): string {
  const example = (label: string, input: string) => `${label}:\n\n${showInput(input).replace(/^(?=.)/gm, "    ")}`;
  const paragraphs = [
    `${code}: ${severityOf(entry)}`,
    entry.meaning,
    sectionsOf(entry),
    example(`Faulty${limitsOf(entry)}`, entry.faulty),
    example("Mended", entry.mended),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

export function severityOf({ severity, severityIn = {} }: ExplainedCode): string {
  return [severity, ...Object.entries(severityIn).map(([version, other]) => `${other} in ${version}`)].join(", ");
}

export function sectionsOf({ spec = {} }: ExplainedCode): string {
  const citations = Object.entries(spec).sort(([a], [b]) => b.localeCompare(a));
  const needsVersion = citations.length > 1;
  return citations
    .map(([version, { document, section }]) => `${document} §${section}${needsVersion ? ` (${version})` : ""}`)
    .join(", ");
}

export function limitsOf({ limits = {}, convertTo }: ExplainedCode): string {
  if (convertTo) return `, when converted to ${convertTo}`;
  const settings = Object.entries(limits).map(([name, value]) => `limits.${name} = ${value}`);
  return settings.length > 0 ? `, with ${settings.join(" and ")}` : "";
}

/** Lines end with CRLF unless shown otherwise, and what cannot be seen stands in angle brackets. */
export function showInput(input: string): string {
  if (input === "") return "<nothing>";
  const ending = /[\r\n]$/.test(input) ? "" : "<no line end>";
  return (
    input.replace(/\r\n|[^\t -~\u00A0-\uD7FF\uE000-\uFEFE\uFF00-\u{10FFFF}]/gu, visible).replace(/\n$/, "") + ending
  );
}

const NAMED: Record<string, string> = { "\r\n": "\n", "\n": "<LF>\n", "\r": "<CR>\n", "\uFEFF": "<BOM>" };

/** A lone surrogate stands for the byte in its low half. */
function visible(character: string): string {
  return NAMED[character] ?? `<0x${(character.charCodeAt(0) & 0xff).toString(16).toUpperCase().padStart(2, "0")}>`;
}
