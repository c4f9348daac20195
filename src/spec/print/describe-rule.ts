import type { CatalogueEntry, Helper } from "../../../generated/catalogue-types.js";
import { entries, entryWithId, helpers } from "../catalogue.js";
import { rulesNamed } from "../explain-rule.js";

/** The production of every rule with this name, or undefined if there is none. */
export function describeRule(name: string): string | undefined {
  const texts = rulesNamed(name).map((rule) => ("document" in rule ? describeEntry(rule) : describeHelper(rule)));
  return texts.length > 0 ? `${texts.join("\n\n\n")}\n` : undefined;
}

function describeHelper({ name, abnf, file, line, purpose }: Helper): string {
  return [`${name}: a rule of pegcard's own (${file}:${line})`, indented(abnf), purpose].filter(Boolean).join("\n\n");
}

export function ruleNames(): string[] {
  return [...entries, ...helpers].map(({ name }) => name);
}

function describeEntry(entry: CatalogueEntry): string {
  const { name, scope, abnf, departures, published, replacedBy } = entry;
  const replacement = entryWithId(replacedBy);
  return [
    `${name}${scope === undefined ? "" : ` for ${scope}`}: ${sourceOf(entry)}`,
    abnf && indented(abnf),
    ...departures.map((reason) => `Departure: ${reason}`),
    published && `As published:\n\n${indented(published)}`,
    replacement && `Replaced by ${sourceOf(replacement)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function sourceOf({ document, section, file, line }: CatalogueEntry): string {
  return `${document} §${section} (${file}:${line})`;
}

export function indented(text: string): string {
  return text.replace(/^/gm, "    ");
}
