// The PatchObject of RFC 9553 §1.4.3, which localizations and JSPROP are made of.

import { jscontact } from "../../../../generated/jscontact.js";
import { quote } from "../../../diagnostics/index.js";
import { getOwn, isSameData, setOwn } from "../../../model/index.js";
import { childOf, isObject, valueAt, type JsonObject, type JsonValue, type Path } from "./value.js";

/** A value of `null` removes the member. */
export interface Patch {
  path: Path;
  value: JsonValue;
}

export function pointerOf(path: Path): string {
  return path.map((key) => key.replaceAll("~", "~0").replaceAll("/", "~1")).join("/");
}

/** Nothing if a tilde starts no escape. */
export function pathOf(pointer: string): Path | undefined {
  return jscontact.patch_path.parse(pointer)?.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function toPatchObject(patches: readonly Patch[]): JsonObject {
  return Object.fromEntries(patches.map(({ path, value }) => [pointerOf(path), value]));
}

/** The patches whose pointers are well formed. */
export function patchesOf(patchObject: JsonObject): Patch[] {
  return Object.entries(patchObject).flatMap(([pointer, value]) => {
    const path = pathOf(pointer);
    return path ? { path, value } : [];
  });
}

/** Why one patch of a PatchObject cannot be applied, if it cannot. Whether its value suits the member is not asked. */
export function faultOfPatch(target: JsonObject, patchObject: JsonObject, pointer: string): string | undefined {
  const path = pathOf(pointer);
  if (!path) return "a tilde must be written as ~0";
  let parent: JsonValue | undefined = target;
  for (const [index, key] of path.entries()) {
    const above = pointerOf(path.slice(0, index));
    if (index > 0 && Object.hasOwn(patchObject, above)) return `another patch sets ${quote(above)}`;
    if (parent === undefined) return `the Card has no ${quote(above)}`;
    if (typeof parent !== "object" || parent === null) return `${quote(above)} has no members`;
    if (Array.isArray(parent) && childOf(parent, key) === undefined) return `${quote(above)} has no item ${quote(key)}`;
    parent = childOf(parent, key);
  }
  const removesAnItem = getOwn(patchObject, pointer) === null && Array.isArray(valueAt(target, path.slice(0, -1)));
  return removesAnItem ? "an item cannot be removed from an array" : undefined;
}

/** A copy with the patches applied. What they do not touch is shared with the original. */
export function applyPatches(target: JsonObject, patches: readonly Patch[]): JsonObject {
  const root = { ...target };
  const copies = new Set<JsonValue>([root]);
  for (const { path, value } of patches) {
    const parent = path.slice(0, -1).reduce<JsonValue | undefined>((above, key) => {
      const child = childOf(above, key);
      if (typeof child !== "object" || child === null || copies.has(child)) return child;
      const copy = Array.isArray(child) ? [...child] : { ...child };
      copies.add(copy);
      put(above, key, copy);
      return copy;
    }, root);
    put(parent, path.at(-1) ?? "", value);
  }
  return root;
}

function put(parent: JsonValue | undefined, key: string, value: JsonValue): void {
  if (Array.isArray(parent)) parent[Number(key)] = value;
  else if (isObject(parent) && value === null) Reflect.deleteProperty(parent, key);
  else if (isObject(parent)) setOwn(parent, key, value);
}

/** The smallest patches that make `to` of `from`. An array is replaced whole. */
export function patchesBetween(from: JsonObject, to: JsonObject, above: Path = []): Patch[] {
  return [...new Set([...Object.keys(to), ...Object.keys(from)])].flatMap((key) => {
    const [old, wanted, path] = [getOwn(from, key), getOwn(to, key), [...above, key]];
    if (old === wanted) return [];
    if (isObject(old) && isObject(wanted) && canBePatched(old, wanted)) return patchesBetween(old, wanted, path);
    return isSameData(old, wanted) ? [] : { path, value: wanted ?? null };
  });
}

/** No patch can set a member to `null`, and no JSPTR can hold a control character. */
function canBePatched(old: JsonObject, wanted: JsonObject): boolean {
  return Object.entries(wanted).every(([key, value]) => {
    const isNew = !isSameData(getOwn(old, key), value);
    return !isNew || (value !== null && !/\p{Cc}/u.test(key));
  });
}
