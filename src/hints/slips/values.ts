// What templates do to a value of any type, and the slips in text and keywords.

import { quote, type Code } from "../../diagnostics/index.js";
import { holdsSeveral } from "../../remedies/index.js";
import { rewrite, type Advice, type Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

const refusedValues: Code[] = [
  "invalid-date",
  "invalid-utc-offset",
  "invalid-uri",
  "invalid-language-tag",
  "invalid-integer",
  "invalid-float",
  "invalid-boolean",
  "invalid-geo",
  "invalid-gender",
  "invalid-pid-map",
  "invalid-keyword",
  "invalid-base64",
  "missing-value-type",
];

export const anyValueSlips: Slip[] = [
  { codes: [...refusedValues, "wrong-component-count"], advise: noValue },
  { codes: refusedValues, advise: textRoundValue },
];

export const valueSlips: Slip[] = [
  { codes: ["unescaped-semicolon", "wrong-component-count"], advise: htmlEscapes },
  { codes: ["unescaped-comma", "unescaped-semicolon"], advise: severalInOne },
  { codes: ["unescaped-semicolon"], advise: semicolonsInList },
  { codes: ["invalid-escape"], advise: otherLanguagesEscape },
  { codes: ["invalid-gender"], advise: genderInWords },
  { codes: ["invalid-language-tag"], advise: () => ({ hint: "write a language tag, such as en or en-US" }) },
  {
    codes: ["invalid-geo"],
    advise: ({ version }) => ({
      hint: `write latitude${version === "2.1" ? "," : ";"}longitude in degrees, with decimal points`,
    }),
  },
  { codes: ["invalid-quoted-printable"], advise: equalsInQuotedPrintable },
  { codes: ["invalid-keyword"], advise: () => ({ hint: "write one word of letters, digits and hyphens" }) },
];

const PLACEHOLDER =
  /\{\{.*\}\}|^\$?\{[\w.]*\}$|\$\{.*\}|<[%?].*>|^(?:%s|\$\w+|undefined|null|none|nil|nan|n\/a|invalid date|\[object \w+\])$/i;

/** An empty `line` advises to leave it out. */
function noValue({ name, value }: SuspectLine): Advice | undefined {
  if (value.trim() === "")
    return { message: `${name} has no value`, hint: "leave out the line when there is none", line: "" };
  if (value.length > 200 || !PLACEHOLDER.test(value.trim())) return undefined;
  const message = `${name} has ${quote(value)}, which a template left in place of a value`;
  return { message, hint: "fill it in, or leave out the line when there is none" };
}

function textRoundValue(line: SuspectLine): Advice | undefined {
  const { value } = line;
  if (value !== value.trim()) {
    const where = value === value.trimStart() ? "at the end of the line" : "after the colon";
    return { hint: `remove the space ${where}`, line: line.withValue(value.trim()) };
  }
  const [, enclosed] = /^(?:b(?=')|)[<"'“‘](.*)[>"'”’]$/.exec(value) ?? [];
  if (enclosed)
    return { hint: `remove the ${value.startsWith("<") ? "brackets" : "quotes"}`, line: line.withValue(enclosed) };
  const [, link] = /^\[.*\]\((\S+)\)$/.exec(value) ?? [];
  if (link) return { hint: "write the link without its Markdown", line: line.withValue(link) };
  if (value.startsWith(":")) return { hint: "remove the second colon", line: line.withValue(value.slice(1)) };
  return value.endsWith(";")
    ? { hint: "remove the semicolon at the end", line: line.withValue(value.slice(0, -1)) }
    : undefined;
}

const ENTITY = /&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{2,4}|x[\da-f]{2,3}));/gi;
const entities: Partial<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00A0" };

function htmlEscapes(line: SuspectLine): Advice | undefined {
  const value = line.value.replace(
    ENTITY,
    (_, name: string | undefined, code: string) =>
      entities[name?.toLowerCase() ?? ""] ?? String.fromCharCode(Number(`0${code}`)),
  );
  if (value === line.value) return undefined;
  return {
    message: "this text is escaped for HTML, which vCard does not undo",
    hint: "write the characters themselves",
    line: line.withValue(value),
  };
}

function severalInOne({ name, value }: SuspectLine): Advice | undefined {
  if (!holdsSeveral(name, value)) return undefined;
  const what = name === "TEL" ? "number" : "address";
  return { message: `${name} holds one ${what}, and this has several`, hint: `give each ${what} a line of its own` };
}

function semicolonsInList(line: SuspectLine): Advice | undefined {
  if (line.name !== "CATEGORIES" && line.name !== "NICKNAME") return undefined;
  return {
    hint: "put commas between the items of a list",
    line: line.withValue(line.value.replace(/(?<!\\); */g, ",")),
  };
}

function otherLanguagesEscape({ text, value }: SuspectLine): Advice | undefined {
  if (/\b[A-Za-z]:\\/.test(value)) return { hint: "write \\\\ for each backslash" };
  return (
    rewrite(text, /(?<!\\)\\r(?:\\n)?/g, "\\n", "a line break is \\n alone") ??
    rewrite(text, /(?<!\\)\\(?=[^\w\s\\,;])/g, "", "this character needs no escape, so remove the backslash") ??
    (/\\(?:u[\da-f]{4}|x[\da-f]{2}|t\b)/i.test(value)
      ? { hint: "vCard has no such escape, so write the character itself" }
      : undefined)
  );
}

function genderInWords(line: SuspectLine): Advice {
  const hint = "the sex is one of the letters M, F, O, N and U, and any words go after a semicolon";
  const isRead = line.property?.type === "gender" && line.property.value.sex !== undefined;
  return { hint, line: isRead || !/^[\p{L} -]{3,}$/u.test(line.value) ? undefined : line.withValue(`;${line.value}`) };
}

function equalsInQuotedPrintable(line: SuspectLine): Advice | undefined {
  const value = line.value.replace(/=(?![\dA-F]{2})/gi, "=3D");
  return value === line.value ? undefined : { hint: "write =3D for an equals sign", line: line.withValue(value) };
}
