// Conforming cards from a small stock of values, so that two of them clash in every way.

import fc from "fast-check";
import { check } from "../../src/index.js";
import { lines } from "../support/cards.js";

const oneOf = (...choices) => fc.constantFrom(...choices);
const seldom = (...choices) => oneOf(...choices.flatMap(() => ["", ""]), ...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const group = seldom("item1.", "ITEM1.", "item2.", "work.");
const type = seldom(";TYPE=home", ";TYPE=work", ";TYPE=work,home");
const language = seldom(";LANGUAGE=en", ";LANGUAGE=fr");
const altid = seldom(";ALTID=1", ";ALTID=1", ";ALTID=2");
const pid = seldom(";PID=1.1", ";PID=1.2", ";PID=2.1", ";PID=1.1,2.2", ";PID=1");
const ids = joined(pid, seldom(";PREF=1", ";PREF=2"), seldom(";PROP-ID=a", ";PROP-ID=b"), seldom(";X-A=1", ";X-A=2"));
const line = (name, params, ...values) => joined(group, oneOf(name), ...params, oneOf(":"), oneOf(...values));

const labels = [line("X-ABLabel", [], "boat", "cabin"), line("X-SPOUSE", [], "Bo", "Cy")];
const revisions = seldom("REV:20240101T000000Z", "REV:20250101T000000Z");

/** Each theme keeps to a few properties, which then meet often. */
const themes4 = [
  [line("TEL", [type, ids], "+1 202 555 0100", "+1 202 555 0101"), ...labels],
  [line("EMAIL", [type, ids, altid], "a@example.com", "b@example.com", "c@example.com"), ...labels],
  [line("TITLE", [language, altid, ids], "Chef", "Cook", "Boss"), line("ORG", [seldom(";SORT-AS=a")], "A", "B;C")],
  [
    line("N", [language, seldom(";ALTID=1", ";ALTID=2")], "Quill;Ada;;;", "Quill;;;;", "Penn;Ada;;;"),
    line("N;ALTID=1", [language], "Quill;Ada;;;", "Quill;;;;"),
    line("N;ALTID=1;PHONETIC=ipa", [language], "kwil;eida;;;", "kwil;;;;"),
    line("BDAY", [altid], "1985", "19850412"),
    line("BDAY;VALUE=text", [altid, language], "spring"),
  ],
  [line("KIND", [], "group", "GROUP", "org"), line("MEMBER", [ids], "urn:example:a", "urn:example:b"), ...labels],
  [
    line("GRAMGENDER", [language, altid, pid], "feminine", "neuter"),
    line("PRONOUNS", [language, type, ids], "she", "they"),
    line("CONTACT-URI", [ids], "mailto:a@example.com", "https://example.com/", "tel:+12025550100"),
  ],
  [
    line("SOCIALPROFILE;VALUE=text", [oneOf(";SERVICE-TYPE=a", ";SERVICE-TYPE=b"), pid], "ada", "urn:example:ada"),
    line("SOCIALPROFILE", [seldom(";USERNAME=ada"), pid], "urn:example:ada"),
    line("ADR", [altid, language, seldom(";LABEL=x", ";LABEL=y")], ";;1 Elm;Ely;;;", ";;2 Oak;;;;"),
    line("ADR;ALTID=1;PHONETIC=ipa", [language], ";;wan;ili;;;", ";;tu;;;;"),
    line("GEO", [], "geo:1,2", "geo:3,4"),
  ],
];

const themes3 = [
  [line("TEL", [type], "+1 202 555 0100", "+1 202 555 0101"), line("URL", [], "http://example.com/"), ...labels],
  [line("BDAY", [], "1985-04-12", "1986-04-12"), line("NOTE", [language], "x", "y"), line("FN", [], "Ada", "A. Q.")],
];

/** Takes each line that leaves the card without an error. */
function conforming(head, candidates) {
  const textOf = (body) => lines("BEGIN:VCARD", ...body, "END:VCARD");
  const keep = (body, next) => (next && check(textOf([...body, next])).valid ? [...body, next] : body);
  return textOf(candidates.reduce(keep, head));
}

const sources = fc
  .shuffledSubarray(["urn:example:phone", "urn:example:server", "urn:example:laptop"], { maxLength: 2 })
  .map((uris) => uris.map((uri, index) => `CLIENTPIDMAP:${index + 1};${uri}`));

function pairsOf(themes, head) {
  const cardOf = (theme) =>
    fc
      .tuple(head, revisions, fc.array(fc.oneof(...theme), { maxLength: 7, size: "max" }))
      .map(([first, revision, body]) => conforming(first, [revision, ...body]));
  return fc.oneof(...[...themes, themes.flat()].map((theme) => fc.tuple(cardOf(theme), cardOf(theme))));
}

export const pairs = {
  "4.0": pairsOf(
    themes4,
    sources.map((maps) => ["VERSION:4.0", "FN:Ada", ...maps]),
  ),
  "3.0": pairsOf(themes3, fc.constant(["VERSION:3.0", "N:Quill;Ada;;;", "FN:Ada"])),
  "2.1": pairsOf(themes3, fc.constant(["VERSION:2.1", "N:Quill;Ada"])),
};
