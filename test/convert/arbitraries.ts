// Cards for the property tests: sound ones in 4.0, and faulty ones of any version.

import fc from "fast-check";
import { VCard } from "../../src/index.js";
import { addressComponents, nameComponents, versions } from "../../src/values/types.js";
import { publishedParams, publishedProperties } from "../support/published.js";

const oneOf = (...values) => fc.constantFrom<any>(...values); // eslint-disable-line @typescript-eslint/no-explicit-any
const textOf = (...units) => fc.string({ unit: oneOf(...units), maxLength: 6 });
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const all = (keys, arbitrary) => Object.fromEntries(keys.map((key) => [key, arbitrary]));

const plainUnits = [...'aN1 ,;:.=\\"^%\n\té', "😀", "Quill"];
const text = textOf(...plainUnits);
const word = text.filter(Boolean);
const words = fc.array(word, { minLength: 1, maxLength: 3 });
const link = oneOf("https://example.com/a,b;c?d", "urn:uuid:1-2", "mailto:bo@example.com");
const day = { month: fc.integer({ min: 1, max: 12 }), day: fc.integer({ min: 1, max: 28 }) };
const time = { hour: fc.nat(23), minute: fc.nat(59), second: fc.nat(59), utcOffset: oneOf(0, -300, 330) };
const exactly = (shape) => fc.record(shape, { noNullPrototype: true });
const timestamp = exactly({ year: fc.nat(9999), ...day, ...time });
const date = fc.oneof(
  timestamp,
  exactly({ year: fc.nat(9999), ...day }),
  exactly(day),
  exactly({ ...day, hour: time.hour }),
  oneOf({ year: 1985 }, { year: 1985, month: 4 }, { day: 9 }, { hour: 10, minute: 22 }, { second: 5 }),
);
const media = fc.oneof(link, oneOf("data:image/png;base64,iVBORw0KGgo=", "data:image/svg+xml;base64,PHN2Zy8+"));

const soundValues = {
  ...all(["FN", "EMAIL", "TITLE", "NOTE", "PRODID", "BIRTHPLACE", "HOBBY", "PRONOUNS", "TEL", "X-TOY"], text),
  ...all(["URL", "SOURCE", "IMPP", "MEMBER", "FBURL", "SOCIALPROFILE", "CONTACT-URI"], link),
  ...all(["UID", "RELATED", "KEY"], fc.oneof(link, oneOf("Bo, at home"))),
  ...all(["PHOTO", "LOGO", "SOUND"], media),
  ...all(["BDAY", "ANNIVERSARY", "DEATHDATE"], fc.oneof(date, oneOf("spring, 1800"))),
  ...all(["NICKNAME", "CATEGORIES", "ORG"], words),
  ...all(["REV", "CREATED"], timestamp),
  ...all(["LANG", "LANGUAGE"], oneOf("en", "de-CH")),
  N: fc.oneof(some(all(nameComponents.slice(0, 5), words)), some(all(nameComponents, words))),
  ADR: fc.oneof(some(all(addressComponents.slice(0, 7), words)), some(all(addressComponents, words))),
  KIND: oneOf("group", "org", "x-robot"),
  GENDER: some({ sex: oneOf(..."MFONU"), identity: word }),
  GEO: oneOf("geo:46.77,-71.28", "geo:1,2,3", "geo:1,2;u=5", "geo:1,2;crs=moon"),
  TZ: oneOf("America/Toronto", -300, "-0500"),
  CLIENTPIDMAP: exactly({ sourceId: oneOf(1, 2), uri: link }),
  XML: oneOf('<pet xmlns="urn:example:pets">a;b,c</pet>'),
  "X-TYPED": fc.oneof(date, oneOf(true, 7, 2n ** 62n, 1.5, [1, 2], ["a,b", "c"])),
};

const soundParams = {
  type: fc.uniqueArray(oneOf("home", "work", "x-boat", "agent", "cell"), { minLength: 1, maxLength: 2 }),
  pref: oneOf(1, 2, 100),
  language: oneOf("en", "fr"),
  altid: oneOf("1", "a b"),
  pid: oneOf(["1"], ["1.1", "2"]),
  mediatype: oneOf("image/png", "text/plain;charset=utf-8"),
  "sort-as": words,
  ...all(["label", "author-name", "service-type", "username"], word),
  phonetic: oneOf("ipa"),
  "x-own": words,
};

/** A few of the keys, each with a value of its own kind. */
function fewOf(arbitraries) {
  const entry = oneOf(...Object.keys(arbitraries)).chain((key) => fc.tuple(fc.constant(key), arbitraries[key]));
  return (maxLength) => fc.array(entry, { maxLength });
}

