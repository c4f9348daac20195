// CATEGORIES and NICKNAME are sets, whose items may be spread over several lines.

import { describeLoss } from "../../merge/index.js";
import { isSameData, withValue, type Property } from "../../model/index.js";
import { folded } from "../identity/words.js";
import type { Edits } from "./edits.js";
import type { Ledger } from "./ledger.js";

/** Leaves each item once. Categories go into the winner's line, since some programs read only one. */
export function uniteLists(winner: Edits, loser: Edits, ledger: Ledger): void {
  for (const name of ["CATEGORIES", "NICKNAME"]) {
    const own = plainLists(winner, name);
    const [first] = own;
    if (!first) continue;
    const others = plainLists(loser, name);
    const known = new Map(own.flatMap(({ items }) => items.map((item) => [folded(item), item] as const)));
    const added: string[] = [];
    for (const { property, items } of others) {
      const fresh = items.filter((item) => !known.has(folded(item)));
      for (const item of fresh) known.set(folded(item), item);
      if (items.some((item) => known.get(folded(item)) !== item))
        ledger.report(describeLoss({ cause: "respelling", property, rival: first.property }), property);
      if (name === "CATEGORIES") for (const item of fresh) added.push(item);
      if (name === "CATEGORIES" || fresh.length === 0) loser.remove(property);
      else loser.change(property, (list) => withItems(list, fresh));
    }
    if (added.length > 0) winner.change(first.property, (list) => withItems(list, [...first.items, ...added]));
  }
}

const withItems = (list: Property, value: string[]) => withValue(list, { type: "text-list", value });

/** The lists that no group or parameter says more about. */
function plainLists(copy: Edits, name: string): { property: Property; items: string[] }[] {
  return copy.card.getAll(name).flatMap((property) => {
    const list = copy.current(property);
    const isPlain =
      list?.type === "text-list" && !list.group && !list.faultyParams && isSameData({ ...list.params }, {});
    return isPlain ? { property, items: list.value } : [];
  });
}
