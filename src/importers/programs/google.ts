// Google Contacts. It was not run: this rests on its exports and on reports.

import type { Program } from "../program.js";
import { loses, source } from "../rules/rule.js";
import { groupCards, withoutAPlace } from "../rules/shown.js";
import { birthdaysWithoutYear, eventsAsAppleDates } from "../spell/dates.js";
import { typeEmailsAsInternet } from "../spell/fit.js";
import { labelsForApple } from "../spell/labels.js";
import { messengersAsProperties } from "../spell/messengers.js";
import { companiesWithoutName } from "../spell/names.js";
import { relationsAsRelatedNames } from "../spell/relations.js";
import { messengers } from "../vocabulary/messengers.js";
import { phoneticNames } from "../vocabulary/phonetics.js";

const ownExports = source("Google Contacts", "its own exports");

const names = [
  ...["CATEGORIES", "X-ABDATE", "X-ABRELATEDNAMES"],
  ...messengers.flatMap(({ google }) => google ?? []),
  ...phoneticNames.map(([, name]) => name),
];

export const google: Program = {
  title: "Google Contacts",
  version: "3.0",
  spell: () => [
    eventsAsAppleDates("--0412"),
    relationsAsRelatedNames("google"),
    messengersAsProperties("google"),
    labelsForApple,
  ],
  fit: [birthdaysWithoutYear("--0412"), companiesWithoutName, typeEmailsAsInternet],
  rules: [loses(ownExports, withoutAPlace({ names, labels: "group" })), loses(ownExports, groupCards)],
};
