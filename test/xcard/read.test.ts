import { describe, expect, test } from "vitest";
import { parse } from "../../src/index.js";
import { parseXCard } from "../../src/xcard.js";
import { streamDocument } from "../../src/formats/structured/document-reader.js";
import { XCardReader } from "../../src/formats/xcard/reader.js";
import { expectOneFault } from "../structured/marks.js";
import { bytes, utf8, v4 } from "../support/cards.js";
import { hasCorpus, readCorpus } from "../support/shared.js";

const NS = "urn:ietf:params:xml:ns:vcard-4.0";
const FN = "<fn><text>Ada Quill</text></fn>";
const vcard = (body = "") => `<vcard>\r\n  ${FN}\r\n  ${body}\r\n</vcard>\r\n`;
const vcards = (body) => `<vcards xmlns="${NS}">\r\n${body}</vcards>`;
const xcard = (body) => vcards(vcard(body));
const lastOf = ({ cards }) => cards[0].properties.at(-1);

describe("what conforms", () => {
  test.each([
    ["<note><text> a, <![CDATA[<b>]]> &amp;<!-- c --><?d e?>&#13;\nf</text></note>", "NOTE: a\\, <b> &\\nf"],
    ['<title id="1" xml:lang="en"><text a="b">Dr</text></title>', "TITLE:Dr"],
    ["<org><text>a;b</text><text>c</text></org>", "ORG:a\\;b;c"],
    ["<nickname><text>a,b</text><text>c</text></nickname>", "NICKNAME:a\\,b,c"],
    ["<n><surname>Q</surname><given>A</given><given>B</given><additional/><prefix/><suffix/></n>", "N:Q;A,B;;;"],
    ["<gender><identity>fluid</identity></gender>", "GENDER:;fluid"],
    ["<clientpidmap><sourceid> 2 </sourceid><uri>urn:a:b,c</uri></clientpidmap>", "CLIENTPIDMAP:2;urn:a:b,c"],
    ["<bday><time>1030Z</time></bday>", "BDAY:T1030Z"],
    ["<bday><text>in spring</text></bday>", "BDAY;VALUE=text:in spring"],
    ["<url><uri>\n  https://example.com\n</uri></url>", "URL:https://example.com"],
    ["<x-a><unknown>b\\,c;d</unknown></x-a>", "X-A:b\\,c;d"],
    ["<categories><unknown>b\\,c,d</unknown></categories>", "CATEGORIES:b\\,c,d"],
    ["<x-a><boolean>1</boolean></x-a>", "X-A;VALUE=boolean:TRUE"],
    ["<x-a><float>1.5E3</float><float>.5</float></x-a>", "X-A;VALUE=float:1500,0.5"],
    ["<x-a><integer>9007199254740993</integer></x-a>", "X-A;VALUE=integer:9007199254740993"],
    ['<group name="Home"><tel><text>1</text></tel></group>', "Home.TEL:1"],
    [
      "<tel><parameters><x-b><unknown>c,d</unknown></x-b><pref><integer>2</integer></pref></parameters><text>1</text></tel>",
      'TEL;X-B="c,d";PREF=2:1',
    ],
  ])("%j is %s", (xml, line) => {
    expect(parseXCard(xcard(xml), { check: true })).toEqual({ cards: parse(v4(line)).cards, diagnostics: [] });
  });

  test.each(["", "a"])("a long text keeps its surrogate pairs, wherever they fall", (padding) => {
    const note = padding + "😀".repeat(40_000);
    expect(lastOf(parseXCard(xcard(`<note><text>${note}</text></note>`))).value).toBe(note);
  });

  test("the namespace may have any prefix", () => {
    const prefixed = xcard("").replace(/<\/?/g, "$&v:").replace("xmlns", "xmlns:v");
    expect(parseXCard(prefixed)).toEqual({ cards: parse(v4()).cards, diagnostics: [] });
  });

  test("an element of another namespace is an XML property, as written and with the namespaces it uses", () => {
    const xml = xcard("<e:a  b='&lt;'>\r\n<text/></e:a>").replace("<vcard>", '<vcard xmlns:e="urn:e" xmlns:f="urn:f">');
    const result = parseXCard(xml, { check: true });
    expect(lastOf(result).value).toBe(`<e:a xmlns:e="urn:e" xmlns="${NS}"  b='&lt;'>\n<text/></e:a>`);
    expect(result.diagnostics).toEqual([]);
  });

  const declared = (encoding, note) =>
    `<?xml version="1.0" encoding="${encoding}"?>${xcard(`<note><text>${note}</text></note>`)}`;
  test.each([
    ["é€", bytes(declared("windows-1252", "\xE9\x80"))],
    ["é", bytes(declared("ISO-8859-1", "\xE9"))],
    ["あ", bytes(declared("Shift_JIS", "\x82\xA0"))],
    ["é😀", new Uint8Array(Buffer.from(`\uFEFF${declared("UTF-16", "é😀")}`, "utf16le"))],
    ["ü", utf8(`\uFEFF${declared("UTF-8", "ü")}`)],
  ])("%s is read in the declared encoding", (note, input) => {
    const result = parseXCard(input);
    expect([lastOf(result).value, result.diagnostics]).toEqual([note, []]);
  });

  test.skipIf(!hasCorpus)("the example of RFC 6351 (needs ../shared/corpus)", () => {
    const { cards, diagnostics } = parseXCard(readCorpus("ez-vcard/rfc6351-example.xml"), { check: true });
    const [card] = cards;
    expect(diagnostics).toEqual([]);
    expect(card.properties.map(({ name }) => name).join(" ")).toBe(
      "FN N BDAY ANNIVERSARY GENDER LANG LANG ORG ADR TEL TEL EMAIL GEO KEY TZ URL",
    );
    expect(card.get("N")!.value).toMatchObject({ additional: [], suffixes: ["ing. jr", "M.Sc."] });
    expect(card.get("BDAY")!.value).toEqual({ month: 2, day: 3 });
    expect(card.get("ANNIVERSARY")!.value).toMatchObject({ year: 2009, minute: 30, utcOffset: -300 });
    expect(card.get("LANG")).toMatchObject({ value: "fr", params: { pref: 1 } });
    expect(card.get("ADR")!.params.label!.split("\n")).toHaveLength(4);
    expect(card.get("TEL")).toMatchObject({ type: "uri", params: { type: ["work", "voice"] } });
  });
});

