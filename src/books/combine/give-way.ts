import { withParams } from "../../convert/index.js";
import { describeLoss } from "../../merge/index.js";
import { isSameData, withValue } from "../../model/index.js";
import { OMIT_YEAR, type TypedValue } from "../../values/index.js";
import { isStandard, type Claim } from "./claims.js";
import type { Ledger } from "./ledger.js";

/** A standard property takes the fuller value, and keeps its parameters and labels for the merge. A vendor's goes. */
export function giveWay(claim: Claim, fuller: Claim, ledger: Ledger): void {
  const { copy } = claim;
  const property = copy.current(claim.property);
  const rival = fuller.copy.current(fuller.property);
  if (!property || !rival || (property.name === rival.name && isSameData(property.value, rival.value))) return;
  ledger.report(describeLoss({ cause: "respelling", property, rival }), property);
  if (!isStandard(claim)) {
    // The rival has its types and its label, and may lack what else its parameters say.
    for (const param of Object.keys(property.params))
      if (isUnread(param, claim) && !isSameData(property.params[param], rival.params[param]))
        ledger.report(describeLoss({ cause: "respelling", property, param, rival }), property);
    copy.remove(claim.property);
    return;
  }
  // Apple's mark of a missing year belongs to the value.
  const mark = rival.params[OMIT_YEAR];
  const marked = mark === property.params[OMIT_YEAR] ? property : withParams(property, { [OMIT_YEAR]: mark });
  copy.change(claim.property, () => withValue(marked, { type: rival.type, value: rival.value } as TypedValue));
  // The value now is the other copy's, and so is the line to show if it loses later.
  ledger.derive(rival, copy.current(claim.property) ?? rival);
  [claim.facts, claim.respellings] = [fuller.facts, fuller.respellings];
}

/** Whether a parameter is an extension that lifting passed by. */
const isUnread = (param: string, { meaning }: Claim) => param.startsWith("x-") && param in meaning.params;
