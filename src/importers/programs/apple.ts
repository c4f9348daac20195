// Contacts on iOS and macOS, and iCloud. None was run: this rests on their exports and on reports.

import { VCardError } from "../../diagnostics/index.js";
import { inlineData, type VCard } from "../../model/index.js";
import { octetsIn, originOf } from "../../source/index.js";
import { stringify } from "../../write/index.js";
import type { Program } from "../program.js";
import { ofEachHead } from "../rules/as-written.js";
import { loses, ofCard, ofEach, refuses, source } from "../rules/rule.js";
import { withoutAPlace } from "../rules/shown.js";
import { eventsAsAppleDates } from "../spell/dates.js";
import { typeEmailsAsInternet } from "../spell/fit.js";
import { labelsForApple } from "../spell/labels.js";
import { messengersWithService } from "../spell/messengers.js";
import { companiesAsShowAs } from "../spell/names.js";
import { relationsAsRelatedNames } from "../spell/relations.js";
import { hasPersonalName, isNamedByItsCompany } from "../vocabulary/companies.js";
import { phoneticNames } from "../vocabulary/phonetics.js";

const ownExports = source("Apple Contacts", "its own exports");
const iCloud = source("filefix.org", "a report on iCloud's limits");

const KB = 1024;
const LARGEST_CARD = 256;
const LARGEST_PHOTO = 224;
const MOST_CARDS = 50_000;

function tooLarge(what: string, octets: number, limit: number): string | false {
  return (
    octets > limit * KB &&
    `is reported to refuse a ${what} over ${limit} KB in iCloud, and this has ${Math.ceil(octets / KB)} KB`
  );
}

function sizeOf(card: VCard): number {
  try {
    const text = originOf(card)?.text ?? stringify(card);
    return octetsIn(text, 0, text.length);
  } catch (error) {
    // A card that cannot be written is reported for that.
    if (error instanceof VCardError) return 0;
    throw error;
  }
}

const names = [
  ...["IMPP", "X-SOCIALPROFILE", "X-AIM", "X-ICQ", "X-JABBER", "X-MSN", "X-YAHOO"],
  ...["X-ABDATE", "X-ABRELATEDNAMES", "X-ABSHOWAS", "X-ADDRESSBOOKSERVER-KIND", "X-ADDRESSBOOKSERVER-MEMBER"],
  ...["X-MAIDENNAME", "X-ALTBDAY", "X-PHONETIC-ORG", "X-APPLE-SUBLOCALITY", "X-APPLE-SUBADMINISTRATIVEAREA"],
  ...phoneticNames.map(([, name]) => name),
];

const DROP_PHOTO = "`pegcard convert --drop PHOTO` leaves the pictures out";

export const apple: Program = {
  title: "Apple Contacts",
  version: "3.0",
  spell: () => [
    eventsAsAppleDates("1604-04-12"),
    relationsAsRelatedNames("label"),
    messengersWithService,
    companiesAsShowAs,
    labelsForApple,
  ],
  fit: [typeEmailsAsInternet],
  rules: [
    refuses(
      iCloud,
      ofCard(({ version }) => version === "2.1" && "is reported to refuse vCard 2.1 in iCloud"),
    ),
    refuses(
      iCloud,
      ofCard((card) => tooLarge("card", sizeOf(card), LARGEST_CARD)),
      DROP_PHOTO,
    ),
    refuses(
      iCloud,
      ofEach((one) => one.name === "PHOTO" && tooLarge("picture", inlineData(one)?.bytes.length ?? 0, LARGEST_PHOTO)),
      DROP_PHOTO,
    ),
    refuses(
      iCloud,
      ofCard((_, book) => book.cardsInFile === MOST_CARDS && "is reported to refuse more than 50,000 cards in iCloud"),
    ),
    loses(ownExports, withoutAPlace({ names, labels: "group" })),
    loses(
      ownExports,
      ofEach(
        ({ name, type, value }) =>
          name === "PHOTO" &&
          type === "uri" &&
          !value.startsWith("data:") &&
          "is not known to fetch a picture from a link",
      ),
    ),
    loses(
      source("nextcloud/3rdparty", "issue 201"),
      ofEachHead(({ name }) => name === "X-ABSHOWAS" && "is reported to know this name only as X-ABShowAs"),
    ),
    loses(
      source("nextcloud/contacts", "issue 1083"),
      ofCard((card) => {
        const hidesName = card.get("ORG") && card.get("FN") && !hasPersonalName(card) && !isNamedByItsCompany(card);
        return hidesName && !card.get("X-ABSHOWAS") && "shows the company in the place of a name that is only in FN";
      }),
    ),
  ],
};
