/** Takes white space, the URL-safe alphabet and missing padding. Throws on any other character. */
export function decodeBase64(text: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    const digits = text.replace(/[\s=]/g, "").replaceAll("-", "+").replaceAll("_", "/");
    // A last digit on its own holds less than a byte.
    binary = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Few enough to pass as the arguments of one call. */
const BYTES_AT_ONCE = 8192;

export function encodeBase64(bytes: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_AT_ONCE)) as string;
  return btoa(binary);
}
