// Random vCards and Cards, made of the pieces that the mapping tells apart.

import fc from "fast-check";
import { cardWith, vcard } from "./support.js";

const oneOf = (...values) => fc.constantFrom(...values);
const some = (shape, ...requiredKeys) => fc.record(shape, { requiredKeys, noNullPrototype: true });
const rarely = (arbitrary, usual = "") =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary });

const word = oneOf("Ada", "Quill", "Jr.", "a\\, b", "Ада", "12", "");
const part = fc.oneof(fc.constant(""), fc.array(word, { maxLength: 2 }).map(String));
const parts = (count) => fc.array(part, { minLength: count, maxLength: count }).map((all) => all.join(";"));
const link = oneOf("https://example.com/a", "mailto:ada@example.com", "urn:example:1", "geo:1.5,-2");
const day = oneOf(
  ...["19850412", "1985", "1985-04", "--0412", "---12", "--04", "T1022", "19850412T102200", "19850412T102200Z"],
  ...["19850412T232200-0500", "19850412T1022Z", "16040412"],
);
const named = (names, value) => fc.tuple(oneOf(...names.split(" ")), value);

const content = fc.oneof(
  named("FN FN NOTE TITLE ROLE PRODID PRONOUNS EXPERTISE HOBBY INTEREST BIRTHPLACE DEATHPLACE X-ABLABEL X-OWN", word),
  named("TITLE X-ABLABEL TEL RELATED;VALUE=text UID;VALUE=text SOCIALPROFILE;VALUE=text;SERVICE-TYPE=Chat", word),
  named("URL PHOTO LOGO SOUND KEY SOURCE CALURI FBURL CALADRURI ORG-DIRECTORY CONTACT-URI MEMBER UID", link),
  named("IMPP SOCIALPROFILE RELATED GEO TEL TEL;VALUE=uri BIRTHPLACE;VALUE=uri TZ;VALUE=uri", link),
  named("BDAY ANNIVERSARY DEATHDATE REV CREATED", day),
  named('N N N;PHONETIC=ipa;ALTID=1 N;ALTID=1 N;JSCOMPS=";1;0"', fc.oneof(parts(5), parts(7), oneOf("a;b;;;"))),
  named(
    "ADR ADR;ALTID=1 ADR;PHONETIC=script;SCRIPT=Latn;ALTID=1",
    fc.oneof(parts(7), parts(18), oneOf(";;a;b;;;", ";;;;;;")),
  ),
  named("NICKNAME CATEGORIES", part),
  named(
    "ORG",
    fc.array(word, { maxLength: 3 }).map((all) => all.join(";")),
  ),
  oneOf(
    ...[
      ["KIND", "group"],
      ["KIND", "ORG"],
      ["KIND", "x-robot"],
      ["GRAMGENDER", "neuter"],
      ["GRAMGENDER", "COMMON"],
    ],
    ...[
      ["EMAIL", "ada@example.com"],
      ["EMAIL", "no address"],
      ["LANG", "de-CH"],
      ["LANGUAGE", "en"],
      ["GENDER", "F"],
    ],
    ...[
      ["TZ", "Europe/Oslo"],
      ["TZ", "Nowhere"],
      ["TZ;VALUE=utc-offset", "-0500"],
      ["TZ;VALUE=utc-offset", "+0530"],
    ],
    ["GEO", "geo:1.5,-2"],
  ),
);

const params = [
  oneOf(";ALTID=1", ";ALTID=1", ";ALTID=2", ";ALTID=x"),
  oneOf(";LANGUAGE=en", ";LANGUAGE=EN", ";LANGUAGE=fr", ";LANGUAGE=zh-Hant"),
  oneOf(";ALTID=1;LANGUAGE=de", ";ALTID=1;LANGUAGE=en"),
  oneOf(";TYPE=home", ";TYPE=work,cell", ";TYPE=X-Boat", ";TYPE=friend", ";TYPE=billing", ";PREF=1", ";PREF=7"),
  oneOf(";PROP-ID=a", ";PROP-ID=__proto__", ";PROP-ID=2", ";PROP-ID=1", ";JSID=b", ";PROP-ID=tel1"),
  oneOf(
    ...[";X-A=b", ";SORT-AS=x", ';SORT-AS="x,y"', ";LABEL=Mill Lane", ";CC=NO", ';GEO="geo:1.5,-2"', ";TZ=-0500"],
    ...[";INDEX=2", ";LEVEL=expert", ";LEVEL=HIGH", ";MEDIATYPE=image/png", ";CALSCALE=gregorian", ";USERNAME=ada"],
    ...[";CREATED=20310405T060708+0100", ";AUTHOR-NAME=Bo", ";SERVICE-TYPE=Chat", ";TZ=Europe/Oslo"],
  ),
];

