// Some properties convert, but would not come back as they were: `REV` with an offset, `UID` with a parameter. Those
// stand in vCardProps too. A signature pairs such an original with the property that the Card gives for it.

import type { Property } from "../../../model/index.js";
import { keyIn, toObject } from "./convert-property.js";
import { mappings } from "./properties.js";

/** The same for properties that give the same entry the same value. Nothing for one that gives none. */
export function signatureOf(property: Property): string | undefined {
  const { name, params, value } = property;
  const mapping = mappings.get(name);
  if (!mapping) return undefined;
  const id = mapping.keys === "id" ? params["prop-id"] : undefined;
  if (params.phonetic !== undefined) return JSON.stringify([name, id, "phonetic", value]);
  const object = toObject(property, mapping)?.object;
  const written = object && mapping.value.write(object, { params: new Map(), key: keyIn(property) });
  return written && JSON.stringify([name, id, written.value]);
}
