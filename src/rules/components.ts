import { rfc, versit } from "../diagnostics/index.js";
import type { Rule } from "./rule.js";

/** RFC 6350 §6.3.1. */
export const legacyAddressComponentsAreEmpty: Rule = (card, host) => {
  for (const property of card.named("ADR")) {
    if (property.value.poBox.length + property.value.extended.length === 0) continue;
    const message = "the post office box and the extended address should be empty";
    host.report(
      { code: "discouraged-address-component", message, hint: "put them in the street component" },
      { property, part: "value" },
    );
  }
};

/** Before 4.0 the components after the first may be left out, so an address that starts with its street is legal. */
export const addressesHaveComponents: Rule = (card, host) => {
  for (const property of card.named("ADR")) {
    const { poBox, street, postalCode, country } = property.value;
    const box = poBox.join();
    const isStreet = / .* /.test(box) && !/box|postf|\bbp\b/i.test(box) && (street.length === 0 || /^\d/.test(box));
    if (!isStreet || postalCode.length + country.length > 0) continue;
    const message = "this address starts with a street, which is read as the post office box";
    const spec = card.version === "3.0" ? rfc(2426, "3.2.1") : versit("2.3.1");
    host.report({ code: "discouraged-address-component", message, spec }, { property, part: "value" });
  }
};

/** RFC 9554 §2.1 and §2.2. A phonetic form may leave out any component. */
export const classicComponentsAreFilled: Rule = (card, host) => {
  const code = "missing-classic-component";
  for (const property of card.named("ADR")) {
    const { street, streetNumber, streetName } = property.value;
    if (street.length > 0 || streetNumber.length + streetName.length === 0 || property.params.phonetic) continue;
    const message = "the street component should repeat the street number and name, for older readers";
    host.report({ code, message, spec: rfc(9554, "2.1") }, { property, part: "value" });
  }
  for (const property of card.named("N")) {
    const { family, suffixes, secondarySurnames, generation } = property.value;
    if (property.params.phonetic || (isRepeatedIn(family, secondarySurnames) && isRepeatedIn(suffixes, generation)))
      continue;
    const message =
      "the family names should repeat a secondary surname, and the suffixes a generation, for older readers";
    host.report({ code, message, spec: rfc(9554, "2.2") }, { property, part: "value" });
  }
};

function isRepeatedIn(classic: string[], added: string[]): boolean {
  if (added.length === 0) return true;
  const words = new Set(classic.flatMap((item) => item.split(/[ -]/)));
  return added.every((item) => item.split(/[ -]/).every((word) => words.has(word)));
}
