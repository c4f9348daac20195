import { quote } from "../diagnostics/index.js";
import type { Doubt, Evidence } from "./result.js";

const ORDER: readonly Evidence["kind"][] = ["uid", "content", "name", "phone", "email"];

/** Without repeats, and with the strongest first. */
export function eachOnce(evidence: readonly Evidence[]): Evidence[] {
  const items = new Map(evidence.map((item) => [item.kind + ("value" in item ? item.value : ""), item]));
  return [...items.values()].sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

const nouns = { uid: "UID", name: "name", phone: "number", email: "mail address" };

const reasons: Record<Doubt["reason"], string> = {
  "name-only": "a name alone is not enough",
  "different-names": "the names differ",
  "different-birthdays": "the birthdays differ",
  "different-kinds": "they are of different kinds, such as a person and a group",
  ambiguous: "one of them may be somebody else",
};

const MOST_IN_WORDS = 4;

/** With a `reason`, it goes on to say why the cards were left apart. */
export function inWords(evidence: readonly Evidence[], reason?: Doubt["reason"]): string {
  const items = evidence
    .slice(0, MOST_IN_WORDS)
    .map((item) => (item.kind === "content" ? "content" : `${nouns[item.kind]} ${quote(item.value)}`));
  const unlisted = evidence.length - items.length;
  return `the same ${items.join(", ")}${unlisted > 0 ? ` and ${unlisted} more` : ""}${reason ? `, but ${reasons[reason]}` : ""}`;
}
