// UTF-16 that hides nothing. TextDecoder would put U+FFFD for half a surrogate pair, where no reader could report it.

import { fromUnits } from "../../values/index.js";

/** An odd last byte comes out as a lone surrogate too. */
export function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1).map((_, index) => view.getUint16(index * 2, isLittleEndian));
  return fromUnits(units) + (bytes.length % 2 === 1 ? "\uD800" : "");
}

/** How many bytes at the end start a character that the next chunk may complete. */
export function unfinishedUtf16Length(bytes: Uint8Array, isLittleEndian: boolean): number {
  const odd = bytes.length % 2;
  const highByte = bytes[bytes.length - odd - (isLittleEndian ? 1 : 2)] ?? 0;
  return odd + (highByte >= 0xd8 && highByte < 0xdc ? 2 : 0);
}
