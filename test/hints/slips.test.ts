// Slips of people who write cards by hand or by template, and what they meant. Model-labelled.

import { describe, expect, test } from "vitest";
import { check, fix, parse, parseStrict } from "../../src/index.js";
import { parseJCard } from "../../src/jcard.js";
import { findings, lines, v21, v3, v4 } from "../support/cards.js";
import { follow, proposalsOf } from "./follow.js";

const UUID = "4fbe8971-0bc3-424c-9c26-36c3e1eff6b1";
const JPEG = "/9j/4AAQSkZJRg==";
const raw = String.raw;

describe("one slip gives one finding, and its hint mends the line as it was meant", () => {
  test.each(
    [
      [v4, "URL: https://example.com", "URL:https://example.com"],
      [v4, "URL:www.example.com", "URL:https://www.example.com"],
      [v4, "URL: www.example.com/a b", "URL:https://www.example.com/a%20b"],
      [v4, "URL:http//example.com", "URL:http://example.com"],
      [v4, "URL:<https://example.com>", "URL:https://example.com"],
      [v4, "URL:https://example.com/100%", "URL:https://example.com/100%25"],
      [v4, "URL;https://example.com", "URL:https://example.com"],
      [v4, "URL=https://example.com", "URL:https://example.com"],
      [v21, "URL:example.com", "URL:https://example.com"],
      [v4, `UID:${UUID}`, `UID:urn:uuid:${UUID}`],
      [v4, "RELATED:Mira Quill", "RELATED;VALUE=text:Mira Quill"],
      [v4, "RELATED:mira@example.com", "RELATED:mailto:mira@example.com"],
      [v4, "GEO:45.42;-75.69", "GEO:geo:45.42,-75.69"],
      [v4, "GEO:geo:45.42, -75.69", "GEO:geo:45.42,-75.69"],
      [v3, "GEO:geo:45.42,-75.69", "GEO:45.42;-75.69"],
      [v4, `PHOTO;ENCODING=b;TYPE=JPEG:${JPEG}`, `PHOTO:data:image/jpeg;base64,${JPEG}`],
      [v4, `LOGO;TYPE=work;ENCODING=BASE64;JPEG:${JPEG}`, `LOGO;TYPE=work:data:image/jpeg;base64,${JPEG}`],
      [v4, `PHOTO;ENCODING=b:data:image/jpeg;base64,${JPEG}`, `PHOTO:data:image/jpeg;base64,${JPEG}`],
      [v4, "PHOTO;TYPE=JPEG:https://example.com/a", "PHOTO;MEDIATYPE=image/jpeg:https://example.com/a"],
      [v3, `PHOTO;ENCODING=b;TYPE=JPEG:data:image/jpeg;base64,${JPEG}`, `PHOTO;ENCODING=b;TYPE=JPEG:${JPEG}`],
      [v3, `PHOTO:data:image/jpeg;base64,${JPEG}`, `PHOTO;ENCODING=b;TYPE=JPEG:${JPEG}`],
      [v3, "PHOTO;ENCODING=b:https://example.com/a.jpg", "PHOTO;VALUE=uri:https://example.com/a.jpg"],
      [v4, "TEL;VALUE=uri:tel:+1 (555) 010 0100", "TEL;VALUE=uri:tel:+1-555-010-0100"],
      [v4, "TEL;VALUE=uri:+1 555 0100 ext. 12", "TEL;VALUE=uri:tel:+1-555-0100;ext=12"],
      [v4, "TEL;VALUE=uri:555 0100", "TEL:555 0100"],
      [v4, "TEL:tel:+15550100", "TEL;VALUE=uri:tel:+15550100"],
      [v3, "TEL;VALUE=uri:tel:+15550100", "TEL:+15550100"],
      [v3, "EMAIL:mailto:ada@example.com", "EMAIL:ada@example.com"],
      [v3, "TEL;TYPE:CELL:1", "TEL;TYPE=CELL:1"],
      [v21, "TEL;TYPE:CELL:1", "TEL;CELL:1"],
      [v3, "TEL:TYPE=CELL:1", "TEL;TYPE=CELL:1"],
      [v3, "TEL,TYPE=CELL:1", "TEL;TYPE=CELL:1"],
      [v3, "TEL;TYPE=CELL;+1 555 0100", "TEL;TYPE=CELL:+1 555 0100"],
      [v3, "TEL :1", "TEL:1"],
      [v3, "TITLE=Cook", "TITLE:Cook"],
      [v3, "TITLE：Cook", "TITLE:Cook"],
      [v4, "TEL;TYPE=work, voice:1", "TEL;TYPE=work,voice:1"],
      [v3, "TEL;TYPE=work, voice:1", "TEL;TYPE=work,voice:1"],
      [v4, "TEL;TYPE=work/voice:1", "TEL;TYPE=work,voice:1"],
      [v4, "TEL;TYPE=work,TYPE=voice:1", "TEL;TYPE=work,voice:1"],
      [v4, "TEL;TYPE=“work”:1", "TEL;TYPE=work:1"],
      [v4, 'TEL;TYPE="work:1', "TEL;TYPE=work:1"],
      [v4, "TEL;TYPE=:1", "TEL:1"],
      [v4, "TEL;PREF=true:1", "TEL;PREF=1:1"],
      [v4, "TEL;TYPE=work,pref:1", "TEL;TYPE=work;PREF=1:1"],
      [v3, "TEL;PREF=1:1", "TEL;TYPE=pref:1"],
      [v4, "NOTE;LANGUAGE=en_US:a", "NOTE;LANGUAGE=en-US:a"],
      [v4, "ADR;LABEL=Attn: Mira:;;12 Elm;;;;", 'ADR;LABEL="Attn: Mira":;;12 Elm;;;;'],
      [v21, "BDAY;VALUE=DATE:19880423", "BDAY:19880423"],
      [v3, "NOTE;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:J=C3=B6rg", "NOTE:Jörg"],
      [v4, "PHONE:1", "TEL:1"],
      [v3, "MOBILE:1", "TEL;TYPE=cell:1"],
      [v3, "WORK_PHONE:1", "TEL;TYPE=work:1"],
      [v4, "BIRTHDAY:1988-04-23", "BDAY:19880423"],
      [v4, "COMPANY:Quill, Inc.", raw`ORG:Quill\, Inc.`],
      [v4, "item1.WEBSITE:example.com", "item1.URL:https://example.com"],
      [v4, "EMIAL:ada@example.com", "EMAIL:ada@example.com"],
      [v4, "FOO:bar", "X-FOO:bar"],
      [v4, "X_SHOE_SIZE:9", "X-SHOE-SIZE:9"],
      [v4, "TEL;TYPE=work,mobile:1", "TEL;TYPE=work,cell:1"],
      [v21, "TEL;MOBILE:1", "TEL;CELL:1"],
      [v4, "TEL;TYP=work:1", "TEL;TYPE=work:1"],
      [v4, "KIND:company", "KIND:org"],
      [v4, "ADR:12 Elm Road, Northby", raw`ADR:;;12 Elm Road\, Northby;;;;`],
      [v3, "ADR:12 Elm Road Northby", "ADR:;;12 Elm Road Northby;;;;"],
      [v4, "ADR:12 Elm Road;Northby;;40021;US", "ADR:;;12 Elm Road;Northby;;40021;US"],
      [v4, "N:Ada Quill", "N:Quill;Ada;;;"],
      [v4, "N:Quill, Ada", "N:Quill;Ada;;;"],
      [v4, "BDAY:23 April 1988", "BDAY:19880423"],
      [v4, "BDAY:Apr 23rd", "BDAY:--0423"],
      [v3, "BDAY:Sat Apr 23 1988 00:00:00 GMT+0200", "BDAY:1988-04-23"],
      [v4, "BDAY:1988-23-04", "BDAY:19880423"],
      [v4, "BDAY:23041988", "BDAY:19880423"],
      [v4, "BDAY:in the spring", "BDAY;VALUE=text:in the spring"],
      [v4, "REV:1704164645", "REV:20240102T030405Z"],
      [v4, "REV:2024-03-01T12:30:00.123Z", "REV:20240301T123000Z"],
      [v3, "TZ:+5.5", "TZ:+05:30"],
      [v4, "TEL;TYPE=work fax:1", "TEL;TYPE=work,fax:1"],
      [v3, "TITLE:R&amp;D &#x27;24", "TITLE:R&D '24"],
      [v3, "https://example.com", "URL:https://example.com"],
      [v4, "URL:[site](https://example.com)", "URL:https://example.com"],
      [v3, `PHOTO;ENCODING=b:b'${JPEG}'`, `PHOTO;ENCODING=b:${JPEG}`],
      [v4, "PHOTO;ENCODING=b;TYPE=JPEG:https://example.com/a", "PHOTO;MEDIATYPE=image/jpeg:https://example.com/a"],
      [v3, "ADR;TYPE=WORK;;1 Elm Row;Northby;ON;40021;CA", "ADR;TYPE=WORK:;;1 Elm Row;Northby;ON;40021;CA"],
      [v3, "ADR:1 Elm Row;Northby;ON;40021;CA", "ADR:;;1 Elm Row;Northby;ON;40021;CA"],
      [v4, "ADR:;;;1 Elm Row;Northby;ON;40021;CA", "ADR:;;1 Elm Row;Northby;ON;40021;CA"],
      [v4, "ADR;LABEL=1 Elm, Northby; CA:;;1 Elm;;;;", 'ADR;LABEL="1 Elm, Northby; CA":;;1 Elm;;;;'],
      [v4, "GENDER:female", "GENDER:F"],
      [v3, "CATEGORIES:a; b", "CATEGORIES:a,b"],
      [v4, raw`NOTE:a\r\nb`, raw`NOTE:a\nb`],
      [v4, raw`NOTE:it\'s`, "NOTE:it's"],
    ].map(([card, slipped, meant]) => ({ card, slipped, meant })),
  )("$slipped", ({ card, slipped, meant }) => {
    const [diagnostic, ...others] = check(card(slipped)).diagnostics;
    expect(others).toEqual([]);
    const [first, second] = proposalsOf(diagnostic!);
    const mended = follow(card(slipped), diagnostic!, /^(?:UID|RELATED:mira)/.test(slipped) ? second : first);
    expect(findings(mended)).toEqual([]);
    expect(parse(mended).cards).toEqual(parse(card(meant)).cards);
  });
});

