// A source as lines to show, counted as the reader counts them.

export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

/** Each takes a pass over the whole input. */
const MOST_CHARSETS = 4;
const LINE_BREAK = /\r+\n|\r|\n/;

/**
 * A line that is not UTF-8 is decoded in the character set that it names, or else in `charset`. Without one it has U+FFFD.
 * A byte order mark stays, since columns count it.
 */
export function linesOf(input: string | Uint8Array, charset: string | undefined): string[] {
  if (typeof input === "string") return input.split(LINE_BREAK);
  const encoding = encodingOf(input);
  const lines = new TextDecoder(encoding, { ignoreBOM: true }).decode(input).split(LINE_BREAK);
  if (encoding !== "utf-8") return lines;
  const readings = new Map<string, string[]>();
  return lines.map((line, index) => {
    const label = isUndecoded(line) ? (labelOf(line) ?? charset) : undefined;
    if (label === undefined) return line;
    if (!readings.has(label) && readings.size < MOST_CHARSETS) readings.set(label, linesIn(input, label));
    return readings.get(label)?.[index] ?? line;
  });
}

export function labelOf(line: string): string | undefined {
  return /^[^:]*;CHARSET="?([\w-]+)/i.exec(line)?.[1]?.toLowerCase();
}

/** None if the browser lacks the character set. No other than UTF-16 has CR or LF inside a character. */
function linesIn(bytes: Uint8Array, charset: string): string[] {
  try {
    return charset.startsWith("utf") ? [] : new TextDecoder(charset).decode(bytes).split(LINE_BREAK);
  } catch {
    return [];
  }
}

export function isUndecoded(line: string): boolean {
  return line.includes("\uFFFD");
}
