import ICAL from "ical.js";
import { check, parse, stringify } from "pegcard";
import { toJCard } from "pegcard/jcard";
import { parse as parseVcard4 } from "vcard4";
import { parseVCards } from "vcard4-ts";
import vcf from "vcf";

/** Does the untimed set-up, and gives the timed work. That gives how many cards it handled. */
export type Contestant = (input: Input) => () => number;

type Input = string | Uint8Array;

export interface Contest {
  /** The contestant to which the others are compared. */
  baseline: string;
  contestants: Record<string, Contestant>;
}

/** The others read only text, so decoding is part of their work. */
const decoded = (input: Input) => (typeof input === "string" ? input : new TextDecoder().decode(input));

function componentsOf(input: Input): unknown[][] {
  const parsed = ICAL.parse(decoded(input)) as unknown[];
  return (typeof parsed[0] === "string" ? [parsed] : parsed) as unknown[][];
}

function parseAndRead(input: Input): number {
  const { cards } = parse(input);
  let read = 0;
  for (const card of cards) if (card.properties.every(({ value }) => value !== Infinity)) read++;
  return read;
}

const countCards = (text: string) => text.split("BEGIN:VCARD").length - 1;

/** Counting is no part of the work, so it is done once. */
function counted(count: number, work: () => unknown): () => number {
  return () => (work() ? count : 0);
}

export const reading: Contest = {
  baseline: "ical.js",
  contestants: {
    "pegcard parse": (input) => () => parseAndRead(input),
    "pegcard check": (input) => counted(parse(input, { check: true }).cards.length, () => check(input)),
    "ical.js": (input) => () => componentsOf(input).length,
    vcf: (input) => () => vcf.parse(decoded(input)).length,
    vcard4: (input) => () => [parseVcard4(decoded(input))].flat().length,
    "vcard4-ts": (input) => () => parseVCards(decoded(input)).vCards?.length ?? 0,
    "JSON.parse": (input) => {
      const json = JSON.stringify(toJCard(parse(input).cards));
      return () => (JSON.parse(json) as unknown[]).length;
    },
  },
};

export const writing: Contest = {
  baseline: "ical.js",
  contestants: {
    "pegcard stringify": (input) => {
      const { cards } = parse(input);
      return counted(countCards(stringify(cards)), () => flattened(stringify(cards)));
    },
    "ical.js": (input) => {
      const components = componentsOf(input);
      return counted(countCards(ICAL.stringify(components)), () => flattened(ICAL.stringify(components)));
    },
  },
};

/** V8 joins the pieces of a string only when it is used, so use it. */
function flattened(text: string): number {
  return text.charCodeAt(text.length >> 1);
}

export const contests = { reading, writing };

export type ContestName = keyof typeof contests;
