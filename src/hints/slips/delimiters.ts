// A colon, a semicolon or an equals sign that is missing, or stands for another.

import { isDelimiterName, isExtensionName, registeredParams, registeredProperties } from "../../model/index.js";
import { CRLF } from "../../write/index.js";
import { rewrite, type Advice, type Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

export const delimiterSlips: Slip[] = [
  { codes: ["missing-colon", "missing-name", "invalid-name"], advise: lineOfAnotherLanguage },
  { codes: ["bare-parameter", "unregistered-value", "parameter-in-value"], advise: colonForEquals },
  { codes: ["unknown-property"], advise: bareLink },
  {
    codes: ["invalid-escape", "unescaped-semicolon", "unescaped-comma", "invalid-uri", "invalid-date"],
    advise: writtenLineBreak,
  },
  { codes: ["invalid-name"], advise: wrongSignAfterName },
  { codes: ["missing-colon"], advise: ({ text }) => missingColon(text) ?? strayText },
  { codes: ["bare-parameter", "invalid-parameter", "unregistered-value"], advise: semicolonBeforeUri },
  { codes: ["parameter-in-value"], advise: colonForSemicolon },
  {
    codes: [
      "discouraged-address-component",
      "wrong-component-count",
      "invalid-parameter",
      "bare-parameter",
      "unlisted-parameter",
    ],
    advise: colonInLabel,
  },
  { codes: ["unescaped-line-break"], advise: runOnWithoutColon },
  { codes: ["missing-name"], advise: () => ({ hint: "start the line with the name of a property, or remove it" }) },
];

const strayText: Advice = {
  hint: "a line is NAME:value; if this is more of the line before, start it with one space",
};

function isName(word: string): boolean {
  const name = word.toUpperCase().replace(/^[\w-]+\./, "");
  return registeredProperties.has(name) || isDelimiterName(name) || isExtensionName(name);
}

function lineOfAnotherLanguage({ text }: SuspectLine): Advice | undefined {
  if (/^(?:#|\/\/|\/\*|<!--|--|;)/.test(text)) return { hint: "vCard has no comments, so remove the line" };
  if (/^(?:\{[{%]|\$\{|<[%?])/.test(text)) return { hint: "this is left over from a template, which did not run it" };
  return undefined;
}

/** `TEL;TYPE:CELL:1`. `TEL;PREF:1` and `NOTE;TYPE:a` have no second colon, and so no value for the parameter. */
function colonForEquals({ head, text, value }: SuspectLine): Advice | undefined {
  const last = head?.params.at(-1);
  const name = last?.name === "" ? last.values.join().toLowerCase() : "";
  const isParameter = registeredParams.has(name) || name === "encoding" || name === "charset";
  const [written] = /^[\w",./;=-]+(?=:(?!\/\/))/.exec(value) ?? [];
  if (!last || !isParameter || written === undefined || (name === "pref" && !/^\d+$/.test(written))) return undefined;
  return {
    message: `${name.toUpperCase()} has a colon in place of its equals sign`,
    hint: "put = between a parameter and its value",
    line: `${text.slice(0, last.end)}=${value}`,
  };
}

/** `TEL,TYPE=work:1`, `TEL TYPE=work:1` and `URL=https://example.com`. */
function wrongSignAfterName({ text }: SuspectLine): Advice | undefined {
  const [, name = "", sign = "", rest = ""] = /^([\w.-]+)( *[,=：；] *| +)([^\s:;].*)/.exec(text) ?? [];
  if (!isName(name) || (isExtensionName(name) && sign.trim() === "" && !rest.includes("="))) return undefined;
  const isParameter = !/[=：]/.test(sign) && /^(?:[A-Za-z-]+=|[A-Z]+[;:])/.test(rest);
  return isParameter
    ? {
        message: `a semicolon is missing after ${name}`,
        hint: "put a semicolon before each parameter",
        line: `${name};${rest}`,
      }
    : { message: `a colon is missing after ${name}`, hint: "put a colon before the value", line: `${name}:${rest}` };
}

/** `FN=Ada`, `FN;Ada`, `NOTE hello`, `TEL;TYPE=work +1 555 0100` and `END`. */
function missingColon(text: string): Advice | undefined {
  const [, head = "", name = "", sign = "", value = ""] =
    /^(([A-Za-z][\w.-]*)(?:;[A-Za-z-]+=[\w,"-]+)*)( *[;=：] *| +|(?=\+)|$)(.*)/.exec(text) ?? [];
  if (!isName(name) || (sign.trim() === "" && name !== name.toUpperCase())) return undefined;
  if (/^END$/i.test(name)) return { hint: "end the card with END:VCARD" };
  if (value === "") return { hint: "add a colon and the value, or leave out the line" };
  const hint = sign.includes("：") ? "use the ASCII colon, not the full-width one" : "put a colon before the value";
  // Alone, VERSION would be a second one.
  if (/^VERSION$/i.test(name)) return { hint };
  // The semicolon may be the first of an address, if that then has all its components.
  const isOfValue = /ADR$/i.test(name) && sign === ";" && value.split(";").length === 6;
  return { hint, line: `${head}:${isOfValue ? sign : ""}${value}` };
}

/** `URL;https://example.com`, where the head ends at the colon of the URI. */
function semicolonBeforeUri({ text, headText }: SuspectLine): Advice | undefined {
  const [found] = /;(?:https?|ftp|mailto|tel|sip|xmpp|urn|geo|data)$/.exec(headText) ?? [];
  if (found === undefined) return undefined;
  const at = headText.length - found.length;
  return {
    message: "a semicolon stands in place of the colon before the value",
    hint: "write a colon",
    line: `${text.slice(0, at)}:${text.slice(at + 1)}`,
  };
}

/** `TEL:TYPE=work:1` and `TEL:CELL:1`. */
function colonForSemicolon({ headText, value, version }: SuspectLine): Advice | undefined {
  if (/^data:/i.test(value)) return undefined;
  const [, params, rest = ""] =
    /^;?([A-Za-z-]+=[\w",./;=-]*|[A-Za-z]+):(.*)/.exec(value) ?? /^;?([A-Za-z-]+=[\w",./-]*);(.*)/.exec(value) ?? [];
  if (params === undefined) return undefined;
  const named = params.includes("=") || version === "2.1" ? params : `TYPE=${params}`;
  return {
    hint: "put a semicolon before each parameter, and one colon before the value",
    line: `${headText};${named}:${rest}`,
  };
}

/** In `ADR;LABEL=Attn: Mira:;;12 Elm Road` the first colon ends the head, as a semicolon would end the label. */
function colonInLabel({ text, name }: SuspectLine): Advice | undefined {
  const hint = "put the label in double quotes";
  const advice =
    name === "ADR" && rewrite(text, /^([^:"]*;LABEL=)([^":;]*[:;](?![A-Z-]+=)[^"]*):(?=;)/i, '$1"$2":', hint);
  return advice ? { ...advice, message: "LABEL has a colon or a semicolon, which ends it early" } : undefined;
}

/** A link on a line of its own has a colon, and so passes for a property. */
function bareLink({ text }: SuspectLine): Advice | undefined {
  if (!/^https?:\/\//i.test(text)) return undefined;
  return {
    message: "this link has no property name",
    hint: "if it is more of the line before, join them with \\n; else name it",
    line: `URL:${text}`,
  };
}

/** `TEL:1\r\nEMAIL:…`, where the backslashes are characters. */
function writtenLineBreak({ value }: SuspectLine): Advice | undefined {
  const [, next] = /\\r(?:\\n)?([A-Z][A-Z-]*)[;:]/.exec(value) ?? [];
  if (next === undefined || !isName(next)) return undefined;
  return {
    message: `the line break before ${next} is written as characters`,
    hint: "end each property with a real line break, CRLF",
  };
}

/** After a note, a line that has lost its colon is read as more of the note. */
function runOnWithoutColon({ text }: SuspectLine): Advice | undefined {
  const [, next = ""] = text.split(CRLF, 2);
  if (!/^[A-Z]{2}/.test(next) || !missingColon(next)) return undefined;
  return { hint: "if this line is a property, put a colon before its value; else write the line break as \\n" };
}
