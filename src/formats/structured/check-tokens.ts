// XML and JSON allow more in a name or a text than vCard does.

import { jcard } from "../../../generated/jcard.js";
import { vcard4 } from "../../../generated/parsers.js";
import { quote, type Citation } from "../../diagnostics/index.js";
import { controlCharacterAt, loneSurrogate } from "../../read/index.js";
import { replaceEach } from "../../values/index.js";
import { partOf, type ReportAt, type Token } from "./draft.js";

/** Whether a text is a name, in any case. */
export function isName(text: string): boolean {
  return jcard.lowercase_name.parse(text.toLowerCase()) !== undefined;
}

/** Reports a name that is invalid or not in lower case. Returns whether it is valid apart from its case. */
export function checkName(name: Token, what: string, spec: Citation, report: ReportAt): boolean {
  if (jcard.lowercase_name.parse(name.text) !== undefined) return true;
  const isOnlyCase = isName(name.text);
  const message = isOnlyCase
    ? `the name of a ${what} must be in lower case`
    : `${quote(name.text)} is not a ${what} name`;
  const hint = isOnlyCase ? `write ${quote(name.text.toLowerCase())}` : "a name has only letters, digits and hyphens";
  report({ code: "invalid-name", message, hint, spec, rule: "lowercase-name" }, name);
  return isOnlyCase;
}

/**
 * Reports a lone surrogate or a control, and returns whether there is none. Line breaks pass: vCard can escape them.
 */
export function checkCharacters(token: Token, report: ReportAt): boolean {
  if (!token.text.isWellFormed()) {
    const at = token.text.search(/\p{Cs}/u);
    report(loneSurrogate, partOf(token, at, at + 1));
    return false;
  }
  const text = replaceEach(token.text, /\n+/g, (breaks) => " ".repeat(breaks.length));
  if (vcard4.unknown_value.parse(text) !== undefined) return true;
  const { offset } = vcard4.unknown_value.explain(text);
  const finding = controlCharacterAt(text, offset, text.length);
  if (finding) report(finding, partOf(token, offset, offset + 1));
  return !finding;
}
