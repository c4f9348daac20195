// What a Card has that its properties do not give back. That is found by converting them back, so no member is missed.

import { getOwn, isSameData, VCard, type Property } from "../../../model/index.js";
import { canonical } from "../check/canonical.js";
import { errorsOf } from "../check/check-card.js";
import {
  applyPatches,
  faultOfPatch,
  patchesBetween,
  patchesOf,
  pointerOf,
  toPatchObject,
  type Patch,
} from "../json/patch.js";
import { asObject, keysOf, valueAt, without, type JsonObject, type Path } from "../json/value.js";
import { toCard } from "../to-card/to-card.js";
import { lifted } from "../to-card/lift.js";

export interface Residue {
  /** What JSPROP is to carry. */
  valid: Patch[];
  /** What would make the patch invalid, and so keep all of it from being applied. */
  faulty: Patch[];
}

/**
 * `spent` are the members that need not come back as they are. With `hasLeftovers`, the way back may give more than
 * the Card has, since it lifts those.
 */
export function residueOf(card: JsonObject, properties: Property[], spent: Path[], hasLeftovers: boolean): Residue {
  const removals = [["version"], ["localizations"], ...spent].map((path) => ({ path, value: null }));
  const wanted = applyPatches(card, removals);
  const back = toCard(lifted(new VCard("4.0", properties))).card;
  const base = without(back, ["localizations"]);
  const differences = patchesBetween(canonical(base), canonical(wanted)).map(({ path, value }) => ({
    path,
    value: value === null ? null : (valueAt(card, path) ?? value),
  }));
  const patches = differences.filter(
    ({ path, value }) => value !== null || !hasLeftovers || valueAt(wanted, path) === null,
  );
  const localized = localizationsToKeep(wanted, asObject(card.localizations), applyPatches(base, differences), back);
  return sortOut({ "@type": "Card", version: "2.0", ...back }, [...patches, ...localized]);
}

/** Localizations are the same if they give the same Card, however their patches are cut. */
function localizationsToKeep(wanted: JsonObject, own: JsonObject, base: JsonObject, back: JsonObject): Patch[] {
  const theirs = asObject(back.localizations);
  const patches = keysOf(own).flatMap((language) => {
    const patchObject = asObject(getOwn(own, language));
    const translation = applyPatches(wanted, patchesOf(patchObject));
    const gives = (candidate: JsonObject) =>
      keysOf(candidate).every((pointer) => faultOfPatch(base, candidate, pointer) === undefined) &&
      isSameData(canonical(applyPatches(base, patchesOf(candidate))), canonical(translation));
    if (Object.hasOwn(theirs, language) && gives(asObject(getOwn(theirs, language)))) return [];
    const value = gives(patchObject)
      ? patchObject
      : toPatchObject(patchesBetween(base, without(translation, ["@type"])));
    return { path: [language], value };
  });
  if (back.localizations) return patches.map(({ path, value }) => ({ path: ["localizations", ...path], value }));
  return patches.length > 0 ? [{ path: ["localizations"], value: toPatchObject(patches) }] : [];
}

function sortOut(back: JsonObject, patches: Patch[]): Residue {
  const errors = patches.length > 0 ? errorsOf(applyPatches(back, patches)) : [];
  if (errors.length === 0) return { valid: patches, faulty: [] };
  const prefixesOf = (path: Path) => path.map((_, index) => pointerOf(path.slice(0, index + 1)));
  const places = new Set(errors.map(({ path }) => pointerOf(path)));
  const above = new Set(errors.flatMap(({ path }) => prefixesOf(path)));
  const isFaulty = ({ path }: Patch) => above.has(pointerOf(path)) || prefixesOf(path).some((one) => places.has(one));
  const valid = patches.filter((patch) => !isFaulty(patch));
  const isMended = errorsOf(applyPatches(back, valid)).length === 0;
  return isMended ? { valid, faulty: patches.filter(isFaulty) } : { valid: [], faulty: patches };
}
