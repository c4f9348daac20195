// The names that an RFC registers. A draft that the grammar has adopted is not yet in IANA's registry, and its names
// would shift every draw of a seeded test.

import { registeredParams } from "../../src/model/params.js";
import { registeredProperties } from "../../src/model/registry.js";
import { tablesOf } from "../../src/model/syntax.js";

const { properties, parameters } = tablesOf["4.0"];
const notOfDrafts = (names, table): string[] =>
  [...names].filter((name) => !table[name]?.spec.document.startsWith("draft-"));

export const publishedProperties = notOfDrafts(registeredProperties.keys(), properties);
export const publishedParams = notOfDrafts(registeredParams.keys(), parameters).filter((name) => name !== "jsid");
