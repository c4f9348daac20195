import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { sha1 } from "../../src/importers/spell/sha1.js";
import { convert, VCard } from "../../src/index.js";
import { cardOf, cellOf, row } from "./support.js";

const LOST = "lost-in-import";
const labelled = (line, label) => `item1.${line} | item1.X-ABLabel:${label}`;

/** The lines of a 4.0 card, what is written for the importer, and the codes of what is reported. */
const spellings = {
  apple: [
    ["ANNIVERSARY:--0609", labelled("X-ABDATE;X-APPLE-OMIT-YEAR=1604:1604-06-09", "_$!<Anniversary>!$_")],
    ["ANNIVERSARY:20090808T1430", labelled("X-ABDATE:2009-08-08", "_$!<Anniversary>!$_"), "changed-precision"],
    ["ANNIVERSARY:2009", "X-ANNIVERSARY:2009", LOST],
    ["RELATED;VALUE=text;TYPE=colleague:Bo\\, Jr.", labelled("X-ABRELATEDNAMES:Bo\\, Jr.", "Colleague")],
    ["RELATED;TYPE=friend:urn:uuid:1", "X-RELATED;TYPE=friend:urn:uuid:1", LOST],
    ["IMPP:xmpp:ada@example.org", "IMPP;X-SERVICE-TYPE=Jabber:xmpp:ada@example.org"],
    [
      "item4.TEL:5 | item4.X-ABLabel:P | item4.TEL:6 | item4.X-ABLabel:Q",
      `${labelled("TEL:5", "P")} | item2.TEL:6 | item2.X-ABLabel:Q`,
    ],
    ["item1.NOTE:a | TEL;TYPE=X-Boat:1", "item1.NOTE:a | item2.TEL:1 | item2.X-ABLabel:Boat"],
    ["a.TEL;TYPE=X-Boat:1 | a.TEL;TYPE=X-Hut:2", "a.TEL:1 | a.X-ABLabel:Boat | item1.TEL:2 | item1.X-ABLabel:Hut"],
    [
      "FN:Quill Ink | KIND:org",
      "N:;;;; | FN:Quill Ink | ORG:Quill Ink | X-ABShowAs:COMPANY",
      "added-property",
      "added-property",
    ],
    ["N:;;;; | FN:Bo Birch | ORG:Quill Ink", "N:Birch;Bo;;; | FN:Bo Birch | ORG:Quill Ink", "added-property"],
    ["N:;;;; | FN:+1 202 555 0100 | TEL:+1 202 555 0100", "N:;;;; | FN:+1 202 555 0100 | TEL:+1 202 555 0100"],
    ["KIND:group | MEMBER:urn:uuid:1", "X-ADDRESSBOOKSERVER-KIND:group | X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:1"],
    ["CATEGORIES:myContacts | CATEGORIES:Choir", "CATEGORIES:myContacts | CATEGORIES:Choir", LOST],
    [
      "N;ALTID=1:孫;中山;;; | N;ALTID=1;PHONETIC=script;SCRIPT=Latn:Sun;Zhongshan;;; | FN:孫中山",
      "N:孫;中山;;; | X-PHONETIC-LAST-NAME:Sun | X-PHONETIC-FIRST-NAME:Zhongshan | FN:孫中山",
    ],
  ],
  android: [
    ["NICKNAME:Addie, Q", "NICKNAME:Addie | NICKNAME:Q"],
    ["NICKNAME:Addie,Q", "NICKNAME:Addie | NICKNAME:Q"],
    ["BDAY:--0229", "BDAY:--02-29"],
    ["ANNIVERSARY:--0609", "X-ANDROID-CUSTOM:…/contact_event;--06-09;1"],
    [labelled("X-ABDATE:2001-02-03", "a\\; b"), "X-ANDROID-CUSTOM:…/contact_event;2001-02-03;0;a\\; b"],
    [labelled("X-ABRELATEDNAMES:Bo", "_$!<Sister>!$_"), "X-ANDROID-CUSTOM:…/relation;Bo;13"],
    [labelled("X-ABRELATEDNAMES:Bo", "_$!<Niece>!$_"), "X-ANDROID-CUSTOM:…/relation;Bo;0;Niece"],
    ["TEL;PREF=2:1 | TEL;PREF=3:2", "TEL;TYPE=PREF;X-PREF=2:1 | TEL;X-PREF=3:2"],
    [labelled("TEL;TYPE=voice:1", "Büro: alt"), 'TEL;TYPE="X-Büro: alt":1'],
    [labelled("TEL:1", "_$!<CompanyMain>!$_"), "TEL;TYPE=COMPANY-MAIN:1"],
    [labelled("TEL:1", "a\\, b"), labelled("TEL:1", "a\\, b"), LOST],
    [labelled("TEL;TYPE=cell:1", "Boat"), labelled("TEL;TYPE=cell:1", "Boat"), LOST],
    [labelled("URL:https://example.org", "Shop"), labelled("URL:https://example.org", "Shop"), LOST],
    ["EMAIL;TYPE=internet:a@example.org", "EMAIL:a@example.org"],
    ["IMPP:sip:a@example.org | IMPP:skype:a%20b", "X-SIP:a@example.org | X-SKYPE-USERNAME:a b"],
    ["IMPP:matrix:u/ada:example.org", "IMPP:matrix:u/ada:example.org", LOST],
    ["PHOTO:https://example.org/a", "PHOTO;VALUE=uri:https://example.org/a", LOST],
    ["KIND:group", "X-ADDRESSBOOKSERVER-KIND:group", LOST],
  ],
  "android 2.1": [
    ["NICKNAME:Addie | BDAY:--0229", "X-ANDROID-CUSTOM:…/nickname;Addie;1 | BDAY:--02-29"],
    [labelled("TEL;PREF=1:1", "Boat"), "TEL;TYPE=X-Boat;PREF:1"],
    ["NOTE;LANGUAGE=de:a | NOTE;LANGUAGE=de-CH:b", "NOTE;X-LANGUAGE=de:a | NOTE;LANGUAGE=de-CH:b", "shelved-parameter"],
    ["NOTE;BY=Bo:a", "NOTE;X-BY=Bo:a", "shelved-parameter"],
  ],
  google: [
    ["IMPP:aim:goim?screenname=bo | IMPP:skype:bo?call | IMPP:ymsgr:sendim?bo", "X-AIM:bo | X-SKYPE:bo | X-YAHOO:bo"],
    ["X-SKYPE:bo?call | X-MESSAGING-XMPP-ALL:bo@example.org", "X-SKYPE:bo?call | X-JABBER:bo@example.org"],
    ["BDAY:--0412", "BDAY:--0412"],
    ["RELATED;VALUE=text;TYPE=kin:Bo", labelled("X-ABRELATEDNAMES:Bo", "RELATIVE")],
    ["IMPP:skype:ada | CATEGORIES:Choir", "X-SKYPE:ada | CATEGORIES:Choir"],
    ["N:;;;; | FN:Ink | ORG:Ink | KIND:org", "N:;;;; | FN: | ORG:Ink | X-ADDRESSBOOKSERVER-KIND:org"],
  ],
  outlook: [
    [
      "NICKNAME:Addie | CATEGORIES:a,b | ANNIVERSARY:20120609",
      "NICKNAME:Addie | CATEGORIES:a,b | X-MS-ANNIVERSARY:20120609",
    ],
    [
      "RELATED;VALUE=text;TYPE=spouse:Bo | RELATED;VALUE=text;TYPE=spouse:Cy",
      "X-MS-SPOUSE:Bo | X-RELATED;TYPE=spouse;X-VALUE=text:Cy",
      LOST,
    ],
    [labelled("TEL:1", "Callback"), "X-MS-TEL;VOICE;TYPE=CALLBACK:1"],
    [labelled("EMAIL:a@example.org", "Choir"), "EMAIL;X-ABLABEL=Choir;INTERNET:a@example.org", LOST],
    ["TEL;TYPE=cell:1 | TEL;TYPE=cell:2", "TEL;CELL:1 | TEL;CELL:2", LOST],
    ["BDAY:--0412", "BDAY;X-APPLE-OMIT-YEAR=1604:16040412", LOST],
  ],
  carddav: [
    ["UID:urn:x:1 | FN:Addie", "UID:urn:x:1 | X-FN;X-VALUE=text:Addie", "shelved-property"],
    ["UID:urn:x:1 | PROFILE:VCard", "UID:urn:x:1", "dropped-property"],
    ["UID:urn:x:1 | ANNIVERSARY:20120609", `UID:urn:x:1 | ${labelled("X-ABDATE:2012-06-09", "_$!<Anniversary>!$_")}`],
  ],
  "carddav 4.0": [
    [`UID:urn:x:1 | ${row("relation;Bo;14;")}`, "UID:urn:x:1 | RELATED;VALUE=text;TYPE=spouse:Bo"],
    ["UID:urn:x:1 | X-PHONETIC-LAST-NAME:Kwil", "X-PHONETIC-LAST-NAME:Kwil | UID:urn:x:1"],
    [
      "UID:urn:x:1 | BDAY;ALTID=1;VALUE=text:spring | BDAY;ALTID=1:19850412",
      "UID:urn:x:1 | X-BDAY;ALTID=1;X-VALUE=text:spring | BDAY;ALTID=1:19850412",
      "shelved-property",
    ],
  ],
};

