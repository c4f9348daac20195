import ICAL from "ical.js";
import { check, parse, stringify } from "pegcard";
import { toJCard } from "pegcard/jcard";
import { parse as parseVcard4 } from "vcard4";
import { parseVCards } from "vcard4-ts";
import vcf from "vcf";

/** Does the untimed set-up, and gives the timed work. That gives how many cards it handled. */
export type Contestant = (text: string) => () => number;

export interface Contest {
  /** The contestant to which the others are compared. */
  baseline: string;
  contestants: Record<string, Contestant>;
}

function componentsOf(text: string): unknown[][] {
  const parsed = ICAL.parse(text) as unknown[];
  return (typeof parsed[0] === "string" ? [parsed] : parsed) as unknown[][];
}

function parseAndRead(text: string): number {
  const { cards } = parse(text);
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
    "pegcard parse": (text) => () => parseAndRead(text),
    "pegcard check": (text) => counted(parse(text, { check: true }).cards.length, () => check(text)),
    "ical.js": (text) => () => componentsOf(text).length,
    vcf: (text) => () => vcf.parse(text).length,
    vcard4: (text) => () => [parseVcard4(text)].flat().length,
    "vcard4-ts": (text) => () => parseVCards(text).vCards?.length ?? 0,
    "JSON.parse": (text) => {
      const json = JSON.stringify(toJCard(parse(text).cards));
      return () => (JSON.parse(json) as unknown[]).length;
    },
  },
};

export const writing: Contest = {
  baseline: "ical.js",
  contestants: {
    "pegcard stringify": (text) => {
      const { cards } = parse(text);
      return counted(countCards(stringify(cards)), () => flattened(stringify(cards)));
    },
    "ical.js": (text) => {
      const components = componentsOf(text);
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
