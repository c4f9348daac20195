import { either, quote, rfc, type Finding } from "../diagnostics/index.js";
import { isExtensionName, keywordsOf, syntaxOf } from "../model/index.js";
import type { Host, Rule } from "./rule.js";
import { suggestionHint, suggestKeyword } from "./suggestions.js";

function unregistered(what: string, word: string, known: ReadonlySet<string>, host: Host): Finding | undefined {
  if (known.has(word.toLowerCase()) || isExtensionName(word)) return undefined;
  const hint = word === "pref" ? "4.0 writes PREF=1" : suggestionHint(suggestKeyword(word, known, host.everydayWords));
  return { code: "unregistered-value", message: `${quote(word)} is not a registered ${what}`, hint };
}

const valueKeywords = new Map([
  ["KIND", keywordsOf("4.0", "KIND_value")],
  ["GRAMGENDER", keywordsOf("4.0", "gramgender_value")],
]);

const paramKeywords = new Map([
  ["calscale", keywordsOf("4.0", "calscale_value")],
  ["phonetic", keywordsOf("4.0", "phonetic_value")],
  ["value", keywordsOf("4.0", "value_type")],
]);

/** RFC 6350 §10.3: an iana-token is one that IANA has registered. */
export const keywordsAreRegistered: Rule = (card, host) => {
  for (const [name, known] of valueKeywords) {
    for (const property of card.named(name)) {
      const finding =
        property.type === "text" && !host.isFaulty(property) && unregistered(name, property.value, known, host);
      if (finding) host.report(finding, { property, part: "value" });
    }
  }
  for (const [param, known] of paramKeywords) {
    for (const property of card.withParam(param)) {
      // On a known property, a VALUE that it does not take is an error already.
      if (param === "value" && syntaxOf("4.0", property.name)) continue;
      const finding = unregistered(param.toUpperCase(), String(property.params[param]), known, host);
      if (finding) host.report(finding, { property, param });
    }
  }
};

const generalTypes: ReadonlySet<string> = new Set(["work", "home"]);

/** The TYPE values that belong to one property, and the section that forbids them on any other. */
export const ownTypes = [
  { owner: "TEL", types: keywordsOf("4.0", "type_param_tel"), ban: rfc(6350, "6.4.1") },
  { owner: "RELATED", types: keywordsOf("4.0", "related_type_value"), ban: rfc(6350, "6.6.6") },
  { owner: "ADR", types: keywordsOf("4.0", "type_param_adr"), ban: undefined },
];

/** The registered TYPE values of a 4.0 property. */
export function typesOf(name: string): ReadonlySet<string> {
  return new Set([...generalTypes, ...(ownTypes.find(({ owner }) => owner === name)?.types ?? [])]);
}

/** RFC 6350 §5.6, §6.4.1 and §6.6.6. An extension property may have types of its own. */
export const typesSuitTheirProperty: Rule = (card, host) => {
  for (const property of card.withParam("type")) {
    for (const type of property.params.type ?? []) {
      if (generalTypes.has(type)) continue;
      const own = ownTypes.find(({ types }) => types.has(type));
      if (own?.owner === property.name) continue;
      // Where TYPE itself is not allowed, another rule reports that.
      const syntax = syntaxOf("4.0", property.name);
      if (syntax ? syntax.params.type === undefined : !own?.ban) continue;
      const finding: Finding | undefined = own?.ban
        ? {
            code: "misplaced-type",
            message: `TYPE=${type} must not be used on any property but ${own.owner}`,
            spec: own.ban,
          }
        : unregistered(`TYPE of ${property.name}`, type, typesOf(property.name), host);
      if (finding) host.report(finding, { property, param: "type", paramValue: type });
    }
  }
};

const legacyTypes = keywordsOf("2.1", "knowntype");

/** vCard 2.1 §2.9. */
export const legacyTypesAreKnown: Rule = (card, host) => {
  for (const property of card.withParam("type")) {
    for (const type of property.params.type ?? []) {
      if (legacyTypes.has(type) || isExtensionName(type)) continue;
      const finding: Finding = {
        code: "unregistered-value",
        message: `${quote(type.toUpperCase())} is not a type of vCard 2.1`,
        hint: suggestionHint(suggestKeyword(type, legacyTypes)?.toUpperCase()),
        rule: "knowntype",
      };
      host.report(finding, { property, param: "type", paramValue: type });
    }
  }
};

const interestLevels = ["high", "medium", "low"];
const levels = new Map([
  ["EXPERTISE", ["beginner", "average", "expert"]],
  ["HOBBY", interestLevels],
  ["INTEREST", interestLevels],
]);

/** RFC 6715 §3.2. */
export const levelsSuitTheirProperty: Rule = (card, host) => {
  for (const property of card.withParam("level")) {
    const allowed = levels.get(property.name);
    if (!allowed || allowed.includes(property.params.level?.toLowerCase() ?? "")) continue;
    const message = `the LEVEL of ${property.name} is ${either(allowed)}`;
    host.report({ code: "misplaced-level", message }, { property, param: "level" });
  }
};
