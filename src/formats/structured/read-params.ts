// Lowers the parameters of a draft to the model's.

import { quote, type Finding } from "../../diagnostics/index.js";
import {
  addTo,
  getOwn,
  isListParam,
  NO_PARAMS,
  setOwn,
  tablesOf,
  toParamValue,
  type Params,
  type ParamValue,
} from "../../model/index.js";
import { conformsIn4, rangeFault } from "../../read/index.js";
import { checkCharacters, checkName } from "./check-tokens.js";
import type { Notation, ParamDraft, ReportAt, Token } from "./draft.js";

export interface ReadParams {
  /** TYPE is still in the case that it was written in. */
  params: Params;
  faultyParams: Record<string, string[]> | undefined;
}

export function readParams(drafts: ParamDraft[], { sections }: Notation, report: ReportAt): ReadParams {
  if (drafts.length === 0) return { params: NO_PARAMS, faultyParams: undefined };
  const valid = new Map<string, string[]>();
  const faulty = new Map<string, string[]>();
  for (const draft of drafts) {
    checkName(draft.name, "parameter", sections.names, report);
    const name = draft.name.text.toLowerCase();
    const isList = isListParam(name);
    const isRepeated = !isList && valid.has(name);
    const fault = textOnlyFault(name) ?? (isList ? undefined : countFault(draft, isRepeated));
    if (fault) report({ spec: sections.parameters, ...fault }, draft);
    if (name === "charset") continue;
    for (const token of draft.values) {
      const isReadable = name !== "encoding" && (isList || !valid.has(name)) && checkValue(name, token, report);
      // A TYPE is kept whatever it holds, as it is from text.
      const values = isReadable || name === "type" ? valid : faulty;
      for (const item of splitList(name, token, sections.parameters, report)) addTo(values, name, item);
    }
  }
  const params: Record<string, ParamValue> = {};
  for (const [name, values] of valid) setOwn(params, name, toParamValue(name, values));
  return { params, faultyParams: faulty.size > 0 ? Object.fromEntries(faulty) : undefined };
}

/** The fault of a parameter that only vCard text may have: VALUE, ENCODING or CHARSET. */
function textOnlyFault(name: string): Finding | undefined {
  switch (name) {
    case "value":
      return { code: "invalid-parameter", message: "the type of a value must not be given as a parameter" };
    case "encoding":
      return {
        code: "invalid-encoding",
        message: "vCard 4.0 has no ENCODING",
        hint: "write binary data as a data: URI",
      };
    case "charset":
      return { code: "unlisted-parameter", message: "CHARSET means nothing here, and is ignored", hint: "remove it" };
    default:
      return undefined;
  }
}

function countFault({ name, values }: ParamDraft, isRepeated: boolean): Finding | undefined {
  const shown = name.text.toUpperCase();
  if (values.length !== 1) return { code: "invalid-parameter", message: `${shown} takes exactly one value` };
  return isRepeated
    ? { code: "repeated-parameter", message: `${shown} stands twice, and the first is used` }
    : undefined;
}

function checkValue(name: string, token: Token, report: ReportAt): boolean {
  const known = getOwn(tablesOf["4.0"].parameters, name);
  // A control character is reported, but a free-text parameter keeps its value.
  if (!checkCharacters(token, report)) return conformsIn4(name, " ");
  if (!known) return true;
  const finding: Finding | undefined = conformsIn4(name, token.text)
    ? rangeFault(name, token.text)
    : { code: "invalid-parameter", message: `${quote(token.text)} is not a valid ${name.toUpperCase()}`, ...known };
  if (finding) report(finding, token);
  return !finding;
}

/** Splits TYPE and PID at commas. Writers that start from vCard text often leave these lists unsplit. */
function splitList(name: string, token: Token, spec: Finding["spec"], report: ReportAt): string[] {
  if (name !== "type" && name !== "pid") return [token.text];
  const items = token.text.split(",");
  if (items.length > 1 && conformsIn4(name, token.text)) {
    const message = `the values of ${name.toUpperCase()} must stand apart, not between commas`;
    report({ code: "invalid-parameter", message, spec }, token);
  }
  return name === "type" ? items.map((item) => item.trim()).filter(Boolean) : items.map((item) => item.toLowerCase());
}
