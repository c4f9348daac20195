import fc from "fast-check";
import { VCard } from "../../src/index.js";
import { addressComponents, nameComponents } from "../../src/values/types.js";

const pieces = [..."aZ9 \t\n,;:\\\"'^<>&é€😀\u0085\u2028", "]]>", "\\n", "&amp;", "<!--", "</text>"];
const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
const word = text.filter(Boolean);
const words = (minLength, maxLength = 3) => fc.array(word, { minLength, maxLength });
const some = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const all = (shape) => fc.record(shape, { noNullPrototype: true });
const between = (min, max) => fc.integer({ min, max });
const uri = fc.constantFrom("https://example.com/a?b=c&d=e,f;g", "urn:example:1", "geo:1.5,-2", "tel:+1-202-555-0100");

const parts = {
  ...{ year: between(0, 9999), month: between(1, 12), day: between(1, 28) },
  ...{ hour: between(0, 23), minute: between(0, 59), second: between(0, 60), utcOffset: between(-1439, 1439) },
};
const moment = (...forms) =>
  fc.oneof(...forms.map((form) => all(Object.fromEntries(form.split(" ").map((key) => [key, parts[key]])))));
const date = moment("year month day", "year month", "year", "month day", "month", "day");
const time = moment("hour", "hour minute utcOffset", "hour minute second", "minute second", "minute", "second");
const dateTime = moment("year month day hour", "month day hour minute utcOffset", "day hour minute second");
const timestamp = moment("year month day hour minute second", "year month day hour minute second utcOffset");
const anyMoment = fc.oneof(date, time, dateTime);
const integer = fc
  .bigInt(-(2n ** 63n), 2n ** 63n - 1n)
  .map((big) => (Number.isSafeInteger(Number(big)) ? Number(big) : big));
const float = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
const components = (keys) => some(Object.fromEntries(keys.map((key) => [key, words(0)])));

const listable = { text, date, time, timestamp, integer, float, "date-time": dateTime, "date-and-or-time": anyMoment };

const values: [string, fc.Arbitrary<unknown>, string?][] = [
  ["NOTE", text],
  ["XML", fc.oneof(text, fc.constant('<p:a xmlns:p="urn:example:a" b="&amp;">x\n<p:c/></p:a>'))],
  ["KIND", fc.constantFrom("org", "x-robot")],
  ["N", components(nameComponents)],
  ["ADR", components(addressComponents)],
  ["ORG", words(0)],
  ["NICKNAME", words(0)],
  ["GENDER", some({ sex: fc.constantFrom("M", "F", "O"), identity: word })],
  ["CLIENTPIDMAP", all({ sourceId: between(1, 99), uri })],
  ["BDAY", fc.oneof(anyMoment, text)],
  ["REV", timestamp],
  ["TEL", text],
  ["TEL", uri, "uri"],
  ["TZ", parts.utcOffset],
  ["LANG", fc.constantFrom("en", "de-CH", "zh-Hant")],
  ["X-RAW", text, "unknown"],
  ["X-OWN", text, "x-colour"],
  ["X-FLAG", fc.boolean()],
  ...Object.entries(listable).flatMap(([type, item]): typeof values => [
    ["X-ONE", item, type],
    ["X-LIST", fc.array<unknown>(item, { minLength: 2, maxLength: 3 }), type],
  ]),
];

const params = some({
  ...{ pref: between(1, 100), index: between(1, 9), derived: fc.boolean(), altid: text, label: text },
  ...{ geo: uri, tz: fc.oneof(uri, text), language: fc.constant("en-GB"), created: fc.constant("20310405T060708Z") },
  ...{ type: fc.subarray(["work", "home", "x-boat"]), pid: fc.subarray(["1", "2.3"]) },
  ...{ "sort-as": words(1), "x-list": words(1), constructor: words(1) },
});

const property = fc.tuple(
  fc.constantFrom("", "", "item1.", "item2."),
  fc.oneof(...values.map(([name, value, type]) => fc.tuple(fc.constant(name), value, fc.constant(type)))),
  fc.oneof(fc.constant({}), params),
);

/** Cards of 4.0 with every type of value. Each value is sound, though the card may break the rules of the prose. */
export const randomCards = fc.array(property, { maxLength: 8 }).map((properties) => {
  const card = new VCard("4.0");
  for (const [group, [name, value, type], given] of properties)
    card.add(group + name, value as never, { ...given, value: type });
  return card;
});
