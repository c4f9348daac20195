// The vCard library of the Android Open Source Project, which phones import through. This rests on its source.

import { hasType } from "../../convert/index.js";
import { excerpt } from "../../diagnostics/index.js";
import type { Property } from "../../model/index.js";
import type { Program } from "../program.js";
import { ofEachHead } from "../rules/as-written.js";
import { loses, ofCard, ofEach, refuses, source } from "../rules/rule.js";
import { groupCards, linkedPictures, standInYears, withoutAPlace } from "../rules/shown.js";
import { birthdaysWithoutYear, eventsAsRows } from "../spell/dates.js";
import { preferInUpperCase, shelveParamsRefusedByAndroid } from "../spell/fit.js";
import { labelsAsTypes, labelsForApple } from "../spell/labels.js";
import { messengersAsProperties } from "../spell/messengers.js";
import { nicknamesOneByOne } from "../spell/names.js";
import { relationsAsRows } from "../spell/relations.js";
import { paramsRefusedByAndroid } from "../vocabulary/android-params.js";
import { ROW } from "../vocabulary/android-rows.js";
import { accountOf, messengers } from "../vocabulary/messengers.js";
import { phoneticNames } from "../vocabulary/phonetics.js";

const entry = source("Android's source", "VCardEntry.java");
const parser = source("Android's source", "VCardParserImpl_V21.java");

const names = [
  ...[ROW, "ANNIVERSARY", "X-NICKNAME", "LOGO", "SORT-STRING", "X-SKYPE-PSTNNUMBER"],
  ...messengers.flatMap(({ android }) => android ?? []),
  ...phoneticNames.map(([, name]) => name),
];

function alsoShows(property: Property): boolean {
  return property.name === "IMPP" ? accountOf(property)?.scheme === "sip" : hasType(property, "x-irmc-n");
}

export const android: Program = {
  title: "Android",
  version: "3.0",
  spell: () => [
    nicknamesOneByOne,
    eventsAsRows,
    relationsAsRows,
    messengersAsProperties("android"),
    labelsAsTypes,
    labelsForApple,
  ],
  fit: [birthdaysWithoutYear("--04-12"), preferInUpperCase, shelveParamsRefusedByAndroid],
  rules: [
    refuses(
      parser,
      ofCard(
        ({ version }, book) =>
          (book.version ?? version) !== version &&
          `refuses a file that has both vCard ${book.version ?? ""} and ${version}`,
      ),
    ),
    refuses(
      parser,
      ofEach((property, { version }) => {
        const [name] = paramsRefusedByAndroid(property, version);
        return name && `refuses a file of vCard 2.1 for this ${excerpt(name.toUpperCase())}`;
      }),
    ),
    refuses(
      parser,
      ofEachHead(
        ({ encoding }, { name, type }) =>
          encoding === "base64" &&
          name === "PHOTO" &&
          type !== "binary" &&
          "refuses a file with base64 that it cannot decode",
      ),
    ),
    loses(
      source("Android's source", "ImportProcessor.java"),
      ofCard(
        ({ version }, book) => version === "4.0" && book.cardsInFile === 0 && "reads vCard 4.0 only on some phones",
      ),
    ),
    loses(entry, withoutAPlace({ names, labels: "type", alsoShows })),
    loses(entry, linkedPictures),
    loses(entry, groupCards),
    loses(entry, standInYears),
    loses(
      entry,
      ofEach(
        (one) =>
          one.name === "TEL" &&
          one.params.pref === 1 &&
          !hasType(one, "pref") &&
          "knows the preferred number only by TYPE=PREF",
      ),
    ),
    loses(
      entry,
      ofEachHead(
        ({ types }, one) =>
          one.name === "TEL" &&
          hasType(one, "pref") &&
          !types.includes("PREF") &&
          "knows the preferred number only by PREF in upper case",
      ),
    ),
    loses(
      entry,
      ofEach(
        ({ name, params }) =>
          name === "EMAIL" &&
          params.type?.filter((type) => type !== "pref").join() === "internet" &&
          'shows "INTERNET" as the label of this address',
      ),
    ),
  ],
};
