/** Bounds on one card. Past any but the last, the card gets `limit-exceeded` and is skipped. */
export interface Limits {
  /** Its length in the input, in UTF-16 units: bytes, for ASCII. 64 MiB by default. */
  cardSize: number;
  /** Its properties, with those of nested cards. 100,000 by default. */
  properties: number;
  /** The parameter values on one line. 1,000 by default. */
  parameterValues: number;
  /** The levels of AGENT inside it. 8 by default. */
  agentDepth: number;
  /** Its diagnostics. Any more are only counted. 1,000 by default. */
  diagnostics: number;
}

const defaultLimits: Limits = {
  cardSize: 64 * 2 ** 20,
  properties: 100_000,
  parameterValues: 1000,
  agentDepth: 8,
  diagnostics: 1000,
};

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (!given) return defaultLimits;
  const limits = { ...defaultLimits };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = given[name] ?? limits[name];
    if (!(limit >= 0)) throw new RangeError(`The limit ${name} must be a number from 0, not ${limit}`);
    limits[name] = limit;
  }
  return limits;
}

export type CardLimit = Exclude<keyof Limits, "diagnostics">;

export function describeLimit(limit: CardLimit, limits: Limits): string {
  const unit = {
    cardSize: "characters",
    properties: "properties",
    parameterValues: "parameter values on a line",
    agentDepth: "levels of AGENT",
  };
  return `this card has more than ${limits[limit]} ${unit[limit]}, and was not read`;
}

/** Unwinds the reading of a card that turns out to be past a limit. */
export class LimitExceeded extends Error {
  constructor(readonly limit: CardLimit) {
    super(limit);
  }
}
