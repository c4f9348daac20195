// A CardDAV server (RFC 6352). It stores whatever it takes, so the spellings are those that its clients read: Apple's
// in 3.0, as DAVx5 and sabre/vobject write them, and the standard's in 4.0.

import { excerpt, rfc } from "../../diagnostics/index.js";
import type { VCard } from "../../model/index.js";
import type { Program } from "../program.js";
import { ofEachHead } from "../rules/as-written.js";
import { loses, ofCard, ofEach, refuses, source, type Fault } from "../rules/rule.js";
import { anniversaryAs, eventsAsAppleDates } from "../spell/dates.js";
import { dropProfile, escapeShelvedNames, hasBareComma } from "../spell/fit.js";
import { labelsForApple } from "../spell/labels.js";
import { messengersWithService } from "../spell/messengers.js";
import { companiesAsShowAs } from "../spell/names.js";
import { relationsAsRelatedNames } from "../spell/relations.js";
import { addUid } from "../spell/uid.js";
import { ROW } from "../vocabulary/android-rows.js";
import { textOf } from "../vocabulary/text.js";

const resources = rfc(6352, "5.1");
const radicale = source("Radicale 3.1.8", "which was run");
const sabre = source("sabre/vobject", "its validation for CardDAV");

const inApplesWay = [eventsAsAppleDates("1604-04-12"), relationsAsRelatedNames("label"), companiesAsShowAs];

function repeats(card: VCard): Fault[] {
  return ["FN", "N", "BDAY", "UID"].flatMap((name) =>
    card
      .getAll(name)
      .slice(1)
      .map((property) => ({ text: `refuses a card with a second ${name}`, property })),
  );
}

export const carddav: Program = {
  title: "A CardDAV server",
  version: "3.0",
  spell: (version, book) => [
    addUid(book),
    dropProfile,
    ...(version === "4.0" ? [anniversaryAs("ANNIVERSARY")] : inApplesWay),
    messengersWithService,
    labelsForApple,
  ],
  fit: [escapeShelvedNames],
  rules: [
    refuses(
      resources,
      ofCard((card) => !card.getAll("UID").some((uid) => textOf(uid)?.trim()) && "refuses a card without UID"),
    ),
    refuses(rfc(6352, "6.3.2.1"), (card, book) => {
      const property = card.get("UID");
      return property?.value && book.hasUid(property.value)
        ? [{ text: "refuses a card with the UID of another", property }]
        : [];
    }),
    refuses(
      sabre,
      ofCard(({ version }) => version === "2.1" && "refuses vCard 2.1"),
    ),
    refuses(
      sabre,
      ofEachHead(
        ({ encoding }, _, { version }) =>
          version !== "2.1" && encoding === "quoted-printable" && "refuses quoted-printable",
      ),
    ),
    refuses(sabre, repeats),
    refuses(
      radicale,
      ofCard((card) => !card.get("FN") && "refuses a card without FN"),
    ),
    refuses(
      radicale,
      ofEach(({ name }) => name === "PROFILE" && "refuses a card with PROFILE"),
    ),
    loses(
      resources,
      ofCard((_, book) => book.cardsInFile === 1 && "takes one card at a time, unless it can import a whole book"),
      "`pegcard convert --for carddav --split FOLDER` writes a file for each card",
    ),
    loses(
      radicale,
      ofEach(
        ({ name, type, value }) =>
          type === "uri" && value.startsWith("data:") && `may cut the data: URI of this ${name} at its comma`,
      ),
      "vCard 3.0 carries it as base64",
    ),
    loses(
      radicale,
      ofEach((one) => hasBareComma(one) && `may cut this ${excerpt(one.name)} at its comma`),
    ),
    loses(
      source("Nextcloud Contacts", "its source"),
      ofEach(({ name }) => name === ROW && `stores ${ROW}, but its clients do not show it`),
    ),
  ],
};
