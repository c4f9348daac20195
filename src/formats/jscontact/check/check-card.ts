// Checks a Card, and then the Card that each of its localizations makes of it.

import { quote, rfc } from "../../../diagnostics/index.js";
import { applyPatches, faultOfPatch, patchesOf, pointerOf } from "../json/patch.js";
import { asObject, without, type JsonObject, type JsonValue, type Path } from "../json/value.js";
import { checkObject } from "./check-value.js";
import { Inspection, isAnError, Site, type Fault } from "./inspection.js";

export interface CheckedCard {
  /** What can be read of the Card. */
  card: JsonObject;
  inspection: Inspection;
}

function checkMembers(given: JsonObject): CheckedCard {
  const inspection = new Inspection();
  return { card: checkObject(given, "Card", new Site(inspection, rfc(9553, "2"))) ?? {}, inspection };
}

const keyOf = ({ path, finding }: Fault) => `${pointerOf(path)} ${finding.message}`;

export function checkCard(given: JsonObject): CheckedCard {
  const { card, inspection } = checkMembers(given);
  if (!card.localizations) return { card, inspection };
  const base = without(card, ["localizations"]);
  const ownFaults = new Set(checkMembers(base).inspection.faults.map(keyOf));
  const all = new Site(inspection, rfc(9553, "1.4.3"), ["localizations"]);
  const valid = Object.entries(asObject(card.localizations)).filter(([language, patchObject]) => {
    const site = all.below(language);
    const isValid = checkPatches(base, asObject(patchObject), ownFaults, site);
    if (!isValid) site.setAside(patchObject);
    return isValid;
  });
  return { card: { ...card, localizations: Object.fromEntries(valid) }, inspection };
}

/** §1.4.3 and §2.7.1. A fault that the Card has without the patches is not theirs. */
function checkPatches(base: JsonObject, patchObject: JsonObject, ownFaults: Set<string>, site: Site): boolean {
  const { faults } = site.inspection;
  const before = faults.length;
  for (const pointer of Object.keys(patchObject)) {
    const isCircular = /^localizations(?:\/|$)/.test(pointer);
    const reason = isCircular ? "a patch must not change localizations" : faultOfPatch(base, patchObject, pointer);
    if (reason === undefined) continue;
    const message = `${quote(pointer)} cannot be patched: ${reason}`;
    const hint = pointer.startsWith("/") ? "leave out the first slash" : undefined;
    site
      .below(pointer, isCircular ? rfc(9553, "2.7.1") : site.spec)
      .report({ code: "invalid-patch", message, hint }, "name");
  }
  if (faults.length > before) return false;
  for (const fault of checkMembers(applyPatches(base, patchesOf(patchObject))).inspection.faults) {
    if (!isAnError(fault) || ownFaults.has(keyOf(fault))) continue;
    const finding = { ...fault.finding, message: `with this localization, ${fault.finding.message}` };
    faults.push({ ...fault, finding, path: [...site.path, ...pathInPatch(fault.path, patchObject)] });
  }
  return faults.length === before;
}

/** Where a PatchObject sets the value at a path of the Card. Empty if it does not. */
function pathInPatch(path: Path, patchObject: JsonObject): Path {
  const depth = path.findIndex((_, index) => Object.hasOwn(patchObject, pointerOf(path.slice(0, index + 1)))) + 1;
  return depth > 0 ? [pointerOf(path.slice(0, depth)), ...path.slice(depth)] : [];
}

/** The errors of a Card, but for the one that does no harm: a slash or a tilde in a vendor's name. */
export function errorsOf(card: JsonObject): Fault[] {
  const { faults, unknown } = checkCard(card).inspection;
  const kept = new Set(unknown.map(({ path }) => pointerOf(path)));
  return faults.filter((fault) => isAnError(fault) && !kept.has(pointerOf(fault.path)));
}

/** Some seconds of work. */
export const MOST_VALUES_TO_CHECK = 2_000_000;

/** How many values checking a Card visits, since each localization is checked as a whole Card. */
export function costOfChecking(card: JsonObject): number {
  const languages = Object.keys(asObject(card.localizations)).length;
  return languages === 0 ? 0 : languages * sizeOf(without(card, ["localizations", "vCardProps"]));
}

function sizeOf(value: JsonValue): number {
  if (typeof value === "string") return 1 + value.length / 1000;
  const parts = typeof value === "object" && value !== null ? Object.values(value) : [];
  return parts.reduce<number>((size, part) => size + sizeOf(part), 1);
}
