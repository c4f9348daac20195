// The JSCOMPS parameter (RFC 9555 §3.3.1): the order of the components, and the separators between them.

import { jscontact } from "../../../../generated/jscontact.js";
import { decodeParamValue, dialects } from "../../../read/index.js";
import { escapeMatches, unescapeText } from "../../../values/index.js";
import { writeParam } from "../../../write/index.js";
import { withoutControls } from "./characters.js";
import type { Slot } from "./layouts.js";

export interface Order {
  defaultSeparator: string | undefined;
  /** A string is a separator. */
  entries: (Slot | string)[];
}

const nameOf = ({ at, item }: Slot) => (item === 0 ? String(at) : `${at},${item}`);

/** Nothing unless it is valid, which is to name each of the slots once. */
export function readOrder(text: string, slots: Slot[]): Order | undefined {
  if (withoutControls(text) !== text) return undefined;
  // The production is that of the parameter as it is written, with its quotes and carets.
  const node = jscontact.jscomps_param.parse(writeParam("jscomps", text, "4.0").slice(";".length));
  if (!node) return undefined;
  const separatorOf = (written: string) => unescapeText(decodeParamValue(written, dialects["4.0"]));
  const unnamed = new Map(slots.map((slot) => [nameOf(slot), slot]));
  const entries: Order["entries"] = [];
  for (const entry of node.entries) {
    if (typeof entry === "string") {
      entries.push(separatorOf(entry));
      continue;
    }
    const slot = unnamed.get(nameOf({ at: Number(entry.component), item: Number(entry.item) }));
    if (!slot) return undefined;
    unnamed.delete(nameOf(slot));
    entries.push(slot);
  }
  const defaultSeparator = node.separator === null ? undefined : separatorOf(node.separator);
  return unnamed.size === 0 ? { defaultSeparator, entries: withSeparatorsJoined(entries) } : undefined;
}

export function writeOrder({ defaultSeparator, entries }: Order): string {
  const write = (entry: Slot | string) =>
    typeof entry === "string" ? `s,${escapeMatches(withoutControls(entry), /[\\,;]/g)}` : nameOf(entry);
  return [
    defaultSeparator === undefined ? "" : write(defaultSeparator),
    ...withSeparatorsJoined(entries).map(write),
  ].join(";");
}

/** JSContact allows no two separators in a row. */
function withSeparatorsJoined(entries: Order["entries"]): Order["entries"] {
  const joined: Order["entries"] = [];
  for (const entry of entries) {
    const last = joined.at(-1);
    if (typeof entry === "string" && typeof last === "string") joined[joined.length - 1] = last + entry;
    else joined.push(entry);
  }
  return joined;
}
