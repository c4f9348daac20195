// What the other lines of a card say about the character set of one.

import {
  BYTE_ORDER_MARK,
  charsetOfLabel,
  decodeKeepingStrays,
  decodeQuotedPrintable,
  encodeWithStrays,
  NON_ASCII,
  weighReadings,
  type Charset,
  type Verdict,
} from "../../source/index.js";
import type { CardContext } from "../context.js";
import { looseHeadsOf, roleOf } from "../head/roles.js";

type Reading = Verdict["reading"];

/** The readings that some line speaks for: any line, and those that name the character set. */
interface Votes {
  all: Set<Reading>;
  labelled: Set<Reading>;
}

/** Each answer is worked out on first need, and once for a card. */
export class CardEvidence {
  #named: Charset[] | undefined;
  readonly #votes = new Map<string, Votes>();

  constructor(private readonly context: CardContext) {}

  /** Those other than Unicode's that its lines name. Latin-1 comes last, since programs write it whatever the text. */
  get namedCharsets(): Charset[] {
    if (!this.#named) {
      const params = looseHeadsOf(this.context.lines).flatMap((head) => head.params);
      const labels = params.filter((param) => roleOf(param) === "charset").map(({ values }) => values.join());
      const byName = new Map(
        [...new Set(labels)].flatMap((label) => charsetOfLabel(label) ?? []).map((one) => [one.name, one]),
      );
      const rankOf = ({ name }: Charset) => Number(name === "windows-1252");
      this.#named = [...byName.values()]
        .filter(({ name }) => !name.startsWith("utf-"))
        .sort((a, b) => rankOf(a) - rankOf(b));
    }
    return this.#named;
  }

  /** Settles a value that is text both as UTF-8 and in `other`. It stays "open" only if nothing in the card tells. */
  weigh(value: string, other: Charset, isEncoded: boolean): Verdict {
    const own = weighReadings(value, other);
    if (own.strength === "certain") return own;
    // An editor that adds the mark leaves encoded bytes as they were.
    const isMarked = this.context.environment.text.startsWith(BYTE_ORDER_MARK);
    if (isMarked && (!isEncoded || own.strength === "open")) return { reading: "utf-8", strength: "certain" };
    const votes = this.#votes.get(other.name) ?? this.#countVotes(other);
    this.#votes.set(other.name, votes);
    // A program writes all the lines that it labels alike. Those without a label may have been added by another.
    const reading = soleIn(votes.labelled) ?? (own.strength === "open" ? soleIn(votes.all) : undefined);
    return reading ? { reading, strength: "likely" } : own;
  }

  #countVotes(other: Charset): Votes {
    const certain: Votes = { all: new Set(), labelled: new Set() };
    const likely = new Set<Reading>();
    for (const [line] of this.context.environment.text.matchAll(LOGICAL_LINES)) {
      const [, label] = /^[^:]*;CHARSET=([^;:]*)/i.exec(line) ?? [];
      const verdict = verdictOn(this.#valueOf(line), other);
      if (verdict?.strength === "likely") likely.add(verdict.reading);
      if (verdict?.strength !== "certain") continue;
      certain.all.add(verdict.reading);
      if (charsetOfLabel(label)?.name === other.name) certain.labelled.add(verdict.reading);
    }
    return certain.all.size > 0 ? certain : { ...certain, all: likely };
  }

  /** As UTF-8 with its strays. Characters in a string were decoded by the caller, and tell nothing. */
  #valueOf(line: string): string {
    const colon = line.indexOf(":");
    const value = line.slice(colon + 1);
    const isEncoded = /QUOTED-PRINTABLE/i.test(line.slice(0, colon)) && !NON_ASCII.test(value);
    if (isEncoded) return decodeKeepingStrays(decodeQuotedPrintable(value.replace(/=\r*\n[ \t]*/g, "")));
    return this.context.isFromBytes ? decodeKeepingStrays(encodeWithStrays(value.replace(/\r*\n[ \t]/g, ""))) : "";
  }
}

/** A line with its folds and soft breaks. A thousand of those are enough to tell. */
const LOGICAL_LINES = /[^\r\n]+(?:(?:(?<==)\r*\n|\r*\n(?=[ \t]))[^\r\n]+){0,1000}/g;

function verdictOn(value: string, other: Charset): Verdict | undefined {
  if (value.isWellFormed()) return NON_ASCII.test(value) ? weighReadings(value, other) : undefined;
  return other.decode(encodeWithStrays(value)) === undefined ? undefined : { reading: "other", strength: "certain" };
}

function soleIn(readings: Set<Reading>): Reading | undefined {
  return readings.size === 1 ? [...readings][0] : undefined;
}
