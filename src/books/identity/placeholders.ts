// What programs and people write where they have nothing to write.

import { folded, wordsOf } from "./words.js";

const noNames = new Set(
  [
    ...["unknown", "unknown caller", "unknown contact", "unknown name", "unknown unknown"],
    ...["no name", "noname", "unnamed"],
    ...["unnamed contact", "untitled", "new contact", "anonymous", "none", "null", "null null", "undefined"],
    ...["unbekannt", "kein name", "ohne namen", "inconnu", "sans nom", "desconocido", "sin nombre", "sconosciuto"],
    ...["senza nome", "desconhecido", "sem nome", "onbekend", "geen naam", "без имени", "неизвестный"],
    ...["名称未設定", "名前なし", "不明", "未知", "无姓名", "未命名", "이름 없음"],
  ].map((name) => wordsOf(name).join(" ")),
);

/** False for a word that means no name, and for what a program shows in the place of one. */
export function isName(text: string, words: readonly string[]): boolean {
  return words.length > 0 && !noNames.has(words.join(" ")) && !/^n\/a$/i.test(text) && !propertyShownAs(text);
}

/** The property that a name would be a value of, if it is a number or a mail address. */
export function propertyShownAs(name: string): "TEL" | "EMAIL" | undefined {
  if (name.includes("@")) return /^[^\s@]+@[^\s@.]+\.\S+$/.test(name.trim()) ? "EMAIL" : undefined;
  if (/^[A-Za-z]/.test(name) || !/\p{Nd}/u.test(name)) return undefined;
  return /^(?:\+ ?)?(?:\p{Nd} ?){5,}(?:(?:X|EXT) ?\d+)?$/u.test(wordsOf(name.replace(/\p{P}/gu, " ")).join(" "))
    ? "TEL"
    : undefined;
}

/** Such as 0000-00-00. */
export const isBlankDate = (text: string) => /^[\s0./-]*$/.test(text);

const NO_MAILBOX = /^(?:NO[._-]?(?:E?-?MAIL|REPLY)|DO[._-]?NOT[._-]?REPLY|NONE|NOBODY|NULL|UNKNOWN|N\/A)@/;

/** The same for a mail address in any case, with `mailto:` or in angle brackets. */
export function mailKeyOf(text: string): string {
  return folded(text).replace(/^MAILTO:|^[^<>@]*<(.*)>$/, "$1");
}

export function isSomebodysMail(key: string): boolean {
  return /^[^@]+@[^@]/.test(key) && !NO_MAILBOX.test(key);
}
