import { charsetNamed, resolveLimits, type Charset, type Limits, type ResolvedLimits } from "../source/index.js";

/** The options of every function that reads. */
export interface ReadOptions {
  /**
   * The character set of bytes that are not UTF-8, where the property names none. By default windows-1252 is guessed,
   * and the guess is reported.
   */
  charset?: string;
  /** Bounds on what is read. Each that is left out has the default given in `Limits`. */
  limits?: Partial<Limits>;
}

/** The options of the parsers. */
export interface ParseOptions extends ReadOptions {
  /** Whether to report violations of the specifications' prose too, as `check` does. Off by default. */
  check?: boolean;
}

export interface Settings {
  check: boolean;
  charset: Charset | undefined;
  limits: ResolvedLimits;
}

export function resolveOptions({ check = false, charset: label, limits }: ParseOptions): Settings {
  const charset = label === undefined ? undefined : charsetNamed(label);
  if (label !== undefined && !charset) throw new RangeError(`No character set is named ${JSON.stringify(label)}`);
  return { check, charset, limits: resolveLimits(limits) };
}
