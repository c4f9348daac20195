import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { parse, VCard, VCardError } from "../../src/index.js";
import { parseXCard, stringifyXCard } from "../../src/xcard.js";
import { v4 } from "../support/cards.js";

test("a document has its declaration, and neighbours share a group", () => {
  expect(stringifyXCard(parse(v4("a.TEL:1", "a.TEL:2", "b.TEL:3")).cards)).toBe(`<?xml version="1.0" encoding="UTF-8"?>
<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0">
  <vcard>
    <fn><text>Ada Quill</text></fn>
    <group name="a">
      <tel><text>1</text></tel>
      <tel><text>2</text></tel>
    </group>
    <group name="b">
      <tel><text>3</text></tel>
    </group>
  </vcard>
</vcards>
`);
});

test.each([
  ["NOTE:a\\, <b> & ]]>", "<note><text>a, &lt;b&gt; &amp; ]]&gt;</text></note>"],
  ["BDAY:T1030", "<bday><time>1030</time></bday>"],
  ["BDAY:--0412T10", "<bday><date-time>--0412T10</date-time></bday>"],
  ["X-A;X-B=c,d:e\\,f", "<x-b><unknown>c</unknown><unknown>d</unknown></x-b></parameters><unknown>e\\,f</unknown>"],
  [
    "TEL;TYPE=home;PREF=1:1",
    "<parameters><pref><integer>1</integer></pref><type><text>home</text></type></parameters>",
  ],
  ["N;ALTID=1;SORT-AS=Q:Q;;;;", "<sort-as><text>Q</text></sort-as><altid><text>1</text></altid>"],
  ["N:Q;;;;;R;", "<suffix/><secondary-surnames>R</secondary-surnames><generation/></n>"],
  ["XML:<a xmlns='urn:e'>b</a>", "    <a xmlns='urn:e'>b</a>\n"],
])("%s", (line, xml) => {
  expect(stringifyXCard(parse(v4(line)).cards)).toContain(xml);
});

test.each([
  '<a xmlns="urn:e"/></vcard><vcard><fn><text>Eve</text></fn>',
  '<a xmlns="urn:e"/><a xmlns="urn:e"/>',
  '<a xmlns="urn:e"/><!--',
  '<!DOCTYPE a><a xmlns="urn:e"/>',
  '<a xmlns="urn:e">&b;</a>',
  '<e:a xmlns:e="urn:e"><fn/></e:a>',
  '<fn xmlns="urn:ietf:params:xml:ns:vcard-4.0"><text>Eve</text></fn>',
  "<fn><text>Eve</text></fn>",
  `${'<a xmlns="urn:e">'.repeat(63)}${"</a>".repeat(63)}`,
])("an XML property cannot break out or change its meaning: %#", (value) => {
  const card = new VCard().add("XML", value);
  expect(stringifyXCard(card)).toContain("<xml><text>&lt;");
  expect(parseXCard(stringifyXCard(card))).toEqual({ cards: [card], diagnostics: [] });
});

test("a group cannot break out of its attribute", () => {
  const card = new VCard().add('a"><b\n.TEL', "1");
  expect(parseXCard(stringifyXCard(card)).cards).toEqual([card]);
});

test.each([
  ["NOTE", "a\x01", {}, "NOTE cannot be written: XML cannot carry the character U+0001"],
  ["NOTE", "\uD800", {}, "U+D800"],
  ["NOTE", "a", { altid: "\uFFFF" }, "U+FFFF"],
  ["3D", "a", {}, '3D cannot be written: "3d" is not a name in XML'],
  ["NOTE", "a", { "a><b": ["c"] }, '"a><b" is not a name in XML'],
  ["GROUP", "a", {}, "GROUP cannot be written"],
])("%s with %j and %j is refused", (name, value, params, message) => {
  const attempt = () => stringifyXCard(new VCard().add(name, value, params));
  expect(attempt).toThrow(VCardError);
  expect(attempt).toThrow(message);
});

test.each([
  ["index.ts", false],
  ["jcard.ts", false],
  ["xcard.ts", true],
])("whether src/%s loads an XML parser: %s", async (entry, wanted) => {
  const entryPoints = [fileURLToPath(new URL(`../../src/${entry}`, import.meta.url))];
  const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true, platform: "browser" });
  expect(Object.keys(metafile.inputs).some((path) => path.includes("saxes"))).toBe(wanted);
});
