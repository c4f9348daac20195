// UTF-16 that hides nothing. TextDecoder would put U+FFFD for half a surrogate pair, where no reader could report it.

/** Few enough to pass as the arguments of one call. */
const UNITS_AT_ONCE = 8192;

/** An odd last byte comes out as a lone surrogate too. */
export function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  for (let at = 0; at + 1 < bytes.length;) {
    const units: number[] = [];
    for (; at + 1 < bytes.length && units.length < UNITS_AT_ONCE; at += 2)
      units.push(view.getUint16(at, isLittleEndian));
    pieces.push(String.fromCharCode(...units));
  }
  if (bytes.length % 2 === 1) pieces.push("\uD800");
  return pieces.join("");
}

/** How many bytes at the end start a character that the next chunk may complete. */
export function unfinishedUtf16Length(bytes: Uint8Array, isLittleEndian: boolean): number {
  const odd = bytes.length % 2;
  const highByte = bytes[bytes.length - odd - (isLittleEndian ? 1 : 2)] ?? 0;
  return odd + (highByte >= 0xd8 && highByte < 0xdc ? 2 : 0);
}
