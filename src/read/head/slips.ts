// Parameters that are written in another version's way or with a wrong delimiter, and have one plain meaning.

import { quote } from "../../diagnostics/index.js";
import { keywordsOf } from "../../model/index.js";
import type { Report } from "../../values/index.js";
import type { Dialect, ParamNode, PropertyPlan } from "../dialects.js";
import { keywordOf } from "./keyword.js";

/** Gives the parameters that were meant, or nothing if this one is not such a slip. */
type Slip = (param: ParamNode, plan: PropertyPlan | undefined, dialect: Dialect) => ParamNode[] | undefined;

/** 4.0 has PREF=1 where the others have the type PREF. */
const barePref: Slip = (param, _, { hasRegisteredParameters }) => {
  const [word, second] = (param.name === "" ? param.values : [param.name, ...param.values]).filter(Boolean);
  const isBare = hasRegisteredParameters && second === undefined && keywordOf(word ?? "") === "pref";
  return isBare ? [{ ...param, name: "pref", values: ["1"] }] : undefined;
};

const typeWords = new Set([...keywordsOf("2.1", "knowntype"), ...keywordsOf("4.0", "type_param_tel")]);

export function isTypeWord(word: string): boolean {
  return typeWords.has(keywordOf(word));
}

/** `CELL=`, from a program that writes every parameter as a name and a value. */
const typeAsName: Slip = (param) =>
  param.values.join() === "" && isTypeWord(param.name) ? [{ ...param, name: "type", values: [param.name] }] : undefined;

/** `B`, `TYPE=BASE64`, `VALUE=BASE64` or `TYPE=JPEG,ENCODING=b` on a property that may hold data. */
const misplacedBase64: Slip = (param, plan, dialect) => {
  if (!plan?.types.includes("binary") || !/^(?:type|value|encoding|)$/.test(keywordOf(param.name))) return undefined;
  const namesBase64 = (value: string) => /^(?:encoding=)?b(?:ase64)?$/.test(keywordOf(value));
  const [first, second] = param.values;
  const isInPlace = keywordOf(param.name) === "encoding" || (param.name === "" && keywordOf(first ?? "") === "base64");
  if (!param.values.some(namesBase64) || (isInPlace && second === undefined)) return undefined;
  const types = param.values.filter((value) => !namesBase64(value)).map((value) => value.replace(/^TYPE=/i, ""));
  return [
    { ...param, name: "encoding", values: [dialect.encodings === "MIME" ? "BASE64" : "b"] },
    { ...param, name: "type", values: types },
  ];
};

const slips = [barePref, typeAsName, misplacedBase64];

/** The parameters as they were meant. A slip that the grammar has refused has its error; any other gets a warning. */
export function withSlipsMended(
  params: ParamNode[],
  plan: PropertyPlan | undefined,
  dialect: Dialect,
  refused: ReadonlySet<ParamNode>,
  report: Report,
): ParamNode[] {
  const mayHaveSlip = plan?.types.includes("binary") === true || params.some(lacksNameOrValue);
  if (!mayHaveSlip) return params;
  return params.flatMap((param) => {
    const meant = slips.map((slip) => slip(param, plan, dialect)).find(Boolean);
    if (meant?.[0]?.name === "pref" && params.some(({ name, values }) => keywordOf(name) === "pref" && values[0]))
      return []; // It adds nothing to a rank that is given.
    if (meant && !refused.has(param)) {
      const spelled = meant
        .filter(({ values }) => values.length > 0)
        .map(({ name, values }) => `${name.toUpperCase()}=${values.join()}`);
      const message = `this parameter was read as ${quote(spelled.join(";"))}`;
      report({ code: "misspelt-parameter", message, hint: "write it so" }, param.start, param.end);
    }
    return meant ?? param;
  });
}

function lacksNameOrValue({ name, values }: ParamNode): boolean {
  return name === "" || values[0] === "";
}
