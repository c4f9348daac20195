import { describe, expect, test } from "vitest";
import { check, convert, stringify, VCard } from "../../src/index.js";
import { cardWith, convertBare, convertLines, linesOf } from "./support.js";

const reported = {
  "guessed-value": [
    ["3.0", "3.0", "URL:www.example.com/a b", "URL:http://www.example.com/a%20b"],
    ["3.0", "4.0", "PHOTO;ENCODING=b:iVBORw0KGgo=", "PHOTO:data:image/png;base64,iVBORw0KGgo="],
    ["4.0", "3.0", "TZ:-0500", "TZ:-05:00"],
    ["3.0", "4.0", "ADR;TYPE=home:;;a;;;; | LABEL;TYPE=home,x-box:A", "ADR;TYPE=home;LABEL=A:;;a;;;;"],
    [
      "4.0",
      "4.0",
      "CONTACT-URI:mailto:a@example.com | CONTACT-URI:https://example.com",
      "CONTACT-URI;PREF=1:mailto:a@example.com | CONTACT-URI:https://example.com",
    ],
  ],
  "changed-value": [
    ["4.0", "3.0", "TEL;VALUE=uri:tel:+1-202-555-0100;ext=7", "TEL:+1-202-555-0100 x7"],
    ["2.1", "4.0", "NOTE;VALUE=URL:https://example.com", "NOTE:https://example.com"],
    ["3.0", "2.1", "X-PETS:a\\,b,c", "X-PETS:a,b,c"],
  ],
  "changed-precision": [
    ["3.0", "4.0", "REV:2024-05-01", "REV:20240501T000000Z"],
    ["3.0", "4.0", "REV:2024-05-01T09:30:00.25Z", "REV:20240501T093000Z"],
    ["4.0", "3.0", "BDAY:19850412T1430-0500", "BDAY:1985-04-12T14:30:00-05:00"],
    ["4.0", "3.0", "GEO:geo:1.5,2,300;u=10", "GEO:1.5;2"],
  ],
  "changed-character": [["2.1", "4.0", "NOTE;QUOTED-PRINTABLE:a=00b=0Dc", "NOTE:ab\\nc"]],
  "changed-name": [
    ["2.1", "4.0", "a.b.TEL:1 | a-b.TEL:2", "a-b-2.TEL:1 | a-b.TEL:2"],
    ["4.0", "4.0", "SORT_STRING:a", "X-SORT-STRING:a"],
    ["2.1", "3.0", "NOTE;X-A_B=c:d", "NOTE;X-A-B=c:d"],
  ],
  "merged-components": [
    ["4.0", "3.0", "N:Ruiz;Ana;;;Jr.;Vega;Jr.", "N:Ruiz,Vega;Ana;;;Jr."],
    ["4.0", "3.0", "ADR:;;;Town;;;;Room 4;;;12;Elm Row;;;;;;", "ADR:;;12 Elm Row,Room 4;Town;;;"],
    ["4.0", "3.0", "ADR:;;Elm Row 12;Town;;;;;;;12;Elm Row;;;;;;", "ADR:;;Elm Row 12;Town;;;"],
    ["3.0", "2.1", "N:Quill;Ada;May,Rose;;", "N:Quill;Ada;May Rose;;"],
  ],
  "added-property": [["4.0", "4.0", "MEMBER:urn:uuid:1", "KIND:group | MEMBER:urn:uuid:1"]],
  "dropped-property": [["3.0", "4.0", "URL:", ""]],
  "shelved-property": [
    ["4.0", "3.0", "BDAY:1985-04", "X-BDAY;X-VALUE=date-and-or-time:1985-04"],
    ["3.0", "3.0", "BDAY:03/09/1984", "X-BDAY;X-VALUE=text:03/09/1984"],
    ["4.0", "2.1", "TZ:America/Toronto", "X-TZ;X-VALUE=text:America/Toronto"],
    ["4.0", "3.0", "GEO:geo:1,2;crs=moon", "X-GEO;X-VALUE=uri:geo:1,2;crs=moon"],
    ["2.1", "4.0", "SOUND:AY-da", "X-SOUND;X-VALUE=text:AY-da"],
    ["3.0", "4.0", "URL:see: my page", "X-URL;X-VALUE=text:see: my page"],
    ["3.0", "4.0", "UID:urn:a:1 | UID:urn:a:2", "UID:urn:a:1 | X-UID;X-VALUE=uri:urn:a:2"],
    ["4.0", "4.0", "KIND:org | MEMBER:urn:a:1", "KIND:org | X-ADDRESSBOOKSERVER-MEMBER;X-VALUE=uri:urn:a:1"],
    ["4.0", "4.0", "XML:<pet/>", "X-XML;X-VALUE=text:<pet/>"],
  ],
  "shelved-parameter": [
    ["4.0", "4.0", "TEL;PREF=yes:1", "TEL;X-PREF=yes:1"],
    ["4.0", "4.0", "TEL;PID=1.9:1", "TEL;X-PID=1.9:1"],
    ["3.0", "4.0", "BDAY;TYPE=home:1985-04-12", "BDAY;X-TYPE=home:19850412"],
    ["3.0", "4.0", "EMAIL;TYPE=cell,work:a@example.com", "EMAIL;TYPE=work;X-TYPE=cell:a@example.com"],
    ["3.0", "4.0", "TEL;TYPE=my boat:1", "TEL;X-TYPE=my boat:1"],
  ],
};

