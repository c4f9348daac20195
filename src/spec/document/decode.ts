// Turns a document's bytes into text, and tells when they are none.

/** The text of an RFC or a draft: plain text, Markdown, RFC XML or ABNF. Bytes are UTF-8, or UTF-16 with its mark. */
export type SpecInput = string | Uint8Array;

/** Some old RFCs have a stray control character, and a text in another character set has bytes that are not UTF-8. */
const MOST_CONTROLS = 0.01;
const MOST_UNDECODED = 0.2;

export function decode(input: SpecInput): string {
  const text = typeof input === "string" ? input : new TextDecoder(encodingOf(input)).decode(input);
  return text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
}

/** Why the input is no document, or undefined if it may be one. */
export function whyNoDocument(input: SpecInput): string | undefined {
  const text = decode(input);
  if (text.trim() === "") return "it is empty";
  if (text.startsWith("%PDF-")) return "it is a PDF file, not text";
  const shareOf = (pattern: RegExp) => 1 - text.replace(pattern, "").length / text.length;
  const isBinary = shareOf(/[^\P{Cc}\s]/gu) > MOST_CONTROLS || shareOf(/\uFFFD/g) > MOST_UNDECODED;
  return isBinary ? "it is a binary file, not text" : undefined;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}
