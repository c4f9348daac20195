import { describe, expect, test } from "vitest";
import { check, convert, parse, stringify } from "../../src/index.js";
import { parseJSContact, toJSContact } from "../../src/jscontact.js";
import { v21, v3, v4 } from "../support/cards.js";
import { cardWith, expectRoundTripOfCard, expectRoundTripOfVCard, linesOf, membersOf, vcard } from "./support.js";

const component = (kind, value, phonetic?) => ({ kind, value, ...(phonetic && { phonetic }) });

describe("vCard to JSContact", () => {
  test.each([
    [["BDAY:--0412"], { anniversaries: { bday1: { kind: "birth", date: { month: 4, day: 12 } } } }],
    [
      ["DEATHDATE;CALSCALE=gregorian:1985-04", "DEATHPLACE;VALUE=uri:geo:1.5,-2"],
      {
        anniversaries: {
          deathdate1: {
            kind: "death",
            date: { year: 1985, month: 4, calendarScale: "gregorian" },
            place: { coordinates: "geo:1.5,-2" },
          },
        },
      },
    ],
    [["TZ:Europe/Oslo"], { addresses: { tz1: { timeZone: "Europe/Oslo" } } }],
    [
      ["TZ;VALUE=utc-offset:-0500"],
      { addresses: { tz1: { timeZone: "Etc/GMT+5", vCardParams: { value: "utc-offset" } } } },
    ],
    [
      ["ADR;LABEL=Mill Lane;TYPE=billing:;;;;;;"],
      { addresses: { adr1: { full: "Mill Lane", contexts: { billing: true } } } },
    ],
    [["NICKNAME;PROP-ID=n:Mimi,Bo"], { nicknames: { n: { name: "Mimi" }, "n--2": { name: "Bo" } } }],
    [["TEL;JSID=a;PROP-ID=b:1", "TEL;PROP-ID=a:2"], { phones: { a: { number: "1" }, tel1: { number: "2" } } }],
    [
      ["TEL;TYPE=cell,car;PID=1:1"],
      { phones: { tel1: { number: "1", features: { mobile: true }, vCardParams: { type: "car", pid: "1" } } } },
    ],
    [
      ["SOCIALPROFILE;VALUE=text;SERVICE-TYPE=Chat:ada"],
      { onlineServices: { socialprofile1: { user: "ada", service: "Chat" } } },
    ],
    [
      ["N:García,García;Ana;;;;García;"],
      {
        name: {
          components: [component("surname", "García"), component("given", "Ana"), component("surname2", "García")],
        },
      },
    ],
    [["FN;DERIVED=TRUE:Ada", "N:;Ada;;;"], { name: { components: [component("given", "Ada")] } }],
    [
      ['N;JSCOMPS="s,^n;1;s,\\;;0":Quill;Ada;;;'],
      {
        name: {
          components: [component("given", "Ada"), component("separator", ";"), component("surname", "Quill")],
          isOrdered: true,
          defaultSeparator: "\n",
        },
      },
    ],
    [
      ["N;ALTID=1:Quill;;;;", "N;ALTID=1;PHONETIC=ipa:kwɪl;;;;"],
      { name: { components: [component("surname", "Quill", "kwɪl")], phoneticSystem: "ipa" } },
    ],
    [
      ["LANGUAGE:en", "ORG;ALTID=1;LANGUAGE=de:Mühle", "ORG;ALTID=1;LANGUAGE=en:Mill"],
      {
        language: "en",
        organizations: { org1: { name: "Mill" } },
        localizations: { de: { "organizations/org1/name": "Mühle" } },
      },
    ],
  ])("%j", (lines, members) => {
    expect(membersOf(...lines)).toEqual(members);
    expectRoundTripOfVCard(vcard(...lines));
  });

  test.each([
    ...["BDAY:--04", "BDAY:---12", "BDAY:T1022", "BDAY:19850412T102200", "BDAY;VALUE=text:spring", "BIRTHPLACE:Oslo"],
    ...["GENDER:F", "TZ;VALUE=utc-offset:+0530", "TZ:Somewhere", "EMAIL:no address", "KIND:x-robot", "N:;;;;"],
    ...["REV:20310405T060708", "KEY;VALUE=text:secret", "GEO:https://example.com/map"],
  ])("%s has no member, and stays in vCardProps", (line) => {
    expect(Object.keys(membersOf(line))).toEqual(["vCardProps"]);
    expectRoundTripOfVCard(vcard(line));
  });

  test.each([
    [["REV:20310405T060708+0100"], { updated: "2031-04-05T05:07:08Z" }],
    [["UID;X-A=b:urn:a"], { uid: "urn:a" }],
    [["CATEGORIES:a,b", "CATEGORIES:b,c"], { keywords: { a: true, b: true, c: true } }],
    [["RELATED;TYPE=kin:urn:a", "RELATED;TYPE=friend:urn:a"], { relatedTo: { "urn:a": { relation: { kin: true } } } }],
    [
      ["a.ADR:;;;Oslo;;;", "a.GEO:geo:1,2", "a.TZ:Europe/Oslo"],
      { addresses: { adr1: { coordinates: "geo:1,2", timeZone: "Europe/Oslo" } } },
    ],
    [
      ["ADR:;;Millweg 4;;;;;;;;4;Millweg;;;;;;"],
      { addresses: { adr1: { components: [component("number", "4"), component("name", "Millweg")] } } },
    ],
  ])("%j converts, and its original is kept too", (lines, members) => {
    expect(membersOf(...lines)).toMatchObject({ ...members, vCardProps: expect.any(Array) });
    expectRoundTripOfVCard(vcard(...lines));
  });

  test.each(['";1"', '";1;0;0"', '";1;2"', '"1;0"', '";1;x"'])("JSCOMPS=%s is invalid, and orders nothing", (order) => {
    expect(membersOf(`N;JSCOMPS=${order}:Quill;Ada;;;`).name).toEqual({
      components: [component("surname", "Quill"), component("given", "Ada")],
      vCardParams: { jscomps: order.slice(1, -1) },
    });
  });

  test("vendors' spellings are lifted first", () => {
    const iphone = v3(
      ...["item1.TEL;type=pref:1", "item1.X-ABLabel:Boat", "item2.TEL:2", "item2.X-ABLabel:_$!<Main>!$_"],
      ...["item3.X-ABDATE;X-APPLE-OMIT-YEAR=1604:1604-06-09", "item3.X-ABLabel:_$!<Anniversary>!$_"],
      "PHOTO;ENCODING=b;TYPE=PNG:AAAA",
    );
    expect(toJSContact(parse(iphone).cards[0]!)).toMatchObject({
      phones: { tel1: { label: "Boat", pref: 1 }, tel2: { features: { "main-number": true } } },
      anniversaries: { anniversary1: { kind: "wedding", date: { month: 6, day: 9 } } },
      media: { photo1: { uri: "data:image/png;base64,AAAA" } },
    });
    expect(toJSContact(parse(v21("TEL;X-Boat:1")).cards)[0]!.phones).toEqual({ tel1: { number: "1", label: "Boat" } });
  });

  test("a uid is made only for version 1.0, and of the content", () => {
    const uidOf = (line, version) => toJSContact(vcard(line), { version }).uid;
    expect(uidOf("FN:Ada", "2.0")).toBeUndefined();
    expect(uidOf("FN:Ada", "1.0")).toMatch(/^urn:uuid:[\da-f-]{36}$/);
    expect(uidOf("FN:Ada", "1.0")).toBe(uidOf("FN:Ada", "1.0"));
    expect(uidOf("FN:Ada", "1.0")).not.toBe(uidOf("FN:Bo", "1.0"));
    expect(uidOf("UID:urn:a", "1.0")).toBe("urn:a");
    expect(() => uidOf("FN:Ada", "3.0")).toThrow(RangeError);
  });

  test("JSID is a known parameter", () => {
    expect(check(v4("EMAIL;JSID=a:ada@example.com")).diagnostics).toEqual([]);
  });
});

