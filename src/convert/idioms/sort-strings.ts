// The SORT-STRING of 3.0, and the SORT-AS parameter of N.

import { syntaxOf, type Property } from "../../model/index.js";
import type { Pass } from "../conversion.js";
import { valuesOf, withParams } from "../edit-params.js";

export const sortStringToSortAs: Pass = (properties, conversion) => {
  const name = properties.find((property) => property.name === "N");
  const key = properties.find((property) => property.name === "SORT-STRING");
  if (!name || key?.type !== "text" || key.group || Object.keys(key.params).length > 0) return properties;
  const parts = name.params["sort-as"] ?? [key.value];
  if (parts.join(" ") !== key.value) return properties;
  const sorted = conversion.derive(name, withParams(name, { "sort-as": parts }));
  // Readers split SORT-AS at a comma, so a key that has one also stays, to be shelved.
  const rest = key.value.includes(",") ? properties : properties.filter((property) => property !== key);
  return rest.map((property) => (property === name ? sorted : property));
};

/** Makes SORT-STRING of SORT-AS. A SORT-AS with several parts also stays, to be shelved, since joining loses them. */
export const sortAsToSortString: Pass = (properties, conversion) => {
  const name = properties.find((property) => property.name === "N");
  if (!name?.params["sort-as"] || !syntaxOf(conversion.to, "SORT-STRING")) return properties;
  const parts = valuesOf(name, "sort-as");
  const bare = conversion.derive(name, withParams(name, { "sort-as": undefined }));
  const kept = properties.find((property) => property.name === "SORT-STRING");
  if (kept) return kept.value === parts.join() ? properties.with(properties.indexOf(name), bare) : properties;
  const key: Property = { name: "SORT-STRING", params: {}, type: "text", value: parts.join(" ") };
  return properties.toSpliced(
    properties.indexOf(name),
    1,
    parts.length > 1 ? name : bare,
    conversion.derive(name, key),
  );
};
