// What a card says, whatever the spelling.

import { accountOf, labelOf, textOf, type Meant } from "../../importers/index.js";
import { valueKey } from "../../merge/index.js";
import { inlineData, type Property } from "../../model/index.js";
import { componentsOf, momentParts } from "../../values/index.js";
import { senseOfName, senseOfParts } from "./name-senses.js";
import type { PhoneNumbers } from "./phone-numbers.js";
import { isBlankDate, mailKeyOf } from "./placeholders.js";
import { numbered, only, type Sense } from "./sense.js";
import { folded, foldedIn } from "./words.js";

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

function senseOf(property: Property, numbers: PhoneNumbers): Sense {
  switch (property.type) {
    case "name":
      return senseOfParts(componentsOf(property), property.params.phonetic ?? "");
    case "address": {
      const parts = componentsOf(property).map(foldedIn);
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
    case "GEO":
      return only(text.replace(/(?<!\d)\d+\.\d+/g, (degrees) => String(Number(degrees))));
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