const line = fc
  .tuple(rarely(oneOf("item1.", "item2.", "group1.", "Home.")), content, ...params.map((one) => rarely(one)))
  .map(([group, [head, value], ...rest]) => `${group}${head}${rest.join("")}:${value}`);

/** Lines are repeated with other parameters, so that forms of one value meet. */
export const vCardLines = fc
  .tuple(fc.array(line, { maxLength: 10 }), fc.array(fc.tuple(fc.nat(), params[2], word), { maxLength: 3 }))
  .map(([all, again]) => [
    ...all,
    ...again.flatMap(
      ([at, param, text]) =>
        all[at % all.length]
          ?.replace(/;(?:ALTID|LANGUAGE)=[\w-]+/g, "")
          .replace(/:(\w*)/, `${param}:$1${text.slice(0, 1)}`) ?? [],
    ),
  ]);

export const cardOfLines = (all) => vcard(...all);

const text = oneOf(
  "Ada",
  "Quill",
  "a,b;c\\n",
  'say "hi"^',
  "two\nlines",
  "Ада😀",
  "tel:+1-202-555-0100",
  "",
  "a\r\n\u0007",
);
const filled = text.filter(Boolean);
const vendors = "example.com:own";
const enumOf = (...values) => oneOf(...values, vendors);
const setOf = (keys) =>
  fc.uniqueArray(keys, { minLength: 1, maxLength: 3 }).map((all) => Object.fromEntries(all.map((key) => [key, true])));
const mapOf = (keys, entry) =>
  fc
    .uniqueArray(fc.tuple(keys, entry), { minLength: 1, maxLength: 2, selector: ([key]) => key })
    .map(Object.fromEntries);
const json = oneOf(1.5, true, "a,b", [1, { a: null }], { "@type": "Own", "a/b": {} });
const extras = (shape, ...required) =>
  fc.oneof(
    { weight: 5, arbitrary: some(shape, ...required) },
    { weight: 1, arbitrary: some({ ...shape, [vendors]: json, later: oneOf(1, "a", [{}]) }, ...required) },
  );
const byId = (shape, ...required) =>
  mapOf(oneOf("a", "a--2", "__proto__", "2", "1", "tel1"), extras(shape, ...required));

const utc = oneOf("2031-04-05T06:07:08Z", "2031-04-05T06:07:08.5Z", "2016-12-31T23:59:60Z");
const tag = oneOf("en", "fr", "zh-Hant");
const contexts = setOf(enumOf("private", "work"));
const pref = oneOf(1, 100);
const usage = { contexts, pref, label: text };
const resource = { uri: link, mediaType: oneOf("image/png", "text/plain; charset=utf-8"), ...usage };

function composed(kinds, more) {
  const component = some({ kind: enumOf(...kinds), value: text, phonetic: text }, "kind", "value");
  const components = fc.array(fc.tuple(component, rarely(oneOf(", ", ";", "\n", "\\"), "")), {
    minLength: 1,
    maxLength: 4,
  });
  const phonetics = oneOf({}, {}, { phoneticSystem: "ipa" }, { phoneticScript: "Latn" }, { phoneticSystem: vendors });
  return fc
    .tuple(components, phonetics, fc.boolean(), text, extras({ full: text, ...more }))
    .map(([pairs, system, isOrdered, between, rest]) => ({
      ...rest,
      ...system,
      components: pairs.flatMap(([{ phonetic, ...one }, separator]) => [
        Object.keys(system).length > 0 && phonetic !== undefined ? { ...one, phonetic } : one,
        ...(isOrdered && separator ? [{ kind: "separator", value: separator }] : []),
      ]),
      ...(isOrdered && { isOrdered, ...(between !== "Ada" && { defaultSeparator: between }) }),
    }));
}

const name = fc.oneof(
  some({ full: text }, "full"),
  fc
    .tuple(
      composed(["title", "given", "given2", "surname", "surname2", "credential", "generation"], {}),
      rarely(filled),
    )
    .map(([one, key]) => (key ? { ...one, sortAs: { [one.components[0].kind]: key } } : one)),
);
const ofAddress = {
  countryCode: oneOf("NO"),
  coordinates: oneOf("geo:1.5,-2", "geo:1,2;u=3"),
  timeZone: oneOf("Europe/Oslo", "Etc/GMT+5"),
  contexts: setOf(enumOf("private", "billing")),
  pref,
};
const address = fc.oneof(
  composed(["room", "apartment", "number", "name", "district", "locality", "country", "postOfficeBox"], ofAddress),
  ...["coordinates", "timeZone", "full"].map((member) => some({ ...ofAddress, full: text }, member)),
);
const date = oneOf(
  ...[
    { year: 1985 },
    { year: 1985, month: 4 },
    { month: 2, day: 29 },
    { year: 1604, month: 4, day: 12 },
    { year: 12345 },
  ],
  ...[
    { year: 1985, month: 4, day: 12, calendarScale: "hebrew" },
    { "@type": "Timestamp", utc: "1985-04-12T10:22:00Z" },
  ],
);
const sorted = { name: text, sortAs: text };

