import { printable } from "../../diagnostics/index.js";
import { isTerminal, standardError } from "./terminal.js";

const QUIET_MS = 1000;
const REDRAW_MS = 200;
const ERASE_LINE = "\r\x1B[K";

let isShown = false;

/** Gives the function to call as bytes are read. */
export function startProgress(name: string, size: number | undefined): (done: number) => void {
  return startProgressLine((done: number) => {
    const share = size ? ` (${Math.floor((100 * done) / size)}%)` : "";
    return `${(done / 1e6).toFixed(1)} MB${share} of ${printable(name)}`;
  });
}

/** Gives a function that keeps one line up to date on a terminal, after the first second. */
export function startProgressLine<State extends unknown[]>(
  lineFor: (...state: State) => string,
): (...state: State) => void {
  let due = Date.now() + QUIET_MS;
  return (...state) => {
    if (Date.now() < due || !isTerminal(standardError())) return;
    due = Date.now() + REDRAW_MS;
    // A line that wraps cannot be erased, and any character may be two columns wide.
    standardError().write(ERASE_LINE + lineFor(...state).slice(0, (process.stderr.columns || 80) / 2));
    isShown = true;
  };
}

export function clearProgress(): void {
  if (isShown) standardError().write(ERASE_LINE);
  isShown = false;
}
