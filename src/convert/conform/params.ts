// After these passes, every parameter fits its production.

import { quote } from "../../diagnostics/index.js";
import { registeredParams, syntaxOf, type Property } from "../../model/index.js";
import { dialects, isRecognised } from "../../read/index.js";
import type { Version } from "../../values/index.js";
import { eachProperty, type Conversion } from "../conversion.js";
import { valuesOf, withParams } from "../edit-params.js";
import { encodeParam, shelveParam, suitsParam } from "../extensions/params.js";

/** The reader consumes these and the writer adds its own, so a property must not have them. */
const transferParams = new Set(["encoding", "charset"]);

export function reportShelvedParam(property: Property, name: string, reason: string, conversion: Conversion): void {
  const message = `${reason}, so it is kept as X-${name.toUpperCase()}`;
  conversion.report(property, { code: "shelved-parameter", message });
}

export const shelveFaultyParams = eachProperty((property, conversion) => {
  const faulty = Object.entries(property.faultyParams ?? {});
  const areTolerated = faulty.every(([name, values]) => isTolerated(property, name, values, conversion));
  return areTolerated ? property : withFaultyParamsShelved(property, conversion);
});

/**
 * Moves every faulty parameter to an X- name. xCard and jCard always need this, since they cannot repeat a parameter.
 */
export function withFaultyParamsShelved(property: Property, conversion: Conversion): Property {
  if (!property.faultyParams) return property;
  const { faultyParams, ...valid } = property;
  return Object.entries(faultyParams).reduce<Property>((changed, [name, values]) => {
    const reason = `${quote(`${name.toUpperCase()}=${values.join()}`)} could not be read`;
    reportShelvedParam(property, name, reason, conversion);
    return withParams(changed, { [`x-${name}`]: valuesOf(changed, `x-${name}`).concat(values) });
  }, valid);
}

/**
 * Whether a faulty parameter may stay, because it gets only a warning: a repeat, or a 4.0 parameter in an older card.
 */
function isTolerated(property: Property, name: string, values: string[], { to, changesVersion }: Conversion): boolean {
  if (changesVersion || name === "value" || !values.every((value) => isWritable(name, value, to))) return false;
  if (to !== "4.0") return name !== "encoding";
  const isRepeat = name in property.params && !registeredParams.get(name)?.onceOn?.includes(property.name);
  return isRepeat && values.length === 1 && suitsParam(name, values.join());
}

export const fitParams = eachProperty((property, conversion) => {
  const { to } = conversion;
  let fitted = property;
  for (const name of Object.keys(property.params)) {
    const isFaulty = faultTestFor(property, name, to);
    const faulty = valuesOf(property, name).filter(isFaulty);
    if (faulty.length === 0) continue;
    const reason = `${quote(`${name.toUpperCase()}=${faulty.join()}`)} cannot stand on ${property.name} in vCard ${to}`;
    reportShelvedParam(property, name, reason, conversion);
    fitted = shelveParam(fitted, name, isFaulty);
  }
  if (to === "4.0") return fitted;
  return Object.keys(fitted.params).reduce((changed, name) => {
    const isUnwritable = (value: string) => !isWritable(name, value, to);
    // The order of the types means nothing. Any other list moves as a whole.
    if (name === "type") return encodeParam(changed, name, isUnwritable);
    return valuesOf(changed, name).some(isUnwritable) ? encodeParam(changed, name, () => true) : changed;
  }, fitted);
});

function faultTestFor(property: Property, name: string, version: Version): (value: string) => boolean {
  if (name === "type") return (type) => version === "4.0" && !isWritable(name, type, version);
  const text = valuesOf(property, name).join();
  const isFaulty =
    name === "value"
      ? !takesOwnValueType(property, text, version)
      : transferParams.has(name) ||
        (name === "context" && !isWritable(name, text, version)) ||
        (registeredParams.has(name) && !suitsParam(name, text));
  return () => isFaulty;
}

/** Whether a VALUE that no version knows may stay. */
function takesOwnValueType({ name, type }: Property, valueType: string, version: Version): boolean {
  const isKnown = isRecognised(valueType.toLowerCase(), dialects[version], dialects["4.0"]);
  if (isKnown || /^(?:url|cid|content-id|inline)$/i.test(valueType)) return false;
  return (
    isWritable("value", valueType, version) && (type === "unknown" || version !== "4.0" || !syntaxOf(version, name))
  );
}

/** Whether the grammar reads it back as one value, bare or in quotes. */
function isWritable(name: string, value: string, version: Version): boolean {
  if (name === "type" && /^$|^\s|,|\s$/.test(value)) return false;
  const { param } = dialects[version].grammar;
  const isRead = (written: string, read = written) => param.parse(`${name}=${written}`)?.values[0] === read;
  // A last backslash would escape the semicolon after it, and lenient readers take quotes off.
  if (version === "2.1") return !/^"|\\$/.test(value) && isRead(value.replaceAll(";", "\\;"));
  return isRead(value) || isRead(`"${value}"`, value);
}
