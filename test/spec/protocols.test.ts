// Which documents have to do with vCard, and what each may take from its grammar.

import { describe, expect, test } from "vitest";
import { entriesOf } from "../../src/spec/catalogue.js";
import { diffSpecs } from "../../src/spec.js";
import { memo } from "./documents.js";

const UPDATE = "Updates: 6350";

describe("a document builds on", () => {
  const directory = entriesOf("RFC 2425").flatMap(({ abnf }) => abnf ?? []);
  const calendar = [...directory, ...Array.from({ length: 150 }, (_, index) => `prop${index} = "P" text`)];

  test.each([
    ["RFC 6350", memo('hat = "a"', UPDATE)],
    ["RFC 6350", memo('hat = "a"', "Request for Comments: 99002\n\n  Hats in vCard")],
    ["RFC 6350", memo('HAT-param = "VALUE=text" / any-param')],
    ["RFC 6350", "hour = 1*2DIGIT"],
    ["RFC 3986", memo('port = "a"', "Updates: 3986")],
    [undefined, memo('value = token / quoted-string\n\ndate = "x" text')],
    [undefined, memo('hat = "HAT" param ":" text\n\nIt is like vCard.', "Updates: 5545")],
    [undefined, memo(`Unlike vCard:\n\n${calendar.join("\n")}`)],
    [
      undefined,
      memo(
        entriesOf("RFC 5234")
          .map(({ abnf }) => abnf)
          .join("\n"),
      ),
    ],
  ])("%s: %#", (specification, document) => {
    expect(diffSpecs(document).specification).toBe(specification);
  });
});

test("another protocol's rules have no place, departure or properties", () => {
  const [old, next] = ["a", "b"].map((text) => memo(`time = "${text}" ; ${text} 1\n\nPID = "PID=" time`));
  for (const { rules, constraints } of [diffSpecs(old!, next), diffSpecs(next!)]) {
    expect(rules[0]).toMatchObject({ name: "time", properties: [], parameters: [] });
    expect(rules.filter(({ edit, departure }) => edit ?? departure)).toEqual([]);
    expect(constraints.flatMap(({ edit }) => edit)).toEqual([]);
  }
});

describe("the names that nothing defines", () => {
  test.each([
    [memo("r = token DIGIT OCTET LWSP text 1#r"), ["token", "text"]],
    [memo('r = text any-param URI other-param\n\ns = "x" Other-Param', UPDATE), ["other-param"]],
    [memo('r = "x" port', UPDATE), ["port"]],
    [memo('r = "x" port\n\nSee [RFC3986].', UPDATE), []],
    [memo('r = "x" port text', "Updates: 3986"), ["text"]],
    [memo('nowhere =/ "x"\n\nsign =/ "x"', UPDATE), ["nowhere"]],
  ])("%#", (document, names) => {
    expect(diffSpecs(document).undefinedNames.map(({ name }) => name)).toEqual(names);
  });

  test("leave out those of the document that is updated, and make no difference", () => {
    const base = memo('a = "a" lost');
    expect(diffSpecs(base, memo('b = "b" a', "Updates: 99002")).undefinedNames).toEqual([]);
    expect(diffSpecs(base, base)).toMatchObject({
      differs: false,
      undefinedNames: [{ name: "lost", usedBy: ["a"], line: 7 }],
    });
  });
});