describe.each(Object.entries(spellings))("for %s", (target, rows) => {
  const [importer, version] = target.split(" ") as [never, never];

  test.each(rows.map(([given, written, ...codes]) => ({ given, written, codes })))(
    "$given",
    ({ given, written, codes }) => {
      const { card, diagnostics } = convert(cardOf("4.0", given), version, { for: importer });
      expect([cellOf(card), diagnostics.map(({ code }) => code)]).toEqual([written, codes]);
    },
  );
});

test("the importer chooses the version, unless one is given", () => {
  const versionFor = (importer, version?) => convert(cardOf("4.0", ""), version, { for: importer }).card.version;
  expect([versionFor("outlook"), versionFor("google"), versionFor("outlook", "4.0")]).toEqual(["2.1", "3.0", "4.0"]);
  expect(() => versionFor("iphone")).toThrow(/An importer is "apple", .* not iphone/);
  expect(() => versionFor(undefined)).toThrow(RangeError);
});

test("a loss points to the property that was given, and cites its source", () => {
  const card = cardOf("4.0", "GENDER:F");
  expect(convert(card, "3.0", { for: "android" }).diagnostics).toMatchObject([
    { severity: "warning", property: card.get("GENDER"), start: { line: 5 }, spec: { section: "VCardEntry.java" } },
  ]);
});

