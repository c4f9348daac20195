import { isVersion, type Version } from "../model/values.js";
import type { VCard } from "../model/vcard.js";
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
import { labelsToParams, paramsToLabels } from "./idioms/labels.js";
import { formatsToMediaTypes, mediaTypesToFormats } from "./idioms/media.js";
import { ranksToTypes, typesToRanks } from "./idioms/preference.js";
import { servicesToTypes, typesToServices } from "./idioms/social-profiles.js";
import { sortAsToSortString, sortStringToSortAs } from "./idioms/sort-strings.js";
import { dropImpliedParams, textsToUris } from "./idioms/implied.js";

export type { PropertyDiagnostic };

/** Gives the other passes sound names and parameters to work with. */
const prepare = [mendNames, shelveFaultyParams];

/** Takes back what an earlier conversion, or another program, put under an X- name. */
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
 * guessed, changed in meaning or dropped. The given card is left as it is.
 */
export function convert(card: VCard, version: Version): { card: VCard; diagnostics: PropertyDiagnostic[] } {
  if (!isVersion(version)) throw new RangeError(`A card converts to "2.1", "3.0" or "4.0", not ${String(version)}`);
  const conversion = conversionOf(card, version);
  return { card: conversion.run(), diagnostics: conversion.diagnostics() };
}

/** For a caller that needs to trace the result back to the given card. */
export function conversionOf(card: VCard, version: Version): Conversion {
  return new Conversion(card, version, passesFor);
}
