// The small pieces of English that messages share.

const LONGEST_QUOTE = 60;

/** Controls, lone surrogates, and the marks that are invisible or reorder a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFEFF]/gu;

/** Text from the input, made safe to print. */
export function printable(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => (character === "\n" ? "\\n" : `<${codePointOf(character)}>`));
}

/** Text from the input, made safe and short. */
export function excerpt(text: string): string {
  return printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "")}…` : text);
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}

export function codePointOf(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** "a", "a or b", "a, b or c". */
export function either(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1) ?? ""}` : choices.join("");
}