describe("where the meaning is not plain, the hint says what to do and proposes no line", () => {
  test.each([
    [v4("BDAY:"), /leave out the line/],
    [v4("URL:{{website}}"), /template/],
    [v4("BDAY:undefined"), /template/],
    [v4("BDAY:19880231"), /no day 31/],
    [v4("PHOTO:ada.jpg"), /cannot name a file/],
    [v3(raw`PHOTO;VALUE=uri:C:\Users\ada.jpg`), /cannot name a file/],
    [v4("IMPP:ada@example.com"), /xmpp:/],
    [v4("EMAIL:a@example.com,b@example.com"), /a line of its own/],
    [v4("ADR:;;12 Elm Road;Northby;40021;US"), /has 6.*region;postal code/],
    [v4("N:Ada van der Quill"), /family name;given name/],
    [v4("FIRST_NAME:Ada"), /components of N/],
    [v3(raw`TEL:1\r\nEMAIL:ada@example.com`), /real line break/],
    [v4("ANNIVERSARY:June 5 2010 3:00 PM"), /T before any time/],
    [v4("# a remark"), /no comments/],
    [v4().replace("END:VCARD", "END"), /END:VCARD/],
    [v4().replace("VERSION:", "VERSION="), /colon/],
    [v4().replace("BEGIN:", "START:"), /must be BEGIN:VCARD/],
    [v4().replace("BEGIN:", "BEGIN: "), /remove the space/],
  ])("%j", (input, words) => {
    const [diagnostic, ...others] = check(input).diagnostics;
    expect(others).toEqual([]);
    expect(`${diagnostic!.message} ${diagnostic!.hint}`).toMatch(words);
    expect(proposalsOf(diagnostic!)).toEqual([]);
  });
});

