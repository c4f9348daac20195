// A parameter that is spaced, quoted or listed in a way that vCard does not have.

import { either, type Diagnostic } from "../../diagnostics/index.js";
import { syntaxOf } from "../../model/index.js";
import { roleOf, type ParamNode } from "../../read/index.js";
import { typesOf } from "../../rules/index.js";
import type { Advice, Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

export const parameterSlips: Slip[] = [
  { codes: ["invalid-parameter", "invalid-encoding", "unlisted-parameter"], advise: misspeltParameter },
  { codes: ["invalid-parameter", "invalid-value-type"], advise: valueTypeOfNoUse },
  { codes: ["misplaced-type"], advise: (line, fault) => without(line, paramAt(line, fault), "remove it") },
];

export function paramAt({ head }: SuspectLine, { start }: Diagnostic): ParamNode | undefined {
  return head?.params.findLast((param) => param.start < start.column);
}

/** The line with other text in a parameter's place. Empty text takes its semicolon along. */
export function withParam({ text }: SuspectLine, { start, end }: ParamNode, written: string): string {
  return text.slice(0, written ? start : start - 1) + written + text.slice(end);
}

function without(line: SuspectLine, param: ParamNode | undefined, hint: string): Advice | undefined {
  // The other values of a list have to stay.
  return param && { hint, line: param.values.join().includes(",") ? undefined : withParam(line, param, "") };
}

/** What is found in a parameter, what takes its place, and the words for that. The first that applies counts. */
const respellings: [RegExp, string, string][] = [
  [/=3D/, "=", "=3D is an equals sign in quoted-printable, so decode the card as its mail said"],
  [/^\s*[\w-]+=\s*(?:"")?$/, "", "it has no value, so leave it out"],
  [/^\s+|\s+$|\s+(?==)|(?<==)\s+/g, "", "remove the space"],
  [/(?<=^(?:TYPE|PID)=.*),\s+/gi, ",", "remove the space"],
  [/(?<==)['‘’“”](.*)['‘’“”]$/, '"$1"', "only straight double quotes enclose a value"],
  [/(?<==)"([^"]*)$/, '"$1"', "close the double quotes"],
  [/(?<==[^"]*)"$/, "", "remove the lone double quote"],
  [/(?<=^TYPE=.*),TYPE=/gi, ",", "name TYPE once, before its list"],
  [/,(?=[A-Z-]+=)/g, ";", "put a semicolon between two parameters"],
  [/(?<=^TYPE=.*),(?=,|$)|(?<=^TYPE=),/gi, "", "remove the comma"],
  [/(?<=^TYPE="?(?!image|audio|appl)\w+(?:[/|+;]\w+)*)[/|+;]/gi, ",", "put commas between the types"],
  [/(?<=^PREF=)(?:true|yes|on)$/i, "1", "PREF is a rank from 1, the most preferred, to 100"],
  [/^PREF=(?:false|no|off)$/i, "", "leave PREF out of what is not preferred"],
  [/(?<=^LANGUAGE=.*)_/gi, "-", "a language tag has hyphens"],
];

function misspeltParameter(line: SuspectLine, fault: Diagnostic): Advice | undefined {
  const param = paramAt(line, fault);
  if (!param) return undefined;
  const written = line.text.slice(param.start, param.end);
  // Some of the patterns are quadratic.
  if (written.length > 500) return undefined;
  for (const [pattern, replacement, hint] of respellings) {
    const mended = written.replace(pattern, replacement);
    if (mended !== written) return { hint, line: withParam(line, param, mended) };
  }
  return fault.code === "invalid-parameter" ? wrongValue(line, param, written) : unlistedQuotes(line, param, written);
}

/** 3.0 reads a list in quotes as one type. */
function unlistedQuotes(line: SuspectLine, param: ParamNode, written: string): Advice | undefined {
  if (roleOf(param) !== "type" || !written.includes('"')) return undefined;
  return { hint: "write the types without quotes", line: withParam(line, param, written.replaceAll('"', "")) };
}

function wrongValue(line: SuspectLine, param: ParamNode, written: string): Advice | undefined {
  const role = roleOf(param);
  const name = written.slice(0, written.indexOf("=") + 1);
  const value = written.slice(name.length).replace(/^"(.*)"$/, "$1");
  const withValue = (mended: string) => withParam(line, param, name + mended);
  if (role === "pref") return { hint: "PREF is a rank from 1, the most preferred, to 100" };
  if (role === "language") return { hint: "write a language tag, such as en or en-US" };
  if (role === "value" || name === "") return undefined;
  if (line.version === "2.1")
    return role === "type" && value.includes(",") ? { hint: "2.1 has one type in each parameter" } : undefined;
  if (role === "type") {
    const types = value.split(/[ ,]+/);
    if (types.length > 1 && types.every((type) => typesOf(line.name).has(type.toLowerCase())))
      return { hint: "put commas between the types", line: withValue(types.join()) };
    const hint = "a type is one word of ASCII letters, digits and hyphens, and one of your own starts with x-";
    return { hint, line: /^[\w ]+$/.test(value) ? withValue(`x-${value.replace(/[ _]+/g, "-")}`) : undefined };
  }
  if (!value.includes('"'))
    return /[,:]/.test(value) ? { hint: "put the value in double quotes", line: withValue(`"${value}"`) } : undefined;
  return line.version === "4.0"
    ? { hint: "write a double quote inside a value as ^'", line: withValue(`"${value.replaceAll('"', "^'")}"`) }
    : { hint: "a parameter's value cannot hold a double quote" };
}

/** A VALUE that the version or the property does not have. */
function valueTypeOfNoUse(line: SuspectLine, fault: Diagnostic): Advice | undefined {
  const param = paramAt(line, fault);
  if (!param || roleOf(param) !== "value") return undefined;
  if (line.version === "2.1") return { hint: "in 2.1, VALUE only says where the value is: INLINE, URL or CID" };
  const types = Object.keys(syntaxOf(line.version, line.name)?.values ?? {});
  const text = withParam(line, param, "");
  if (line.rewritten(text).faults.length === 0) return { hint: "leave VALUE out", line: text };
  return line.property?.type === "binary" || types.length === 0 ? undefined : { hint: `VALUE may be ${either(types)}` };
}
