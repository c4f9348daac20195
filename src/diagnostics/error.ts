import { isError, type Diagnostic } from "./diagnostic.js";

/** Thrown for input that must conform and does not, and for a card that cannot be written. */
export class VCardError extends Error {
  /** Always `"VCardError"`. */
  override readonly name = "VCardError";

  /** `diagnostics` is empty by default. */
  constructor(
    message: string,
    /** What is wrong with the input, warnings included. */
    readonly diagnostics: Diagnostic[] = [],
  ) {
    super(message);
  }
}

export function throwIfInvalid(diagnostics: Diagnostic[]): void {
  const [first, ...others] = diagnostics.filter(isError);
  if (!first) return;
  const more = others.length > 0 ? ` (and ${others.length} more)` : "";
  throw new VCardError(
    `${first.message}, at line ${first.start.line}, column ${first.start.column}${more}`,
    diagnostics,
  );
}
