// Reads what a Card keeps of the vCard that it was: RFC 9555's vCardParams and vCardName, and the convertedProperties
// that draft-ietf-calext-rfc9555bis puts in their place.

import { addTo, type Property } from "../../../model/index.js";
import { pathOf, pointerOf } from "../json/patch.js";
import { asObject, asText, isEmpty, without, type JsonObject, type JsonValue, type Path } from "../json/value.js";
import type { Mapping, ParamMap } from "../mapping/mapping.js";
import { holdsParams } from "../mapping/properties.js";

function toParamMap(params: JsonValue | undefined): ParamMap {
  const textsOf = (value: JsonValue) =>
    [value].flat().flatMap((item) => (typeof item === "object" ? [] : String(item)));
  const entries = Object.entries(asObject(params)).map(
    ([name, value]) => [name.toLowerCase(), textsOf(value)] as const,
  );
  return new Map(entries.filter(([, values]) => values.length > 0));
}

/** The Card has these in its structure, so an entry of convertedProperties that has no others says nothing. */
const structuralParams = ["altid", "group", "jsid", "language", "prop-id"];

export class Leftovers {
  /** The objects whose vCardParams have become parameters. */
  readonly holders: Path[] = [];
  /** Whether nothing has come of vCardProps or of parameters so far. */
  isEmpty: boolean;
  /** The entries of convertedProperties that are not used yet, by their pointers. */
  readonly #converted = new Map<string, JsonObject>();
  /** The members that have one, by the pointer of their object. */
  readonly #members = new Map<string, string[]>();

  constructor(
    readonly properties: readonly Property[],
    converted: JsonObject = {},
  ) {
    this.isEmpty = properties.length === 0;
    for (const [written, entry] of Object.entries(converted)) {
      const path = pathOf(written.replace(/^\//, "")) ?? [written];
      // Some write the pointer inside a localization as one key, and some as several.
      const flat = path[0] === "localizations" ? path.flatMap((key) => key.split("/")) : path;
      this.#converted.set(pointerOf(flat), asObject(entry));
      addTo(this.#members, pointerOf(flat.slice(0, -1)), flat.at(-1) ?? "");
    }
  }

  /** The name of the property that an entry was. */
  nameOf(path: Path, object: JsonObject): string | undefined {
    const noted = ["uri", "user", "service", "components"].map((member) => this.#entryAt([...path, member])?.name);
    return asText(object.vCardName ?? noted.find(Boolean) ?? this.#entryAt(path)?.name);
  }

  /** The parameters of the property that an object, or some of its members, were. */
  paramsOf(path: Path, object: JsonObject, mapping: Mapping): ParamMap {
    const isHolder = holdsParams(mapping, object);
    if (isHolder) this.holders.push(path);
    const params = new Map([...this.convertedParams(path, mapping), ...toParamMap(isHolder ? object.vCardParams : {})]);
    const group = this.take([...path, "label"]).get("group");
    if (group && !params.has("group")) params.set("group", group);
    // The key is in the Card.
    if (mapping.keys === "id") params.delete("jsid");
    this.isEmpty &&= params.size === 0;
    return params;
  }

  /** Writers differ in which of an object's members they name, so any that the property can give is taken. */
  convertedParams(path: Path, { name, keys, value }: Mapping): ParamMap {
    const isOwn = (member: string) => {
      const noted = asText(this.#entryAt([...path, member])?.name);
      return value.members.includes(member) || noted?.toUpperCase() === name || (member === "service" && !!keys);
    };
    const member = this.#members.get(pointerOf(path))?.find(isOwn);
    return this.take(member === undefined ? path : [...path, member]);
  }

  /** The parameters in one entry of convertedProperties. */
  take(path: Path): ParamMap {
    const { parameters, valueType } = this.#entryAt(path) ?? {};
    if (this.#converted.size > 0) this.#converted.delete(pointerOf(path));
    const params = toParamMap(parameters);
    return typeof valueType === "string" ? params.set("value", [valueType]) : params;
  }

  /** The entries of convertedProperties that found no property, and have something to say. */
  unused(): JsonObject {
    const says = ({ parameters }: JsonObject) => !isEmpty(without(asObject(parameters), structuralParams));
    return Object.fromEntries([...this.#converted].filter(([, entry]) => says(entry)));
  }

  #entryAt(path: Path): JsonObject | undefined {
    return this.#converted.size > 0 ? this.#converted.get(pointerOf(path)) : undefined;
  }
}
