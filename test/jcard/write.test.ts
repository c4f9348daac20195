import { expect, test } from "vitest";
import { parse, VCard, VCardError } from "../../src/index.js";
import { toJCard } from "../../src/jcard.js";
import { stringifyJCard } from "../../src/formats/jcard/write.js";
import { v4 } from "../support/cards.js";
import { hasCorpus, readCorpus } from "../support/shared.js";

test("one card gives one jCard, and any iterable an array of them", () => {
  const jcard = ["vcard", [["version", {}, "text", "4.0"]]];
  expect(toJCard(new VCard())).toEqual(jcard);
  expect(toJCard(new Set([new VCard()]))).toEqual([jcard]);
});

test.each([
  ["Home.TEL;TYPE=work,fax;PREF=1:1", ["tel", { type: ["work", "fax"], pref: "1", group: "home" }, "text", "1"]],
  ["N:Q;A,B;;;", ["n", {}, "text", ["Q", ["A", "B"], "", "", ""]]],
  ["ORG:a\\;b", ["org", {}, "text", "a;b"]],
  ["ORG:a;b", ["org", {}, "text", ["a", "b"]]],
  ["NICKNAME:a,b", ["nickname", {}, "text", "a", "b"]],
  ["GENDER:F", ["gender", {}, "text", "F"]],
  ["BDAY:--0412T1030-0500", ["bday", {}, "date-and-or-time", "--04-12T10:30-05:00"]],
  ["X-A;VALUE=time:-2050,23", ["x-a", {}, "time", "-20:50", "23"]],
  ["X-A;VALUE=boolean:TRUE", ["x-a", {}, "boolean", true]],
  ["X-A;VALUE=float:1.5", ["x-a", {}, "float", 1.5]],
  ["X-A;X-B=c:d;e\\,f", ["x-a", { "x-b": "c" }, "unknown", "d;e\\,f"]],
])("%s", (line, property) => {
  expect(toJCard(parse(v4(line)).cards[0])[1].at(-1)).toEqual(property);
});

test("an integer past 2^53 keeps its digits", () => {
  const card = new VCard().add("X-A", 2n ** 53n + 1n);
  expect(stringifyJCard(card)).toContain('"integer",9007199254740993]');
  expect(toJCard(card)[1][1]).toEqual(["x-a", {}, "integer", "9007199254740993"]);
});

test("a parameter named GROUP is refused, since it would be read as the group", () => {
  expect(() => toJCard(parse(v4("TEL;GROUP=a:1")).cards)).toThrow(VCardError);
});

test.skipIf(!hasCorpus).each(["vcard", "vcard_author", "vcard_grouped"])(
  "ical.js's %s.json agrees, but for its third element (needs ../shared/corpus)",
  (name) => {
    const theirs = JSON.parse(new TextDecoder().decode(readCorpus(`ical.js/${name}.json`)));
    expect(toJCard(parse(readCorpus(`ical.js/${name}.vcf`)).cards[0])).toEqual(theirs.slice(0, 2));
  },
);
