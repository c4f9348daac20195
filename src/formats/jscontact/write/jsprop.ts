// The JSPROPs of a card are one patch, which is applied last, and whole or not at all (RFC 9555 §3.2.1).

import { quote } from "../../../diagnostics/index.js";
import { setOwn, type Property } from "../../../model/index.js";
import { unescapeText } from "../../../values/index.js";
import { costOfChecking, errorsOf, MOST_VALUES_TO_CHECK } from "../check/check-card.js";
import { parseIJson } from "../json/i-json.js";
import { applyPatches, faultOfPatch, pathOf, patchesOf, pointerOf } from "../json/patch.js";
import { childOf, type JsonObject, type JsonValue, type Path } from "../json/value.js";

/** The patched Card, or the reason why the patch is not valid. */
export function applyJsProps(card: JsonObject, properties: Property[]): JsonObject | string {
  const patchObject: JsonObject = {};
  for (const { params, type, value } of properties) {
    const pointer = params.jsptr?.replace(/^\//, "");
    if (pointer === undefined) return "one has no JSPTR";
    if (Object.hasOwn(patchObject, pointer)) return `two have the JSPTR ${quote(pointer)}`;
    const path = pathOf(pointer) ?? [];
    if (leadsIntoArray(card, path)) return `${quote(pointer)} points into an array`;
    const text = type === "unknown" ? unescapeText(value) : type === "text" ? value : "";
    const json = parseIJson(text, path.length);
    if (json === undefined) return `the value for ${quote(pointer)} is not I-JSON`;
    setOwn(patchObject, pointer, json);
  }
  for (const pointer of Object.keys(patchObject)) {
    const reason = faultOfPatch(card, patchObject, pointer);
    if (reason !== undefined) return `${quote(pointer)} cannot be patched: ${reason}`;
  }
  const patched = applyPatches(card, patchesOf(patchObject));
  if (costOfChecking(patched) > MOST_VALUES_TO_CHECK) return "there are too many localizations to check";
  const [error] = errorsOf(patched);
  return error ? `at ${quote(pointerOf(error.path))}, ${error.finding.message}` : patched;
}

function leadsIntoArray(value: JsonValue | undefined, [key, ...rest]: Path): boolean {
  return (
    key !== undefined && value !== undefined && (Array.isArray(value) || leadsIntoArray(childOf(value, key), rest))
  );
}
