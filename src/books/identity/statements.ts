// What a card says, whatever the spelling. Two values agree if they have one subject, and one has all the facts of the
// other.

import { accountOf, labelOf, textOf, type Meant } from "../../importers/index.js";
import { valueKey } from "../../merge/index.js";
import { inlineData, type Property } from "../../model/index.js";
import { componentsOf, momentParts } from "../../values/index.js";
import { ordersOf, ordersOfParts } from "./name-orders.js";
import type { PhoneNumbers } from "./phone-numbers.js";
import { isBlankDate, isName, mailKeyOf } from "./placeholders.js";
import { folded, textIn, wordsIn, wordsOf } from "./words.js";

interface Sense {
  /** What the value is of, such as one phone number or the birthday. */
  subject: string;
  /** What it tells of that, such as the country code or the year. */
  facts: readonly string[];
  /** Other spellings of its facts, in which another value may have them. Few comparisons need them. */
  respellings?: () => string[];
}

export interface Statement extends Sense, Meant {}

export function statementOf({ property, meaning }: Meant, numbers: PhoneNumbers): Statement {
  const { subject, facts, respellings } = senseOf(meaning, numbers);
  return { property, meaning, subject: `${meaning.name} ${subject}`, facts, respellings };
}

/** Whether it says nothing: an empty N, or a number in the place of a name. */
export function isEmpty({ meaning: { name, value }, facts }: Statement): boolean {
  if (typeof value === "string" && name !== "FN") return name === "BDAY" ? isBlankDate(value) : value.trim() === "";
  return facts.length === 0 && ["FN", "N", "ADR", "ORG", "NICKNAME", "CATEGORIES"].includes(name);
}

/** Types that are the default, or that only rank. */
const silentTypes = new Set(["pref", "voice", "internet"]);

/** The types and the label, as facts. */
export function usesOf({ meaning }: Statement): string[] {
  const label = labelOf(meaning);
  const types = (meaning.params.type ?? []).filter((type) => !silentTypes.has(type)).map((type) => `type=${type}`);
  return label === undefined ? types : [...types, `label=${folded(label)}`];
}

const only = (subject: string): Sense => ({ subject, facts: [] });
const numbered = (parts: string[]) => parts.map((part, index) => part && `${index}=${part}`).filter(Boolean);
const lettersOf = (component: string[]) => wordsIn(component).join(" ");

function senseOf(property: Property, numbers: PhoneNumbers): Sense {
  switch (property.type) {
    case "name":
      return senseOfParts(componentsOf(property), property.params.phonetic ?? "");
    case "address": {
      const parts = componentsOf(property).map(lettersOf);
      // The box and the street. Without those, "Paris" may be another place than any street in Paris.
      const subject = [parts[0], parts[2]].join();
      if (parts.some(Boolean)) return { subject, facts: numbered(parts) };
      // Without components, it may still have the address in its parameters.
      const { label, geo } = property.params;
      return { subject, facts: [label ?? [], geo ?? []].flat().map(folded) };
    }
    case "text-list": {
      const items = property.value.map(folded);
      if (property.name === "ORG") return { subject: items[0] ?? "", facts: numbered(items) };
      return { subject: "", facts: items.filter(Boolean) };
    }
    case "date-and-or-time": {
      const { value } = property;
      const facts = momentParts
        .filter((part) => value[part] !== undefined)
        .map((part) => `${part}=${value[part] ?? ""}`);
      return { subject: property.name === "X-ABDATE" ? folded(labelOf(property) ?? "") : "", facts };
    }
    default: {
      const text = textOf(property);
      const data = property.type === "binary" || text?.startsWith("data:") ? inlineData(property) : undefined;
      if (data) return only(valueKey({ name: "", params: {}, type: "binary", value: data.bytes }));
      return text === undefined ? only(valueKey(property)) : senseOfText(property, text, numbers);
    }
  }
}

/** Some phones put all of a name into one component. An N that has it in parts says all that such a one does. */
function senseOfParts(components: string[][], subject: string): Sense {
  const words = components.map(wordsIn);
  const [family = [], given = [], additional = []] = words;
  const text = components.slice(0, 3).map(textIn).join("");
  if (!isName(text, [...given, ...additional, ...family])) return only(subject);
  const wholes = () => ordersOfParts(given.join(""), additional.join(""), family.join(""));
  return {
    subject,
    facts: numbered(words.map((part) => part.join(""))),
    respellings: () => (family.length > 0 && given.length > 0 ? wholes().flatMap((all) => numbered([all, all])) : []),
  };
}

function senseOfText(property: Property, text: string, numbers: PhoneNumbers): Sense {
  switch (property.name) {
    case "FN":
      return senseOfName(text);
    case "TEL": {
      const { key, prefixes } = numbers.read(text);
      return { subject: key, facts: prefixes };
    }
    case "EMAIL":
      return only(mailKeyOf(text));
    case "URL": {
      const [, scheme, host = "", path = ""] = /^(?:(https?):\/\/)?([^/]*)(.*)$/is.exec(text.trim()) ?? [];
      return { subject: host.toLowerCase() + path.replace(/^\/$/, ""), facts: scheme ? [scheme.toLowerCase()] : [] };
    }
    case "IMPP": {
      const account = accountOf(property);
      return only(account?.messenger ? `${account.messenger.service} ${account.user}` : valueKey(property));
    }
    case "KIND":
    case "TITLE":
    case "ROLE":
      return only(folded(text));
    case "NOTE":
    case "LABEL":
      return only(text.normalize("NFC").replace(/\s+/g, " ").trim());
    default:
      return only(valueKey(property));
  }
}

/** 山田 太郎 says all that 山田太郎 does, and Mary Ann Lee all that Maryann Lee does. */
function senseOfName(text: string): Sense {
  const words = wordsOf(text);
  if (!isName(text, words)) return only("");
  const pairs = () => words.slice(1).map((word, at) => `${words[at] ?? ""}${word}`);
  return { subject: "", facts: words, respellings: () => [...pairs(), ...ordersOf(words)] };
}
