import type { FileHandle } from "node:fs/promises";

const CHUNK_SIZE = 2 ** 16;

/** Reads a file from its start, or a pipe from where it is. */
export async function* chunksOf(handle: FileHandle, isSeekable: boolean): AsyncGenerator<Uint8Array> {
  for (let position = 0; ;) {
    const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    const { bytesRead } = await handle.read(chunk, 0, CHUNK_SIZE, isSeekable ? position : null);
    if (bytesRead === 0) return;
    position += bytesRead;
    yield chunk.subarray(0, bytesRead);
  }
}
