import { charsetNamed, resolveLimits, type Charset, type Limits, type ResolvedLimits } from "../source/index.js";

/** How to read. */
export interface ReadOptions {
  /** The character set of bytes that are not UTF-8, where the property names none. */
  charset?: string;
  limits?: Partial<Limits>;
}

/** How to read, and whether to apply the rules of the specifications' prose, as `check` does. */
export interface ParseOptions extends ReadOptions {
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
