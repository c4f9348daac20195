// How a value is spelled in an extension property whose type the card's version cannot name.

import { withValue, type Property } from "../../model/index.js";
import { parse, readers4 } from "../../read/index.js";
import {
  encodeBase64,
  escapeText,
  formatMoment,
  formatOffset,
  formatTime,
  ignoreFindings,
  isMomentType,
  isSplitBySemicolons,
  plainSpelling,
  readLoosely,
  readOrganisation,
  readScalar,
  toGender,
  unescapeText,
  valueAsText,
  type Gender,
  type TypedValue,
  type ValueType,
} from "../../values/index.js";
import { stringify, writeFloat } from "../../write/index.js";
import { eachProperty } from "../conversion.js";
import { valuesOf, withParams } from "../edit-params.js";
import { standardNames } from "./names.js";

/** The mark: a parameter that stands in for VALUE. A marked value is escaped as in 4.0, whatever the version. */
const MARK = "x-value";

export const markOf = (property: Property): string | undefined => valuesOf(property, MARK)[0];

export function withoutMark(property: Property): Property {
  return withParams(property, { [MARK]: valuesOf(property, MARK).slice(1) });
}

/** The same property with its value spelled out, and its type in X-VALUE. */
export function toMarked(property: Property): Property {
  const type = property.type.replace(/-list$/, "");
  const spelled = withValue(property, { type: "unknown", value: spell(property, escapeText) });
  return withParams(spelled, { [MARK]: [type, ...valuesOf(property, MARK)] });
}

const wordOfSex = new Map(["Male", "Female", "Other", "None", "Unknown"].map((word) => [word.charAt(0), word]));

export function spell(typed: TypedValue & { name?: string }, escape: (text: string) => string): string {
  if (typed.type === "gender") return spellGender(typed.value, escape);
  return valueAsText(typed, {
    ...plainSpelling,
    text: escape,
    component: escape,
    moment: (moment, { type }) => (type.replace("-list", "") === "time" ? formatTime : formatMoment)(moment, true),
    offset: (minutes) => formatOffset(minutes, false),
    float: (float) => (Number.isFinite(float) ? writeFloat(float) : String(float)),
    binary: encodeBase64,
    card: (card) => escape(stringify([card], { fold: false }).replaceAll("\r\n", "\n")),
  });
}

/** Writes GENDER in words, as other programs do. An identity without a sex, such as "Non-binary", stands alone. */
function spellGender({ sex = "", identity }: Gender, escape: (text: string) => string): string {
  if (identity && !sex && toGender(identity.split(";")).identity === identity) return escape(identity);
  return (wordOfSex.get(sex.toUpperCase()) ?? escape(sex)) + (identity ? `;${escape(identity)}` : "");
}

/** Undoes `spell` for the value of a registered property. Nothing unless it is of that type. */
export function readSpelled(name: string, type: ValueType, raw: string): TypedValue | undefined {
  if (isSplitBySemicolons(name)) return readOrganisation(raw, "4.0");
  if (type === "gender") return { type, value: toGender(unescapeText(raw).split(";")) };
  if (type === "vcard") {
    const { cards, diagnostics } = parse(unescapeText(raw).replaceAll("\n", "\r\n"));
    const [value, second] = cards;
    return value && !second && diagnostics.length === 0 ? { type, value } : undefined;
  }
  const typed = readLoosely(type, raw, "4.0");
  return typed.type === type ? typed : undefined;
}

/** Undoes `toMarked` for an extension of the user's own. */
function readMarked(type: string, raw: string): TypedValue | undefined {
  if (!isMomentType(type)) return readers4.byValueType.get(type)?.read(raw, 0, raw.length, ignoreFindings);
  const items = raw.split(",").map((item) => readScalar(type, item));
  if (items.length === 1 || items.includes(undefined)) return items.length === 1 ? items[0] : undefined;
  return { type: `${type}-list`, value: items.map((item) => item?.value) } as TypedValue;
}

/** Adds the escapes that 2.1 lacks. Semicolons stay, since they may separate components and 2.1 escapes them too. */
const escapeLegacy = (raw: string) => raw.replace(/\\(?!;)/g, "\\\\").replaceAll("\n", "\\n");
const unescapeForLegacy = (raw: string) => raw.replace(/\\./gs, (pair) => (pair === "\\;" ? pair : unescapeText(pair)));

/** Converts the escapes of unknown values to or from 2.1, and restores the type of marked ones. */
export const respellUnknownValues = eachProperty((property, conversion) => {
  if (property.type !== "unknown") return property;
  const { name, value } = property;
  const mark = markOf(property);
  if (mark !== undefined) {
    const typed = standardNames.has(name) ? undefined : readMarked(mark, value);
    return typed ? withValue(withoutMark(property), typed) : property;
  }
  if (conversion.from !== "2.1" && conversion.to !== "2.1") return property;
  const respelled = conversion.to === "2.1" ? unescapeForLegacy(value) : escapeLegacy(value);
  if (conversion.to === "2.1" && value.includes("\\,") && value.replace(/\\./gs, "").includes(",")) {
    const message = `vCard 2.1 cannot tell the commas inside the items of ${name} from those between them`;
    conversion.report(property, { code: "changed-value", message });
  }
  return respelled === value ? property : withValue(property, { type: "unknown", value: respelled });
});
