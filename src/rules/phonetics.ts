import { vcard4 } from "../../generated/parsers.js";
import { rfc, type Finding } from "../diagnostics/index.js";
import { addTo, type Property } from "../model/index.js";
import { componentsOf } from "../values/index.js";
import { languageOf, repeatsIn, type Rule } from "./rule.js";

const spec = rfc(9554, "4.6");

const alternativesKey = ({ name, params }: Property) => `${name}:${params.altid ?? ""}`;

/** RFC 9554 §4.6. */
export const phoneticsAreRelated: Rule = (card, host) => {
  const phonetics = card.withParam("phonetic");
  if (phonetics.length === 0) return;
  const originals = new Map<string, Property[]>();
  for (const property of card.withParam("altid")) {
    if (!property.params.phonetic) addTo(originals, alternativesKey(property), property);
  }
  const shapes = new Map([...originals].map(([key, group]) => [key, new Set(group.map(shapeOf))]));

  for (const property of phonetics) {
    const { phonetic, script, altid, language } = property.params;
    const report = (finding: Finding, param = "phonetic") => {
      host.report({ ...finding, spec }, { property, param });
    };
    if (phonetic?.toLowerCase() === "script" && script === undefined && !property.faultyParams?.script) {
      report({ code: "missing-parameter", message: "PHONETIC=script must come with SCRIPT" });
    }
    if (language !== undefined && vcard4.langtag_script.parse(language) !== undefined) {
      const message = "the LANGUAGE of a phonetic form should have no script subtag";
      report({ code: "script-in-language", message, hint: "put it in SCRIPT" }, "language");
    }
    const finding = altid === undefined ? missingAltid : mismatch(property, shapes.get(alternativesKey(property)));
    if (finding) report(finding);
  }

  const related = phonetics.filter(({ params, faultyParams }) => params.altid !== undefined && !faultyParams?.language);
  for (const property of repeatsIn(related, (one) => `${languageOf(one)} ${alternativesKey(one)}`)) {
    const message = "each phonetic form of one property must have another LANGUAGE";
    host.report({ code: "ambiguous-phonetic", message }, { property });
  }
};

const missingAltid: Finding = {
  code: "missing-parameter",
  message: "PHONETIC must come with the ALTID of the property that it spells",
};

/** A bit for each component that is set, or the type of a value that has none. */
function shapeOf(property: Property): number | string {
  if (property.type !== "name" && property.type !== "address") return property.type;
  return componentsOf(property).reduce((bits, part, index) => (part.length > 0 ? bits | (1 << index) : bits), 0);
}

function mismatch(property: Property, originals: Set<number | string> | undefined): Finding | undefined {
  const code = "unmatched-phonetic";
  if (!originals) return { code, message: "no property of this name has the same ALTID and no PHONETIC" };
  const own = shapeOf(property);
  if (typeof own === "string")
    return originals.has(own)
      ? undefined
      : { code, message: "a phonetic form must have the type of the property that it spells" };
  for (const other of originals) if (typeof other === "number" && (own & ~other) === 0) return undefined;
  return { code, message: "this phonetic form has a component that the property it spells lacks" };
}