describe("JSPROP", () => {
  test("is applied last, with or without a first slash", () => {
    expect(
      membersOf('JSPROP;JSPTR=/phones/p/number:"2"', "TEL;PROP-ID=p:1", 'JSPROP;JSPTR="a.example:b":[1\\,"\\\\n"]'),
    ).toEqual({
      phones: { p: { number: "2" } },
      "a.example:b": [1, "\n"],
    });
  });

  test.each([
    ...["JSPROP:1", "JSPROP;JSPTR=good:2", "JSPROP;JSPTR=a:{", "JSPROP;JSPTR=a/b:1", "JSPROP;JSPTR=uid:5"],
    ...[
      'JSPROP;JSPTR=name/components/0/value:"Bo"',
      'JSPROP;JSPTR=a:{"b":1\\,"b":2}',
      `JSPROP;JSPTR=a:${"[".repeat(9999)}`,
    ],
  ])("none is applied beside %s", (faulty) => {
    const lines = ["N:;Ada;;;", "JSPROP;JSPTR=good:1", faulty];
    expect(membersOf(...lines)).toEqual({
      name: { components: [component("given", "Ada")] },
      vCardProps: [expect.arrayContaining(["jsprop"]), expect.arrayContaining(["jsprop"])],
    });
    expectRoundTripOfVCard(vcard(...lines));
  });
});

