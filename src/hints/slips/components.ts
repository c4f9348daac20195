// A name or an address whose parts are not where the semicolons put them.

import { tolerant } from "../../../generated/parsers.js";
import { quote, type Diagnostic } from "../../diagnostics/index.js";
import type { Advice, Slip } from "../slip.js";
import type { SuspectLine } from "../suspect-line.js";

export const componentSlips: Slip[] = [
  { codes: ["wrong-component-count", "discouraged-address-component"], advise: misplacedComponents },
];

const NAME_ORDER = "the components are family name;given name;middle names;prefixes;suffixes";
const ADDRESS_ORDER = "the components are box;extended;street;city;region;postal code;country";

function misplacedComponents(line: SuspectLine, fault: Diagnostic): Advice | undefined {
  const fields = tolerant.fields.parse(line.value);
  if (!fields) return undefined;
  const isMiscounted = fault.code === "wrong-component-count";
  const message = isMiscounted ? `${fault.message}, and this has ${fields.length}` : undefined;
  if (line.name === "N") return { message, hint: NAME_ORDER, ...splitName(line, fields) };
  const [first = "", second = ""] = fields;
  if (first !== "" && fields.slice(1).every((field) => field === "")) {
    const street = line.version === "2.1" ? first : first.replace(/(?<!\\),/g, "\\,");
    return {
      message,
      hint: `split it, or put all of it in the street; ${ADDRESS_ORDER}`,
      line: line.withValue(`;;${street};;;;`),
    };
  }
  // The street stands first, as on an envelope.
  if (fields.length === 5 && first !== "")
    return { message, hint: ADDRESS_ORDER, line: line.withValue(`;;${line.value}`) };
  if (fields.length === 6 && first === "" && second !== "")
    return { message, hint: ADDRESS_ORDER, line: line.withValue(`;${line.value}`) };
  if (fields.length === 8 && line.value.startsWith(";;;") && fields[7] !== "")
    return {
      message,
      hint: `two semicolons come before the street; ${ADDRESS_ORDER}`,
      line: line.withValue(line.value.slice(1)),
    };
  if (!isMiscounted) return { hint: `put their text in the street; ${ADDRESS_ORDER}` };
  return {
    message,
    hint: fields.slice(7).some(Boolean)
      ? `remove the surplus, or write \\; for a semicolon inside a component; ${ADDRESS_ORDER}`
      : ADDRESS_ORDER,
  };
}

/** `Quill, Ada` or `Ada Quill`. With more words, it is not known which are the family name. */
function splitName(line: SuspectLine, [first = "", ...others]: string[]): Advice | undefined {
  const [, before, comma, after] = /^([^\s,\\]+)(\\?,)? ?(?<=[ ,])([^\s,]+)$/.exec(first) ?? [];
  if (!before || !after || others.some(Boolean)) return undefined;
  const [family, given] = comma ? [before, after] : [after, before];
  return {
    hint: `${NAME_ORDER}; if ${quote(family)} is the family name`,
    line: line.withValue(`${family};${given};;;`),
  };
}
