import { state, TooManyItems } from "../../../generated/runtime.js";

/** Bounds on what is read. A card past one gets `limit-exceeded` and is skipped; surplus diagnostics are counted. */
export interface Limits {
  /** A card's length in the input, in UTF-16 units: bytes, for ASCII. 64 MiB by default. */
  cardSize: number;
  /** A card's properties, with those of nested cards. 100,000 by default. */
  properties: number;
  /** The parameter values on one line. 1,000 by default. */
  parameterValues: number;
  /** The components, list items and parameter values of a card. 500,000 by default. */
  values?: number;
  /** The levels of AGENT inside a card. 8 by default. */
  agentDepth: number;
  /** The diagnostics that are listed for a card. 1,000 by default. */
  diagnostics: number;
  /** The diagnostics that are listed for a whole input. 200,000 by default. `parseStream` holds none, and lists all. */
  totalDiagnostics?: number;
}

export type ResolvedLimits = Required<Limits>;

const defaultLimits: ResolvedLimits = {
  cardSize: 64 * 2 ** 20,
  properties: 100_000,
  parameterValues: 1000,
  values: 500_000,
  agentDepth: 8,
  diagnostics: 1000,
  totalDiagnostics: 200_000,
};

export const NO_LIMITS = Object.fromEntries(
  Object.keys(defaultLimits).map((name) => [name, Infinity]),
) as ResolvedLimits;

/** Base64 and quoted-printable take many lines for one property, but few of them are shorter than this. */
const SHORT_LINE = 64;

/** The physical lines that a card may have. */
export function mostLines({ properties, cardSize }: Limits): number {
  return properties + cardSize / SHORT_LINE;
}

/** However low `cardSize` is, a stream holds this much: enough for an END line, or the space round a card. */
export const SHORTEST_FORCED_CUT = 4096;

export function resolveLimits(given: Partial<Limits> | undefined): ResolvedLimits {
  if (!given) return defaultLimits;
  const limits = { ...defaultLimits };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const limit = given[name] ?? limits[name];
    if (!(limit >= 0)) throw new RangeError(`The limit ${name} must be a number from 0, not ${limit}`);
    limits[name] = limit;
  }
  return limits;
}

export type CardLimit = Exclude<keyof Limits, "diagnostics" | "totalDiagnostics"> | "lines";

/** The limit to raise for a card that is past this one. */
export function settingOf(limit: CardLimit): keyof Limits {
  return limit === "lines" ? "properties" : limit;
}

export function describeLimit(limit: CardLimit, limits: ResolvedLimits): string {
  const unit = {
    cardSize: "characters",
    properties: "properties",
    lines: "lines",
    parameterValues: "parameter values on a line",
    values: "components, list items and parameter values",
    agentDepth: "levels of AGENT",
  };
  const most = limit === "lines" ? Math.floor(mostLines(limits)) : limits[limit];
  return `this card has more than ${most} ${unit[limit]}, and was not read`;
}

/** Unwinds the reading of a card that turns out to be past a limit. */
export class LimitExceeded extends Error {
  constructor(readonly limit: CardLimit) {
    super(limit);
  }
}

/** Backtracking makes items that are thrown away, so a low limit is left to the count of what was read. */
const FEWEST_PARSED_ITEMS = 10_000;

/** Does work in which no parser makes far more list items than a card may have values. */
export function withinValueLimit<Result>({ values }: ResolvedLimits, work: () => Result): Result {
  const outer = state.mostItems;
  state.room = state.mostItems = Math.max(values, FEWEST_PARSED_ITEMS);
  try {
    return work();
  } catch (error) {
    throw error instanceof TooManyItems ? new LimitExceeded("values") : error;
  } finally {
    state.room = state.mostItems = outer;
  }
}
