// JSContact allows some things that vCard does not, such as control characters. Each is changed or left out here, and
// reported. JSPROP then keeps the original.

import { conversionOf } from "../../../convert/index.js";
import type { Finding } from "../../../diagnostics/index.js";
import { syntaxOf, VCard } from "../../../model/index.js";
import { refusalOf } from "../../../write/index.js";
import type { Path } from "../json/value.js";
import type { TracedProperty } from "../to-vcard/traced-property.js";

export type ReportIn = (path: Path, finding: Finding) => void;

/** A line that `isAsItIs` is left faulty, if it can be written. */
export function conforming(
  lines: TracedProperty[],
  isAsItIs: (line: TracedProperty) => boolean,
  report: ReportIn,
): TracedProperty[] {
  const card = new VCard(
    "4.0",
    lines.map(({ property }) => property),
  );
  const conversion = conversionOf(card, "4.0");
  const results = new Map(conversion.run().properties.map((property) => [conversion.sourceOf(property), property]));
  const open = lines.filter((line) => !isAsItIs(line) || refusalOf(line.property, card));
  const shelved = open.filter(({ property, isKept }) => !isKept && results.get(property)?.name !== property.name);
  for (const { path, property } of shelved) {
    const message = `vCard does not allow this as a ${property.name}`;
    report(path, { code: "unconverted-member", message, spec: syntaxOf("4.0", property.name)?.spec });
  }

  const refused = new Set(shelved.flatMap((line) => line.forms ?? line));
  const changed = new Map(open.filter((line) => !refused.has(line)).map((line) => [line.property, line]));
  for (const { property, code, message } of conversion.diagnostics()) {
    const line = changed.get(property);
    if (line) report(line.path, { code, message });
  }
  for (const [property, line] of changed) line.property = results.get(property) ?? property;
  return lines.filter((line) => !refused.has(line));
}
