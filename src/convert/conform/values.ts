// After this pass, every value is of a type that its property takes in the version, and fits that type's production.

import { tolerant } from "../../../generated/parsers.js";
import { quote } from "../../diagnostics/index.js";
import { registeredProperties, syntaxOf, withValue, type Property } from "../../model/index.js";
import { dialects } from "../../read/index.js";
import {
  escapeText,
  formatOffset,
  ignoreFindings,
  readScalar,
  toGender,
  type TypedValue,
  type Version,
} from "../../values/index.js";
import { eachProperty, type Conversion } from "../conversion.js";
import { shelve } from "../extensions/properties.js";
import { spell } from "../extensions/spelling.js";
import { binaryToDataUri } from "../idioms/media.js";
import { fitComponents } from "./components.js";
import { fitExtension } from "./extension-values.js";
import { fitMoment } from "./moments.js";
import { fitPosition, guessUri, isUri, uriToText } from "./uris.js";

export const fitValues = eachProperty((property, conversion) => {
  if (!registeredProperties.has(property.name)) return fitExtension(property, conversion);
  const fitted = fitValue(property, conversion);
  if (fitted) return fitted;
  if (property.value === "") {
    const message = `${property.name} cannot be empty in vCard ${conversion.to}, and is dropped`;
    conversion.report(property, { code: "dropped-property", message });
    return [];
  }
  const reason = `${property.name} cannot be ${quote(spell(property, String))} in vCard ${conversion.to}`;
  return shelve(property, reason, conversion);
});

/** Fits a value to the version. Undefined if the property can have neither it nor a close equivalent. */
function fitValue(property: Property, conversion: Conversion): Property | undefined {
  const { to } = conversion;
  const keepIf = (isValid: unknown) => (isValid ? property : undefined);
  if (!registeredProperties.get(property.name)?.types.includes(property.type)) return undefined;
  switch (property.type) {
    case "text":
      return fitText(property, conversion);
    case "uri":
      return fitUri(property, conversion);
    case "name":
    case "address":
      return fitComponents(property, conversion);
    case "date-and-or-time":
    case "timestamp":
      return fitMoment(property, conversion);
    case "binary":
      return to === "4.0" ? binaryToDataUri(property, property.value, conversion) : property;
    case "utc-offset":
      return keepIf(
        readAs(property, "utc-offset", formatOffset(property.value, to !== "4.0"), to)?.value === property.value,
      );
    case "language-tag":
      return keepIf(readAs(property, "language-tag", property.value, "4.0"));
    case "pid-map":
      return keepIf(property.value.sourceId > 0 && readAs(property, "text", spell(property, String), "4.0"));
    case "gender": {
      const { sex = "" } = property.value;
      return keepIf(sex === "" || toGender([sex]).sex === sex.toUpperCase());
    }
    default:
      return property;
  }
}

/** Runs the production that the property has for a VALUE. */
function readAs({ name }: Property, valueType: string, text: string, version: Version): TypedValue | undefined {
  return dialects[version].plans.get(name)?.byValueType.get(valueType)?.read(text, 0, text.length, ignoreFindings);
}

/** The productions that take any text, once it is escaped or encoded. */
const freeText = new Set(["text", "text_value", "phone_number_value", "value"]);

function fitText(property: Property & TypedValue<"text">, conversion: Conversion): Property | undefined {
  const { to, changesVersion } = conversion;
  const { name, value } = property;
  const types = syntaxOf(to, name)?.values;
  const offset = name === "TZ" && to !== "4.0" && (changesVersion || to === "2.1") && readScalar("utc-offset", value);
  if (offset) {
    conversion.report(property, { code: "guessed-value", message: `the text ${quote(value)} is taken for an offset` });
    return withValue(property, offset);
  }
  if (passesForData(property, to)) return undefined;
  if (!types || Object.values(types).some((production) => freeText.has(production))) return property;
  if (types.text) return readAs(property, "text", escapeText(value), to)?.type === "text" ? property : undefined;
  return types.uri && name !== "GEO" ? guessUri(property, value, conversion) : undefined;
}

/** Whether a reader would take the text for a card, or for the bytes of a picture. */
function passesForData({ name, value }: Property & TypedValue<"text">, version: Version): boolean {
  if (name === "AGENT") return value.split(/[\r\n]/).some((line) => tolerant.begin.parse(line));
  return version === "2.1" && (name === "PHOTO" || name === "LOGO") && /\p{Cc}/u.test(value);
}

/** 2.1 lets any value be a link, but its readers expect that only of these. */
const legacyLinks = new Set(["PHOTO", "LOGO", "SOUND", "KEY", "AGENT", "NOTE", "LABEL"]);

function fitUri(property: Property & TypedValue<"uri">, conversion: Conversion): Property | undefined {
  const { to, changesVersion } = conversion;
  const { name, value } = property;
  if (!isUri(value)) {
    const mended = guessUri(property, value, conversion);
    if (mended?.type !== "uri") return undefined;
    return fitUri(conversion.derive(property, mended) as typeof mended, conversion);
  }
  const types = syntaxOf(to, name)?.values;
  if (types?.float) return fitPosition(property, conversion) ?? (changesVersion || to === "2.1" ? undefined : property);
  const isTolerated = to !== "4.0" && (!changesVersion || (to === "2.1" && legacyLinks.has(name)));
  if (!types || types.uri || isTolerated) return property;
  return name === "TZ" ? undefined : uriToText(property, conversion);
}
