import { TextDecoder } from "@exodus/bytes/encoding-browser.js";

export interface Charset {
  /** As the Encoding Standard names it. */
  name: string;
  /** Whether its text can be valid UTF-8 by chance, as two-byte and escape-switched text often is. */
  mimicsUtf8: boolean;
  /** Nothing if the bytes are not text in this character set. */
  decode(bytes: Uint8Array): string | undefined;
  /** Also takes a last character that is cut short, as phones leave it when they trim a field. */
  decodeCutShort(bytes: Uint8Array): string | undefined;
  /** For text that comes in pieces. It gives U+FFFD for bytes that are no character. */
  createDecoder(): Pick<globalThis.TextDecoder, "decode">;
}

/** Names that Windows and Java programs write and the Encoding Standard lacks. */
const aliases = new Map([
  ["ansi", "windows-1252"],
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["ms936", "gbk"],
  ["cp949", "euc-kr"],
  ["ms949", "euc-kr"],
  ["cp950", "big5"],
  ["cp874", "windows-874"],
]);

const known = new Map<string, Charset>();

export function charsetNamed(label: string): Charset | undefined {
  const key = label.trim().toLowerCase();
  const charset = known.get(key) ?? createCharset(aliases.get(key) ?? key);
  if (charset) known.set(key, charset);
  return charset;
}

/** The character set that a CHARSET gives to bytes past ASCII. "US-ASCII" has none, and "ANSI" is any of a dozen. */
export function charsetOfLabel(label: string | undefined): Charset | undefined {
  return label === undefined || isVagueLabel(label) ? undefined : charsetNamed(label);
}

export function isVagueLabel(label: string): boolean {
  return /^\s*(?:(?:us-)?ascii|ansi(?:_x3.4-1968)?)\s*$/i.test(label);
}

function createCharset(label: string): Charset | undefined {
  const decoder = orNothing(() => new TextDecoder(label, { fatal: true, ignoreBOM: true }));
  if (!decoder) return undefined;
  const name = decoder.encoding;
  const mimicsUtf8 = /^(?:gb|big5|euc|shift|iso-2022)/.test(name);
  const decodeStrictly = (bytes: Uint8Array) => orNothing(() => decoder.decode(bytes));
  const decode = name.startsWith("utf-16") ? decodeUtf16(name) : decodeStrictly;
  const withoutLastByte = (bytes: Uint8Array) =>
    mimicsUtf8 && bytes.length > 1 ? decode(bytes.subarray(0, -1))?.concat("\uFFFD") : undefined;
  return {
    name,
    mimicsUtf8,
    decode,
    decodeCutShort: (bytes) => decode(bytes) ?? withoutLastByte(bytes),
    createDecoder: () => new TextDecoder(name),
  };
}

/** A byte order mark overrules the name. */
function decodeUtf16(name: string): Charset["decode"] {
  return (bytes) =>
    orNothing(() =>
      new TextDecoder(bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : name, { fatal: true }).decode(bytes),
    );
}

function orNothing<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}

let windows1252: string | undefined;

export function fromWindows1252(byte: number): string {
  windows1252 ??= new TextDecoder("windows-1252").decode(Uint8Array.from({ length: 256 }, (_, index) => index));
  return windows1252.charAt(byte);
}
