import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { parseJCard } from "../../src/jcard.js";
import { expectOneFault } from "../structured/marks.js";
import { bytes, utf8, v4 } from "../support/cards.js";
import { runs } from "../support/runs.js";
import { hasCorpus, readCorpus } from "../support/shared.js";

const VERSION = '["version", {}, "text", "4.0"]';
const FN = '["fn", {}, "text", "Ada Quill"]';
const jcard = (...properties) => `["vcard", [\n${[VERSION, FN, ...properties].join(",\n")}\n]]`;
const lastOf = ({ cards }) => cards[0].properties.at(-1);

describe("what conforms", () => {
  test.each([
    ['["note", {}, "text", "a, \\\\n\\r\\n\\u00e9"]', "NOTE:a\\, \\\\n\\né"],
    ['["n", {"sort-as": ["Q", "A"]}, "text", ["Q", ["A", "B"], "", [], ""]]', "N;SORT-AS=Q,A:Q;A,B;;;"],
    ['["org", {}, "text", ["a;b", "c"]]', "ORG:a\\;b;c"],
    ['["org", {}, "text", "a,b"]', "ORG:a\\,b"],
    ['["categories", {}, "text", "a,b", "c"]', "CATEGORIES:a\\,b,c"],
    ['["gender", {}, "text", ["F", "a;b"]]', "GENDER:F;a\\;b"],
    ['["title", {"language": ["en"]}, "text", ["Dr"]]', "TITLE;LANGUAGE=en:Dr"],
    ['["tel", {"group": "a", "type": ["WORK", "fax"], "pref": "1"}, "text", "1"]', "a.TEL;TYPE=work,fax;PREF=1:1"],
    ['["bday", {}, "date", "--04-12"]', "BDAY:--0412"],
    ['["bday", {}, "time", "-20:50"]', "BDAY:T-2050"],
    ['["bday", {}, "date-and-or-time", "---22T14:00+05:30"]', "BDAY:---22T1400+0530"],
    ['["rev", {}, "timestamp", "2031-02-14T12:30:00-05"]', "REV:20310214T123000-05"],
    ['["x-a", {}, "utc-offset", "-05:00"]', "X-A;VALUE=utc-offset:-0500"],
    ['["x-a", {}, "integer", 9223372036854775807, 2e10, 4.0]', "X-A;VALUE=integer:9223372036854775807,20000000000,4"],
    ['["x-a", {}, "float", -1.5e-3]', "X-A;VALUE=float:-0.0015"],
    ['["x-a", {}, "boolean", false]', "X-A;VALUE=boolean:FALSE"],
    ['["x-a", {}, "unknown", "b;c\\\\,d"]', "X-A:b;c\\,d"],
    ['["x-a", {}, "text", ["b", ["c,d", "e"]]]', "X-A:b;c\\,d,e"],
    ['["x-a", {}, "x-colour", "red"]', "X-A;VALUE=x-colour:red"],
    ['["n", {}, "unknown", "Q;A\\\\,B;;;"]', "N:Q;A\\,B;;;"],
  ])("%s is %s", (json, line) => {
    expect(parseJCard(jcard(json), { check: true })).toEqual({ cards: parse(v4(line)).cards, diagnostics: [] });
  });

  test("text, bytes and parsed JSON, one card or an array of them", () => {
    const [card] = parse(v4()).cards;
    for (const input of [jcard(), utf8(`\uFEFF${jcard()}`), JSON.parse(jcard())])
      expect(parseJCard(input)).toEqual({ cards: [card], diagnostics: [] });
    expect(parseJCard(`[${jcard()}, ${jcard()}]`)).toEqual({ cards: [card, card], diagnostics: [] });
  });

  test.skipIf(!hasCorpus)("the example of RFC 7095 (needs ../shared/corpus)", () => {
    const { cards, diagnostics } = parseJCard(readCorpus("ez-vcard/jcard-example.json"));
    const [card] = cards;
    expect([card.properties.length, diagnostics]).toEqual([16, []]);
    expect(card.get("N")!.value).toMatchObject({ additional: [], suffixes: ["ing. jr", "M.Sc."] });
    expect(card.get("BDAY")!.value).toEqual({ month: 2, day: 3 });
    expect(card.get("ANNIVERSARY")!.value).toMatchObject({ year: 2009, second: 0, utcOffset: -300 });
    expect(card.get("ADR")!.value).toMatchObject({ extended: ["Suite D2-630"], postalCode: ["G1V 2M2"] });
    expect(card.get("TEL")).toMatchObject({ type: "uri", params: { type: ["work", "voice"], pref: 1 } });
    expect(card.get("TZ")).toMatchObject({ type: "utc-offset", value: -300 });
  });
});

