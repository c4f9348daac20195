import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { v4 } from "../support/cards.js";
import { publishedParams } from "../support/published.js";
import { describeWith, readSpec } from "../support/specs.js";

function records(id) {
  const [, registry] = new RegExp(`<registry id="${id}">(.*?)</registry>`, "s").exec(
    readSpec("iana-vcard-elements.xml"),
  )!;
  return [...registry.matchAll(/<record.*?<\/record>/gs)].map(([record]) =>
    Object.fromEntries(
      [...record.matchAll(/<(\w+)>([^<]*)<\//g)].map(([, key, text]) => [key, text.replace(/\s+/g, " ")]),
    ),
  );
}

const strangers = (lines) =>
  lines.filter((line) =>
    check(v4(line)).diagnostics.some(({ code }) =>
      /^(?:unknown-|unregistered-|misplaced-|invalid-parameter)/.test(code),
    ),
  );

describeWith(["iana-vcard-elements.xml"], "IANA's registry is known", () => {
  test("properties", () => {
    const names = records("properties").map(({ description }) => description);
    expect(names.length).toBeGreaterThan(45);
    expect(strangers([...names, "NO-SUCH"].map((name) => `${name}:x-a`))).toEqual(["NO-SUCH:x-a"]);
  });

  test("parameters", () => {
    const names = records("parameters").map(({ description }) => description.toLowerCase());
    expect(publishedParams.toSorted()).toEqual(names.sort());
  });

  test("value types, but for the one that RFC 7095 keeps for jCard", () => {
    expect(strangers(records("value-data-types").map(({ name }) => `X-A;VALUE=${name}:x`))).toEqual([
      "X-A;VALUE=UNKNOWN:x",
    ]);
  });

  test("values of properties and of parameters", () => {
    const ofProperties = records("property-values").map((record) => `${record.name}:${record.description}`);
    const ofParameters = records("parameter-values").flatMap(({ name, description, value }) =>
      name.split(/,? and |, /).map((property) => `${property};${description}=${value}:x`),
    );
    expect(ofParameters.length).toBeGreaterThan(80);
    expect(strangers([...ofProperties, ...ofParameters])).toEqual([]);
  });
});
