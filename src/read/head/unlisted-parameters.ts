import { vcard3 } from "../../../generated/parsers.js";
import type { Production } from "../../../generated/runtime.js";
import { excerpt, quote } from "../../diagnostics/index.js";
import { getOwn } from "../../model/index.js";
import type { HeadAnalysis, PlacedFinding } from "../context.js";
import type { Dialect } from "../dialects.js";
import { roleOf } from "./roles.js";

/** In 3.0 each type's own production says which parameters it takes. CHARSET is on none, nor is it in 4.0. */
export function* unlistedParameters(
  { text, cst, name, plan }: HeadAnalysis,
  { version, grammar }: Dialect,
): Generator<PlacedFinding> {
  if (version === "2.1") return;
  const rule = version === "3.0" ? plan?.syntax?.paramRule : undefined;
  const production = rule === undefined ? undefined : getOwn<Production<unknown>>(vcard3, rule);
  for (const param of cst.params) {
    const { start, end } = param;
    const role = roleOf(param);
    if (role !== "charset" && (!production || production.parse(text, start, end) !== undefined)) continue;
    const hasError =
      !grammar.param.parse(text, start, end) || (role === "encoding" && param.values[0]?.toLowerCase() !== "b");
    if (hasError) continue;
    const message = `vCard ${version} does not list ${quote(text.slice(start, end))} for ${excerpt(name)}`;
    const hint = role === "charset" ? "remove it, and save the file as UTF-8" : undefined;
    yield { finding: { code: "unlisted-parameter", message, hint, rule: "param" }, start, end };
  }
}
