import { TextDecoder } from "@exodus/bytes/encoding-browser.js";
import { detached } from "../../values/index.js";
import { isVagueLabel, respellLabel } from "./labels.js";
import { decodeUtf7 } from "./utf7.js";

export interface Charset {
  /** As the Encoding Standard names it. */
  name: string;
  /** Whether it is one of those for Chinese, Japanese and Korean, where an ASCII byte may be part of a character. */
  isMultibyte: boolean;
  /** Nothing if the bytes are not text in this character set. */
  decode: (bytes: Uint8Array) => string | undefined;
  /** Gives U+FFFD for each character that is faulty or cut short. */
  decodeLoosely: (bytes: Uint8Array) => string;
}

const MOST_REMEMBERED = 200;

const known = new Map<string, Charset>();

export function charsetNamed(label: string): Charset | undefined {
  const remembered = known.get(label);
  if (remembered) return remembered;
  const charset = createCharset(label.trim()) ?? createCharset(respellLabel(label));
  if (charset && known.size < MOST_REMEMBERED && label.length < MOST_REMEMBERED) known.set(detached(label), charset);
  return charset;
}

/** The character set that a CHARSET gives to bytes past ASCII. */
export function charsetOfLabel(label: string | undefined): Charset | undefined {
  return label === undefined || isVagueLabel(label) ? undefined : charsetNamed(label);
}

/** For text that comes in pieces, in any character set but UTF-7. It gives U+FFFD for bytes that are no character. */
export function createDecoder({ name }: Charset): Pick<globalThis.TextDecoder, "decode"> {
  return new TextDecoder(name);
}

function createCharset(label: string): Charset | undefined {
  if (label === "utf-7") return utf7;
  const name = orNothing(() => new TextDecoder(label).encoding);
  return name === undefined ? undefined : standardCharset(name);
}

function standardCharset(name: string): Charset {
  const decodeStrictly = decoderFor(name, true);
  return {
    name,
    isMultibyte: /^(?:gb|big5|euc|shift|iso-2022)/.test(name),
    decode: (bytes) => orNothing(() => decodeStrictly(bytes)),
    decodeLoosely: decoderFor(name, false),
  };
}

/** In UTF-16 a byte order mark overrules the name. */
function decoderFor(name: string, fatal: boolean): (bytes: Uint8Array) => string {
  const isUtf16 = name.startsWith("utf-16");
  const decoder = new TextDecoder(name, { fatal, ignoreBOM: !isUtf16 });
  return (bytes) =>
    (isUtf16 && bytes[0] === 0xfe && bytes[1] === 0xff ? new TextDecoder("utf-16be", { fatal }) : decoder).decode(
      bytes,
    );
}

export const UTF8 = standardCharset("utf-8");

const utf7: Charset = {
  name: "utf-7",
  isMultibyte: false,
  decode(bytes) {
    const text = utf7.decodeLoosely(bytes);
    return text.includes("\uFFFD") ? undefined : text;
  },
  decodeLoosely: (bytes) => decodeUtf7(UTF8.decodeLoosely(bytes)),
};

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
