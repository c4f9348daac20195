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
import { agentsToRelated, convertNestedCards, nestedCardsLast, relatedToAgents } from "./idioms/agents.js";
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
  nestedCardsLast,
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
export function convert(card: VCard, version: Version): Converted {
  return resultOf(conversionOf(card, version), card);
}

/** What `convert` gives. */
export interface Converted {
  /** The converted card. */
  card: VCard;
  /** What was guessed, changed in meaning or dropped. */
  diagnostics: PropertyDiagnostic[];
}

/** Runs the conversion of a card. */
export function resultOf(conversion: Conversion, card: VCard): Converted {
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

/** The passes that a caller adds. The card of an AGENT is converted without them. */
export interface ExtraPasses {
  /** Run on the card as it was given. */
  first?: readonly Pass[];
  /** Run between the two versions, on the model of 4.0: with its names, its PREF and its escapes. */
  between?: readonly Pass[];
  /** Run on the card that conforms. */
  last?: readonly Pass[];
}

/** For a caller that needs to trace the result back to the given card, or to add passes. */
export function conversionOf(
  card: VCard,
  version: Version,
  { first = [], between, last = [] }: ExtraPasses = {},
): Conversion {
  if (!isVersion(version)) throw new RangeError(`A card converts to "2.1", "3.0" or "4.0", not ${String(version)}`);
  return new Conversion(withMethods(card), version, (conversion) => {
    if (conversion.depth > 0) return passesFor(conversion);
    return [...first, ...(between ? passesThrough4(conversion, between) : passesFor(conversion)), ...last];
  });
}

/** The first leg: to the names, PREF and escapes of 4.0. A 4.0 card may have the X- names of 3.0 too. */
function upTo4(conversion: Conversion): Pass {
  const passes = [shelveFaultyParams, ...restore, dropImpliedParams, typesToRanks, typesToServices];
  return conversion.leg(conversion.from === "4.0" ? "3.0" : conversion.from, "4.0", passes);
}

/** Runs passes on the model of 4.0, and stops there. The result is for comparing: it need not conform. */
export function readingOf(card: VCard, passes: readonly Pass[]): Conversion {
  return new Conversion(card, "4.0", (conversion) => [upTo4(conversion), conversion.leg("4.0", "4.0", passes)]);
}

/** Only the second leg makes the card conform, so that nothing is changed or reported for the sake of 4.0 alone. */
function passesThrough4(conversion: Conversion, between: readonly Pass[]): Pass[] {
  const { from, to } = conversion;
  const translate = to !== "4.0" ? downgrade : from === "4.0" ? [] : upgrade;
  const down = conversion.leg("4.0", to, [
    restoreProperties,
    ...between,
    respellUnknownValues,
    mendNames,
    convertNestedCards,
    mendCharacters,
    ...translate,
    shelveForeignProperties,
    ...conform,
  ]);
  return [upTo4(conversion), down];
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
