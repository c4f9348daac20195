import { withMethods, type VCard } from "../model/index.js";
import { copyCard } from "../source/index.js";
import { isVersion, type Version } from "../values/index.js";
import { mendCharacters } from "./conform/characters.js";
import { mendNames } from "./conform/names.js";
import { fitParams, shelveFaultyParams } from "./conform/params.js";
import { addRequiredProperties } from "./conform/required.js";
import { obeyRules } from "./conform/rules.js";
import { fitValues } from "./conform/values.js";
import { Conversion, type Pass, type PropertyDiagnostic } from "./conversion.js";
import { restoreParams, shelveLaterParams } from "./extensions/params.js";
import { restoreProperties, shelveAlternatives, shelveForeignProperties } from "./extensions/properties.js";
import { respellUnknownValues } from "./extensions/spelling.js";
import { agentsToRelated, convertNestedCards, relatedToAgents } from "./idioms/agents.js";
import { dropImpliedParams, textsToUris } from "./idioms/implied.js";
import { labelsToParams, paramsToLabels } from "./idioms/labels.js";
import { formatsToMediaTypes, mediaTypesToFormats } from "./idioms/media.js";
import { ranksToTypes, typesToRanks } from "./idioms/preference.js";
import { shelveRemovedFeatures } from "./idioms/removed.js";
import { servicesToTypes, typesToServices } from "./idioms/social-profiles.js";
import { sortAsToSortString, sortStringToSortAs } from "./idioms/sort-strings.js";

/** Makes names and parameters valid, which the other passes rely on. */
const prepare = [mendNames, shelveFaultyParams];

/** Restores what an earlier conversion, or another program, put under an X- name. */
const restore = [restoreParams, restoreProperties, respellUnknownValues];

const upgrade = [
  dropImpliedParams,
  textsToUris,
  typesToRanks,
  formatsToMediaTypes,
  labelsToParams,
  sortStringToSortAs,
  agentsToRelated,
  typesToServices,
  shelveRemovedFeatures,
];

const downgrade = [
  ranksToTypes,
  mediaTypesToFormats,
  shelveAlternatives,
  paramsToLabels,
  sortAsToSortString,
  relatedToAgents,
  servicesToTypes,
  shelveLaterParams,
];

/** These leave a conforming card alone. */
const conform = [fitValues, addRequiredProperties, fitParams, obeyRules];

function passesFor({ changesVersion, to }: Conversion): Pass[] {
  if (!changesVersion) return [...prepare, convertNestedCards, mendCharacters, ...conform];
  const translate = to === "4.0" ? upgrade : downgrade;
  return [
    ...prepare,
    ...restore,
    convertNestedCards,
    mendCharacters,
    ...translate,
    shelveForeignProperties,
    ...conform,
  ];
}

/**
 * Gives a card that conforms to `version`, which may be its own, and a diagnostic for all that was
 * guessed, changed in meaning or dropped. The given card is left as it is, and the result shares nothing with it.
 */
export function convert(
  card: VCard,
  version: Version,
): {
  /** The converted card. */
  card: VCard;
  /** What was guessed, changed in meaning or dropped. */
  diagnostics: PropertyDiagnostic[];
} {
  if (!isVersion(version)) throw new RangeError(`A card converts to "2.1", "3.0" or "4.0", not ${String(version)}`);
  const conversion = conversionOf(withMethods(card), version);
  const converted = conversion.run();
  const copy = copyCard(converted);
  const diagnostics = conversion.diagnostics();
  if (diagnostics.length > 0) {
    const given = new Set(card.properties);
    const copies = new Map(
      converted.properties.map((one, index) => [conversion.sourceOf(one), copy.properties[index]]),
    );
    for (const one of diagnostics)
      if (!given.has(one.property)) one.property = copies.get(one.property) ?? one.property;
  }
  return { card: copy, diagnostics };
}

/** For a caller that needs to trace the result back to the given card, or to fit it to a format with `lastPasses`. */
export function conversionOf(card: VCard, version: Version, lastPasses: readonly Pass[] = []): Conversion {
  return new Conversion(card, version, (conversion) => [
    ...passesFor(conversion),
    ...(conversion.depth === 0 ? lastPasses : []),
  ]);
}

/** A conversion that only mends each property by itself, so that the writer takes it. It adds none. */
export function mendingOf(card: VCard): Conversion {
  return new Conversion(card, card.version, () => [
    ...prepare,
    convertNestedCards,
    mendCharacters,
    fitValues,
    fitParams,
  ]);
}
