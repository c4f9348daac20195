// The titles before a name and the suffixes after it.

/** Each title, with one that stands for all of its kind. */
export const titles = new Map<string, string>([
  ...["MR", "HERR", "MONSIEUR"].map((title) => [title, "MR"] as const),
  ...["MRS", "MS", "MISS", "FRAU", "MME", "MADAME"].map((title) => [title, "MS"] as const),
  ...["DR", "PROF"].map((title) => [title, "DR"] as const),
]);

/** These tell a father from his son, so unlike other suffixes they are part of the name. */
export const generations = new Map([
  ...["JR", "JNR", "JUNIOR", "JÚNIOR", "FILS", "HIJO", "МЛ"].map((word) => [word, "JR"] as const),
  ...["SR", "SNR", "SENIOR", "SÊNIOR", "SÉNIOR", "PÈRE", "PADRE", "СТ"].map((word) => [word, "SR"] as const),
  ...["I", "II", "III", "IV", "V", "2ND", "3RD", "FILHO", "NETO"].map((word) => [word, word] as const),
]);

/** Such as PhD or M.Sc. Any other suffix may be some language's "junior", and is taken for a generation. */
const QUALIFICATION = /\p{Lu}.*\p{Lu}|^[Ee]sq|^(?:phd|md)$/u;

export function titleAmong(words: string[]): string | undefined {
  const told = words.map((word) => titles.get(word));
  return ["MR", "MS", "DR"].filter((title) => told.includes(title)).join() || undefined;
}

/** The generation that the suffixes of an N name, given as written and as words. */
export function generationIn(suffix: string, words: string[]): string | undefined {
  const known = words.map((word) => generations.get(word)).find(Boolean);
  return known ?? (QUALIFICATION.test(suffix) ? undefined : words.join("") || undefined);
}
