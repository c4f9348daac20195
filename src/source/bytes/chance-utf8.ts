// One in forty short Chinese names in GBK is also valid UTF-8, and so are some Korean and Japanese ones.

const WORDS = /[A-Za-z\x80-\u07FF]+/g;

const alphabets = ["Latin", "Greek", "Cyrillic", "Armenian", "Hebrew", "Arabic"].map(
  (script) => new RegExp(`^(?=\\p{Lu}\\p{Ll}|...|\\p{Lo}\\p{Lo})[\\p{scx=${script}}\\p{M}]+$`, "u"),
);

/** Whether text that is valid UTF-8 reads as no language does, like the `лΰ` that 谢伟 in GBK gives. */
export function isUtf8ByChance(text: string): boolean {
  // Chance seldom makes a character of three bytes.
  if (/[\u0800-\uFFFF]/.test(text)) return false;
  const hasAscii = /[A-Za-z\d]/.test(text);
  for (const [word] of text.matchAll(WORDS)) {
    const isPlausible =
      /[A-Za-z]/.test(word) || (word.length === 1 && hasAscii) || alphabets.some((alphabet) => alphabet.test(word));
    if (!isPlausible) return true;
  }
  return false;
}
