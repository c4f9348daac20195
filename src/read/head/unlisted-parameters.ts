import { excerpt, quote } from "../../diagnostics/index.js";
import type { Dialect } from "../dialects.js";
import type { Head, PlacedFinding } from "./head.js";
import { roleOf } from "./roles.js";

/** In 3.0 each type's own production says which parameters it takes. CHARSET is on none, nor is it in 4.0. */
export function* unlistedParameters(
  { text, cst, name, plan }: Head,
  { version, grammar, hasCharsets, paramProductions }: Dialect,
): Generator<PlacedFinding> {
  if (hasCharsets) return;
  const production = plan && paramProductions?.[`param_for_${name.replaceAll("-", "_")}`];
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
