import { describe, expect, test } from "vitest";
import { liftingOf } from "../../src/importers/index.js";
import { cardOf, cellOf, row } from "./support.js";

const QP = "CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE";

const spellings = {
  Android: [
    ["2.1", row("nickname;Mimi, or Mim;1;"), "NICKNAME:Mimi\\, or Mim"],
    ["2.1", row("nickname;Birch;3;"), "item1.NICKNAME:Birch | item1.X-ABLabel:Maiden name"],
    ["2.1", `${row("nickname;Mimi;1;")} `, "NICKNAME:Mimi"],
    ["3.0", "X-NICKNAME:Addie,Q", "NICKNAME:Addie,Q"],
    ["2.1", row("contact_event;2012-06-09;1;"), "ANNIVERSARY:20120609"],
    [
      "2.1",
      row("contact_event;--11-02;0;Name day"),
      "item1.X-ABDATE;VALUE=date-and-or-time:--1102 | item1.X-ABLabel:Name day",
    ],
    ["2.1", row("contact_event;1985-04-12;3;"), "BDAY:19850412"],
    ["2.1", `${row("contact_event;1985-04-12;3;")} | BDAY:1985-04-12`, "BDAY:19850412"],
    [
      "2.1",
      `${row("contact_event;1985-04-13;3;")} | BDAY:1985-04-12`,
      "item1.X-ABDATE;VALUE=date-and-or-time:19850413 | item1.X-ABLabel:Birthday | BDAY:19850412",
    ],
    [
      "2.1",
      `${row("contact_event;2001-01-02;1;")} | ${row("contact_event;2012-06-09;1;")}`,
      "ANNIVERSARY:20010102 | item1.X-ABDATE;VALUE=date-and-or-time:20120609 | item1.X-ABLabel:Anniversary",
    ],
    ["2.1", row("contact_event;in spring;1;"), "X-ANDROID-CUSTOM:…/contact_event;in spring;1"],
    ["2.1", row("pet;Bix;1;"), "X-ANDROID-CUSTOM:…/pet;Bix;1"],
    ["2.1", row("relation;Bo;14;"), "RELATED;VALUE=text;TYPE=spouse:Bo"],
    ["2.1", row("relation;Bo;8;"), "item1.RELATED;VALUE=text;TYPE=parent:Bo | item1.X-ABLabel:Mother"],
    ["2.1", row("relation;Bo;0;Neighbor"), "RELATED;VALUE=text;TYPE=neighbor:Bo"],
    [
      "2.1",
      `X-ANDROID-CUSTOM;${QP}:vnd.android.cursor.item/relation;J=C3=B6=3B Bo;0;a=3B b;;;;;;;;;;;;`,
      "item1.RELATED;VALUE=text:Jö; Bo | item1.X-ABLabel:a\\; b",
    ],
    ["2.1", "TEL;X-Boat;PREF:1", "item1.TEL;PREF=1:1 | item1.X-ABLabel:Boat"],
    ["3.0", "ADR;TYPE=Summer house:;;a;;;;", "item1.ADR:;;a;;;; | item1.X-ABLabel:Summer house"],
    ["2.1", "TEL;COMPANY-MAIN:1", "item1.TEL:1 | item1.X-ABLabel:Company main"],
    ["2.1", "TEL;X-Company:1", "item1.TEL:1 | item1.X-ABLabel:Company"],
    ["2.1", "X-SKYPE-USERNAME;HOME:ada q", "IMPP;TYPE=home;SERVICE-TYPE=Skype:skype:ada%20q"],
    ["2.1", "X-SIP:sip:ada@example.org", "IMPP;SERVICE-TYPE=SIP:sip:ada@example.org"],
    [
      "3.0",
      "N:山田;花子;;; | FN:山田花子 | X-PHONETIC-LAST-NAME:やまだ | X-PHONETIC-FIRST-NAME:はなこ",
      "N;ALTID=1:山田;花子;;; | N;ALTID=1;PHONETIC=script;SCRIPT=Hira:やまだ;はなこ;;; | FN:山田花子",
    ],
    [
      "2.1",
      "N:Yamada;Hanako | FN:Y | SOUND;X-IRMC-N;CHARSET=UTF-8:ﾔﾏﾀﾞ;ﾊﾅｺ;;;",
      "N;ALTID=1:Yamada;Hanako;;; | N;ALTID=1;PHONETIC=script;SCRIPT=Kana:ﾔﾏﾀﾞ;ﾊﾅｺ;;; | FN:Y",
    ],
    ["3.0", "X-PHONETIC-MIDDLE-NAME:May", "X-PHONETIC-MIDDLE-NAME:May"],
  ],
  Samsung: [
    [
      "2.1",
      "TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=42=C3=BC=2C=20=61):1",
      "item1.TEL:1 | item1.X-ABLabel:Bü\\, a",
    ],
  ],
  Apple: [
    ["3.0", "item7.X-ABDATE;type=pref:2012-06-09 | item7.X-ABLabel:_$!<Anniversary>!$_", "ANNIVERSARY:20120609"],
    [
      "3.0",
      "item1.X-ABDATE;X-APPLE-OMIT-YEAR=1604:1604-02-29 | item1.X-ABLabel:_$!<Anniversary>!$_",
      "ANNIVERSARY:--0229",
    ],
    [
      "3.0",
      "item1.X-ABRELATEDNAMES:Birch\\, Bo | ITEM1.X-ABLabel:_$!<Child>!$_",
      "RELATED;VALUE=text;TYPE=child:Birch\\, Bo",
    ],
    [
      "3.0",
      "item1.X-ABRELATEDNAMES:Bo | item1.X-ABLabel:_$!<Niece>!$_",
      "item1.RELATED;VALUE=text:Bo | item1.X-ABLabel:_$!<Niece>!$_",
    ],
    ["3.0", "item1.TEL:1 | item1.X-ABLabel:_$!<HomeFAX>!$_", "TEL;TYPE=home,fax:1"],
    ["3.0", "item1.TEL:1 | item1.X-ABLabel:_$!<AssistantPhone>!$_", "item1.TEL:1 | item1.X-ABLabel:Assistant"],
    [
      "3.0",
      "item1.ADR:;;a;;;; | item1.X-ABADR:de | item1.X-ABLabel:Hut",
      "item1.ADR:;;a;;;; | item1.X-ABLabel:Hut | item1.X-ABADR:de",
    ],
    ["3.0", "X-AIM:ada | IMPP;X-SERVICE-TYPE=AIM:aim:ada", "IMPP;SERVICE-TYPE=AIM:aim:ada"],
    ["3.0", "X-ABShowAs:COMPANY", "KIND:org"],
    ["4.0", "X-ADDRESSBOOKSERVER-KIND:group | X-ADDRESSBOOKSERVER-MEMBER:urn:uuid:1", "KIND:group | MEMBER:urn:uuid:1"],
  ],
  Google: [
    ["3.0", "item1.X-ABRELATEDNAMES:Bo | item1.X-ABLabel:RELATIVE", "RELATED;VALUE=text;TYPE=kin:Bo"],
    ["3.0", "item1.URL:https://example.org | item1.X-ABLabel:", "URL:https://example.org"],
    ["3.0", "X-GTALK:ada@example.org", "IMPP;SERVICE-TYPE=GoogleTalk:xmpp:ada@example.org"],
  ],
  Outlook: [
    ["2.1", "X-MS-ANNIVERSARY:20110113 | X-MS-SPOUSE;N:Bo", "ANNIVERSARY:20110113 | RELATED;VALUE=text;TYPE=spouse:Bo"],
    ["2.1", "X-MS-MANAGER:Bo", "item1.RELATED;VALUE=text;TYPE=co-worker:Bo | item1.X-ABLabel:Manager"],
    ["2.1", "X-MS-TEL;VOICE;COMPANY:1", "item1.TEL;TYPE=voice:1 | item1.X-ABLabel:Company main"],
    ["2.1", "X-MS-IMADDRESS:ada@example.org", "IMPP:im:ada@example.org"],
  ],
  Evolution: [
    [
      "3.0",
      "X-EVOLUTION-ANNIVERSARY:2011-01-13 | X-EVOLUTION-SPOUSE:Bo",
      "ANNIVERSARY:20110113 | RELATED;VALUE=text;TYPE=spouse:Bo",
    ],
    ["3.0", "TEL;TYPE=X-EVOLUTION-TTYTDD:1", "item1.TEL:1 | item1.X-ABLabel:TTY/TDD"],
    ["3.0", "X-EVOLUTION-LIST:TRUE", "KIND:group"],
  ],
  KDE: [
    ["3.0", "X-KADDRESSBOOK-X-Anniversary:2011-01-13 | X-ANNIVERSARY:2011-01-13", "ANNIVERSARY:20110113"],
    ["3.0", "X-KADDRESSBOOK-X-SpousesName:Bo | X-SPOUSE:Bo", "RELATED;VALUE=text;TYPE=spouse:Bo"],
    ["3.0", "X-KADDRESSBOOK-X-Profession:Cooper", "ROLE:Cooper"],
    [
      "3.0",
      "X-messaging/xmpp-All:a@x\uE000b@x",
      "IMPP;SERVICE-TYPE=Jabber:xmpp:a@x | IMPP;SERVICE-TYPE=Jabber:xmpp:b@x",
    ],
  ],
};