function cardOf(version, rows) {
  const card = new VCard(version);
  for (const [name, value, params] of rows) {
    try {
      card.add(name, value, Object.fromEntries(params));
    } catch (error) {
      // The value is of a kind that the property never has.
      if (!(error instanceof TypeError)) throw error;
    }
  }
  return card;
}

const soundRow = oneOf(...Object.keys(soundValues)).chain((name) =>
  fc.tuple(oneOf(name, name, `item1.${name}`), soundValues[name], fewOf(soundParams)(2)),
);

/** Each value and parameter is sound, though the card as a whole may break a rule. */
export const modernCard = fc.array(soundRow, { maxLength: 8 }).map((rows) => cardOf("4.0", rows));

const oddText = fc.oneof(
  textOf(...plainUnits, ..."\0\r\v\x7F\uD800"),
  link,
  oneOf("BEGIN:VCARD", "www.example.com/é x", "group", "-05:00", "tel:+1;ext=2", "geo:1,2", "1985", "pref", "url"),
  oneOf("text", "uri", "date", "name", "vcard", "x-own", "b", "image/png", "1604", "1.1", "script", "data:,a"),
);
const oddNumber = oneOf(0, 1, 2, 13, 29, 30, 60, 59.5, -1, 1440, 1985, 1e21, NaN);
const oddMoment = some(all(["year", "month", "day", "hour", "minute", "second", "utcOffset"], oddNumber));
const oddList = fc.array(oddText, { maxLength: 3 });
const oddName = fc.oneof(
  oneOf(...publishedProperties),
  oneOf(...publishedProperties.map((name) => `X-${name}`), "X-ADDRESSBOOKSERVER-MEMBER", "END", "VERSION", "a b.TEL"),
  oddText,
);
const paramNames = publishedParams.flatMap((name) => [name, `x-${name}`, `x-encoded-${name}`]);
const oddParamName = fc.oneof(
  oneOf(...paramNames),
  oneOf("type", "value", "x-value", "encoding", "charset", "context", "x-apple-omit-year", "__proto__"),
  oddText,
);
const oddParams = fc.array(fc.tuple(oddParamName, fc.oneof(oddText, oddList, oddNumber)), { maxLength: 3 });
const oddValue = fc.oneof(
  { arbitrary: oddText, weight: 5 },
  oddList,
  oddNumber,
  oddMoment,
  date,
  fc.array(date, { maxLength: 2 }),
  fc.uint8Array({ maxLength: 9 }),
  some({ ...all(["family", "generation", "street", "room"], oddList), sex: oddText, identity: oddText }),
  exactly({ sourceId: oddNumber, uri: oddText }),
);

function oddCardWithin(depth) {
  const rows = [soundRow, fc.tuple(oddName, oddValue, oddParams)];
  if (depth > 0) rows.push(fc.tuple(oneOf("AGENT"), oddCardWithin(depth - 1), oddParams));
  const row = fc.oneof(...rows.map((arbitrary, index) => ({ arbitrary, weight: [4, 12, 1][index]! })));
  return fc.tuple(oneOf(...versions), fc.array(row, { maxLength: 8 })).map(([version, all]) => cardOf(version, all));
}

/** Whatever `VCard.add` takes. */
export const oddCard = oddCardWithin(2);

const splinters = [
  ...[...'\0\r\n\xFF ;:,.=\\"^-0a', "\r\n", "\r\n ", "X-", ";ENCODING=b", ";QUOTED-PRINTABLE", ";BASE64", "=0D"],
  ...[";VALUE=text", ";VALUE=uri", ";VALUE=date", ";VALUE=URL", ";VALUE=x-a", ";PREF=yes", ";PREF=2", ";PID=1.9"],
  ...[";TYPE=cell", ";LANGUAGE=a b", ";LANGUAGE=en", ";ALTID=1", ";CHARSET=latin1", "AGENT:\r\nBEGIN:VCARD\r\n"],
];

/** A function that damages a text, and gives its bytes under any version number. */
export const damage = fc
  .tuple(
    oneOf("$&", "$&", ...versions.map((version) => `VERSION:${version}`)),
    fc.array(fc.tuple(fc.nat(9999), fc.nat(2), oneOf("", ...splinters), fc.boolean()), { maxLength: 5 }),
  )
  .map(([versionLine, edits]) => (whole) => {
    const damaged = edits.reduce((text, [place, length, splinter, isInHead]) => {
      const anywhere = 26 + (place % Math.max(text.length - 26, 1));
      const at = isInHead ? Math.max(text.indexOf(":", anywhere), 0) : anywhere;
      return text.slice(0, at) + splinter + text.slice(isInHead ? at : at + length);
    }, Buffer.from(whole).toString("latin1"));
    return Buffer.from(damaged.replace(/VERSION:.../, versionLine), "latin1");
  });
