// Chooses the character set of a property's bytes, and says so where that is a fault or a guess.

import type { Finding } from "../../diagnostics/index.js";
import {
  charsetOfLabel,
  decodeKeepingStrays,
  guessAbout,
  isDamagedUtf8,
  isUtf8ByChance,
  isVagueLabel,
  NON_ASCII,
  UTF8,
  weighReadings,
  withStraysAsWindows1252,
  type Charset,
} from "../../source/index.js";
import { replaceEach } from "../../values/index.js";
import type { CardContext } from "../context.js";
import { CardEvidence } from "./card-evidence.js";

export interface Decoding {
  decode: (bytes: Uint8Array) => string;
  /** Nothing for UTF-8 and for the last resort. */
  charset?: Charset;
  /** Whether the bytes are sound text in the character set that their own CHARSET names. */
  isAsLabelled?: boolean;
  finding?: Finding;
}

export const AS_UTF8: Decoding = { decode: decodeKeepingStrays };

/** Bytes to be decoded: those of a whole line, or those that quoted-printable or base64 carry. */
export interface Subject {
  bytes: Uint8Array;
  /** The value as UTF-8, with its strays. */
  value: string;
  label: string | undefined;
  isEncoded: boolean;
}

export function chooseDecoding(subject: Subject, context: CardContext): Decoding {
  return subject.value.isWellFormed() ? chooseForValidUtf8(subject, context) : chooseForOtherBytes(subject, context);
}

export function evidenceOf(context: CardContext): CardEvidence {
  return (context.evidence ??= new CardEvidence(context));
}

/** Valid UTF-8 is read as that, unless a character set is named that makes better sense of it. */
function chooseForValidUtf8(subject: Subject, context: CardContext): Decoding {
  const { value, label, isEncoded } = subject;
  const declared = charsetOfLabel(label);
  const given = context.settings.charset;
  // ISO 2022 switches character sets with ESC, and needs no byte past ASCII.
  const hasEscape = value.includes("\x1B");
  const mayBeOther = () => hasEscape || ((isEncoded || context.dialect.hasCharsets) && isUtf8ByChance(value));
  const other = declared ?? given ?? (mayBeOther() ? evidenceOf(context).namedCharsets[0] : undefined);
  if (!other || other.name === "utf-8") return AS_UTF8;
  const readAsOther = () => decodingIn(other, subject, declared ?? given);
  if (other.name === "iso-2022-jp") return hasEscape ? readAsOther() : AS_UTF8;
  if (other.name === "utf-7") return isEncoded ? readAsOther() : AS_UTF8;
  if (other.name.startsWith("utf-16")) return isEncoded && declared ? readAsOther() : AS_UTF8;
  if (!NON_ASCII.test(value) || !(isEncoded || context.isFromBytes) || given?.name === "utf-8") return AS_UTF8;
  if (other.decode(subject.bytes) === undefined) return AS_UTF8;

  const { reading, strength } = evidenceOf(context).weigh(value, other, isEncoded);
  if (strength !== "open") return reading === "other" ? readAsOther() : AS_UTF8;
  if (declared && declared.name === given?.name) return readAsOther();
  // In doubt the specification decides: a label counts in 2.1 and under an ENCODING, and all else is UTF-8.
  const isOther = reading === "other" && declared !== undefined && (isEncoded || context.dialect.hasCharsets);
  const [taken, left] = isOther ? [other.name, "UTF-8"] : ["UTF-8", other.name];
  const finding: Finding = {
    code: "ambiguous-charset",
    message: `these bytes were read as ${taken}, but are text in ${left} too`,
    hint: "if that is wrong, correct the CHARSET, or name the right one with the charset option or --charset",
    guess: "doubtful",
  };
  return { ...(isOther ? readAsOther() : AS_UTF8), finding };
}

