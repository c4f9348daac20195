// Chooses the VALUE parameter: none, unless the value would be read as another type without it.

import { defaultValueType, registeredProperties, syntaxOf, type Property } from "../model/index.js";
import { isMomentType, type DateAndOrTime, type ValueType, type Version } from "../values/index.js";
import { positionIn } from "./write-value.js";

export function chooseValueType(property: Property, version: Version): string | undefined {
  const { name, type, params, faultyParams } = property;
  if (params.value !== undefined) return params.value;
  if (type === "unknown" || type === "binary" || type === "vcard") return undefined;
  const usual = registeredProperties.get(name)?.types[0];
  // A second VALUE that was kept as faulty must not become the first.
  if (usual && !faultyParams?.value && isDefaultType(property, usual, version)) return undefined;
  if (version === "2.1") return type === "uri" ? "URL" : undefined;
  const itemType = type.replace("-list", "");
  if (version === "3.0" && (itemType === "date-and-or-time" || itemType === "timestamp"))
    return narrowTypeOf([property.value].flat()[0] as DateAndOrTime);
  return hasComponents(type) ? "text" : itemType;
}

function isDefaultType(property: Property, usual: ValueType, version: Version): boolean {
  const { name, type } = property;
  if (type === "text" && usual === "text" && name !== "TZ") return true;
  if (type === "text-list" || hasComponents(type) || isMomentType(type)) return true;
  const syntax = syntaxOf(version, name);
  const implied = syntax ? defaultValueType(syntax) : usual;
  if (type === implied || positionIn(property, version) !== undefined) return true;
  // Text on a property that takes none is a faulty value, and is written as it was read, without VALUE. The exception
  // is where base64 is the default, since many words would be read as bytes.
  return type === "text" && implied !== "binary" && !takesText(name, version);
}

function takesText(name: string, version: Version): boolean {
  const syntax = syntaxOf(version, name) ?? syntaxOf("4.0", name) ?? syntaxOf("3.0", name);
  return syntax?.values.text !== undefined;
}

function hasComponents(type: ValueType): boolean {
  return type === "name" || type === "address" || type === "gender" || type === "pid-map";
}

function narrowTypeOf({ year, month, day, hour }: DateAndOrTime = {}): string {
  return (year ?? month ?? day) === undefined ? "time" : hour === undefined ? "date" : "date-time";
}
