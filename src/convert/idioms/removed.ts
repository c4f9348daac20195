// What RFC 6350 appendix A.2 removes, and 4.0 has no other way to say.

import { either, rfc } from "../../diagnostics/index.js";
import { eachProperty } from "../conversion.js";
import { valuesOf } from "../edit-params.js";
import { shelveParam } from "../extensions/params.js";

const spec = rfc(6350, "A.2");

/** By now an AGENT is left only if it holds a card, and a LABEL only if it is a link. */
const removedProperties = new Set(["NAME", "MAILER", "LABEL", "CLASS", "AGENT"]);

const isRemovedType = (type: string) => ["intl", "dom", "postal", "parcel"].includes(type);

/** Shelves the removed parameters. It only reports the properties, which are shelved with all that the version lacks. */
export const shelveRemovedFeatures = eachProperty((property, conversion) => {
  const { name, params } = property;
  const report = (code: "shelved-property" | "shelved-parameter", what: string, shelf: string) => {
    conversion.report(property, { code, message: `vCard 4.0 has no ${what}, so it is kept as X-${shelf}`, spec });
  };
  if (removedProperties.has(name)) report("shelved-property", name === "AGENT" ? "card inside a card" : name, name);
  if (params.context !== undefined) report("shelved-parameter", "CONTEXT", "CONTEXT");
  const kept = shelveParam(property, "context");
  const types = name === "ADR" ? valuesOf(property, "type").filter(isRemovedType) : [];
  if (types.length === 0) return kept;
  report("shelved-parameter", `ADR of type ${either(types)}`, "TYPE");
  return shelveParam(kept, "type", isRemovedType);
});
