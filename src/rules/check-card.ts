import type { VCard } from "../model/index.js";
import type { Version } from "../values/index.js";
import { calscaleHasADate, parametersAreAllowed } from "./allowed-parameters.js";
import { requiredPropertiesArePresent, singlePropertiesStandOnce } from "./cardinality.js";
import { addressesHaveComponents, classicComponentsAreFilled, legacyAddressComponentsAreEmpty } from "./components.js";
import { contactUrisAreUsable } from "./contact-uris.js";
import { pidsHaveSources, propIdsAreUnique } from "./identifiers.js";
import {
  keywordsAreRegistered,
  legacyTypesAreKnown,
  levelsSuitTheirProperty,
  typesSuitTheirProperty,
} from "./keywords.js";
import { parameterNamesAreKnown, propertyNamesAreKnown } from "./known-names.js";
import { textIsMeantAsText, yearsAreNoPlaceholders } from "./likely-mistakes.js";
import { membersBelongToGroups } from "./members-belong-to-groups.js";
import { phoneticsAreRelated } from "./phonetics.js";
import { gramgendersDifferInLanguage, pronounsAreRanked } from "./pronouns.js";
import { IndexedCard, type Host, type Rule } from "./rule.js";
import { socialProfilesNameTheirService } from "./social-profiles.js";
import { sortAsFitsTheValue } from "./sort-as-fits-the-value.js";
import { timeZonesAreNotOffsets } from "./time-zones-are-not-offsets.js";
import { xmlHasItsOwnNamespace } from "./xml-has-its-own-namespace.js";

const everyVersion = [
  requiredPropertiesArePresent,
  propertyNamesAreKnown,
  parameterNamesAreKnown,
  yearsAreNoPlaceholders,
  textIsMeantAsText,
];

const rules: Record<Version, Rule[]> = {
  "2.1": [...everyVersion, addressesHaveComponents, legacyTypesAreKnown],
  "3.0": [...everyVersion, addressesHaveComponents],
  "4.0": [
    ...everyVersion,
    singlePropertiesStandOnce,
    parametersAreAllowed,
    calscaleHasADate,
    keywordsAreRegistered,
    typesSuitTheirProperty,
    levelsSuitTheirProperty,
    pidsHaveSources,
    propIdsAreUnique,
    membersBelongToGroups,
    sortAsFitsTheValue,
    xmlHasItsOwnNamespace,
    legacyAddressComponentsAreEmpty,
    classicComponentsAreFilled,
    timeZonesAreNotOffsets,
    gramgendersDifferInLanguage,
    pronounsAreRanked,
    socialProfilesNameTheirService,
    phoneticsAreRelated,
    contactUrisAreUsable,
  ],
};

/** Applies what the specifications say in prose, and the ABNF cannot, to a card from any format. */
export function checkCard(card: VCard, host: Host): void {
  const indexed = new IndexedCard(card);
  for (const rule of rules[card.version]) rule(indexed, host);
}
