// A source as lines to show, counted as the reader counts them.

export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

const LINE_BREAK = /\r+\n|\r|\n/;

/** A line that is not UTF-8 is decoded in `charset`. Without one it has U+FFFD. A byte order mark stays, since columns count it. */
export function linesOf(input: string | Uint8Array, charset: string | undefined): string[] {
  if (typeof input === "string") return input.split(LINE_BREAK);
  const encoding = encodingOf(input);
  const lines = new TextDecoder(encoding, { ignoreBOM: true }).decode(input).split(LINE_BREAK);
  if (charset === undefined || encoding !== "utf-8" || !lines.some(isUndecoded)) return lines;
  // No character set that is offered has CR or LF inside a character, so both have the same lines.
  const decoded = new TextDecoder(charset).decode(input).split(LINE_BREAK);
  return lines.map((line, index) => (isUndecoded(line) ? (decoded[index] ?? line) : line));
}

export function isUndecoded(line: string): boolean {
  return line.includes("\uFFFD");
}
