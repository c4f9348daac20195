// The values of N and ADR (RFC 9555 §2.5.5 and §2.6.1), and their phonetic forms (§2.3.15).

import { isSameData, type Property } from "../../../model/index.js";
import { splitValue, type TypedValue } from "../../../values/index.js";
import { asObject, asObjects, asText, objectOf, type JsonObject } from "../json/value.js";
import { readOrder, writeOrder } from "./jscomps.js";
import { addressLayout, nameLayout, type Component, type Layout, type Slot } from "./layouts.js";
import type { ParamMap, ValueRule } from "./mapping.js";
import { sortAsParam } from "./params.js";

export const layouts: ReadonlyMap<string, Layout> = new Map([
  ["N", nameLayout],
  ["ADR", addressLayout],
]);

function readComponents(property: Property, params: ParamMap, layout: Layout): JsonObject {
  const parts = splitValue(property) ?? [];
  const slots = layout.slotsOf(parts);
  if (slots.length === 0) return {};
  const order = readOrder(params.get("jscomps")?.join() ?? "", slots);
  const components = (order?.entries ?? slots).map((entry) =>
    typeof entry === "string"
      ? { kind: "separator", value: entry }
      : { kind: layout.kinds[entry.at] ?? "", value: parts[entry.at]?.[entry.item] ?? "" },
  );
  if (!order) return { components };
  params.delete("jscomps");
  return objectOf({ components, isOrdered: true, defaultSeparator: order.defaultSeparator });
}

/** A copy of each component of a Name or an Address. */
export function componentsIn(object: JsonObject): Component[] {
  return asObjects(object.components).map(({ kind, value, phonetic }) => ({
    kind: asText(kind) ?? "",
    value: asText(value) ?? "",
    phonetic: asText(phonetic),
  }));
}

/** A copy of the components, the value that holds them, the same with their sounds, and where each stands in them. */
function arranged(object: JsonObject, layout: Layout) {
  const components = componentsIn(object);
  const placeable = components.filter(({ kind, value }) => value !== "" && layout.kinds.includes(kind));
  const parts = layout.arrange(placeable, object.isOrdered === true);
  const slots = new Map<Component, Slot>();
  // A repeat stands before the component's own place, which so comes to replace it.
  for (const [at, part] of parts.entries()) part.components.forEach((one, item) => slots.set(one, { at, item }));
  const valueOf = (textOf: (component: Component) => string) =>
    layout.toValue(
      parts.map((part) => {
        const texts = part.components.map(textOf);
        return part.joins ? [texts.filter(Boolean).join(" ")] : texts.slice(0, texts.findLastIndex(Boolean) + 1);
      }),
    );
  return {
    components,
    slots,
    spelled: () => valueOf(({ value }) => value),
    spoken: () => valueOf((one) => one.phonetic ?? ""),
  };
}

function writeComponents(object: JsonObject, params: ParamMap, layout: Layout): TypedValue {
  const { components, slots, spelled } = arranged(object, layout);
  if (object.isOrdered === true && slots.size > 0) {
    const entries = components.flatMap((one) => (one.kind === "separator" ? one.value : (slots.get(one) ?? [])));
    params.set("jscomps", [writeOrder({ defaultSeparator: asText(object.defaultSeparator), entries })]);
  }
  return spelled();
}

const isFilled = (value: TypedValue) => splitValue(value)?.some((items) => items.length > 0);

export const name: ValueRule = {
  members: ["components"],
  read(property, params) {
    const object = readComponents(property, params, nameLayout);
    const kinds = new Set(componentsIn(object).map(({ kind }) => kind));
    const keys = (params.get("sort-as") ?? []).flatMap((key, at) =>
      key ? [[nameLayout.kinds[at] ?? "", key] as const] : [],
    );
    if (keys.length > 0 && keys.every(([kind]) => kinds.has(kind))) {
      object.sortAs = Object.fromEntries(keys);
      params.delete("sort-as");
    }
    return kinds.size > 0 ? object : undefined;
  },
  write(object, { params }) {
    const value = writeComponents(object, params, nameLayout);
    const kinds = new Set(componentsIn(object).flatMap(({ kind, value }) => (value ? kind : [])));
    const keyFor = (kind: string) => (kinds.has(kind) ? asText(asObject(object.sortAs)[kind]) : undefined);
    const sortAs = sortAsParam(nameLayout.kinds.map((kind) => keyFor(kind) ?? ""));
    if (sortAs.length > 0) params.set("sort-as", sortAs);
    return isFilled(value) ? value : undefined;
  },
};

/** It may be empty, where its parameters say all. */
export const address: ValueRule = {
  members: ["components", "full", "countryCode"],
  read: (property, params) => readComponents(property, params, addressLayout),
  write(object, { params }) {
    const value = writeComponents(object, params, addressLayout);
    return isFilled(value) || object.full || object.countryCode || object.coordinates || object.timeZone
      ? value
      : undefined;
  },
};

const systems = ["ipa", "jyut", "piny"];

/** The Name or Address with the sounds of a phonetic form. Nothing unless they fit its components. */
export function withPhonetics(object: JsonObject, form: Property): JsonObject | undefined {
  const layout = layouts.get(form.name);
  const { phonetic = "", script } = form.params;
  const phoneticSystem = systems.find((system) => system === phonetic.toLowerCase());
  if (!layout || (!phoneticSystem && phonetic.toLowerCase() !== "script")) return undefined;
  const parts = splitValue(form) ?? [];
  const { components, slots, spoken } = arranged(object, layout);
  for (const [component, { at, item }] of slots) component.phonetic = parts[at]?.[item] || undefined;
  if (!isFilled(form) || !isSameData(spoken().value, form.value)) return undefined;
  const sounded = components.map((component) => objectOf({ ...component }));
  return objectOf({ ...object, components: sounded, phoneticSystem, phoneticScript: script });
}

/** The value and parameters of the phonetic form of a Name or an Address, if it has one. */
export function phoneticsOf(object: JsonObject, name: string): { value: TypedValue; params: ParamMap } | undefined {
  const layout = layouts.get(name);
  const script = asText(object.phoneticScript);
  const system = systems.find((one) => one === object.phoneticSystem) ?? (script && "script");
  const value = layout && system ? arranged(object, layout).spoken() : undefined;
  if (!system || !value || !isFilled(value)) return undefined;
  const params: ParamMap = new Map([["phonetic", [system]]]);
  return { value, params: script ? params.set("script", [script]) : params };
}
