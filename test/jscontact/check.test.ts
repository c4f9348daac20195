// The expected faults are model-labelled from RFC 9553.

import { describe, expect, test } from "vitest";
import { parseJSContact } from "../../src/jscontact.js";
import { utf8 } from "../support/cards.js";
import { cardWith, faultsOf, linesOf } from "./support.js";

const given = { kind: "given", value: "Ada" };
const dash = { kind: "separator", value: "-" };
const birth = (date) => ({ anniversaries: { a: { kind: "birth", date } } });
const address = (members) => ({ addresses: { a: { full: "x", ...members } } });
const localized = (patches) => ({ name: { components: [given] }, localizations: { de: patches } });

describe("a fault has its code, its section and its place", () => {
  test.each([
    [{ "@type": undefined }, "missing-member 1.3.4 {"],
    [{ "@type": "card" }, 'invalid-member-value 1.3.4 "card"'],
    [{ version: undefined }, "missing-member 2.1.2 {"],
    [{ version: "1.0" }, "missing-member 2.1.9 {"],
    [{ version: "3.0" }, 'invalid-member-value 2.1.2 "3.0"'],
    [{ uid: true }, "wrong-member-type 2.1.9 true"],
    [{ uid: null }, "wrong-member-type 2.1.9 null"],
    [{ kind: "Group" }, 'invalid-member-value 2.1.4 "Group"'],
    [{ kind: "robot" }, 'invalid-member-value 2.1.4 "robot"'],
    [{ prodId: "" }, 'invalid-member-value 2.1.7 ""'],
    [{ language: "en_GB" }, 'invalid-member-value 2.1.5 "en_GB"'],
    ...["2031-04-05T06:07:08.50Z", "2031-04-05t06:07:08z", "2031-04-05T06:07:08+00:00", "2031-02-30T06:07:08Z"].map(
      (created) => [{ created }, `invalid-member-value 1.4.5 "${created}"`],
    ),
    [{ members: { "urn:a": true } }, 'missing-member 2.1.6 "members"'],
    [{ members: { "urn:a": true }, kind: "org" }, 'forbidden-member 2.1.6 "members"'],
    [{ keywords: { a: false } }, "invalid-member-value 2.8.2 false"],
    [{ UID: "a" }, 'invalid-member-name 1.7.1 "UID"'],
    [{ Number: "a" }, 'invalid-member-name 1.7.1 "Number"'],
    [{ shoe_size: 1 }, 'invalid-member-name 1.7.2 "shoe_size"'],
    [{ "-a.example:b": 1 }, 'invalid-member-name 1.8.1 "-a.example:b"'],
    [{ email: {} }, 'suspect-member 1.7.4 "email"'],
    [{ emails: { "a.b": { address: "a@b" } } }, 'invalid-id 1.4.1 "a.b"'],
    [{ emails: { e: {} } }, 'missing-member 2.3.1 "e"'],
    [{ emails: { e: { address: "a@@b" } } }, 'invalid-member-value 2.3.1 "a@@b"'],
    [{ emails: { e: { address: "a@b", "@type": "Phone" } } }, 'invalid-member-value 1.3.4 "Phone"'],
    ...[0, 101, 1.5].map((pref) => [{ phones: { p: { number: "1", pref } } }, `invalid-member-value 1.5.3 ${pref}`]),
    [{ phones: { p: { number: "1", contexts: { billing: true } } } }, 'invalid-member-value 1.5.1 "billing"'],
    [{ links: { l: { uri: "a b" } } }, 'invalid-member-value 1.4.4 "a b"'],
    [{ media: { m: { kind: "photo" } } }, 'missing-member 2.6.4 "m"'],
    [{ media: { m: { kind: "photo", uri: "a:b", mediaType: "png" } } }, 'invalid-member-value 1.4.4 "png"'],
    [{ onlineServices: { s: { service: "Chat" } } }, 'missing-member 2.3.2 "s"'],
    [{ organizations: { o: {} } }, 'missing-member 2.2.3 "o"'],
    [{ organizations: { o: { units: [] } } }, 'invalid-member-value 2.2.3 "units"'],
    [{ titles: { t: { name: "a", organizationId: "o" } } }, 'suspect-member 2.2.5 "o"'],
    [{ speakToAs: {} }, 'missing-member 2.2.4 "speakToAs"'],
    [{ notes: { n: { note: "a", author: { "@type": "Author" } } } }, 'missing-member 2.8.3 "author"'],
    [{ name: {} }, 'missing-member 2.2.1.1 "name"'],
    [{ name: { components: [] } }, 'invalid-member-value 2.2.1.1 "components"'],
    [{ name: { components: [given, dash] } }, "forbidden-member 2.2.1.1 {"],
    [{ name: { components: [given, dash, dash], isOrdered: true } }, "forbidden-member 2.2.1.1 {"],
    [{ name: { components: [given], defaultSeparator: "-" } }, 'forbidden-member 2.2.1.1 "-"'],
    [{ name: { components: [given], sortAs: { surname: "Q" } } }, 'forbidden-member 2.2.1.1 "Q"'],
    [{ name: { components: [{ ...given, phonetic: "eɪdə" }] } }, 'missing-member 1.5.4 "eɪdə"'],
    [{ name: { full: "a", phoneticScript: "Latin" } }, 'invalid-member-value 1.5.4 "Latin"'],
    [address({ label: "a" }), 'forbidden-member 1.5 "label"'],
    [address({ countryCode: "NOR" }), 'invalid-member-value 2.5.1.1 "NOR"'],
    ...["1,2", "geo:91,0"].map((coordinates) => [
      address({ coordinates }),
      `invalid-member-value 2.5.1.1 "${coordinates}"`,
    ]),
    ...["+01:00", "Europe/oslo", "Mars/Gale"].map((timeZone) => [
      address({ timeZone }),
      `invalid-member-value 2.5.1.1 "${timeZone}"`,
    ]),
    [birth({ month: 4 }), 'missing-member 2.8.1 "date"'],
    [birth({ year: 1985, day: 4 }), 'missing-member 2.8.1 "date"'],
    [birth({ year: 1900, month: 2, day: 29 }), "invalid-member-value 2.8.1 29"],
    [birth({ year: 1985, calendarScale: "Hebrew" }), 'invalid-member-value 2.8.1 "Hebrew"'],
    [birth({ utc: "2031-04-05T06:07:08Z" }), 'missing-member 1.3.4 "date"'],
    [{ localizations: { "d e": {} } }, 'invalid-member-value 2.7.1 "d e"'],
    ...["a/b", "name/components/1", "name/components/-", "name/~", "/name"].map((pointer) => [
      localized({ [pointer]: given }),
      `invalid-patch 1.4.3 "${pointer}"`,
    ]),
    [localized({ "name/components/0": null }), 'invalid-patch 1.4.3 "name/components/0"'],
    [localized({ name: { full: "a" }, "name/full": "b" }), 'invalid-patch 1.4.3 "name/full"'],
    [localized({ "localizations/fr": {} }), 'invalid-patch 2.7.1 "localizations/fr"'],
    [localized({ name: { full: false } }), "wrong-member-type 2.2.1.1 false"],
    [localized({ "name/components/0/value": null }), 'missing-member 2.2.1.2 "de"'],
    [{ name: { full: "a", vCardParams: { "x-a": {} } } }, 'wrong-member-type 2.15.2 "x-a"'],
    [{ vCardProps: [["bday", {}, "date", "soon"]] }, "invalid-date 3.5.3 s"],
    ['{"@type":"Card","version":"2.0","uid":"a","uid":"b"}', 'not-i-json 2.3 "uid"'],
    ['{"@type":"Card","version":"2.0","uid":"\\ud800"}', 'not-i-json 2.1 "\\ud800"'],
    ['{"@type":"Card","version":"2.0","uid":"\\uffff"}', 'not-i-json 2.1 "\\uffff"'],
    ['{"@type":"Card","version":"2.0","size":12345678901234567890}', "not-i-json 2.2 12345678901234567890"],
  ])("%j", (input, fault) => {
    expect(faultsOf(input)).toEqual([expect.stringContaining(fault)]);
    expect(parseJSContact(typeof input === "string" ? input : cardWith(input)).cards).toHaveLength(1);
  });

  test.each([
    { "a.example:b": { UID: null }, laterMember: [1.0e2], kind: "a.example:robot" },
    { emails: { e: { address: '"a b"@[10.0.0.1]' }, f: { address: "jörg@例え.example" } } },
    { emails: {}, relatedTo: { a: {} }, created: "2016-12-31T23:59:60.05Z" },
    address({ timeZone: "Asia/Kolkata", coordinates: "GEO:200,5;crs=moon" }),
    birth({ month: 2, day: 29 }),
    localized({ "name/full": null, "name/components/0": given }),
  ])("%j has none", (members) => {
    expect(faultsOf(members)).toEqual([]);
  });
});

