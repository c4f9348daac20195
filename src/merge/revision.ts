import type { VCard } from "../model/index.js";
import type { DateAndOrTime } from "../values/index.js";

/** False unless both cards have a REV that can be read. */
export function isRevisedLater(card: VCard, other: VCard): boolean {
  return revisionOf(card) > revisionOf(other);
}

function revisionOf(card: VCard): number {
  const revision = card.get("REV");
  return revision?.type === "timestamp" ? instantOf(revision.value) : NaN;
}

/** In milliseconds. A time without a zone counts as UTC, so that a merge is the same wherever it runs. */
export function instantOf(moment: DateAndOrTime): number {
  const { year = NaN, month = 1, day = 1, hour = 0, minute = 0, second = 0, utcOffset = 0 } = moment;
  const midnight = new Date(0).setUTCFullYear(year, month - 1, day);
  return midnight + ((hour * 60 + minute - utcOffset) * 60 + second) * 1000;
}
