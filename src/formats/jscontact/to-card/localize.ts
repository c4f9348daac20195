// The forms of one value in other languages, and its phonetic forms, become patches (RFC 9555 §2.3.11 and §2.3.15).

import { isSameData, type Property } from "../../../model/index.js";
import { patchesBetween, type Patch } from "../json/patch.js";
import { asObjects, without, type JsonObject } from "../json/value.js";
import { withPhonetics } from "../mapping/components.js";
import type { Reading } from "../mapping/convert-property.js";
import { asTranslationOf, isSameLanguage } from "../mapping/language.js";

export type Form = Reading & { property: Property };

export interface Localized {
  /** The base form's object, with its own phonetics. */
  object: JsonObject;
  /** By language, with paths from the object. */
  patches: Map<string, Patch[]>;
  /** The properties that these stand for, besides the base form. */
  used: Property[];
}

/** `language` is the Card's. A form that has no language of its own to go under is not used. */
export function localize(base: Form, others: Form[], phonetics: Property[], language: string | undefined): Localized {
  const own = base.property.params.language;
  const versions = new Map<string, { tag: string; object: JsonObject }>();
  const used: Property[] = [];

  for (const { property, object } of others) {
    const tag = property.params.language;
    const translation = asTranslationOf(base.object, object);
    if (tag === undefined || isSameLanguage(tag, own) || versions.has(tag.toLowerCase())) continue;
    if (isSameData(translation, base.object)) continue;
    versions.set(tag.toLowerCase(), { tag, object: translation });
    used.push(property);
  }

  let { object } = base;
  const sounded = new Set<string | undefined>();
  for (const property of phonetics) {
    const tag = property.params.language;
    const isOwn = tag === undefined || (isSameLanguage(tag, own ?? language) && !versions.has(tag.toLowerCase()));
    const key = isOwn ? undefined : tag.toLowerCase();
    const spoken = !sounded.has(key) && withPhonetics(versions.get(key ?? "")?.object ?? base.object, property);
    if (!spoken) continue;
    if (isOwn) object = spoken;
    else versions.set(tag.toLowerCase(), { tag, object: spoken });
    sounded.add(key);
    used.push(property);
  }
  const patches = new Map([...versions.values()].map((one) => [one.tag, patchesFor(object, one.object)]));
  return { object, patches, used };
}

/** Components that differ only in their sounds are patched one by one. */
function patchesFor(base: JsonObject, translation: JsonObject): Patch[] {
  const [from, to] = [asObjects(base.components), asObjects(translation.components)];
  const spelled = (components: JsonObject[]) => components.map((one) => without(one, ["phonetic"]));
  if (!isSameData(spelled(from), spelled(to))) return patchesBetween(base, translation);
  return [
    ...patchesBetween(without(base, ["components"]), without(translation, ["components"])),
    ...from.flatMap((one, index) => patchesBetween(one, to[index] ?? {}, ["components", String(index)])),
  ];
}