describe("a faulty Card is still read", () => {
  test.each([
    [{ Name: "Ada" }, ["FN:Ada"]],
    [{ updated: "2031-04-05T06:07:08.000+01:00" }, ["REV:20310405T050708Z"]],
    [{ emails: [{ address: "none", pref: "1", contexts: ["home"] }] }, ["EMAIL;TYPE=home;PREF=1;PROP-ID=0:none"]],
    [{ phones: { "a b": 5550100 } }, ["X-JSPROP;JSPTR=phones/a b:5550100"]],
    [{ phones: { "a b": { number: 5550100 } } }, ["TEL;PROP-ID=id1:5550100"]],
    [birth("1985-04-12"), ["BDAY;PROP-ID=a:19850412"]],
    [
      { links: { l: { uri: "www.example.com", later: 1 } } },
      ["URL;PROP-ID=l:www.example.com", "X-JSPROP;JSPTR=links/l/later:1"],
    ],
    [
      { phones: { p: { number: "1", pref: 0, later: 1 } }, notes: null },
      ["TEL;PROP-ID=p:1", "JSPROP;JSPTR=phones/p/later:1", "X-JSPROP;JSPTR=phones/p/pref:0"],
    ],
    [
      { name: { full: "a" }, localizations: { de: { "name/full": "b", "x/y": 1 } } },
      ["FN:a", 'X-JSPROP;JSPTR=localizations/de:{"name/full":"b"\\,"x/y":1}'],
    ],
  ])("%j", (members, lines) => {
    expect(linesOf(members)).toEqual(lines);
  });
});