describe("one fault gives one diagnostic, at its place, and the property is still read", () => {
  const email = (parameters) => `<email><parameters>${parameters}</parameters><text>a</text></email>`;
  test.each([
    ["<bday><date>1985-04⟦-12</date></bday>", "error invalid-date", { year: 1985, month: 4, day: 12 }],
    ["<bday><date> 1985⟦1312 </date></bday>", "error date-out-of-range", "19851312"],
    ["<url><uri>http://a/⟦ b</uri></url>", "error invalid-uri", "http://a/ b"],
    ["<title><⟦uri>a:b</uri></title>", "error invalid-value-type", "a:b"],
    ["<title><text>⟦a</text><text>b</text></title>", "error wrong-value-shape", "a,b"],
    ["⟦<title>Dr</title>", "error invalid-xcard", "Dr"],
    ["<⟦TITLE><text>Dr</text></TITLE>", "error invalid-name", "Dr"],
    ["<⟦titel><text>Dr</text></titel>", "warning unknown-property", "Dr"],
    ['<title><text>Dr</text>⟦<a xmlns="urn:e"/></title>', "warning ignored-element", "Dr"],
    ["⟦<n><surname>Q</surname></n>", "error invalid-xcard", expect.objectContaining({ family: ["Q"] })],
    ["<kind><text>a⟦ b</text></kind>", "error invalid-keyword", "a b"],
    ["<x-a><integer>⟦1,2</integer></x-a>", "error invalid-integer", "1,2"],
    ["<x-a><float>⟦INF</float></x-a>", "error invalid-float", "INF"],
    ["⟦<group><title><text>Dr</text></title></group>", "error invalid-xcard", "Dr"],
    ['⟦<group name="a b"><title><text>Dr</text></title></group>', "error invalid-name", "Dr"],
    ["⟦<member><uri>a:b</uri></member>", "error member-outside-group", "a:b"],
    [email("<pref><integer>⟦0</integer></pref>"), "error invalid-parameter", "a"],
    [email("<pref>⟦<text>1</text></pref>"), "error invalid-xcard", "a"],
    [email("⟦<type>work</type>"), "error invalid-xcard", "a"],
    [email("<type><text>work</text></type>⟦<altid><text>1</text></altid>"), "error misplaced-element", "a"],
    [email("<type><text>work</text><text>⟦fax</text></type>"), "error misplaced-type", "a"],
  ])("%s", (xml, wanted, value) => {
    expect(lastOf(expectOneFault(parseXCard, xcard(xml), wanted)).value).toEqual(value);
  });
});

