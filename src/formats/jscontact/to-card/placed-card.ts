import type { Property } from "../../../model/index.js";
import type { JsonObject, Path } from "../json/value.js";
import type { Mapping, ParamMap } from "../mapping/mapping.js";

/** A property that has become an object of the Card, or members of one. */
export interface Placement {
  property: Property;
  mapping: Mapping;
  path: Path;
  object: JsonObject;
  /** The parameters that the object has no member for. */
  rest: ParamMap;
  /** The further entries of a list of nicknames. */
  siblings: JsonObject[];
}

/** A Card without its leftovers, and what has become of each property. */
export class PlacedCard {
  readonly card: JsonObject = {};
  readonly placements = new Map<Property, Placement>();
  /** The properties that the Card has, with the key of their entry if that is an Id. */
  readonly converted = new Map<Property, string | undefined>();
  /** Each GEO and TZ that has become a member of another property's Address. */
  readonly joined = new Set<Property>();
  /** The groups that only tie a label or a title. The way back makes them anew, so their names are not kept. */
  readonly impliedGroups = new Set<string>();
}
