// Reads one Card: lowers its JSON, checks it, and converts what can be read of it.

import { codes, DiagnosticList, type Finding, type Span } from "../../../diagnostics/index.js";
import { VCard, type Property } from "../../../model/index.js";
import type { Settings, StreamItem } from "../../../read/index.js";
import { setLocator } from "../../../source/index.js";
import type { Json, JsonSource } from "../../jcard/index.js";
import { faultItem, pastLimit } from "../../structured/index.js";
import { checkCard, costOfChecking, MOST_VALUES_TO_CHECK } from "../check/check-card.js";
import { lowerJson } from "../json/i-json.js";
import { PathFinder } from "../json/path-finder.js";
import { asObject, valueAt, type Path } from "../json/value.js";
import { currentForms } from "../to-vcard/originals.js";
import type { TracedProperty } from "../to-vcard/traced-property.js";
import { readKept } from "./kept-properties.js";
import { toVCard } from "./to-vcard.js";

const tooManyLocalizations: Finding = {
  code: "limit-exceeded",
  message: "this Card has too many localizations for its size, and is not read",
};

function outdated(name: string): Finding {
  return {
    code: "superseded-value",
    message: `this ${name} is left out, since the member that was made of it has been changed`,
  };
}

export function readCard(json: Json, source: JsonSource, settings: Settings): StreamItem {
  const { limits } = settings;
  const finder = new PathFinder(json);
  const refusal = (finding: Finding) => faultItem(finding, source.spanOf(finder.extentOf([])));
  if (json.end - json.start > limits.cardSize) return refusal(pastLimit("cardSize", limits));
  const diagnostics = new DiagnosticList(limits.diagnostics, codes);
  const report = (path: Path, finding: Finding, part?: "name" | "value") => {
    if (settings.check || finding.code !== "suspect-member")
      diagnostics.add(finding, "4.0", source.spanOf(finder.extentOf(path, part)));
  };

  const given = asObject(
    lowerJson(json, (finding, where) => {
      diagnostics.add(finding, "4.0", source.spanOf(where));
    }),
  );
  if (costOfChecking(given) > MOST_VALUES_TO_CHECK) return refusal(tooManyLocalizations);
  const checked = checkCard(given);
  for (const { path, finding, part } of checked.inspection.faults) report(path, finding, part);

  const spans = new Map<Property, Span | undefined>();
  // The name may have been written in another case.
  const published = Object.keys(given).filter((name) => name.toLowerCase() === "vcardprops");
  for (const path of [...published.map((name) => [name]), ["vCard", "properties"]]) {
    if (!Array.isArray(valueAt(given, path))) continue;
    const kept = readKept(finder.memberAt(path).value, source, settings);
    if (!kept.spans) return { diagnostics: kept.diagnostics };
    for (const [property, span] of kept.spans) spans.set(property, span);
    // The member vCard is not registered yet, so it cannot make a Card invalid.
    for (const one of kept.diagnostics)
      diagnostics.add(path[0] === "vCard" ? { ...one, severity: "warning" } : one, "4.0", one);
  }

  const currentFormOf = currentForms(checked.card, [...spans.keys()]);
  const current = [...spans].flatMap(([kept, span]) => {
    const property = currentFormOf(kept);
    if (property) spans.set(property, span);
    else if (span) diagnostics.add(outdated(kept.name), "4.0", span);
    return property ?? [];
  });

  const lines = inOrderOfInput(toVCard(checked, current, report), finder);
  if (lines.length > limits.properties) return refusal(pastLimit("properties", limits));
  const card = new VCard(
    "4.0",
    lines.map(({ property }) => property),
  );
  const extents = new Map(lines.map(({ property, path }) => [property, finder.extentOf(path)]));
  const { spanOf } = source;
  setLocator(card, (property) => {
    const extent = extents.get(property);
    return spans.get(property) ?? (extent && spanOf(extent));
  });
  return { card, diagnostics: diagnostics.finish() };
}

/** JavaScript would put keys such as "2" and "1" in the order of their numbers. Other forms follow their first. */
function inOrderOfInput(lines: TracedProperty[], finder: PathFinder): TracedProperty[] {
  const startOf = ({ property, path, forms }: TracedProperty) => {
    if (property.name === "FN") return -1;
    const own = forms?.[0]?.path ?? (property.name === "X-ABLABEL" && path.length > 1 ? path.slice(0, -1) : path);
    const { value } = finder.memberAt(own);
    return own[0] === "vCardProps" || property.name.endsWith("JSPROP") ? Number.MAX_VALUE : value.start;
  };
  const starts = new Map(lines.map((line) => [line, startOf(line)]));
  return lines.toSorted((a, b) => (starts.get(a) ?? 0) - (starts.get(b) ?? 0));
}
