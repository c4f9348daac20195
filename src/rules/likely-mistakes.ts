// Values that are legal, and almost surely not what their writer meant.

import { quote, type Finding } from "../diagnostics/index.js";
import { keywordsOf, type Property } from "../model/index.js";
import { OMIT_YEAR, type Version } from "../values/index.js";
import type { Rule } from "./rule.js";

/** Apple's programs write 1604 for a year that is not known, and Google's and Android's 0000. */
export const yearsAreNoPlaceholders: Rule = (card, host) => {
  for (const property of card.properties) {
    const year = property.type === "date-and-or-time" ? property.value.year : undefined;
    if ((year !== 1604 && year !== 0) || property.params[OMIT_YEAR] || property.name === "DEATHDATE") continue;
    const written = String(year).padStart(4, "0");
    const hint = `if so, ${card.version === "4.0" ? "write -- in its place" : `add X-APPLE-OMIT-YEAR=${written}`}`;
    const message = `the year ${written} probably stands for none`;
    host.report({ code: "placeholder-year", message, hint }, { property, part: "value" });
  }
};

type Mistake = (text: string, property: Property, version: Version) => Finding | undefined;

const uriAsText: Mistake = (text, { name, type }, version) => {
  if (name === "EMAIL" && /^mailto:/i.test(text))
    return { code: "uri-as-text", message: "this address is text, so mailto: is part of it", hint: "remove mailto:" };
  if (name !== "TEL" || type !== "text" || !/^tel:/i.test(text)) return undefined;
  const hint = version === "4.0" ? "add VALUE=uri" : "remove tel:";
  return { code: "uri-as-text", message: "this number is text, so tel: is part of it", hint };
};

const types = [...keywordsOf("2.1", "knowntype")].join("|");

/** A note may start with a word and a colon, so a type alone counts only before a number or a mail address. */
const PARAMETER = /^;?(?:TYPE|PREF|VALUE|ENCODING|CHARSET|LANGUAGE)=[\w",./;=-]*(?=[:;](?! [a-z])|$)/i;
const BARE_TYPE = new RegExp(`^(?:${types})(?=:)`, "i");

const parameterInValue: Mistake = (text, { name }) => {
  const [found] = PARAMETER.exec(text) ?? (name === "TEL" || name === "EMAIL" ? BARE_TYPE.exec(text) : null) ?? [];
  if (found === undefined) return undefined;
  const message = `${quote(found)} looks like a parameter, but stands after the colon, and is part of the value`;
  return { code: "parameter-in-value", message, hint: "put a semicolon in the place of the colon before it" };
};

/** Two bytes past ASCII, a line break, or one such byte inside a word. A query in a link has none of these. */
const QUOTED_PRINTABLE = /=[89A-F][\dA-F][@-~]?=[89A-F][\dA-F]|=0D=0A|^[^?&]*?[A-Za-z]=[C-F][\dA-F][a-z]{2}/;

const undeclaredEncoding: Mistake = (text, _, version) => {
  if (!QUOTED_PRINTABLE.test(text)) return undefined;
  const hint = version === "2.1" ? "add ENCODING=QUOTED-PRINTABLE" : "decode it, and write the value as plain UTF-8";
  return { code: "undeclared-encoding", message: "this looks like quoted-printable, but was read as it stands", hint };
};

/** A drive letter, or a backslash that starts no escape of 3.0, shows a Windows path. */
const PATH = /\b[A-Za-z]:\\|\\\\\w|\\[^\\,;:n]/;

const laterEscapes: Mistake = (text, { type }, version) => {
  const [found] = (version === "2.1" && type !== "unknown" && !PATH.test(text) && /\\[n,]/.exec(text)) || [];
  if (found === undefined) return undefined;
  const message = `vCard 2.1 reads ${found} as two characters, but it may be 3.0's ${found === "\\n" ? "line break" : "comma"}`;
  const hint = found === "\\n" ? "if so, write =0D=0A with ENCODING=QUOTED-PRINTABLE" : "if so, remove the backslash";
  return { code: "foreign-escape", message, hint };
};

const mistakes = [uriAsText, parameterInValue, undeclaredEncoding, laterEscapes];

/** Each mistake has one of these, so nearly all text is done with after this one test. */
const SUSPECT = /[:=\\]/;

/** RFC 6350 §3.3 and §6.4.1, vCard 2.1 §2.1.3 and §2.1.5. */
export const textIsMeantAsText: Rule = ({ version, properties }, host) => {
  for (const property of properties) {
    const text = suspectTextOf(property);
    const finding = text && mistakes.map((mistake) => mistake(text, property, version)).find(Boolean);
    if (finding && !host.isFaulty(property)) host.report(finding, { property, part: "value" });
  }
};

const isSuspect = (text: string) => SUSPECT.test(text);

function suspectTextOf(property: Property): string | undefined {
  switch (property.type) {
    case "text":
    case "unknown":
      return isSuspect(property.value) ? property.value : undefined;
    case "text-list":
      return joinedIfSuspect(property.value);
    // Only the components that hold most of the text, and the first, where a parameter would be.
    case "name":
      return joinedIfSuspect(property.value.family, property.value.given);
    case "address":
      return joinedIfSuspect(property.value.poBox, property.value.street, property.value.locality);
    default:
      return undefined;
  }
}

function joinedIfSuspect(...lists: (readonly string[])[]): string | undefined {
  for (const list of lists) for (const item of list) if (isSuspect(item)) return lists.flat().join(";");
  return undefined;
}