/** The first character set of the conformance page's list in which the bytes are text, or nearly so. */
function chooseForOtherBytes(subject: Subject, context: CardContext): Decoding {
  const { bytes, value, label } = subject;
  const declared = charsetOfLabel(label);
  const given = context.settings.charset;
  const hasJavaPairs = value.search(JAVA_SURROGATE_PAIRS) >= 0;
  const named = [declared, given].filter((charset) => !(hasJavaPairs && charset?.name === "utf-8"));
  if (!hasJavaPairs && isStaleOnDamagedUtf8(subject, given ?? declared))
    return decodingIn(
      UTF8,
      subject,
      named.find((charset) => charset?.name === "utf-8"),
    );
  const best = bestFit(bytes, named);
  if (best) return decodingIn(best, subject, best);

  const guessed = evidenceOf(context).namedCharsets.find((charset) => {
    const { sound, faulty } = countCharacters(bytes, charset);
    return sound > faulty;
  });
  const decoding = guessed ? decodingIn(guessed, subject, undefined) : lastResort;
  // Many programs label all that they write as UTF-8. Any other name that does not fit speaks against the guess.
  const isUnnamed = (label === undefined || isVagueLabel(label) || declared?.name === "utf-8") && !given;
  const isUncontested = isUnnamed && (!guessed || decoding.decode(bytes) === lastResort.decode(bytes));
  return { ...decoding, finding: { ...decoding.finding, guess: isUncontested ? guessAbout(bytes) : "doubtful" } };
}

/** A phone that cuts UTF-8 at a number of bytes leaves what is often whole text in the character set of an old label. */
function isStaleOnDamagedUtf8({ bytes, value }: Subject, named: Charset | undefined): boolean {
  if (!isDamagedUtf8(value)) return false;
  if (!named || named.name === "utf-8" || named.decode(bytes) === undefined) return true;
  return weighReadings(replaceEach(value, /\p{Cs}/gu, ""), named).strength === "certain";
}

/**
 * A bad byte costs only its character, so a character set fits if anything past ASCII decodes in it. Any bytes are text in
 * a code page of single bytes, so only a multibyte one comes first by having no fault.
 */
function bestFit(bytes: Uint8Array, charsets: (Charset | undefined)[]): Charset | undefined {
  const fits = charsets.flatMap((charset) => (charset ? { charset, ...countCharacters(bytes, charset) } : []));
  const best =
    fits.find(({ charset, faulty }, index) => faulty === 0 && (index === 0 || charset.isMultibyte)) ??
    fits.find(({ sound, faulty }) => sound >= faulty) ??
    fits.find(({ sound }) => sound > 0);
  return best?.charset;
}

/** Those past ASCII. */
export function countCharacters(bytes: Uint8Array, charset: Charset): { sound: number; faulty: number } {
  const isWhole = charset.decode(bytes) !== undefined;
  const text = charset.decodeLoosely(bytes);
  const count = { sound: 0, faulty: 0 };
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) count[code === 0xfffd && !isWhole ? "faulty" : "sound"]++;
  }
  return count;
}

function notUtf8(name: string): Finding {
  return {
    code: "not-utf8",
    message: `these bytes are not UTF-8, and were read as ${name}`,
    hint: "save the file as UTF-8",
  };
}

export function faultyBytes(name: string): Finding {
  const message = `some of these bytes are faulty or cut short in ${name}, and were read as U+FFFD`;
  return { code: "not-utf8", message, skipped: true };
}

function asGuess(finding: Finding): Finding {
  const hint = "if that is wrong, name the right one with the charset option or --charset";
  return { ...finding, message: `${finding.message}, which is a guess`, hint, guess: "doubtful" };
}

/** `named` is the character set that the line or the caller names. Any other is a guess. */
function decodingIn(charset: Charset, { bytes, label }: Subject, named: Charset | undefined) {
  const isWhole = charset.decode(bytes) !== undefined;
  const finding = (isWhole ? notUtf8 : faultyBytes)(charset.name);
  const isAsLabelled = isWhole && charset.name === charsetOfLabel(label)?.name;
  return {
    decode: charset.decodeLoosely,
    charset,
    isAsLabelled,
    finding: charset === named ? finding : asGuess(finding),
  };
}

/** What is UTF-8 stays so, since files that are pieced together mix both. */
const lastResort = {
  decode: (bytes: Uint8Array) =>
    withStraysAsWindows1252(replaceEach(decodeKeepingStrays(bytes), JAVA_SURROGATE_PAIRS, fromJavaPair)),
  finding: asGuess(notUtf8("windows-1252")),
};

/** Java's modified UTF-8 encodes each half of a surrogate pair alone, in three bytes. */
const JAVA_SURROGATE_PAIRS = /\uDCED[\uDCA0-\uDCAF][\uDC80-\uDCBF]\uDCED[\uDCB0-\uDCBF][\uDC80-\uDCBF]/gu;

function fromJavaPair(strays: string): string {
  const half = (at: number) => 0xd000 | ((strays.charCodeAt(at + 1) & 0x3f) << 6) | (strays.charCodeAt(at + 2) & 0x3f);
  return String.fromCharCode(half(0), half(3));
}
