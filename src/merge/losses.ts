// What a merge leaves out, and how that is put into words.

import { excerpt, printable, quote, type Code, type Finding } from "../diagnostics/index.js";
import { getOwn, type Property } from "../model/index.js";
import { plainSpelling, valueAsText } from "../values/index.js";
import { qualifiers } from "./parameters.js";

/** A property of the loser, or one of its parameters, that is not in the merged card. */
export type Loss = { property: Property; param?: string } & (
  | { cause: "conflict" | "respelling"; rival: Property }
  /** It would make the card invalid. `reason` says how. */
  | { cause: "rule"; reason: string; spec?: Finding["spec"] }
);

/** Properties about the copy and not the contact. A difference in them is expected, and is no conflict. */
export const bookkeeping: ReadonlySet<string> = new Set(["REV", "PRODID", "MAILER", "X-ABUID"]);

const conflictCodes = new Set<Code>(["conflicting-value", "conflicting-parameter", "unmergeable"]);

/** Whether a diagnostic tells of something about the contact that the merged card does not say. */
export const isConflict = ({ code }: Pick<Finding, "code">) => conflictCodes.has(code);

export function describeLoss(loss: Loss): Finding {
  const { property, param } = loss;
  const lost = param ? `${describeParam(property, param)} of ${describe(property)}` : describe(property);
  if (loss.cause === "rule")
    return { code: "unmergeable", message: `${lost} is left out: ${loss.reason}`, spec: loss.spec };
  // Joined, since a template's result holds on to all its pieces, and large books keep many of these.
  const message = [lost, "gives way to", param ? describeParam(loss.rival, param) : describe(loss.rival)].join(" ");
  if (loss.cause === "respelling" || bookkeeping.has(property.name)) return { code: "superseded-value", message };
  return { code: param ? "conflicting-parameter" : "conflicting-value", message };
}

/** Shows a property in a message. The value is quoted in full, since the message may be all that is left of it. */
export function describe(property: Property): string {
  const shown = qualifiers.filter((name) => name in property.params).map((name) => describeParam(property, name));
  const isData = property.type === "uri" && /^data:/i.test(property.value);
  const value = isData ? quote(property.value) : `"${printable(valueAsText(property, plainSpelling))}"`;
  return `${[excerpt(property.name), ...shown].join(";")} ${value}`;
}

function describeParam({ params, faultyParams = {} }: Property, name: string): string {
  const value = getOwn(faultyParams, name) ?? getOwn(params, name);
  const shown = excerpt(name.toUpperCase());
  return value === undefined ? `no ${shown}` : `${shown}=${printable(String(value))}`;
}
