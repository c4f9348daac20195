// The formats besides vCard text. A new one is a folder and an entry here.

import type { Format } from "./format.js";

interface FormatEntry {
  /** What people call it. */
  title: string;
  /** What the names of its files end with. */
  extension: string;
  /** `head` is the start of an input from its first visible character, and `begin` where it has a BEGIN line, or -1. */
  recognises(head: string, begin: number): boolean;
  /** Imports the format on first use, to keep start-up fast. */
  load(): Promise<Format>;
}

/** An object that does not name its type may be a faulty Card, unless it is plainly a wrapping of something else. */
function looksLikeCard(head: string): boolean {
  if (!/^[\s[]*\{/.test(head)) return false;
  if (/"@type"\s*:\s*"card"/i.test(head)) return true;
  const member = /"(?:version|uid|kind|name|emails|phones|addresses|organizations|media|notes)"\s*:/;
  return member.test(head) && !/"vcard(?:Array)?"|"BEGIN:VCARD/.test(head);
}

// Mail text before a vCard may start with a bracket too, and an xCard's note may quote a vCard.
const formats = {
  xcard: {
    title: "xCard",
    extension: "xml",
    recognises: (head, begin) => head.startsWith("<") && (begin < 0 || /[<:]vcards?[\s>]/.test(head.slice(0, begin))),
    load: async () => (await import("./xcard/index.js")).xCardFormat,
  },
  jcard: {
    title: "jCard",
    extension: "json",
    recognises: (head, begin) => /^[[{]/.test(head) && begin < 0 && !looksLikeCard(head),
    load: async () => (await import("./jcard/index.js")).jCardFormat,
  },
  jscontact: {
    title: "JSContact",
    extension: "json",
    recognises: (head, begin) => begin < 0 && looksLikeCard(head),
    load: async () => (await import("./jscontact/index.js")).jsContactFormat,
  },
} satisfies Record<string, FormatEntry>;

export type FormatName = keyof typeof formats;

export const formatNames = Object.keys(formats) as FormatName[];

export function formatNamed(name: FormatName): FormatEntry {
  return formats[name];
}

/** The format of an input that starts so. Nothing for vCard text. */
export function formatOf(start: string): FormatName | undefined {
  const head = start.trimStart();
  const begin = head.search(/^[ \t]*BEGIN:VCARD/im);
  return formatNames.find((name) => formats[name].recognises(head, begin));
}
