import type { Diagnostic, Span } from "../diagnostics/index.js";
import { ExcerptFinder } from "./excerpts.js";
import { renderFrame } from "./render.js";

/** The options of `formatDiagnostic`. */
export interface FormatOptions {
  /** What to call the input. `"<input>"` by default. */
  file?: string;
}

const CHUNK_LENGTH = 2 ** 16;

/**
 * The frame that the command prints for a diagnostic, ending with a line break. `input` is what was read, in any format.
 * Without it, or for a diagnostic of `convert` or `merge` that has no position, the frame has no source line.
 */
export function formatDiagnostic(
  diagnostic: Omit<Diagnostic, keyof Span> & Partial<Span>,
  input: string | Uint8Array = "",
  { file = "<input>" }: FormatOptions = {},
): string {
  const { start } = diagnostic;
  const finder = new ExcerptFinder(start ? [start] : []);
  for (let at = 0; at < input.length && !finder.isDone; at += CHUNK_LENGTH)
    finder.write(
      typeof input === "string" ? input.slice(at, at + CHUNK_LENGTH) : input.subarray(at, at + CHUNK_LENGTH),
    );
  finder.end();
  return renderFrame(diagnostic, { file, excerpt: start && finder.excerpts.get(start) });
}