const members = {
  ...{ uid: fc.oneof(link, text), created: utc, updated: utc, prodId: filled, language: tag, name, [vendors]: json },
  kind: enumOf("individual", "org", "group"),
  relatedTo: mapOf(
    fc.oneof(link, text, oneOf("__proto__", "a/b~")),
    extras({ relation: setOf(enumOf("friend", "kin")) }),
  ),
  keywords: setOf(fc.oneof(text, oneOf("__proto__", "2", "1"))),
  nicknames: byId({ name: text, contexts, pref }, "name"),
  organizations: byId(
    { ...sorted, units: fc.array(some(sorted, "name"), { minLength: 1, maxLength: 2 }), contexts },
    "name",
  ),
  speakToAs: extras(
    { grammaticalGender: enumOf("neuter"), pronouns: byId({ pronouns: text, contexts, pref }, "pronouns") },
    "grammaticalGender",
  ),
  titles: byId({ name: text, kind: enumOf("title", "role"), organizationId: oneOf("a", "2") }, "name"),
  emails: byId(
    { address: oneOf("ada@example.com", '"a b"@example.com'), "@type": oneOf("EmailAddress"), ...usage },
    "address",
  ),
  onlineServices: fc.oneof(
    ...["uri", "user"].map((member) => byId({ uri: link, user: text, service: text, ...usage }, member)),
  ),
  phones: byId({ number: text, features: setOf(enumOf("mobile", "fax", "main-number")), ...usage }, "number"),
  preferredLanguages: byId({ language: tag, contexts, pref }, "language"),
  calendars: byId({ ...resource, kind: enumOf("calendar", "freeBusy") }, "uri", "kind"),
  schedulingAddresses: byId({ uri: link, ...usage }, "uri"),
  addresses: mapOf(oneOf("a", "b"), address),
  cryptoKeys: byId(resource, "uri"),
  directories: byId({ ...resource, kind: enumOf("directory", "entry"), listAs: pref }, "uri", "kind"),
  links: byId({ ...resource, kind: enumOf("contact") }, "uri"),
  media: byId({ ...resource, kind: enumOf("photo", "sound", "logo") }, "uri", "kind"),
  anniversaries: byId({ kind: enumOf("birth", "death", "wedding"), date, place: address }, "kind", "date"),
  notes: byId({ note: text, created: utc, author: some({ name: text, uri: link }, "name") }, "note"),
  personalInfo: byId(
    { kind: enumOf("expertise", "hobby"), value: text, level: enumOf("high", "low"), listAs: pref, label: text },
    "kind",
    "value",
  ),
};

const someMembers = fc
  .subarray(Object.keys(members), { maxLength: 5 })
  .chain((names) => some(Object.fromEntries(names.map((one) => [one, members[one]])), ...names));

/** Patches that give a Card another's members: whole, or entry by entry. */
function patchesFrom(card, other, isFine) {
  return Object.entries(other).flatMap(([member, value]) => {
    // A second form of a CONTACT-URI makes vCard ask for a PREF, which would be among the leftovers.
    if (member === "kind" || member === "links") return [];
    const isMap = /s$|^media$|Info$/.test(member) && member !== "keywords" && member !== "speakToAs";
    if (!isFine || !isMap) return [[member, value]];
    return Object.keys(card[member]).map((key) => [`${member}/${key}`, Object.values(value)[0]]);
  });
}

export const randomJSContacts = someMembers.chain((card) => {
  const other = some(Object.fromEntries(Object.keys(card).map((one) => [one, members[one]])));
  const patches = fc
    .tuple(other, fc.boolean())
    .map(([one, isFine]) => Object.fromEntries(patchesFrom(card, one, isFine)));
  const group = card.kind === "group" ? { members: { "urn:example:ada": true } } : {};
  return fc
    .option(mapOf(tag, patches), { freq: 2 })
    .map((localizations) => cardWith({ ...card, ...group, ...(localizations && { localizations }) }));
});