describe("JSContact to vCard", () => {
  test.each([
    [
      { name: { components: [component("surname", "Quill"), component("given", "Ada")] } },
      ["FN;DERIVED=true:Ada Quill", "N:Quill;Ada;;;"],
    ],
    [
      { phones: { p: { "@type": "Phone", number: "1", label: "a, b" } } },
      ["item1.TEL;PROP-ID=p:1", "item1.X-ABLabel:a\\, b"],
    ],
    [{ onlineServices: { s: { user: "ada" } } }, ["SOCIALPROFILE;VALUE=text;SERVICE-TYPE=;PROP-ID=s:ada"]],
    [{ updated: "2031-04-05T06:07:08.5Z" }, ["REV:20310405T060708Z", 'JSPROP;JSPTR=updated:"2031-04-05T06:07:08.5Z"']],
    [{ kind: "a.example:b" }, ['JSPROP;JSPTR=kind:"a.example:b"']],
    [{ organizations: { o: { name: "Mill" } }, name: { full: "Mill" } }, ["FN:Mill", "ORG;PROP-ID=o:Mill"]],
    [
      { notes: { n: { note: "a", "a.example:b": null } } },
      ["NOTE;PROP-ID=n:a", 'JSPROP;JSPTR=notes/n:{"note":"a"\\,"a.example:b":null}'],
    ],
    [
      { titles: { t: { name: "Boss" } }, localizations: { fr: { titles: { t: { name: "Patron" } } } } },
      ["TITLE;PROP-ID=t;ALTID=1:Boss", "TITLE;PROP-ID=t;LANGUAGE=fr;ALTID=1:Patron"],
    ],
  ])("%j", (members, lines) => {
    expect(linesOf(members)).toEqual(lines);
    expectRoundTripOfCard(cardWith(members));
  });

  test("keys are data, and entries keep the order of the text", () => {
    const text = `{"@type":"Card","version":"2.0","keywords":{"__proto__":true},"relatedTo":{"a/b~":{"x.example:y":1}},
      "phones":{"2":{"number":"b"},"1":{"number":"a"},"__proto__":{"number":"c"},"constructor":{"number":"d"}}}`;
    const [card] = parseJSContact(text).cards;
    expect(card!.getAll("TEL").map(({ params }) => params["prop-id"])).toEqual(["2", "1", "__proto__", "constructor"]);
    expect(card!.get("JSPROP")!.params.jsptr).toBe("relatedTo/a~1b~0/x.example:y");
    expectRoundTripOfCard(JSON.parse(text));
  });

  test("unknown members survive vCard 3.0", () => {
    const card = cardWith({ name: { full: "Ada" }, phones: { p: { number: "1", "a.example:b": "c,d" } } });
    const old = stringify(convert(parseJSContact(card).cards[0]!, "3.0").card);
    expect(toJSContact(parse(old).cards[0]!)).toMatchObject(card);
  });

  test("what vCard cannot hold is reported, and comes back", () => {
    const card = cardWith({
      ...{ id: "c1", addressBookIds: { b: true }, kind: "group", members: { "8f1c": true } },
      media: { m: { kind: "photo", blobId: "G1", mediaType: "image/png" } },
      notes: { n: { note: "a\u0007" } },
    });
    const { cards, diagnostics } = parseJSContact(card, { check: true });
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      "warning unconverted-member",
      "warning unconverted-member",
      "warning changed-character",
    ]);
    expect(cards[0]!.get("PHOTO")).toBeUndefined();
    expect(cards[0]!.get("MEMBER")!.value).toBe("8f1c");
    expect(toJSContact(parse(stringify(cards)).cards[0]!)).toEqual(card);
  });

  test("the leftovers of RFC 9555's successor are read, however loosely they are written", () => {
    const members = {
      name: { full: "Ada" },
      uid: "urn:a",
      onlineServices: { k1: { uri: "xmpp:ada@example.com", label: "Boat" } },
      titles: { k2: { name: "Boss" } },
      localizations: { fr: { "titles/k2/name": "Patron" } },
      vCard: {
        convertedProperties: {
          "name/full": { parameters: { "x-a": "b" } },
          uid: { name: "uid", valueType: "text" },
          "onlineServices/k1/uri": { name: "impp", parameters: { type: ["personal"] } },
          "onlineServices/k1/label": { name: "x-ablabel", parameters: { group: "im" } },
          "titles/k2/name": { parameters: { altid: "7" } },
          "localizations/fr/titles~1k2~1name": { parameters: { "x-c": "d" } },
          "emails/gone/address": { parameters: { "x-e": "f" } },
        },
        properties: [
          ["version", {}, "unknown", "4.0"],
          ["gender", {}, "unknown", ["F", "a, b"]],
          ["categories", {}, "unknown", ["a", "b"]],
        ],
      },
    };
    expect(parseJSContact(cardWith(members), { check: true }).diagnostics).toEqual([]);
    expect(linesOf(members)).toEqual([
      "FN;X-A=b:Ada",
      "UID;VALUE=text:urn:a",
      "im.IMPP;PROP-ID=k1;TYPE=personal:xmpp:ada@example.com",
      "im.X-ABLabel:Boat",
      "TITLE;PROP-ID=k2;ALTID=7:Boss",
      "TITLE;PROP-ID=k2;ALTID=7;X-C=d;LANGUAGE=fr:Patron",
      "GENDER:F;a\\, b",
      "CATEGORIES:a,b",
      'JSPROP;JSPTR=vCard:{"convertedProperties":{"emails/gone/address":{"parameters":{"x-e":"f"}}}}',
    ]);
  });
});
