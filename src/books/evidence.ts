import type { Evidence } from "./result.js";

const ORDER: readonly Evidence["kind"][] = ["uid", "content", "name", "phone", "email"];

/** Without repeats, and with the strongest first. */
export function eachOnce(evidence: readonly Evidence[]): Evidence[] {
  const items = new Map(evidence.map((item) => [item.kind + ("value" in item ? item.value : ""), item]));
  return [...items.values()].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
