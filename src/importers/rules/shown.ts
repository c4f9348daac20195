// What an importer has no place for.

import { decodeParams, standardNames, valuesOf } from "../../convert/index.js";
import { excerpt, quote } from "../../diagnostics/index.js";
import { isNamed, withoutAppleMarks, type Property, type VCard } from "../../model/index.js";
import { isPlaceholderYear, OMIT_YEAR } from "../../values/index.js";
import { isNamedByItsCompany } from "../vocabulary/companies.js";
import { labelledByType, labelOf, labelTypeOf } from "../vocabulary/labels.js";
import { isSameWord, textOf } from "../vocabulary/text.js";
import { ofEach, type Fault } from "./rule.js";

/** Every address book shows these. */
const essentials = ["FN", "N", "NICKNAME", "PHOTO", "BDAY", "ADR", "TEL", "EMAIL", "ORG", "TITLE", "NOTE", "URL"];

/** Properties that programs write for themselves, and that no person would miss. A label has its own test. */
const BOOKKEEPING =
  /^(?:X-)?(?:UID|REV|PRODID|PROFILE|CLIENTPIDMAP|CREATED)$|^X-(?:AB(?:LABEL|UID|ADR)|MS-OL-.*|MOZILLA-HTML|IMAGE(?:HASH|TYPE))$/;

/** The groups that Google puts every contact in. */
const DEFAULT_CATEGORY = /^my ?contacts$/i;

/** Apple gives it to a link unless told otherwise. */
const DEFAULT_LINK_LABEL = "HomePage";

const isKind = ({ name }: Property) => (standardNames.get(name) ?? name) === "KIND";

const isGroupMark = (property: Property) => isKind(property) && isSameWord(textOf(property), "group");

function saysNothing(property: Property, isCompany: boolean): boolean {
  if (isNamed(property, "CATEGORIES")) return property.value.every((name) => DEFAULT_CATEGORY.test(name));
  const text = textOf(property)?.toLowerCase();
  // A group has its own test.
  if (isGroupMark(property)) return true;
  if (isKind(property) || property.name === "X-ABSHOWAS")
    return isCompany ? text === "org" || text === "company" : text === "individual" || text === "person";
  return text === "" || BOOKKEEPING.test(property.name);
}

/** What an importer shows. */
export interface Places {
  /** The properties beyond the essentials. */
  names: readonly string[];
  /** Picks what it shows of the other properties. */
  alsoShows?: (property: Property) => boolean;
  /** How it wants a label, if it has labels. */
  labels?: "group" | "type";
}

export function withoutAPlace({ names, alsoShows, labels }: Places) {
  const shown = new Set([...essentials, ...names]);
  return (card: VCard): Fault[] => {
    const isCompany = isNamedByItsCompany(card);
    const groupLabels = new Map(card.getAll("X-ABLABEL").map((label) => [label.group?.toLowerCase(), textOf(label)]));
    return ofEach((given) => {
      if (saysNothing(given, isCompany)) return undefined;
      const property = decodeParams(given);
      const { name, group } = property;
      const inGroup = group === undefined ? undefined : groupLabels.get(group.toLowerCase());
      const inParam = labelOf(property) ?? valuesOf(property, "x-custom")[0];
      if (!shown.has(name) && !alsoShows?.(property)) {
        const label = withoutAppleMarks(inGroup ?? inParam ?? "");
        return `will not show this ${excerpt(nameOf(name, shown))}${label && ` (${quote(label)})`}`;
      }
      const asType =
        labels === "type" && labelledByType.has(name) && name !== "URL" ? undefined : labelTypeOf(property);
      const label = [
        labels === "group" ? undefined : inGroup,
        inParam,
        name === "IMPP" ? undefined : asType?.replace(/^x-/i, ""),
      ].find(Boolean);
      if (name === "URL" && withoutAppleMarks(label ?? "") === DEFAULT_LINK_LABEL) return undefined;
      return label && `will not show the label ${quote(withoutAppleMarks(label))}`;
    })(card);
  };
}

/** The standard's name for what is shelved, unless the importer shows that and only this form is at fault. */
function nameOf(name: string, shown: ReadonlySet<string>): string {
  const standard = standardNames.get(name) ?? name;
  return shown.has(standard) ? name : standard;
}

export const linkedPictures = ofEach(
  ({ name, type }) =>
    name === "PHOTO" &&
    type !== "binary" &&
    `takes a picture only as base64${type === "uri" ? ", not as a link or a data: URI" : ""}`,
);

export const groupCards = ofEach(
  (property) => isGroupMark(property) && "has no cards for groups, and makes this one a contact",
);

/** For a program that does not know X-APPLE-OMIT-YEAR. */
export const standInYears = ofEach(({ name, type, value, params }) => {
  const isMarked = params[OMIT_YEAR] !== undefined;
  const hasStandIn =
    name === "BDAY" && type === "date-and-or-time"
      ? isPlaceholderYear(value.year) || (isMarked && value.year === undefined)
      : name === "X-MS-ANNIVERSARY" && isMarked;
  return hasStandIn && "will take the stand-in for no year as a real year";
});