describe.each(Object.entries(reported))("%s", (code, rows) => {
  test.each(rows)("%s to %s: %s", (from, to, given, wanted) => {
    expect(convertLines(from, to, linesOf(given))).toEqual({ lines: linesOf(wanted), codes: [code] });
  });
});

test.each([
  ["3.0", "X-BDAY;X-VALUE=date-and-or-time:1985-04", "BDAY:1985-04"],
  ["2.1", "X-TZ;X-VALUE=text:America/Toronto", "TZ:America/Toronto"],
])("what was shelved in %s comes back: %s", (from, shelved, wanted) => {
  expect(convertLines(from, "4.0", [shelved])).toEqual({ lines: [wanted], codes: [] });
});

describe("a missing name is made from what the card has", () => {
  test.each([
    ["4.0", "N:Quill;Ada;May;Dr.;PhD", "FN:Dr. Ada May Quill PhD"],
    ["4.0", "TEL:1 | ORG:Example;Sales", "FN:Example"],
    ["4.0", "TEL:1", "FN:1"],
    ["4.0", "NOTE:a", "FN:"],
    ["3.0", "FN:Ada May Quill", "N:Quill;Ada May;;;"],
    ["3.0", "FN:Quill, Ada", "N:Quill;Ada;;;"],
    ["3.0", "FN:Ada Quill, PhD", "N:Quill;Ada;;;PhD"],
    ["3.0", "FN:Ada", "N:;Ada;;;"],
    ["3.0", "FN:Example Inc | ORG:Example Inc", "N:;;;;"],
    ["3.0", "FN:The Choir | KIND:group", "N:;;;;"],
  ])("for %s, from %s", (to, given, wanted) => {
    const { lines, codes } = convertBare("2.1", to, linesOf(given));
    expect([lines[0], codes]).toEqual([wanted, ["added-property"]]);
  });
});

describe("a diagnostic", () => {
  test("names the property of the given card and its line, however many passes have changed it", () => {
    const card = cardWith("4.0", ["FN:Ada", "N:;Ada;;;", "BDAY;ALTID=1:1985"]);
    const [diagnostic] = convert(card, "3.0").diagnostics;
    expect(diagnostic).toMatchObject({
      severity: "warning",
      start: { line: 5, column: 1 },
      end: { line: 5, column: 18 },
    });
    expect(diagnostic?.property).toBe(card.get("BDAY"));
  });

  test("about a property that was made names that, and has no position", () => {
    const { card, diagnostics } = convert(cardWith("2.1", ["N:Quill;Ada"]), "4.0");
    expect(diagnostics[0]?.property).toBe(card.get("FN"));
    expect(diagnostics[0]).not.toHaveProperty("start");
  });

  test("about a nested card goes to its AGENT", () => {
    const card = cardWith("2.1", [
      "N:Quill",
      "FN:Quill",
      "AGENT:",
      "BEGIN:VCARD",
      "VERSION:2.1",
      "N:Birch",
      "END:VCARD",
    ]);
    expect(convert(card, "3.0").diagnostics).toMatchObject([
      { code: "added-property", message: expect.stringMatching(/^in the card of AGENT: /), start: { line: 5 } },
    ]);
  });
});

test("a card that holds itself is cut off where readers stop", () => {
  const card = new VCard("2.1").add("N", { given: ["Ada"] });
  card.add("AGENT", card);
  const converted = convert(card, "2.1");
  expect(converted.diagnostics.map(({ code }) => code)).toEqual(["changed-value"]);
  expect(check(stringify(converted.card)).valid).toBe(true);
});

test("a version that does not exist is refused", () => {
  // @ts-expect-error: as a caller without types might.
  expect(() => convert(new VCard(), "5.0")).toThrow(RangeError);
});
