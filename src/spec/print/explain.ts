import { codes, nearestName } from "../../diagnostics/index.js";
import { explainedCodes } from "../../report/index.js";
import { explainCode } from "./explain-code.js";
import { explainRule, ruleNames } from "./explain-rule.js";

/** What `pegcard explain` prints for a code or a rule, or undefined if the name is neither. */
export function explain(name: string): string | undefined {
  const found = explainedCodes().find(([code]) => code === name.toLowerCase());
  return found ? explainCode(...found) : explainRule(name);
}

export function suggest(name: string): string | undefined {
  const known = new Map([...Object.keys(codes), ...ruleNames()].map((one) => [one.toLowerCase(), one]));
  return known.get(nearestName(name.toLowerCase(), known.keys()) ?? "");
}
