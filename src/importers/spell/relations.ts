// The ways to write a RELATED that is a name. One that is a link has no place in any of them, and stays.

import { eachProperty, withoutType, type Pass } from "../../convert/index.js";
import { isTypeKeyword, type Property } from "../../model/index.js";
import { asRow, CUSTOM } from "../vocabulary/android-rows.js";
import { labelOf, withLabel } from "../vocabulary/labels.js";
import { relationLabelled, relations, type Relation } from "../vocabulary/relations.js";
import { asExtension } from "../vocabulary/text.js";

interface Related {
  /** The property without the label and the type that `label` stands for. */
  rest: Property;
  name: string;
  label: string | undefined;
  relation: Relation | undefined;
}

function takeApart(property: Property): Related | undefined {
  if (property.name !== "RELATED" || property.type !== "text") return undefined;
  const types =
    property.params.type?.filter((type) => isTypeKeyword(type, "RELATED") && !isTypeKeyword(type, "")) ?? [];
  const own = labelOf(property);
  const relation = own
    ? relationLabelled(own)
    : relations.find(({ type = "", isExact }) => isExact && types.includes(type));
  const type = relation ? relation.type : own ? undefined : types[0];
  const label = relation?.label ?? own ?? type?.replace(/^./, (initial) => initial.toUpperCase());
  return { rest: withLabel(withoutType(property, type ?? ""), undefined), name: property.value, label, relation };
}

function eachRelated(spell: (related: Related) => Property | undefined): Pass {
  return eachProperty((property) => {
    const related = takeApart(property);
    return (related && spell(related)) ?? property;
  });
}

/** Each becomes an X-ABRELATEDNAMES with a label. Google has three labels of its own. */
export function relationsAsRelatedNames(labels: "label" | "google"): Pass {
  return eachRelated(({ rest, name, label, relation }) =>
    withLabel(asExtension(rest, "X-ABRELATEDNAMES", name), relation?.[labels] ?? label),
  );
}

export const relationsAsRows = eachRelated(({ rest, name, label = "", relation }) =>
  asRow(rest, { kind: "relation", value: name, type: relation?.android ?? CUSTOM, label: relation ? "" : label }),
);

/** Outlook has a field for children, and for one spouse, one manager and one assistant. */
export const relationsAsOutlookFields: Pass = (properties, conversion) => {
  const filled = new Set<string>();
  return eachRelated(({ rest, name, relation }) => {
    const field = relation?.names?.[0];
    if (field === undefined || filled.has(field)) return undefined;
    if (relation?.type !== "child") filled.add(field);
    return asExtension(rest, field, name);
  })(properties, conversion);
};
