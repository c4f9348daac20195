// Nothing in an xCard or a jCard is lost under a mere warning.

import { expect, test } from "vitest";
import { stringify } from "../../src/index.js";
import { parseJCard } from "../../src/jcard.js";
import { parseXCard } from "../../src/xcard.js";

const xcard = (body) =>
  `<vcards xmlns="urn:ietf:params:xml:ns:vcard-4.0"><vcard><fn><text>Ada</text></fn>${body}</vcard></vcards>`;
const jcard = (body) => `["vcard",[["version",{},"text","4.0"],["fn",{},"text","Ada"],${body}]]`;

function outline({ cards, diagnostics }) {
  const written = stringify(cards, { fold: false }).split("\r\n");
  return [written.slice(3, -2).join(" | "), diagnostics.some(({ severity }) => severity === "error")];
}

test.each([
  ["<tel><type><text>work</text></type><text>1</text></tel>", "TEL;TYPE=work:1", true],
  ["<tel><parameters><text>1</text></parameters></tel>", "TEL:1", true],
  ["<tel><text>1</text><note><text>a</text></note></tel>", "TEL:1 | NOTE:a", true],
  ['<note xmlns=""><text>a</text></note>', "NOTE:a", true],
  ["<note><b><text>a</text></b></note>", "NOTE:a", true],
  ["<tel><text>1</text><uri>tel:2</uri></tel>", "TEL:1 | TEL;VALUE=uri:tel:2", true],
  [
    "<tel><parameters><type><text>work</text><pref><integer>1</integer></pref></type></parameters><text>1</text></tel>",
    "TEL;TYPE=work;PREF=1:1",
    true,
  ],
  ["<n><surname>Quill<given>Ada</given></surname><additional/><prefix/><suffix/></n>", "N:Quill;Ada;;;", true],
  ["<gender><sex>woman</sex></gender>", "GENDER:;woman", true],
  ["<gender><sex> F </sex></gender>", "GENDER:F", false],
  ["<tel><parameters><pref><integer> +1 </integer></pref></parameters><text>1</text></tel>", "TEL;PREF=1:1", false],
])("%s", (body, lines, isFaulty) => {
  expect(outline(parseXCard(xcard(body), { check: true }))).toEqual([lines, isFaulty]);
});

test.each([
  ['["org",{},"text",["a","b"],["c"]]', "ORG:a;b | ORG:c", false],
  ['["n",{},"text","Quill","Ada","","",""]', "N:Quill;Ada;;;", true],
])("%s", (body, lines, isFaulty) => {
  expect(outline(parseJCard(jcard(body), { check: true }))).toEqual([lines, isFaulty]);
});

test("half of a surrogate pair is an error", () => {
  const { diagnostics } = parseJCard(jcard('["note",{},"text","\\ud83d"]'));
  expect(diagnostics).toMatchObject([{ code: "not-utf8", severity: "error" }]);
});

test("the jCards before a fault of the JSON are read", () => {
  const { cards, diagnostics } = parseJCard(`[${jcard('["note",{},"text","a"]')}, ["vcard", [`);
  expect([cards.length, diagnostics.map(({ code }) => code)]).toEqual([1, ["malformed-json"]]);
});

test("a card whose element has a capital is an error, and is read", () => {
  const { cards, diagnostics } = parseXCard(xcard("</vcard><vCard><fn><text>Bo</text></fn></vCard><vcard>"));
  expect([cards[1].get("FN").value, diagnostics[0].severity]).toEqual(["Bo", "error"]);
});
