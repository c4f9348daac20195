import { isError, throwIfInvalid, type Diagnostic } from "../diagnostics/index.js";
import { Adviser } from "../hints/index.js";
import { checkerFor } from "../importers/index.js";
import type { Importer, VCard } from "../model/index.js";
import { Collector, readAll, Reader, type ReadOptions } from "../read/index.js";
import { CheckQuota } from "./check-quota.js";

/** The options of `check`. */
export interface CheckOptions extends ReadOptions {
  /** The program that the cards are meant for. What it refuses is an error, and what it loses a warning. */
  for?: Importer;
}

/** What `check` returns. */
export interface CheckResult {
  /** True if no diagnostic is an error. */
  valid: boolean;
  /** The errors and warnings. */
  diagnostics: Diagnostic[];
}

/** A check can give up after each piece of this length. */
const CHECKED_AT_ONCE = 2 ** 18;

function pieceOf(input: string | Uint8Array, start: number, end?: number): string | Uint8Array {
  return typeof input === "string" ? input.slice(start, end) : input.subarray(start, end);
}

/** `check` for vCard text. It holds one card at a time. */
export function checkText(input: string | Uint8Array, options: CheckOptions = {}): CheckResult {
  const forImporter = checkerFor(options.for);
  const quota = new CheckQuota(options);
  const diagnostics: Diagnostic[] = [];
  const adviser = new Adviser(input, options);
  const reader = new Reader({ ...options, check: true }, (item) => {
    for (const diagnostic of quota.admit(forImporter(adviser.advise(item)).diagnostics)) diagnostics.push(diagnostic);
  });
  let rest = input;
  for (; rest.length > CHECKED_AT_ONCE && quota.takes(CHECKED_AT_ONCE); rest = pieceOf(rest, CHECKED_AT_ONCE))
    reader.write(pieceOf(rest, 0, CHECKED_AT_ONCE));
  if (quota.takes(rest.length)) reader.end(rest);
  diagnostics.push(...quota.finish());
  return { valid: !diagnostics.some(isError), diagnostics };
}

/** Reads an input that must conform, or throws a `VCardError` with all its diagnostics. */
export function parseStrict(input: string | Uint8Array, options: ReadOptions = {}): VCard[] {
  const collector = new Collector(options);
  const adviser = new Adviser(input, options);
  readAll(input, { ...options, check: true }, (item) => {
    collector.add(adviser.advise(item));
  });
  const { cards, diagnostics } = collector.finish();
  throwIfInvalid(diagnostics);
  return cards;
}
