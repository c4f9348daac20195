/** Replaces part of a text. The end is exclusive. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const removal = (start: number, end: number): Edit => ({ start, end, text: "" });

/** The edits are in the order of the text. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let edited = "";
  let copied = 0;
  for (const edit of edits) {
    edited += text.slice(copied, edit.start) + edit.text;
    copied = Math.max(copied, edit.end);
  }
  return edited + text.slice(copied);
}