describe("a document", () => {
  const card = cardWith({ name: { full: "Ада" } });
  const outcomeOf = (input, options?) => {
    const { cards, diagnostics } = parseJSContact(input, options);
    return [cards.length, ...diagnostics.map(({ code }) => code)];
  };

  test("may be text, bytes or parsed JSON, of one Card or several", () => {
    const text = JSON.stringify([card, card]);
    for (const input of [text, utf8(`\uFEFF${text}`), [card, card]]) expect(outcomeOf(input)).toEqual([2]);
    expect(outcomeOf(card)).toEqual([1]);
  });

  test.each([
    [[], [0, "no-card"]],
    [
      [card, 5],
      [1, "invalid-jscontact"],
    ],
    [{ error: "gone" }, [0, "invalid-jscontact"]],
    [
      ["vcard", []],
      [0, "invalid-jscontact"],
    ],
    [{ jscontact_card: card }, [1, "invalid-jscontact"]],
    [{ methodResponses: [["ContactCard/get", { list: [card, card] }, "0"]] }, [2, "invalid-jscontact"]],
    [`[${JSON.stringify(card)}, {`, [1, "malformed-json"]],
    [`{"a":${"[".repeat(100)}`, [0, "limit-exceeded"]],
  ])("%j", (input, outcome) => {
    expect(outcomeOf(input)).toEqual(outcome);
  });

  test("has its positions in lines and columns", () => {
    const [fault] = parseJSContact('[\n {"@type": "Card",\n  "version": 2}]').diagnostics;
    expect(fault).toMatchObject({ start: { line: 3, column: 14 }, end: { line: 3, column: 15 } });
  });

  test("skips a Card that is past a limit", () => {
    const many = (count, entryOf) => Object.fromEntries(Array.from({ length: count }, (_, index) => entryOf(index)));
    const notes = many(2000, (index) => [`n${index}`, { note: "a" }]);
    const localizations = many(2000, (index) => [`x-${index}`, {}]);
    const past = [1, "limit-exceeded"];
    expect(outcomeOf([cardWith({ notes }), card], { limits: { properties: 1000 } })).toEqual(past);
    expect(outcomeOf([cardWith({ notes }), card], { limits: { cardSize: 1000 } })).toEqual(past);
    expect(outcomeOf([cardWith({ notes, localizations }), card])).toEqual(past);
  });
});
