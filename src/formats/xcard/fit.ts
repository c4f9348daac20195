// After this pass, XML can carry every property of a 4.0 card.

import { eachProperty, mapStrings, shelveParam, withFaultyParamsShelved } from "../../convert/index.js";
import { codePointOf, quote } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import { isXmlName, NO_XML_CHARACTER } from "./markup.js";

const NO_XML_CHARACTERS = new RegExp(NO_XML_CHARACTER, "gu");

export const fitToXml = eachProperty((property, conversion) => {
  const reportName = (what: string, name: string) => {
    const message = `${quote(name)} cannot name a ${what} in xCard, and becomes ${quote(`X-${name}`)}`;
    conversion.report(property, { code: "changed-name", message });
  };
  let fitted = withFaultyParamsShelved(property, conversion);
  if (!isXmlName(property.name) || property.name === "GROUP") {
    reportName("property", property.name);
    fitted = { ...fitted, name: `X-${property.name}` };
  }
  for (const name of Object.keys(property.params).filter((one) => !isXmlName(one))) {
    reportName("parameter", name.toUpperCase());
    fitted = shelveParam(fitted, name);
  }
  const type = property.params.value?.toLowerCase();
  if (type !== undefined && (!isXmlName(type) || type === "parameters")) {
    const message = `${quote(type)} cannot name a type in xCard, so it is kept as X-VALUE`;
    conversion.report(property, { code: "shelved-parameter", message });
    fitted = shelveParam(fitted, "value");
  }

  let lost: string | undefined;
  const carried = mapStrings<Property>(fitted, (text) =>
    text.replace(NO_XML_CHARACTERS, (found) => {
      lost ??= found;
      return "\uFFFD";
    }),
  );
  if (lost !== undefined) {
    const message = `XML cannot carry ${codePointOf(lost)} in ${property.name}, and it becomes U+FFFD`;
    conversion.report(property, { code: "changed-character", message });
  }
  return carried;
});
