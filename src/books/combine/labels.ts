// A value has one label. The merge compares two X-ABLabels by their letters, and knows no label that is a parameter.

import { quote } from "../../diagnostics/index.js";
import { labelOf, withoutOwnLabel } from "../../importers/index.js";
import { describe } from "../../merge/index.js";
import { ungrouped } from "../../model/index.js";
import { folded } from "../identity/words.js";
import { isLeft, isStandard, type Claim } from "./claims.js";
import type { Ledger } from "./ledger.js";

/** What programs write where the user chose no label. */
const VAGUE = ["", "Other"];

const groupLabelOf = ({ copy, property }: Claim) => copy.groupWith(property)?.label;

/** Leaves one label to two claims that have one value. */
export function settleLabels(loser: Claim, winner: Claim, ledger: Ledger): void {
  if (!isLeft(loser)) return;
  const [label, kept] = [labelIn(loser), labelIn(winner)];
  // A label that came into a group of two numbers would be that of both.
  if (label !== undefined && winner.copy.groupWith(winner.property)?.isList)
    winner.copy.change(winner.property, ungrouped);
  if (label === undefined || kept === undefined) return;
  const drop = (claim: Claim, own: string, other: string, isConflict = false) => {
    // The group's other properties still need it.
    if (claim.copy.groupWith(claim.property)?.sharesLabel) return;
    if (groupLabelOf(claim) === undefined) claim.copy.change(claim.property, withoutOwnLabel);
    else claim.copy.removeGroupLabel(claim.property);
    if (own === other || own === "") return;
    const message = `the label ${quote(own)} of ${describe(claim.property)} gives way to ${quote(other)}`;
    ledger.report({ code: isConflict ? "conflicting-value" : "superseded-value", message }, claim.property);
  };

  // A vendor's property has come this far only if its label means the same.
  const agree = !isStandard(loser) || folded(label) === folded(kept);
  if (agree) drop(loser, label, kept);
  else if (VAGUE.includes(kept) && label !== "") drop(winner, kept, label);
  else if (VAGUE.includes(label)) drop(loser, label, kept);
  else if (groupLabelOf(loser) === undefined || groupLabelOf(winner) === undefined) drop(loser, label, kept, true);
}

/** A label that means a type, as Apple's Mobile does, counts only on a vendor's property, which cannot pool types. */
function labelIn(claim: Claim): string | undefined {
  const written = groupLabelOf(claim);
  return labelOf(claim.meaning) ?? (written === "" || !isStandard(claim) ? written : undefined);
}
