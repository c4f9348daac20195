// The sound of a name has three spellings, one of them over several lines.

import { soundOf } from "../../importers/index.js";
import { describeLoss } from "../../merge/index.js";
import { folded } from "../identity/words.js";
import type { Edits } from "./edits.js";
import type { Ledger } from "./ledger.js";

/** Where the copies spell one sound in two ways, the way that more programs read stays. */
export function uniteSounds(winner: Edits, loser: Edits, ledger: Ledger): void {
  const own = soundOf(winner.card);
  const other = own && soundOf(loser.card);
  if (!own || !other || own.rarity === other.rarity) return;
  const [kept, spare, copy] = own.rarity < other.rarity ? [own, other, loser] : [other, own, winner];
  const [rival] = kept.properties;
  if (!rival || spare.parts.some((part, at) => part && folded(part) !== folded(kept.parts[at] ?? ""))) return;
  for (const property of spare.properties) {
    ledger.report(describeLoss({ cause: "respelling", property, rival }), property);
    copy.remove(property);
  }
}
