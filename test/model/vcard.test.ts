import { describe, expect, test } from "vitest";
import { inlineData, parse, VCard, VCardError } from "../../src/index.js";
import { registeredProperties, isDelimiterName } from "../../src/model/registry.js";
import { tablesOf } from "../../src/model/syntax.js";
import { parseContentLine, parseValue } from "../../src/syntax.js";
import { last, v21, v3, v4 } from "../support/cards.js";

const cardOf = (input) => parse(input).cards[0];

test("get gives the most preferred property, else the first", () => {
  expect(cardOf(v4("TEL:1", "TEL;PREF=2:2", "TEL;PREF=1:3")).get("tel")?.value).toBe("3");
  expect(cardOf(v3("TEL:1", "TEL;TYPE=pref:2")).get("TEL")?.value).toBe("2");
  expect(cardOf(v3("TEL:1", "TEL:2")).get("TEL")?.value).toBe("1");
  expect(cardOf(v3()).get("constructor")).toBeUndefined();
});

test("replace and remove keep the order, and refuse a stranger", () => {
  const card = cardOf(v4("TEL:1", "TEL:2", "NOTE:x"));
  const [first, second] = card.getAll("TEL");
  card.replace(first, { ...first, value: "3" }).remove(second);
  expect(card.properties.map(({ value }) => value)).toEqual(["Ada Quill", "3", "x"]);
  expect(() => card.remove(second)).toThrow(RangeError);
});

describe("add makes what parse would read", () => {
  test.each([
    ["item1.tel", "1", { TYPE: ["CELL"] }, "item1.TEL;TYPE=cell:1"],
    ["TEL", "tel:1", { value: "uri" }, "TEL;VALUE=uri:tel:1"],
    ["N", { family: ["Quill"] }, {}, "N:Quill;;;;"],
    ["UID", "urn:x:y", {}, "UID:urn:x:y"],
    ["UID", "477343c8", {}, "UID;VALUE=text:477343c8"],
    ["BDAY", { month: 3, day: 9, year: undefined }, {}, "BDAY:--0309"],
    ["BDAY", "long ago", {}, "BDAY;VALUE=text:long ago"],
    ["ADR", { street: ["a\r\nb"] }, { label: "a\r\nb" }, "ADR;LABEL=a^nb:;;a\\nb;;;;"],
    ["TZ", -300, {}, "TZ;VALUE=utc-offset:-0500"],
    ["X-PET", "Bix", { "x-kind": "cat" }, "X-PET;X-KIND=cat:Bix"],
    ["X-PET", "Bix, a cat", {}, "X-PET;VALUE=text:Bix\\, a cat"],
    ["X-N", [1.5, 2], {}, "X-N;VALUE=float:1.5,2"],
  ])("%s %j", (name, value, params, line) => {
    expect(new VCard("4.0").add(name, value, params).properties).toStrictEqual([last(v4(line))]);
  });

  test("and refuses a value that the property cannot hold", () => {
    expect(() => new VCard("4.0").add("N", "Ada Quill" as never)).toThrow("N cannot hold this kind of value");
    expect(() => new VCard("4.0").add("BDAY", new Date() as never)).toThrow(TypeError);
  });
});

test("labelOf gives the label of the group", () => {
  const card = cardOf(
    v3(
      "item1.TEL:1",
      "ITEM1.X-ABLabel:_$!<Mobile>!$_",
      "item2.X-ABLabel:Boat\\, old",
      "item2.TEL:2",
      "TEL:3",
      "X-ABLabel:none",
    ),
  );
  expect(card.getAll("TEL").map((tel) => card.labelOf(tel))).toEqual(["Mobile", "Boat, old", undefined]);
});

test.each([
  [v3("PHOTO;ENCODING=b;TYPE=PNG:R0lGODk="), "image/png"],
  [v3("PHOTO;ENCODING=b:R0lGODk="), "image/gif"],
  [v21("KEY;X509;BASE64:R0lGODk=", ""), "application/pkix-cert"],
  [v4("LOGO:data:image/x-own;base64,R0lGODk="), "image/x-own"],
  [v4("SOUND;MEDIATYPE=audio/basic:data:,GIF%389"), "audio/basic"],
])("inlineData %#", (input, mediaType) => {
  expect(inlineData(last(input))).toEqual({ bytes: new TextEncoder().encode("GIF89"), mediaType });
});

test("inlineData gives nothing for a link", () => {
  expect(inlineData(last(v4("PHOTO:https://example.com/a.png")))).toBeUndefined();
});

test("the registry and the grammars name the same properties", () => {
  const inGrammars = Object.values(tablesOf).flatMap(({ properties }) => Object.keys(properties));
  expect(new Set(registeredProperties.keys())).toEqual(new Set(inGrammars.filter((name) => !isDelimiterName(name))));
});

describe("pegcard/syntax", () => {
  test("parseContentLine gives the line as it is written", () => {
    expect(parseContentLine('a.note;X-A="b,c",d:e\\,\r\n f\r\n')).toEqual({
      group: "a",
      name: "NOTE",
      params: [{ name: "X-A", values: ["b,c", "d"], start: 7, end: 18 }],
      value: "e\\,f",
      valueStart: 19,
    });
    expect(parseContentLine("TEL;CELL:1", "2.1").params[0].values).toEqual(["CELL"]);
  });

  test.each(["TEL;CELL:1", "BDAY:1985-04-12", "", "FN:a\r\nFN:b"])("parseContentLine refuses %j", (line) => {
    expect(() => parseContentLine(line)).toThrow(VCardError);
  });

  test("parseValue gives a typed value, or a positioned error", () => {
    expect(parseValue("date", "--0412")).toEqual({ month: 4, day: 12 });
    expect(parseValue("date", "1985-04-12", "3.0")).toEqual({ year: 1985, month: 4, day: 12 });
    expect(() => parseValue("date", "1985-04-12")).toThrow("line 1, column 8");
    expect(() => parseValue("integer", "1,2")).toThrow(VCardError);
  });
});
