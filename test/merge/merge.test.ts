import { describe, expect, test } from "vitest";
import { check, convert, merge, stringify, VCard } from "../../src/index.js";
import { v21, v3, v4 } from "../support/cards.js";
import { merged, read } from "./support.js";

const OLD = "REV:20240101T000000Z";
const NEW = "REV:20250101T000000Z";
const PHONE = "urn:example:phone";
const SERVER = "urn:example:server";

/** A row is a title, the lines of both cards and of the result, and the codes of the diagnostics. */
const examples = (frame, rows) =>
  test.for<[string, string[], string[], string[], string[]?]>(rows)("%s", ([, a, b, expected, codes = []]) => {
    const { lines, said } = merged(frame(...a), frame(...b));
    expect(lines).toEqual(expected);
    expect(said.map((one) => one.split(" ")[0])).toEqual(codes);
  });

describe("conflicts", () => {
  test("the later REV wins, and the diagnostic has the value that lost and its place", () => {
    const a = read(v4("BDAY:19850412", OLD));
    const { card, diagnostics } = merge(a, read(v4("BDAY:1986", NEW)));
    expect(card.get("BDAY")!.value).toEqual({ year: 1986 });
    expect(diagnostics[0]).toEqual({
      code: "conflicting-value",
      severity: "warning",
      message: 'BDAY "1985-04-12" gives way to BDAY "1986"',
      spec: { document: "RFC 6350", section: "7.1.2" },
      start: { line: 4, column: 1 },
      end: { line: 4, column: 14 },
      property: a.get("BDAY"),
      input: 0,
    });
    expect(diagnostics.slice(1)).toMatchObject([{ code: "superseded-value", property: a.get("REV") }]);
  });

  test.each([
    ["equal REVs", [NEW], [NEW]],
    ["no REV", [], []],
    ["one REV", [], [NEW]],
    ["a REV that is earlier in its zone", [NEW], ["REV:20250101T010000+0200"]],
    ["a REV that cannot be read", ["REV:lately"], [NEW]],
  ])("the first card wins with %s", (_, a, b) => {
    expect(merged(v4("KIND:org", ...a), v4("KIND:location", ...b)).lines[0]).toBe("KIND:org");
  });

  test("a long value is quoted whole, and a card that was built has no positions", () => {
    const place = "far ".repeat(40);
    const [lost] = merge(new VCard().add("BIRTHPLACE", "Ely"), new VCard().add("BIRTHPLACE", place)).diagnostics;
    expect(lost!.message).toContain(place);
    expect(lost).not.toHaveProperty("start");
  });

  test("a parameter that loses is quoted", () => {
    expect(merged(v4("LANG;PREF=1:fr"), v4("LANG;PREF=2;TYPE=work:FR"))).toEqual({
      lines: ["LANG;PREF=1;TYPE=work:fr"],
      said: ['conflicting-parameter 1: PREF=2 of LANG "FR" gives way to PREF=1'],
    });
  });
});

// prettier-ignore
describe("equal values", () => examples(v4, [
  ["unequal ones are both kept", ["NOTE:a"], ["NOTE:b"], ["NOTE:a", "NOTE:b"]],
  ["types are pooled", ["EMAIL;TYPE=home:a@x.example"], ["EMAIL;TYPE=work:a@x.example"], ["EMAIL;TYPE=home,work:a@x.example"]],
  ["equivalent URIs", ["URL:http://x.example"], ["URL:HTTP://X.example:80/"], ["URL:http://x.example"]],
  ["categories in any order", ["CATEGORIES:a,b"], ["CATEGORIES:b,a"], ["CATEGORIES:a,b"]],
  ["one instant in two zones", ["CREATED:20240101T000000Z"], ["CREATED:20240101T010000+0100"], ["CREATED:20240101T000000Z"]],
  ["a number in two spellings", ["TEL:+1 (202) 555 0100"], ["TEL;VALUE=uri;MEDIATYPE=audio/basic:tel:+1-202-555-0100"],
    ["TEL:+1 (202) 555 0100"], ["superseded-value", "conflicting-parameter"]],
  ["one word in two languages", ["TITLE;LANGUAGE=en:Chef"], ["TITLE;LANGUAGE=fr:Chef"], ["TITLE;LANGUAGE=en:Chef", "TITLE;LANGUAGE=fr:Chef"]],
  ["a language on one side", ["TITLE:Chef"], ["TITLE;LANGUAGE=fr:Chef"], ["TITLE;LANGUAGE=fr:Chef"]],
  ["a value that one card repeats", [], ["NOTE;TYPE=home:a", "NOTE;TYPE=work:a"], ["NOTE;TYPE=home:a", "NOTE;TYPE=work:a"]],
  ["a faulty parameter", ["NOTE:a"], ["NOTE;PREF=yes:a"], ["NOTE:a"], ["conflicting-parameter"]],
  ["a parameter named like a member of Object", ["NOTE:a"], ["NOTE;CONSTRUCTOR=b:a"], ["NOTE;CONSTRUCTOR=b:a"]],
]));