test("what fix would write comes before a guess", () => {
  expect(proposalsOf(check(v4(`UID:${UUID}`)).diagnostics[0]!)).toEqual([
    `UID;VALUE=text:${UUID}`,
    `UID:urn:uuid:${UUID}`,
  ]);
});

test("two slips on a line are two findings, and each shows the line with both mended", () => {
  const { diagnostics } = check(v4("URL;work:example.com"));
  expect(diagnostics.map(proposalsOf)).toEqual([
    ["URL;TYPE=work:https://example.com"],
    ["URL;TYPE=work:https://example.com"],
  ]);
});

test("an FN under another name is one error, which names its line", () => {
  expect(check(v4().replace("FN:", "FULLNAME:")).diagnostics).toMatchObject([
    { code: "missing-property", message: expect.stringContaining("line 3"), hint: "did you mean FN? `FN:Ada Quill`" },
  ]);
});

test("of a long line the hint shows the start, and only if that changes", () => {
  const hintOf = (line) => check(v4(line)).diagnostics.find(({ severity }) => severity === "error")!.hint;
  expect(hintOf(`PHOTO;ENCODING=b:/9j/${"A".repeat(400)}`)).toMatch(/`PHOTO:data:image\/jpeg;base64,\/9j\/A+…`$/);
  expect(hintOf(`NOTE:${"a".repeat(400)},b`)).toBe(raw`write \, for each comma`);
});

