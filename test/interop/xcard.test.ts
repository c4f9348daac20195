// Needs jing, and ez-vcard as ez-vcard.ts describes it.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseStrict } from "../../src/index.js";
import { syntaxOf } from "../../src/model/syntax.js";
import { stringifyXCard } from "../../src/xcard.js";
import { v4 } from "../support/cards.js";
import { describeWith, readSpec, specPath } from "../support/specs.js";
import { readWithEzVcard } from "./ez-vcard.js";

/** In the reverse of the schema's order, which the writer must restore. */
const parameters = ["SORT-AS=Q", "LABEL=1 Mill Lane", "TZ=Europe/London", 'GEO="geo:1,2"', "CALSCALE=gregorian"].concat(
  [...["MEDIATYPE=text/plain", "TYPE=work,home", "PREF=1", "PID=1.1", "ALTID=1", "LANGUAGE=en"]],
);

const links = "SOURCE PHOTO IMPP GEO LOGO MEMBER RELATED SOUND UID URL KEY FBURL CALADRURI CALURI".split(" ");

const plain = [
  ...links.map((name) => `${name}:https://example.com/a?b&c`),
  ...["KIND:group", "FN:Ada <&> Quill", "N:Quill;Ada,Mae;;Dr;", "NICKNAME:Addie,Q", "GENDER:F;woman"],
  ...["BDAY:--0412", "ANNIVERSARY:20110405T1030+0100", "ADR:;;1 Mill Lane;Leeds;;LS1 1AA;UK", "TEL:+44 113 496 0100"],
  ...[
    "EMAIL:ada@example.com",
    "LANG:en",
    "TZ:Europe/London",
    "TITLE:Engraver",
    "ROLE:Partner",
    "ORG:Quill\\, Ltd;Print",
  ],
  ...["CATEGORIES:print,paper", "NOTE:one\\ntwo; é😀", "PRODID:-//Example//EN", "REV:20310405T060708Z"],
  "CLIENTPIDMAP:1;urn:example:phone",
];

function withEveryParameter(line) {
  const [name] = line.split(":");
  const takes = (parameter) => {
    const needed = syntaxOf("4.0", name)!.params[parameter.split("=")[0].toLowerCase()];
    return needed !== undefined && needed !== "text" && !(name === "TEL" && needed === "uri");
  };
  return [name, ...parameters.filter(takes)].join(";") + line.slice(name.length);
}

const otherTypes = [
  ...["BDAY:T1030Z", "ANNIVERSARY;VALUE=text:in spring", "a.TEL;VALUE=uri;TYPE=cell:tel:+44-113-496-0100"],
  ...["a.TZ;VALUE=utc-offset:-0500", "RELATED;VALUE=text;TYPE=friend:Bo", "KEY;VALUE=text:abc", "GENDER:;fluid"],
];

const cards = parseStrict(v4(...plain) + v4(...plain.map(withEveryParameter)) + v4(...otherTypes));

function validate(xml) {
  const folder = mkdtempSync(join(tmpdir(), "pegcard-jing-"));
  try {
    writeFileSync(join(folder, "cards.xml"), xml);
    const args = ["-c", specPath("xcard.rnc")!, join(folder, "cards.xml")];
    const { status, stdout } = spawnSync("jing", args, { encoding: "utf8" });
    return { status, stdout };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describeWith(["xcard.rnc"], "the schema of RFC 6351", () => {
  test("takes cards with every property that it knows", () => {
    const known = Array.from(readSpec("xcard.rnc").matchAll(/^property-(\w+) =/gm), ([, name]) => name.toUpperCase());
    expect(new Set(cards[0].properties.map(({ name }) => name))).toEqual(new Set(known));
    expect(validate(stringifyXCard(cards))).toEqual({ status: 0, stdout: "" });
  });

  test("refuses a damaged document", () => {
    expect(validate(stringifyXCard(cards).replace("<additional/>", "")).status).toBe(1);
  });
});

test("ez-vcard reads our xCard", () => {
  const [[first, second, third]] = readWithEzVcard([stringifyXCard(cards)], "xcard");
  expect(first).toEqual({
    formattedNames: ["Ada Quill", "Ada <&> Quill"],
    names: [expect.arrayContaining(["Quill", "Dr"])],
    phones: ["+44 113 496 0100"],
    emails: ["ada@example.com"],
    addresses: [["", "", "1 Mill Lane", "Leeds", "", "LS1 1AA", "UK"]],
    notes: ["one\ntwo; é😀"],
    photos: ["https://example.com/a?b&c"],
  });
  expect(second).toEqual(first);
  expect(third.phones).toEqual(["tel:+44-113-496-0100"]);
});