describe("one fault gives one diagnostic, at its place, and the property is read as it was meant", () => {
  test.each([
    ['["title", ⟦[], "text", "Dr"]', "error invalid-jcard", "TITLE:Dr"],
    ['["title", ⟦null, "text", "Dr"]', "error invalid-jcard", "TITLE:Dr"],
    ['["title", ⟦[{"pref": "1"}], "text", "Dr"]', "error invalid-jcard", "TITLE;PREF=1:Dr"],
    ['["title", ⟦"text", "Dr"]', "error invalid-jcard", "TITLE:Dr"],
    ['["title", ⟦"Dr"]', "error invalid-jcard", "TITLE:Dr"],
    ['["url", {}, ⟦"https://example.com"]', "error invalid-jcard", "URL:https://example.com"],
    ['["n", {}, ⟦["Q", "A", "", "", ""]]', "error invalid-jcard", "N:Q;A;;;"],
    ['["title", {}, ⟦null, "Dr"]', "error invalid-jcard", "TITLE:Dr"],
    ['⟦["title", {}, "text"]', "error invalid-jcard", "TITLE:"],
    ['["title", {}, "text", ⟦null]', "error invalid-jcard", "TITLE:"],
    ['["adr", {"label": "a"}, "text", ⟦null]', "error invalid-jcard", "ADR;LABEL=a:;;;;;;"],
    ['["adr", {}, "text", [⟦null, null, "a", "", "", 12345, ""]]', "error invalid-jcard", "ADR:;;a;;;12345;"],
    ['["adr", {}, "text", ["⟦", "", "a"]]', "error wrong-component-count", "ADR:;;a;;;;"],
    ['["tel", {"pref": ⟦1}, "text", "1"]', "error invalid-jcard", "TEL;PREF=1:1"],
    ['["tel", {"pref": "⟦yes"}, "text", "1"]', "error invalid-parameter", "TEL;PREF=yes:1"],
    ['["tel", {"type": "⟦work,fax"}, "text", "1"]', "error invalid-parameter", "TEL;TYPE=work,fax:1"],
    ['["tel", {⟦"value": "text"}, "text", "1"]', "error invalid-parameter", "TEL:1"],
    ['["tel", {"⟦TYPE": "work"}, "text", "1"]', "error invalid-name", "TEL;TYPE=work:1"],
    ['["tel", {"⟦__proto__": "a"}, "text", "1"]', "error invalid-name", "TEL;__proto__=a:1"],
    ['["⟦TEL", {}, "text", "1"]', "error invalid-name", "TEL:1"],
    ['["⟦a.tel", {}, "text", "1"]', "error invalid-jcard", "a.TEL:1"],
    ['["email", {}, "⟦uri", "a@example.com"]', "error invalid-value-type", "EMAIL:a@example.com"],
    ['["org", {}, "text", "⟦a", "b"]', "error wrong-value-shape", "ORG:a;b"],
    ['["bday", {}, "date", "1985⟦0412"]', "error invalid-date", "BDAY:19850412"],
    ['["bday", {}, "date", "1985-02-⟦29"]', "error date-out-of-range", "BDAY;VALUE=text:1985-02-29"],
    ['["gender", {}, "text", "F⟦emale"]', "error invalid-gender", "GENDER:F"],
    ['["note", {}, "text", "⟦a\\u0000"]', "error control-character", "NOTE:a\0"],
    ['["x-a", {}, "integer", ⟦"4"]', "error invalid-jcard", "X-A;VALUE=integer:4"],
    ['["x-a", {}, "integer", ⟦3.14]', "warning invalid-integer", "X-A;VALUE=integer:3"],
    ['["x-a", {}, "integer", ⟦1e999999999]', "error invalid-integer", "X-A;VALUE=text:1e999999999"],
    ['["x-a", {}, "float", ⟦1e999]', "error invalid-float", "X-A;VALUE=text:1e999"],
    ['["title", {}, "text", ⟦{"a": 1}]', "error invalid-jcard", 'TITLE:{"a": 1}'],
  ])("%s", (json, wanted, line) => {
    expect(lastOf(expectOneFault(parseJCard, jcard(json), wanted))).toEqual(lastOf(parse(v4(line))));
  });

  test("a date in the basic format gets the extended one as a hint", () => {
    expect(parseJCard(jcard('["bday", {}, "date", "19850412"]')).diagnostics).toMatchObject([
      { hint: "write 1985-04-12", rule: "date", spec: { document: "RFC 7095", section: "3.5.3" } },
    ]);
  });
});

