/** No double is further from 1 than this power of ten, so a larger exponent need not be written out. */
const FARTHEST_SHIFT = 400;

/** A number of JSON or XML Schema without its exponent, as vCard spells numbers. Any other text stays as it is. */
export function toPlainDecimal(text: string): string {
  const [, sign = "", whole = "", fraction = "", exponent = "0"] =
    /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const digits = whole + fraction;
  if (digits === "") return text;
  const shifted = whole.length + Number(exponent);
  const point = Math.max(-FARTHEST_SHIFT, Math.min(shifted, digits.length + FARTHEST_SHIFT));
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  return (
    sign + (point >= digits.length ? digits.padEnd(point, "0") : `${digits.slice(0, point)}.${digits.slice(point)}`)
  );
}
