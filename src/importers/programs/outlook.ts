// Outlook for Windows. It was not run: this rests on its exports, on Microsoft's [MS-OXVCARD] and on reports.

import { hasType } from "../../convert/index.js";
import type { Property, VCard } from "../../model/index.js";
import { NON_ASCII } from "../../source/index.js";
import { plainSpelling, valueAsText } from "../../values/index.js";
import type { Program } from "../program.js";
import { ofEachHead } from "../rules/as-written.js";
import { loses, ofCard, ofEach, source, type Fault } from "../rules/rule.js";
import { groupCards, linkedPictures, standInYears, withoutAPlace } from "../rules/shown.js";
import { anniversaryAs } from "../spell/dates.js";
import { typeEmailsAsInternet, unshelve } from "../spell/fit.js";
import { dropNumberedGroups, phoneKindsForOutlook } from "../spell/labels.js";
import { firstMessengerForOutlook } from "../spell/messengers.js";
import { relationsAsOutlookFields } from "../spell/relations.js";
import { relations } from "../vocabulary/relations.js";

const ownExports = source("Outlook", "its own exports");

/** Outlook has these in 2.1 too. */
const laterProperties = ["NICKNAME", "CATEGORIES", "CLASS", "FBURL"];

const names = [
  ...["ROLE", "LABEL", "KEY", "X-MS-ANNIVERSARY", "X-MS-IMADDRESS", "X-MS-TEL", "X-MS-CARDPICTURE"],
  ...laterProperties,
  ...relations.flatMap(({ names }) => names?.[0] ?? []),
];

/** A field of a contact: its name, the types that lead to it, and how many of it there are. */
type Field = [noun: string, types: string[], count: number];

const phoneFields: Field[] = [
  ["home fax number", ["home", "fax"], 1],
  ["work fax number", ["work", "fax"], 1],
  ...["fax", "cell", "pager", "car", "isdn"].map((type): Field => [`${type} number`, [type], 1]),
  ["home numbers", ["home"], 2],
  ["work numbers", ["work"], 2],
  ["other number", [], 1],
];

const otherFields: Record<string, Field[]> = {
  EMAIL: [["mail addresses", [], 3]],
  ADR: [
    ["home address", ["home"], 1],
    ["work address", ["work"], 1],
    ["other address", [], 1],
  ],
  URL: [
    ["work link", ["work"], 1],
    ["other link", [], 1],
  ],
  ...Object.fromEntries(["ORG", "TITLE", "ROLE", "NOTE", "PHOTO"].map((name) => [name, [[name, [], 1]]])),
};

/** A property goes to the first field whose types it has. */
function withoutAField(fieldsByName: Record<string, Field[]>) {
  return (card: VCard): Fault[] => {
    const filled = new Map<Field, number>();
    return ofEach((property) => {
      const field = fieldsByName[property.name]?.find(([, types]) => types.every((type) => hasType(property, type)));
      if (!field) return undefined;
      const [noun, , count] = field;
      const place = (filled.get(field) ?? 0) + 1;
      filled.set(field, place);
      return (
        place > count && `has room for ${["one", "two", "three"][count - 1] ?? ""} ${noun}, and may not show this one`
      );
    })(card);
  };
}

const MISREAD = "reads text past ASCII as windows-1252, unless it has the CHARSET of vCard 2.1";
const isPastAscii = (property: Property) => NON_ASCII.test(valueAsText(property, plainSpelling));
const misreadText = source("Dolibarr/dolibarr", "issue 31958");

export const outlook: Program = {
  title: "Outlook",
  version: "2.1",
  spell: () => [
    anniversaryAs("X-MS-ANNIVERSARY"),
    relationsAsOutlookFields,
    firstMessengerForOutlook,
    phoneKindsForOutlook,
    dropNumberedGroups,
  ],
  fit: [unshelve(...laterProperties), typeEmailsAsInternet],
  rules: [
    loses(
      source("sperrysoftware.com", "a report on Outlook's limits"),
      ofCard((_, book) => book.cardsInFile === 1 && "reads only the first card of a file"),
      "`pegcard convert --for outlook --split FOLDER` writes a file for each card",
    ),
    loses(
      misreadText,
      ofEach((property, { version }) => version !== "2.1" && isPastAscii(property) && MISREAD),
    ),
    loses(
      misreadText,
      ofEachHead(
        ({ hasCharset }, property, { version }) => version === "2.1" && !hasCharset && isPastAscii(property) && MISREAD,
      ),
    ),
    loses(ownExports, withoutAPlace({ names })),
    loses(ownExports, linkedPictures),
    loses(ownExports, groupCards),
    loses(ownExports, standInYears),
    loses(source("[MS-OXVCARD]", "on TEL"), withoutAField({ TEL: phoneFields })),
    loses(source("Outlook", "the fields of its contacts"), withoutAField(otherFields)),
  ],
};
