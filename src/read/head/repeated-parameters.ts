import { isListParam, registeredParams } from "../../model/index.js";
import type { Dialect } from "../dialects.js";
import type { Head, PlacedFinding } from "./head.js";
import { roleOf } from "./roles.js";

/** The model has one place for a parameter, so only the line shows that it stood twice. */
export function* repeatedParameters({ cst, name, plan }: Head, dialect: Dialect): Generator<PlacedFinding> {
  const first = new Map<string, string>();
  for (const param of cst.params) {
    const role = roleOf(param);
    const value = param.values[0]?.toLowerCase() ?? "";
    const earlier = first.get(role);
    if (earlier === undefined) first.set(role, value);
    // Two VALUEs that disagree were reported when the value was read.
    if (earlier === undefined || (role === "value" && earlier !== value)) continue;
    const isForbidden = dialect.hasRegisteredParameters && registeredParams.get(role)?.onceOn?.includes(name);
    if (!isForbidden && isListParam(role)) continue;
    const message = `${role.toUpperCase()} ${isForbidden ? `must not stand twice on ${name}` : "stands twice, and the first is used"}`;
    const ban = isForbidden && { severity: "error" as const, spec: plan?.syntax?.spec };
    yield { finding: { code: "repeated-parameter", message, ...ban }, start: param.start, end: param.end };
  }
}