test("a box, or an address with components, gets no warning before 4.0", () => {
  expect(findings(v3("ADR:PO Box 12", "ADR:1234", "ADR:Suite 4 West;;12 Elm Road"))).toEqual([]);
});

test("past the lines that are tried, a fault keeps the reader's hint, unless its line is known", () => {
  const urls = Array.from({ length: 201 }, (_, index) => `URL:h${index}.example.com`);
  const hints = check(v4(...urls, urls[0])).diagnostics.map(({ hint }) => hint);
  expect(hints.slice(-3)).toEqual([
    expect.stringContaining("`URL:https://h199"),
    expect.stringMatching(/^a URI starts/),
    hints[0],
  ]);
});

test("parseStrict and fix word their diagnostics as check does", () => {
  const input = v4("URL:example.com", "NOTE:a,b");
  const { diagnostics } = check(input);
  expect(() => parseStrict(input)).toThrow(expect.objectContaining({ diagnostics }));
  expect(fix(input)).toMatchObject({ remaining: [diagnostics[0]], fixed: [diagnostics[1]] });
});

test("a jCard's names are suggested by their meaning too", () => {
  const properties = [
    ["version", {}, "text", "4.0"],
    ["fn", {}, "text", "Ada"],
    ["phone", {}, "text", "1"],
  ];
  expect(parseJCard(JSON.stringify(["vcard", properties]), { check: true }).diagnostics).toMatchObject([
    { hint: "did you mean TEL?" },
  ]);
});

describe("an input that is something else is named, once, with what to do", () => {
  const mail = (encoding, body) => lines("From: ada@example.com", `Content-Transfer-Encoding: ${encoding}`, "") + body;
  const reply = (data) => `<d:multistatus xmlns:d="DAV:"><address-data>${data}</address-data></d:multistatus>`;
  test.each([
    ["CardDAV reply", reply(v3() + v3())],
    ["CardDAV reply", reply(v3().replaceAll("\r", "&#13;"))],
    ["vcard-temp", '<iq><vCard xmlns="vcard-temp"><FN>Ada</FN></vCard></iq>'],
    ["mail in quoted-printable", mail("quoted-printable", v4("TEL;TYPE=3Dcell:1", "NOTE:J=C3=B6rg"))],
    ["mail in base64", mail("base64", btoa(v3()))],
    [
      "mail in base64",
      mail("quoted-printable", `Hello\r\n--b\r\nContent-Transfer-Encoding: base64\r\n\r\n${btoa(v3())}`),
    ],
    ["CardDAV reply", lines("HTTP/1.1 207 Multi-Status", "Content-Type: text/xml", "") + reply(v3())],
    ["Markdown", "```vcf\r\n" + v3() + "```\r\n"],
    ["no line break between", v3().replace("\r\n", " ")],
    ["vCard in base64", btoa(v3())],
    ["CSV", "First Name,Last Name,E-mail 1 - Value\r\nAda,Quill,ada@example.com\r\n"],
    ["CSV", Buffer.from("\uFEFFName;Telefon\r\nAda;1\r\n", "utf16le")],
    ["iCalendar", lines("BEGIN:VCALENDAR", "VERSION:2.0", "END:VCALENDAR")],
    ["ZIP", Buffer.from(`PK\x03\x04\x14\0\0\0\xFFa.vcf${v3()}PK\x01\x02`, "latin1")],
    ["on one line", v3().replaceAll("\r\n", " ")],
    [raw`\r\n`, v3().replaceAll("\r\n", raw`\n`)],
    ["JSON", JSON.stringify({ card: v3() })],
    ["percent-encoded", encodeURIComponent(v3())],
  ])("%s", (name, input) => {
    const errors = check(input).diagnostics.filter(({ code }) => code !== "utf-16");
    expect(errors).toMatchObject([
      { severity: "error", message: expect.stringContaining(name), hint: expect.any(String) },
    ]);
  });

  test("but not for what a card's own text mentions", () => {
    const input = `Dear Mira,\r\n${v3("NOTE:a,b", "Content-Transfer-Encoding: quoted-printable")}`;
    expect(check(input).diagnostics.map(({ code }) => code)).toEqual(
      expect.arrayContaining(["text-outside-card", "unescaped-comma"]),
    );
  });
});
