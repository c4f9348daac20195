import { buffer } from "node:stream/consumers";
import type { Input, Quotable } from "./input.js";

/** An input in memory, for the commands that need all of it at once. It outlives its file. */
export interface WholeInput extends Quotable {
  bytes: Uint8Array;
  again(): Generator<Uint8Array>;
}

const PIECE_SIZE = 2 ** 20;

export async function readWhole(input: Input): Promise<WholeInput> {
  return inMemory(input.name, await buffer(input.chunks()));
}

export function inMemory(name: string, bytes: Uint8Array): WholeInput {
  return {
    name,
    bytes,
    *again() {
      for (let at = 0; at < bytes.length; at += PIECE_SIZE) yield bytes.subarray(at, at + PIECE_SIZE);
    },
  };
}
