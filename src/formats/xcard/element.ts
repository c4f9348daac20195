import type { SaxesTagNS } from "saxes";
import { excerpt } from "../../diagnostics/index.js";
import type { Extent, Token } from "../structured/index.js";

export type Tag = Pick<SaxesTagNS, "name" | "prefix" | "local" | "uri" | "ns" | "attributes">;

/** An element of one card, with the offsets of its outer ends. */
export interface XmlElement extends Extent {
  tag: Tag;
  /** What stands between its tags. */
  readonly content: Extent;
  readonly children: XmlElement[];
  /** Its own character data, without that of its children. */
  text: string;
}

export const shown = ({ tag }: XmlElement): string => `<${excerpt(tag.name)}>`;

/** Whether neither it nor anything in it has text. */
export function hasNoText({ text, children }: XmlElement): boolean {
  return text.trim() === "" && children.every(hasNoText);
}

export function startTagOf({ start, content }: XmlElement): Extent {
  return { start, end: content.start };
}

/** The name without its prefix. */
export function nameOf({ tag, start }: XmlElement): Token {
  const end = start + 1 + tag.name.length;
  return { text: tag.local, start: end - tag.local.length, end };
}

export function elementText({ text, content }: XmlElement): Token {
  return { text, start: content.start, end: content.end };
}

/** XML Schema ignores the white space round a URI or a number, and writers indent any value but text. */
export function trimmedTextOf({ text, content }: XmlElement): Token {
  const trimmed = text.trim();
  const leading = text.length - text.trimStart().length;
  const isVerbatim = content.end - content.start === text.length;
  const start = content.start + (isVerbatim ? leading : 0);
  return { text: trimmed, start, end: isVerbatim ? start + trimmed.length : content.end };
}
