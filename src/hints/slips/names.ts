// An everyday word or a misspelling in place of a registered name.

import type { Diagnostic } from "../../diagnostics/index.js";
import { isExtensionName, keywordsOf, registeredProperties } from "../../model/index.js";
import { roleOf } from "../../read/index.js";
import {
  everydayWords,
  knownParams,
  suggestKeyword,
  suggestParameter,
  suggestProperty,
  typesOf,
} from "../../rules/index.js";
import type { Advice, Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";
import { paramAt, withParam } from "./parameters.js";

export const nameSlips: Slip[] = [
  { codes: ["unknown-property", "invalid-name"], advise: otherPropertyName },
  { codes: ["unknown-parameter", "unlisted-parameter"], advise: otherParameterName },
  { codes: ["unregistered-value"], advise: otherKeyword },
];

/** The words that name a part of a property, whose value cannot simply be taken over. */
const partsOf: Partial<Record<string, [RegExp, string]>> = {
  N: [/./, "the parts of a name are the components of N, as in N:Quill;Ada;;;"],
  ADR: [
    /street|city|zip|code|country/i,
    "the parts of an address are the components of ADR, as in ADR:;;street;city;region;postal code;country",
  ],
};

function otherPropertyName(line: SuspectLine, fault: Diagnostic): Advice | undefined {
  const { name, text, head, version } = line;
  const end = text.search(/[;:]/);
  const renamed = (to: string) => (head?.group ? `${head.group}.` : "") + to + text.slice(end);
  if (registeredProperties.has(name) && name !== "NAME")
    return name === "LABEL"
      ? { hint: "in 4.0 a label is the LABEL parameter of its ADR" }
      : ofOtherVersion(fault, renamed(`X-${name}`));
  const meant = /^X[-_]/.test(name) ? undefined : suggestProperty(name, version, everydayWords);
  const [words, hint] = partsOf[meant ?? ""] ?? [];
  if (hint && words?.test(name)) return { hint };
  if (meant) {
    const [, type] = /^(HOME|WORK)/.exec(name) ?? [];
    // "Phone: after five" may as well be the second line of a note.
    const doubt = /^[A-Z][a-z]+: /.test(text) ? "if this is more of the line before, join them with \\n; else " : "";
    return {
      hint: `${doubt}did you mean ${meant}?`,
      line: renamed(type ? `${meant};TYPE=${type.toLowerCase()}` : meant),
    };
  }
  if (!/^\w[\w -]*$/.test(name)) return undefined;
  const own = name.replace(/[_ ]+/g, "-");
  return {
    hint:
      own === name
        ? "if it is your own, start it with X-"
        : "a name has only letters, digits and hyphens, and your own start with X-",
    line: renamed(isExtensionName(own) ? own : `X-${own}`),
  };
}

function ofOtherVersion({ code, hint = "" }: Diagnostic, line: string): Advice | undefined {
  return code === "unknown-property"
    ? { hint: `${hint}, so change VERSION, or keep it under an X- name`, line }
    : undefined;
}

function otherParameterName(line: SuspectLine, fault: Diagnostic): Advice | undefined {
  const param = paramAt(line, fault);
  if (!param || /^(?:charset|encoding)$/.test(roleOf(param))) return undefined;
  if (knownParams["4.0"].has(roleOf(param)))
    return fault.hint ? undefined : { hint: "strict readers may ignore it; remove it, unless yours needs it" };
  const meant = suggestParameter(param.name, line.version, everydayWords);
  const rest = line.text.slice(param.start + param.name.length, param.end);
  return meant
    ? { hint: `did you mean ${meant}?`, line: withParam(line, param, meant + rest) }
    : { hint: "if it is your own, start it with X-", line: withParam(line, param, `X-${param.name}${rest}`) };
}

/** Of a list of types, all that are unknown are replaced. */
function otherKeyword(line: SuspectLine, fault: Diagnostic): Advice | undefined {
  if (line.name === "KIND" && fault.start.column > line.headText.length) {
    const meant = suggestKeyword(line.value, keywordsOf("4.0", "KIND_value"), everydayWords);
    return meant ? { hint: `did you mean ${meant}?`, line: line.withValue(meant) } : undefined;
  }
  const param = paramAt(line, fault);
  if (!param || roleOf(param) !== "type") return undefined;
  const known = line.version === "2.1" ? keywordsOf("2.1", "knowntype") : typesOf(line.name);
  const spell = (word: string) => (line.version === "2.1" ? word.toUpperCase() : word);
  const suggestions: string[] = [];
  const written = line.text.slice(param.start, param.end).replace(/[\w-]+(?![\w-]*=)/g, (word) => {
    if (known.has(word.toLowerCase()) || isExtensionName(word)) return word;
    const meant = suggestKeyword(word, known, everydayWords);
    if (meant) suggestions.push(spell(meant));
    return meant ? spell(meant) : spell("x-") + word;
  });
  const hint =
    suggestions.length > 0 ? `did you mean ${suggestions.join(" and ")}?` : "if it is your own, start it with X-";
  return { hint, line: withParam(line, param, written) };
}
