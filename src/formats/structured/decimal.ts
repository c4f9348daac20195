/** No double is further from 1 than this power of ten, so a larger exponent need not be written out. */
const FARTHEST_SHIFT = 400;

/** A number of JSON or XML Schema as vCard spells it, without an exponent. Nothing for other text, or a number too large. */
export function toPlainDecimal(text: string): string | undefined {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const digits = whole + fraction;
  const point = Math.max(whole.length + Number(exponent), -FARTHEST_SHIFT);
  if (digits === "" || point > digits.length + FARTHEST_SHIFT) return undefined;
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return sign + digits.padEnd(point, "0");
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}
