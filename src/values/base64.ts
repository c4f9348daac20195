import { fromUnits, replaceEach } from "./long-text.js";

const standardDigits: Partial<Record<string, string>> = { "-": "+", _: "/" };

/** Takes white space, the URL-safe alphabet and missing padding. Throws on any other character. */
export function decodeBase64(text: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    const digits = replaceEach(text, /[\s=]+|[-_]/g, (found) => standardDigits[found] ?? "");
    // A last digit on its own holds less than a byte.
    binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

export function encodeBase64(bytes: Uint8Array): string {
  return btoa(fromUnits(bytes));
}
