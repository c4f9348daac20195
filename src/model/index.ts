// VCard and its properties, with one table of properties and one of parameters.

export type { ValueInput } from "./create-property.js";
export { formattedNameOf, hasFamilyFirst, shownNameOf } from "./formatted-name.js";
export { addTo } from "./groups.js";
export { importers, type Importer } from "./importer-names.js";
export { inlineData, mediaTypeOfFormat, type InlineData } from "./inline-data.js";
export {
  getOwn,
  isListParam,
  NO_PARAMS,
  registeredParams,
  setOwn,
  toParamValue,
  type Params,
  type ParamValue,
} from "./params.js";
export { copyProperty, isCard, toCards, withMethods } from "./plain-data.js";
export { isNamed, preferenceOf, ungrouped, withValue, type Property } from "./property.js";
export {
  isDelimiterName,
  isExtensionName,
  opaqueProperties,
  registeredProperties,
  type Registration,
} from "./registry.js";
export { isSameData } from "./same-data.js";
export { defaultValueType, keywordsOf, syntaxOf, tablesOf, type PropertySyntax } from "./syntax.js";
export { isTypeKeyword, typeCaseOf, withWrittenTypes, writtenTypesOf } from "./type-case.js";
export { VCard, withoutAppleMarks } from "./vcard.js";
