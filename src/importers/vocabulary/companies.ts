import type { VCard } from "../../model/index.js";
import { componentsOf } from "../../values/index.js";

export function hasPersonalName(card: VCard): boolean {
  return card.getAll("N").some((name) =>
    componentsOf(name)
      .flat()
      .some((part) => part.trim()),
  );
}

/** Android and Google have no mark for a company's card: it is one that has no name but that of its ORG. */
export function isNamedByItsCompany(card: VCard): boolean {
  const company = card.get("ORG")?.value[0]?.trim();
  return (
    Boolean(company) &&
    !hasPersonalName(card) &&
    card.getAll("FN").every(({ value }) => ["", company].includes(value.trim()))
  );
}