function lift(version, cell) {
  const lifting = liftingOf(cardOf(version, cell));
  return [cellOf(lifting.run()), lifting.diagnostics().map(({ code }) => code)];
}

describe.each(Object.entries(spellings))("%s", (_, rows) => {
  test.each(rows)("%s %s", (version, given, standard) => {
    expect(lift(version, given)).toEqual([standard, []]);
    expect(lift("4.0", standard.replace("…", "vnd.android.cursor.item"))[0]).toBe(standard);
  });
});

test.each([
  ["BDAY:1604-04-12", "BDAY:--0412"],
  ["BDAY:0000-02-29", "BDAY:--0229"],
  ["X-ANNIVERSARY:1604-06-09", "ANNIVERSARY:--0609"],
  ["N:;;;; | FN:Quill Ink | ORG:Quill Ink", "N:;;;; | FN:Quill Ink | ORG:Quill Ink | KIND:org"],
])("a guess is reported: %s", (given, standard) => {
  expect(lift("3.0", given)).toEqual([standard, ["guessed-value"]]);
});

test("each property can be traced to the one that it was lifted from", () => {
  const card = cardOf("2.1", `TEL;X-Boat:1 | ${row("relation;Bo;14;")}`);
  const lifting = liftingOf(card);
  expect(lifting.run().properties.map((one) => card.properties.indexOf(lifting.sourceOf(one)))).toEqual([
    0, 1, 2, 2, 3,
  ]);
});
