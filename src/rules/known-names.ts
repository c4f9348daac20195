import { either, quote } from "../diagnostics/index.js";
import { isExtensionName, opaqueProperties, syntaxOf } from "../model/index.js";
import { versions } from "../values/index.js";
import type { Rule } from "./rule.js";
import { knownParams, suggestionHint, suggestParameter, suggestProperty } from "./suggestions.js";

/** RFC 6350 §6.10 and §10.2, RFC 2426 §3.8, vCard 2.1 §2.8.1. */
export const propertyNamesAreKnown: Rule = ({ version, byName }, host) => {
  for (const [name, properties] of byName) {
    if (syntaxOf(version, name) || isExtensionName(name) || (version === "4.0" && opaqueProperties.has(name))) continue;
    const others = versions.filter((other) => syntaxOf(other, name));
    const message = `${quote(name)} is not a property of vCard ${version}`;
    const hint =
      others.length > 0
        ? `it belongs to vCard ${either(others)}`
        : suggestionHint(suggestProperty(name, version, host.everydayWords));
    for (const property of properties)
      host.report({ code: "unknown-property", message, hint }, { property, part: "name" });
  }
};

/** The same sections as for properties. In 3.0 the grammar alone checks the parameters of a known property. */
export const parameterNamesAreKnown: Rule = ({ version, byParam }, host) => {
  for (const [param, properties] of byParam) {
    if (knownParams[version].has(param) || isExtensionName(param)) continue;
    const name = param.toUpperCase();
    const message = `${quote(name)} is not a parameter of vCard ${version}`;
    const isLater = version !== "4.0" && knownParams["4.0"].has(param);
    const hint = isLater
      ? "it belongs to vCard 4.0"
      : suggestionHint(suggestParameter(name, version, host.everydayWords));
    for (const property of properties) {
      if (version !== "3.0" || !syntaxOf(version, property.name))
        host.report({ code: "unknown-parameter", message, hint }, { property, param });
    }
  }
};