describe("faults of the document", () => {
  test.each([
    ["no version", `[⟦"vcard", [${FN}]]`, "error missing-version", 1],
    ["a late version", `["vcard", [${FN}, ⟦${VERSION}]]`, "error misplaced-version", 1],
    ["two versions", jcard(`⟦${VERSION}`), "error repeated-version", 1],
    ["an older version", jcard('["tel", {}, "phone-number", "1"]').replace("4.0", "⟦3.0"), "error invalid-version", 1],
    ["no FN", `[⟦"vcard", [${VERSION}]]`, "error missing-property", 1],
    ["END as a property", jcard('⟦["end", {}, "text", "vcard"]'), "error invalid-jcard", 1],
    ["no property", jcard("⟦7"), "error invalid-jcard", 1],
    ["a third element", `["vcard", [${VERSION}, ${FN}], ⟦[]]`, "error invalid-jcard", 1],
    ["no array round the properties", `["vcard", ⟦${VERSION}, ${FN}]`, "error invalid-jcard", 1],
    ["a stranger among the cards", `[${jcard()}, ⟦null, ${jcard()}]`, "error invalid-jcard", 2],
    ["an object", "⟦{}", "error invalid-jcard", 0],
    ["no card", "⟦[]", "error no-card", 0],
    ["nothing", "⟦", "error malformed-json", 0],
    ["a last comma", `["vcard", [\n${VERSION},\n⟦]]`, "error malformed-json", 0],
    ["a line break in a string", jcard('["note", {}, "text", "a⟦\n"]'), "error malformed-json", 0],
    ["65 levels", `${"[".repeat(64)}⟦${"[".repeat(1e6)}`, "error limit-exceeded", 0],
  ])("%s", (_, json, wanted, cardCount) => {
    expect(expectOneFault(parseJCard, json, wanted).cards).toHaveLength(cardCount);
  });

  test("bytes that are not UTF-8 are read as a guess", () => {
    const read = (text) => parseJCard(bytes(text));
    expect(lastOf(expectOneFault(read, jcard('["note", {}, "text", "⟦\xE9"]'), "error malformed-json")).value).toBe(
      "é",
    );
  });

  test.each([{ cardSize: 100 }, { properties: 1 }, { parameterValues: 1 }])("a card past %j is skipped", (limits) => {
    const large = jcard('["tel", {"type": ["work", "fax"]}, "text", "1"]').replace("[", "[⟦");
    const { cards } = expectOneFault(parseJCard, `[${large}, ${jcard()}]`, "error limit-exceeded", { limits });
    expect(cards).toEqual(parse(v4()).cards);
  });

  test("a fault of the JSON says what could have come", () => {
    expect(parseJCard('["a" 1]').diagnostics[0].message).toBe(
      'the JSON is not well formed: expected "," or "]", not "1"',
    );
  });

  test("a cycle is nesting without end", () => {
    const cycle: unknown[] = ["vcard"];
    cycle.push(cycle, cycle);
    expect(parseJCard(cycle).diagnostics).toMatchObject([{ code: "limit-exceeded" }]);
  });
});

test("the grammar takes the JSON that JSON.parse takes", () => {
  const piece = fc.constantFrom(...'[]{},:"\\ \n0-.eE+1u'.split(""), '"a"', "true", "null", "\\u00e9", '"a":');
  const parses = (text) => {
    try {
      return JSON.parse(text) !== undefined;
    } catch {
      return false;
    }
  };
  const isWellFormed = (text) => parseJCard(text).diagnostics.every(({ code }) => code !== "malformed-json");
  const texts = fc.oneof(fc.json({ maxDepth: 4 }), fc.string({ unit: piece, maxLength: 6 }));
  fc.assert(
    fc.property(texts, (text) => isWellFormed(text) === parses(text)),
    { seed: 8259, numRuns: runs(20_000) },
  );
});