describe("faults of the document", () => {
  test.each([
    ["no FN", vcards("⟦<vcard/>"), "error missing-property", 1],
    ["no card", `⟦${vcards("")}`, "error no-card", 0],
    ["no namespace", `⟦<vcards>${vcard()}</vcards>`, "error invalid-xcard", 1],
    ["no <vcards>", `⟦<vcard xmlns="${NS}">${FN}</vcard>`, "error invalid-xcard", 1],
    ["an envelope", `⟦<reply>${xcard("")}</reply>`, "error invalid-xcard", 1],
    ["another kind of XML", "⟦<html/>", "error invalid-xcard", 0],
    ["a stranger among the cards", vcards(`${vcard()}⟦<a>b</a>`), "warning ignored-element", 1],
    ["a card inside a stranger", vcards(`${vcard()}<a>⟦${vcard()}</a>`), "error invalid-xcard", 2],
    ["a card inside a card", xcard(`⟦${vcard()}`), "error invalid-xcard", 2],
    ["a card without the namespace", vcards(`${vcard()}⟦<vcard xmlns="">${FN}</vcard>`), "error invalid-xcard", 2],
    ["properties without a card", vcards(`⟦${FN}<note><text>a</text></note>${vcard()}`), "error invalid-xcard", 2],
    ["nothing", "⟦", "error malformed-xml", 0],
    ["a wrong end tag", vcards(vcard() + vcard("<note><text>a⟦</note>")), "error malformed-xml", 1],
    ["a card without its end tag", vcards(`<vcard>${FN}⟦`), "error malformed-xml", 0],
    ["a bare ampersand", xcard("<note><text><!-- & -->A⟦&B</text></note>"), "error malformed-xml", 0],
    ["an undefined entity", xcard("<note><text>⟦&nbsp;</text></note>"), "error malformed-xml", 0],
    ["a control", xcard("<note><text>a⟦\x01</text></note>"), "error malformed-xml", 0],
    ["half a surrogate pair", xcard("<note><text>a⟦\uD83D</text></note>"), "error malformed-xml", 0],
    ["an early end", `${xcard("").slice(0, -9)}⟦`, "error malformed-xml", 1],
    ["a DOCTYPE", `<!-- a -->\n⟦<!DOCTYPE vcards [<!ENTITY a "b">]>${xcard("&a;")}`, "error doctype-refused", 0],
    ["65 levels", xcard(`<a xmlns="urn:e">${"<a>".repeat(61)}⟦${"<a>".repeat(1e5)}`), "error limit-exceeded", 0],
  ])("%s", (_, xml, wanted, cardCount) => {
    expect(expectOneFault(parseXCard, xml, wanted).cards).toHaveLength(cardCount);
  });

  test("bytes that are not in the encoding", () => {
    const read = (text, options) => parseXCard(bytes(text), options);
    const xml = xcard("<note><text>a⟦\xE9</text></note>");
    expectOneFault(read, xml, "error malformed-xml");
    expect(lastOf(read(xml.replace("⟦", ""), { charset: "latin1" })).value).toBe("aé");
    expectOneFault(read, `⟦<?xml version="1.0" encoding="runic"?>${xcard("")}`, "error unknown-charset");
  });

  const note = `<note><parameters><x-a><text>b</text><text>c</text></x-a></parameters><text>${"a".repeat(2e5)}</text></note>`;
  test.each([{ cardSize: 100 }, { properties: 1 }, { parameterValues: 1 }])("a card past %j is skipped", (limits) => {
    const { cards } = expectOneFault(parseXCard, vcards(`⟦${vcard(note)}${vcard()}`), "error limit-exceeded", {
      limits,
    });
    expect(cards).toEqual(parse(v4()).cards);
  });
});

describe("a stream", () => {
  async function* cut(input, size) {
    for (let at = 0; at < input.length; at += size) yield input.subarray(at, at + size);
  }
  const body = vcard("<note><text>é😀</text></note><e:a xmlns:e='urn:e'>\r\n</e:a><bday><date>x</date></bday>");

  test.each([1, 2, 7, 300])("gives the same in chunks of %i", async (size) => {
    const input = utf8(vcards(`${body}<a/>${body}${body}<vcard>&`));
    const items = [];
    for await (const item of streamDocument(XCardReader, cut(input, size), { check: true })) items.push(item);
    const whole = parseXCard(input, { check: true });
    expect(whole.cards).toHaveLength(3);
    expect(items.flatMap(({ card }) => card ?? [])).toEqual(whole.cards);
    expect(items.flatMap(({ diagnostics }) => diagnostics)).toEqual(whole.diagnostics);
  });

  test("gives each card before the document has ended", async () => {
    async function* endless() {
      yield utf8(`<vcards xmlns="${NS}">`);
      for (;;) yield utf8(vcard());
    }
    let count = 0;
    for await (const { card } of streamDocument(XCardReader, endless())) if (card && ++count === 100) break;
    expect(count).toBe(100);
  });
});

test.each([
  ['<!DOCTYPE a [<!ENTITY b "c">', "doctype-refused"],
  ['<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0"><!DOCTYPE a></vcards>', "doctype-refused"],
  ["<!-- <!DOCTYPE a>", "malformed-xml"],
])("%s is %s", (xml, code) => {
  expect(parseXCard(xml).diagnostics.map((one) => one.code)).toEqual([code]);
});