test.each([
  [224 * 1024, 1],
  [224 * 1024 + 1, 2],
  [150 * 1024, 0],
])("a picture of %i bytes gets %i warnings for iCloud", (size, count) => {
  const card = cardOf("3.0", "").add("PHOTO", new Uint8Array(size), { type: ["jpeg"] });
  const { diagnostics } = convert(card, "3.0", { for: "apple" });
  expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    Array(count).fill("warning refused-by-importer"),
  );
});

describe("a UID that is made", () => {
  const uidOf = (card, version?) => convert(card, version, { for: "carddav" }).card.get("UID")!.value;

  test("is a UUID of version 5, and stays the same from release to release", () => {
    expect(uidOf(cardOf("3.0", "TEL:1"))).toMatchInlineSnapshot(`"urn:uuid:224565b5-bf17-5cda-8a10-1da5bca9b841"`);
  });

  test("does not depend on versions, order, spelling or the time of the export", () => {
    const android = cardOf("2.1", "TEL;X-Boat:1 | NOTE:a | UID:");
    const apple = cardOf("3.0", `REV:2024-05-01T09:30:00Z | NOTE:a | ${labelled("TEL:1", "Boat")}`);
    expect([uidOf(apple), uidOf(apple, "4.0")]).toEqual([uidOf(android), uidOf(android)]);
  });

  test("differs between cards, however little they do", () => {
    const photo = (byte) => new VCard("3.0").add("PHOTO", Uint8Array.of(byte));
    const cells = ["", "TEL:1", "TEL:2", "TEL;TYPE=cell:1", "TEL;TYPE=X-Boat:1", "CATEGORIES:a,b", "CATEGORIES:a\\,b"];
    const cards = [...cells.map((cell) => cardOf("3.0", cell)), photo(1), photo(2)];
    expect(new Set(cards.map((card) => uidOf(card))).size).toBe(cards.length);
  });

  test("rests on a SHA-1 that agrees with Node's", () => {
    for (let length = 0; length < 200; length++) {
      const bytes = Uint8Array.from({ length }, (_, index) => index * 37 + length);
      expect(Buffer.from(sha1(bytes))).toEqual(createHash("sha1").update(bytes).digest());
    }
  });
});

test("cards that are converted together get UIDs of their own", () => {
  const card = new VCard().add("FN", "Ada Quill");
  const uids = convert([card, card], undefined, { for: "carddav" }).map((result) => result.card.get("UID")?.value);
  expect(new Set(uids).size).toBe(2);
  expect(uids[0]).toBe(convert(card, "3.0", { for: "carddav" }).card.get("UID")?.value);
});
