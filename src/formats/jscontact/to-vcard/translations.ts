import { addTo } from "../../../model/index.js";
import { applyPatches, patchesOf, pointerOf, type Patch } from "../json/patch.js";
import { asObject, isObject, valueAt, type JsonObject, type Path } from "../json/value.js";

type LocalPatch = Patch & { language: string };

/** Gives an object as each localization has it, without making the whole Card in each language. */
export class Translations {
  readonly #at = new Map<string, LocalPatch[]>();
  readonly #below = new Map<string, LocalPatch[]>();

  constructor({ localizations }: JsonObject) {
    for (const [language, patchObject] of Object.entries(asObject(localizations))) {
      for (const { path, value } of patchesOf(asObject(patchObject))) {
        addTo(this.#at, pointerOf(path), { language, path, value });
        for (let depth = 1; depth < path.length; depth++)
          addTo(this.#below, pointerOf(path.slice(0, depth)), { language, path: path.slice(depth), value });
      }
    }
  }

  /** By language. */
  of(path: Path, object: JsonObject): Map<string, JsonObject> {
    const translations = new Map<string, JsonObject>();
    if (this.#at.size === 0) return translations;
    for (let depth = 1; depth <= path.length; depth++) {
      for (const { language, value } of this.#at.get(pointerOf(path.slice(0, depth))) ?? []) {
        const replacement = valueAt(value, path.slice(depth));
        if (isObject(replacement)) translations.set(language, replacement);
      }
    }
    const inside = new Map<string, Patch[]>();
    for (const patch of this.#below.get(pointerOf(path)) ?? []) addTo(inside, patch.language, patch);
    for (const [language, patches] of inside) translations.set(language, applyPatches(object, patches));
    return translations;
  }
}
