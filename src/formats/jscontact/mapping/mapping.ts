// The words in which the table of properties is written. "Read" is from vCard to JSContact, and "write" is back.

import type { Property } from "../../../model/index.js";
import type { TypedValue } from "../../../values/index.js";
import type { JsonObject, Path } from "../json/value.js";

/** The values of each parameter, as text. Reading takes out what it converts, and writing puts in. */
export type ParamMap = Map<string, string[]>;

/** What is known of a property that is being written, besides its object. */
export interface Writing {
  params: ParamMap;
  /** The object's key in its map. */
  key: string;
  /** The type that the value had in vCard, where that was noted. */
  valueType?: string;
}

/** How the value of a property converts. Either way, nothing means that the other format has no place for it. */
export interface ValueRule {
  /** The members that the value becomes. */
  members: readonly string[];
  read(property: Property, params: ParamMap): JsonObject | undefined;
  write(object: JsonObject, writing: Writing): TypedValue | undefined;
}

/** How a parameter converts. */
export interface ParamRule {
  name: string;
  /** Sets members of the object, and gives the values that it has no place for. */
  read(values: string[], object: JsonObject): string[];
  /** `rest` has the parameters that were kept from vCard, and will be written too. */
  write(object: JsonObject, rest: ParamMap): string[];
}

/** How a property converts. */
export interface Mapping {
  name: string;
  /** The map that gets an entry for it, or the object that gets its members. */
  home: Path;
  /** For a map, what its keys are. */
  keys?: "id" | "value";
  /** The `kind` that tells its entries from the others of the map. */
  kind?: string;
  /** Whether an entry is of this property, where its kind does not say. */
  claims?: (object: JsonObject) => boolean;
  value: ValueRule;
  params: readonly ParamRule[];
  hasLabel?: true;
}
