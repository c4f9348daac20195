import { registeredParams } from "../model/params.js";
import { spanIn } from "../source/line.js";
import type { CardContext, ContentLine } from "./context.js";
import { roleOf } from "./head.js";

/** The parameters that RFC 9554 §3 says MUST NOT occur more than once. */
export const atMostOnce = new Map([
  ["CREATED", ["value"]],
  ["GRAMGENDER", ["language"]],
  ["PRONOUNS", ["language", "pref", "type", "altid"]],
  ["SOCIALPROFILE", ["service-type"]],
]);

/** The model has one place for a parameter, so only the line shows that it stood twice. */
export function reportRepeatedParameters({ line, head, name }: ContentLine, context: CardContext): void {
  const { version, plans } = context.dialect;
  const first = new Map<string, string>();
  for (const param of head.params) {
    const role = roleOf(param);
    const value = param.values[0]?.toLowerCase() ?? "";
    const earlier = first.get(role);
    if (earlier === undefined) first.set(role, value);
    // Two VALUEs that disagree were reported when the value was read.
    if (earlier === undefined || (role === "value" && earlier !== value)) continue;
    const isForbidden = version === "4.0" && atMostOnce.get(name)?.includes(role);
    if (!isForbidden && (registeredParams.get(role) ?? "list") === "list") continue;
    const message = `${role.toUpperCase()} ${isForbidden ? `must not stand twice on ${name}` : "stands twice, and the first is used"}`;
    const ban = isForbidden && { severity: "error" as const, spec: plans.get(name)?.syntax?.spec };
    context.report({ code: "repeated-parameter", message, ...ban }, spanIn(line, param.start, param.end));
  }
}
