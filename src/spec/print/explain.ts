import { codes, nearestName } from "../../diagnostics/index.js";
import { explainCode, explainedCodes } from "../../report/index.js";
import { everydayWords, suggestProperty } from "../../rules/index.js";
import { explainName, propertyAndParameterNames } from "./explain-name.js";
import { describeRule, ruleNames } from "./describe-rule.js";

/** What `pegcard explain` prints for a code, a rule, a property or a parameter, or undefined if the name is none. */
export function explain(name: string): string | undefined {
  const found = explainedCodes().find(([code]) => code === name.toLowerCase());
  if (found) return explainCode(...found);
  // `value` is a rule and VALUE a parameter.
  const [names, rule] = [explainName(name).join("\n\n") || undefined, describeRule(name)];
  return name === name.toUpperCase() ? (names ?? rule) : (rule ?? names);
}

export function suggest(name: string): string | undefined {
  const all = [...Object.keys(codes), ...ruleNames(), ...propertyAndParameterNames()];
  const known = new Map(all.map((one) => [one.toLowerCase(), one]));
  const nearest = known.get(nearestName(name.toLowerCase(), known.keys()) ?? "");
  return nearest ?? suggestProperty(name.toUpperCase(), "4.0", everydayWords)?.replace(/;.*/, "");
}
