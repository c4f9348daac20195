// Whatever fix does to a file, the character set that it was written in must still give every name.

import fc from "fast-check";
import { expect, test } from "vitest";
import { charsetNamed } from "../../src/source/bytes/charsets.js";
import { fix, parse } from "../../src/index.js";
import { bytes, lines } from "../support/cards.js";
import { runs } from "../support/runs.js";

const namesIn = {
  "windows-1250": ["Łucja Wróbel", "Jiří Dvořák", "Ödön Szűcs", "René"],
  "windows-1251": ["Иван Петров", "Ґалина", "Ян"],
  "koi8-r": ["Ольга Лебедева", "Юрий"],
  "windows-1252": ["René Müller", "Iñigo Muñoz", "Søren Þór", "Zoë"],
  "windows-1253": ["Ελένη Παππά", "Νίκος"],
  "windows-1254": ["Ayşe Yılmaz", "Oğuz Gül", "Ömür"],
  "windows-1255": ["דנה לוי", "אור"],
  "windows-1256": ["ليلى حداد", "عمر"],
  "windows-1257": ["Jānis Bērziņš", "Eglė", "Jüri Mägi"],
  "windows-1258": ["Đăng Lê", "Hương"],
  "windows-874": ["สมชาย ใจดี", "มาลี"],
  shift_jis: ["山田 太郎", "能登 十子", "ｻﾄｳ", "ソラ"],
  "euc-jp": ["佐藤 花子", "さくら"],
  gbk: ["王小明", "李娜", "毛", "卢伟", "谢伟"],
  big5: ["許功蓋", "陳美玲", "林"],
  "euc-kr": ["김민준", "이서연", "똠", "홍"],
};

/** The runtime has decoders only, so each encoder is a decoder turned round. */
function encoderFor(label) {
  const { decode } = charsetNamed(label)!;
  const wanted = namesIn[label].join("");
  const table = new Map();
  for (let code = 0x20; code <= 0xffff && [...wanted].some((one) => !table.has(one)); code++) {
    const sequence = code < 0x100 ? [code] : [code >> 8, code & 0xff];
    const character = code >= 0x100 && code < 0x8140 ? undefined : decode(Uint8Array.from(sequence));
    if (character && !table.has(character)) table.set(character, String.fromCharCode(...sequence));
  }
  return (text) => Array.from(text, (character) => table.get(character)).join("");
}

const encoders = Object.fromEntries(Object.keys(namesIn).map((label) => [label, encoderFor(label)]));
const hex = (text) => Buffer.from(text, "latin1").toString("hex").toUpperCase().replace(/../g, "=$&");

const book = fc.constantFrom(...Object.keys(namesIn)).chain((charset) =>
  fc.record({
    charset: fc.constant(charset),
    version: fc.constantFrom("2.1", "3.0", "4.0"),
    lineEnd: fc.constantFrom("\r\n", "\n"),
    isNamed: fc.boolean(),
    people: fc.array(
      fc.record({
        name: fc.constantFrom<string>(...namesIn[charset]),
        isLabelled: fc.boolean(),
        isEncoded: fc.boolean(),
        hasFormattedName: fc.boolean(),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  }),
);

function write({ charset, version, lineEnd, people }) {
  const cards = people.map(({ name, isLabelled, isEncoded, hasFormattedName }) => {
    const params = (isLabelled ? `;CHARSET=${charset}` : "") + (isEncoded ? ";ENCODING=QUOTED-PRINTABLE" : "");
    const value = isEncoded ? hex(encoders[charset](name)) : encoders[charset](name);
    const names = [`N${params}:${value};;;;`, ...(hasFormattedName ? [`FN${params}:${value}`] : [])];
    return lines("BEGIN:VCARD", `VERSION:${version}`, ...names, "NOTE:a,b", "END:VCARD");
  });
  return bytes(cards.join("").replaceAll("\r\n", lineEnd));
}

test("names in 16 code pages, labelled or not, are still there after fix", () => {
  const namesOf = (card) => [card.get("N").value.family.join(), card.get("FN")?.value];
  const property = fc.property(book, (one) => {
    const { charset, people, isNamed } = one;
    const { output } = fix(write(one), isNamed ? { charset } : {});
    const after = parse(output, { charset }).cards.map(namesOf);
    expect(after).toEqual(
      people.map(({ name, hasFormattedName }, index) => [name, hasFormattedName ? name : after[index]?.[1] && name]),
    );
  });
  fc.assert(property, { seed: 1252, numRuns: runs(3000) });
});