// prettier-ignore
describe("PIDs", () => examples(v4, [
  ["one number for two sources", [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a"], [`CLIENTPIDMAP:1;${SERVER}`, "NOTE;PID=1.1:b"],
    [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a", `CLIENTPIDMAP:2;${SERVER}`, "NOTE;PID=1.2:b"]],
  ["two numbers for one source", [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a"], ["CLIENTPIDMAP:7;URN:example:%70hone", "NOTE;PID=01.7:b"],
    [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a"], ["conflicting-value"]],
  ["one PID on two names", [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a"], [`CLIENTPIDMAP:1;${PHONE}`, "ROLE;PID=1.1:b"],
    [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a", "ROLE;PID=1.1:b"]],
  ["no source, no match", ["NOTE;PID=1:a"], ["NOTE;PID=1:b"], ["NOTE;PID=1:a", "NOTE;PID=1:b"]],
  ["an undefined source does not become the winner's", [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a"], ["NOTE;PID=1.1:b"],
    [`CLIENTPIDMAP:1;${PHONE}`, "NOTE;PID=1.1:a", "NOTE:b"], ["unmergeable"]],
]));

// prettier-ignore
describe("alternatives", () => examples(v4, [
  ["a clashing ALTID is renamed", ["ROLE;ALTID=1:a"], ["ROLE;ALTID=1:b", "ROLE;ALTID=1;LANGUAGE=fr:c", "TITLE;ALTID=1:d"],
    ["ROLE;ALTID=1:a", "ROLE;ALTID=2:b", "ROLE;ALTID=2;LANGUAGE=fr:c", "TITLE;ALTID=1:d"]],
  ["a translation joins its original", ["N:Penn;;;;"], ["N;ALTID=x:Penn;;;;", "N;ALTID=x;LANGUAGE=el:Πεν;;;;"],
    ["N;ALTID=x:Penn;;;;", "N;ALTID=x;LANGUAGE=el:Πεν;;;;"]],
  ["two translations into one language conflict", ["ROLE;ALTID=1:a", "ROLE;ALTID=1;LANGUAGE=fr:b"], ["ROLE;ALTID=2:a", "ROLE;ALTID=2;LANGUAGE=fr:c"],
    ["ROLE;ALTID=1:a", "ROLE;ALTID=1;LANGUAGE=fr:b"], ["conflicting-value"]],
  ["a phonetic form joins its original", ["N:Penn;;;;"], ["N;ALTID=1;PHONETIC=ipa:pen;;;;", "N;ALTID=1:Penn;;;;"],
    ["N;ALTID=1:Penn;;;;", "N;ALTID=1;PHONETIC=ipa:pen;;;;"]],
  ["a phonetic form loses with its original", ["N:Ink;;;;"], ["N;ALTID=1:Penn;;;;", "N;ALTID=1;PHONETIC=ipa:pen;;;;"],
    ["N:Ink;;;;"], ["conflicting-value", "conflicting-value"]],
]));

// prettier-ignore
describe("groups", () => examples(v3, [
  ["a clashing name is renamed, and equal labels stay apart", ["item1.TEL:1", "item1.X-ABLabel:boat"], ["ITEM1.TEL:2", "item1.X-ABLabel:boat", "item2.TEL:3"],
    ["item1.TEL:1", "item1.X-ABLabel:boat", "item3.TEL:2", "item3.X-ABLabel:boat", "item2.TEL:3"]],
  ["one group under two names", ["item1.TEL:1", "item1.X-ABLabel:boat"], ["item2.X-ABLabel:boat", "item2.TEL:1"], ["item1.TEL:1", "item1.X-ABLabel:boat"]],
  ["a property gains a label", ["TEL:1", "item1.TEL:2"], ["item1.TEL:1", "item1.X-ABLabel:boat"], ["item2.TEL:1", "item1.TEL:2", "item2.X-ABLabel:boat"]],
  ["two labels conflict", ["item1.TEL:1", "item1.X-ABLabel:boat"], ["item1.TEL:1", "item1.X-ABLabel:cabin"],
    ["item1.TEL:1", "item1.X-ABLabel:boat"], ["conflicting-value"]],
  ["one value under two labels", ["a.X-ABRELATEDNAMES:Bo", "a.X-ABLabel:son"], ["b.X-ABRELATEDNAMES:Bo", "b.X-ABLabel:aide", "c.X-ABRELATEDNAMES:Bo", "c.X-ABLabel:son"],
    ["a.X-ABRELATEDNAMES:Bo", "a.X-ABLabel:son", "b.X-ABRELATEDNAMES:Bo", "b.X-ABLabel:aide"]],
  ["a title stays with its organisation", ["g.ORG:A", "g.TITLE:Chef"], ["g.ORG:B", "g.TITLE:Chef"], ["g.ORG:A", "g.TITLE:Chef", "g1.ORG:B", "g1.TITLE:Chef"]],
  ["a group gains a member", ["a.TEL:1"], ["b.NOTE:x", "b.TEL:1"], ["a.TEL:1", "a.NOTE:x"]],
]));

// prettier-ignore
describe("the result stays valid", () => examples(v4, [
  ["MEMBER outside a group", ["KIND:org"], ["MEMBER:urn:x:a", "KIND:group"], ["KIND:org"], ["unmergeable", "conflicting-value"]],
  ["MEMBER with its KIND", [], ["MEMBER:urn:x:a", "KIND:group"], ["MEMBER:urn:x:a", "KIND:group"]],
  ["one GRAMGENDER to a language", ["GRAMGENDER:neuter"], ["GRAMGENDER:common", "GRAMGENDER;LANGUAGE=de:neuter"],
    ["GRAMGENDER:neuter", "GRAMGENDER;LANGUAGE=de:neuter"], ["unmergeable"]],
  ["a PROP-ID stands once", ["NOTE;PROP-ID=n:a"], ["NOTE;PROP-ID=n:b"], ["NOTE;PROP-ID=n:a", "NOTE:b"], ["unmergeable"]],
  ["several CONTACT-URI need PREF", ["CONTACT-URI:mailto:a@x.example"], ["CONTACT-URI:mailto:b@x.example"],
    ["CONTACT-URI;PREF=1:mailto:a@x.example", "CONTACT-URI:mailto:b@x.example"], ["assumed-preference"]],
]));

describe("versions", () => {
  test.each([
    ["2.1", v21],
    ["3.0", v3],
  ])("two cards of %s stay in it, with one FN", (version, frame) => {
    const named = (name) =>
      read(
        frame()
          .replace(/FN:.*\r\n/, "")
          .replace("END:", `FN:${name}\r\nEND:`),
      );
    const { card, diagnostics } = merge(named("Ada"), named("A. Quill"));
    expect([card.version, ...card.getAll("FN").map(({ value }) => value)]).toEqual([version, "Ada"]);
    expect(diagnostics).toMatchObject([{ code: "conflicting-value", property: { value: "A. Quill" } }]);
  });

  test("photos and agents are compared by content", () => {
    const agent = (name) => `AGENT:BEGIN:VCARD\\nVERSION:3.0\\nN:${name}\\nFN:${name}\\nEND:VCARD\\n`;
    const a = read(v3("PHOTO;ENCODING=b:gA==", agent("Bo")));
    const { card } = merge(a, read(v3("PHOTO;ENCODING=b:gQ==", "PHOTO;ENCODING=b:gA==", agent("Bo"), agent("Cy"))));
    expect([card.getAll("PHOTO").length, card.getAll("AGENT").length]).toEqual([2, 2]);
  });

  test("a loss points to the property as it was given, not as it was converted", () => {
    const older = read(v3("TEL;TYPE=pref:1"));
    const { diagnostics } = merge(read(v4("TEL;PREF=2:1")), older);
    expect(diagnostics).toMatchObject([{ code: "conflicting-parameter", start: { line: 5 } }]);
    expect(diagnostics[0]!.property).toBe(older.get("TEL"));
  });

  test("different versions merge as 4.0, with what converting says", () => {
    const older = read(v3("EMAIL;TYPE=pref:a@x.example", "MAILER:Pigeon", "BDAY:1985-04-12"));
    const { card, diagnostics } = merge(read(v4("EMAIL:a@x.example", "BDAY:1986")), older);
    expect(card.version).toBe("4.0");
    expect(check(stringify([card])).valid).toBe(true);
    expect(card.getAll("EMAIL")).toMatchObject([{ params: { pref: 1 } }]);
    expect(diagnostics).toMatchObject([
      ...convert(older, "4.0").diagnostics.map((diagnostic) => ({ ...diagnostic, input: 1 })),
      { code: "conflicting-value", input: 1, property: older.get("BDAY"), start: { line: 7 } },
    ]);
  });
});
