import type { CatalogueEntry } from "../../../generated/catalogue-types.js";
import { keyOf } from "../abnf/expression.js";
import { entries, entryWithId, helpers } from "../catalogue.js";

/**
 * The production of every rule with this name, or undefined if there is none. RFC 2426's `value` for
 * FN is `value-for-FN`, and `rfc2425$date` is the `date` of that file alone, as in a diagnostic.
 */
export function explainRule(name: string): string | undefined {
  const isMeant = ({ id }: { id: string }) =>
    [id, id.replace(/.*\$/, "")].some((one) => keyOf({ name: one }) === keyOf({ name }));
  const texts = [
    ...entries.filter(isMeant).map(describeEntry),
    ...helpers
      .filter(isMeant)
      .map(({ name, abnf, file, line, purpose }) =>
        [`${name}: a rule of pegcard's own (${file}:${line})`, indented(abnf), purpose].filter(Boolean).join("\n\n"),
      ),
  ];
  return texts.length > 0 ? `${texts.join("\n\n\n")}\n` : undefined;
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
