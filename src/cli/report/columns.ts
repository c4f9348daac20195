import type { Position, Span } from "../../diagnostics/index.js";
import type { Input } from "../io/input.js";

/** A span as an editor shows it. Our columns count a byte order mark, and an editor's do not. */
export function asInEditor({ start, end }: Span, { hasByteOrderMark }: Input): Span {
  const moved = (position: Position) =>
    hasByteOrderMark && position.line === 1 ? { line: 1, column: Math.max(position.column - 1, 1) } : position;
  return { start: moved(start), end: moved(end) };
}
