// The names under which each specification has its rules: the little of the catalogue that a frame needs.

import type { Catalogue } from "./catalogue-types.js";

/** Our rules have an underscore for each hyphen, so it does not show that these have one in print. */
const WITH_UNDERSCORE = new Set(["RFC 2426 vcard-entity", "vCard 2.1 vcard-file"]);

export function publishedRulesOf({ specifications, entries }: Catalogue): Record<string, string[]> {
  // RFC 2426 and its extensions define a `value` for each type, and RFC 2425 misspells one name. 2.1 has no ABNF to quote in a departure.
  const published = entries.filter(
    ({ name, document, scope, departures, published }) =>
      !scope && (departures.length === 0 || (published?.startsWith(name) ?? document === "vCard 2.1")),
  );
  const namesIn = (document: string) =>
    published
      .filter((entry) => entry.document === document)
      .map(({ name }) => (WITH_UNDERSCORE.has(`${document} ${name}`) ? name.replace("-", "_") : name));
  return Object.fromEntries(specifications.map(({ name }) => [name, [...new Set(namesIn(name))]]));
}
