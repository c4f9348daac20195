export const CR = 0x0d;
export const LF = 0x0a;

/** A space or a tab: what marks a fold. */
export function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

export function skipBlanks(text: string, start: number, end: number): number {
  let at = start;
  while (at < end && isBlank(text.charCodeAt(at))) at++;
  return at;
}

export function skipBlanksBack(text: string, start: number, end: number): number {
  let at = end;
  while (at > start && isBlank(text.charCodeAt(at - 1))) at--;
  return at;
}

export const NON_ASCII = /[\x80-\uFFFF]/;

export const BYTE_ORDER_MARK = "\uFEFF";

/** Whether text says nothing: white space, byte order marks, and the NUL or Ctrl-Z that ends some files. */
export function isFiller(text: string): boolean {
  // eslint-disable-next-line no-control-regex
  return !/[^\s\0\x1A]/.test(text);
}
