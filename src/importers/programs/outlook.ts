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

/** Its fields for numbers: the types that lead to each, and how many there are. A number goes to the first that fits. */
const phoneFields: [types: string[], count: number][] = [
  [["home", "fax"], 1],
  [["work", "fax"], 1],
  [["fax"], 1],
  [["cell"], 1],
  [["pager"], 1],
  [["car"], 1],
  [["isdn"], 1],
  [["home"], 2],
  [["work"], 2],
  [[], 1],
];

function numbersWithoutAField(card: VCard): Fault[] {
  const fieldOf = (number: Property) => phoneFields.find(([types]) => types.every((type) => hasType(number, type)));
  return phoneFields.flatMap((field) => {
    const [types, count] = field;
    const text = `has room for ${count === 1 ? "one" : "two"} ${types.join(" ") || "other"} number${count === 1 ? "" : "s"}, and may not show this one`;
    return card
      .getAll("TEL")
      .filter((number) => fieldOf(number) === field)
      .slice(count)
      .map((property) => ({ text, property }));
  });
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
    loses(source("[MS-OXVCARD]", "on TEL"), numbersWithoutAField),
  ],
};
