import { describe, expect, test } from "vitest";
import { formatOf } from "../../src/formats/index.js";
import { parse } from "../../src/index.js";
import { toJSContact } from "../../src/jscontact.js";
import { v3, v4 } from "../support/cards.js";
import { write } from "./folder.js";
import { pegcard } from "./pegcard.js";

const card = (members) => JSON.stringify({ "@type": "Card", version: "2.0", uid: "urn:a", ...members }, undefined, 1);

describe("JSContact", () => {
  test.each([
    ['{"name": {}, "@type" : "Card"}', "jscontact"],
    ['[\n{"emails": {}}]', "jscontact"],
    ['{"vcardArray": ["vcard", []], "jscontact_card": {"@type": "Card"}}', "jscontact"],
    ['{"vcardArray": ["vcard", []], "kind": 1}', "jcard"],
    ['["vcard", [["note", {"@type": "Card"}, "text", ""]]]', "jcard"],
  ])("%j is told by its content: %s", (text, format) => {
    expect(formatOf(text)).toBe(format);
  });

  test("is checked, with a frame in the JSON", async () => {
    write({ "a.json": card({ kind: "Group" }) });
    const { stdout, status } = await pegcard("check a.json");
    expect(stdout).toContain(' 5 |  "kind": "Group"\n   |          ^^^^^^^');
    expect(stdout).toContain("RFC 9553 §2.1.4");
    expect(status).toBe(1);
  });

  test("is written as the library writes it: one Card, or an array", async () => {
    const text = v3("item1.TEL:1", "item1.X-ABLabel:Boat", "X-OWN:a");
    const expected = toJSContact(parse(text).cards[0]!);
    const one = await pegcard("convert --to jscontact -", { input: text });
    expect([JSON.parse(one.stdout), one.stderr]).toEqual([expected, ""]);
    expect(JSON.parse((await pegcard("convert --to jscontact -", { input: text + text })).stdout)).toEqual([
      expected,
      expected,
    ]);
  });

  test("without leftovers, what goes is reported", async () => {
    const input = v4(
      "UID:urn:a",
      "GENDER:F",
      "TEL;TYPE=cell;X-A=b:1",
      "IMPP:xmpp:a@example.com",
      "ADR:;;Millweg 4;;;;;;;;4;Millweg;;;;;;",
    );
    const { stdout, stderr, status } = await pegcard(
      "convert --to jscontact --jscontact-version 1.0 --no-leftovers --strict -",
      { input },
    );
    expect(stdout).not.toContain("vCard");
    expect(JSON.parse(stdout).version).toBe("1.0");
    expect(stderr).toContain("no place for GENDER, so it is left out");
    expect(stderr).toContain("no place for X-A=b on TEL");
    expect(stderr).toContain("with 3 warnings");
    expect(status).toBe(1);
  });

  test.each([
    ["EMAIL:no address", "no place for this EMAIL, so it is kept in vCardProps"],
    ["JSPROP;JSPTR=a/b:1", 'no JSPROP is applied, since "a/b" cannot be patched'],
    ['N;JSCOMPS=";5":Quill;;;;', "JSCOMPS does not name each component once"],
  ])("%s gets a warning", async (line, warning) => {
    expect((await pegcard("convert --to jscontact -", { input: v4(line) })).stderr).toContain(warning);
  });

  test("its options go with no other target", async () => {
    const { stderr, status } = await pegcard("convert --to 4.0 --no-leftovers -", { input: v4() });
    expect([stderr, status]).toEqual([expect.stringContaining("only with --to jscontact"), 2]);
  });

  test("is converted and merged", async () => {
    write({
      "a.json": card({ name: { full: "Ada" }, phones: { p: { number: "1", label: "Boat" } } }),
      "b.vcf": v4("UID:urn:a", "NOTE:b"),
    });
    expect((await pegcard("convert --for android a.json")).stdout).toMatch(/TEL;.*TYPE=X-Boat/);
    expect((await pegcard("merge a.json b.vcf")).stdout).toMatch(
      /^BEGIN[^]*TEL;PROP-ID=p:1[^]*NOTE:b\r\nEND:VCARD\r\n$/,
    );
  });
});
