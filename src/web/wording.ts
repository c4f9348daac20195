/** Such as "1 card" or "20,000 cards". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as ["2 errors", "1 warning"], without those of which there are none. */
export function tally(errors: number, warnings: number): string[] {
  return [...(errors > 0 ? [counted(errors, "error")] : []), ...(warnings > 0 ? [counted(warnings, "warning")] : [])];
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
