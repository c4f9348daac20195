// Works out what a head means: its parameters, its faults, and how its value is to be joined, decoded and read.

import type { Finding } from "../../diagnostics/index.js";
import { isDelimiterName, NO_PARAMS, registeredParams, typeCaseOf, type Params } from "../../model/index.js";
import { LimitExceeded } from "../../source/index.js";
import { ignoreFindings, OMIT_YEAR, type Report } from "../../values/index.js";
import { dialects, type Dialect, type HeadNode, type ParamNode, type PropertyPlan } from "../dialects.js";
import { chooseReader, isRecognised, isUndeclaredMedia } from "./choose-reader.js";
import { checkEncodingParams } from "./encoding-params.js";
import { reportHeadFaults } from "./head-faults.js";
import type { Head, PlacedFinding, ValueForm } from "./head.js";
import { lowerParams } from "./lower-params.js";
import { encodingNamed, hasPlainName, roleOf, valueTypeIn } from "./roles.js";
import { withSlipsMended } from "./slips.js";

const NONE_REFUSED: ReadonlySet<ParamNode> = new Set();

export function analyseHead(
  text: string,
  cst: HeadNode,
  isStrict: boolean,
  dialect: Dialect,
  valueLimit: number,
): Head {
  const valueCount = cst.params.reduce((count, param) => count + countValues(param, valueLimit), 0);
  if (valueCount > valueLimit) throw new LimitExceeded("parameterValues");
  const plan = dialect.plans.get(cst.name) ?? dialect.plans.get(cst.name.trim().toUpperCase());
  const name = plan?.name ?? cst.name.trim().toUpperCase();
  const findings: PlacedFinding[] = [];
  const report: Report = (finding, start, end) => findings.push({ finding, start, end });
  const refused = isStrict ? NONE_REFUSED : reportHeadFaults(text, cst, dialect, report);
  const meant = withSlipsMended(cst.params, plan, dialect, refused, report);
  const roles = meant.map(roleOf);
  const named = (role: string) => (roles.includes(role) ? meant[roles.indexOf(role)] : undefined);

  const [valueParam, encoding, charset] = [named("value"), named("encoding"), named("charset")];
  const valueType = valueTypeIn(valueParam);
  const isTypeRefused = valueParam !== undefined && refused.has(valueParam);
  const chosen = chooseReader(plan, valueParam, dialect, isTypeRefused ? ignoreFindings : report);
  const isEncodingSound = !(encoding ?? charset) || checkEncodingParams(cst.params, dialect, refused, report);
  const isSound = isEncodingSound && !isTypeRefused;
  const choice = isSound ? chosen : { reader: undefined, type: chosen.type };
  const { params, faultyParams, types } = lowerParams(meant, roles, dialect, refused, report);
  if (valueParam && !isRecognised(valueType ?? "text", dialect, dialects["4.0"]))
    params.value = valueParam.values.join();

  const form = (encoding && encodingNamed(encoding.values[0] ?? "")) ?? unencodedForm(plan, valueParam, dialect);
  if (valueParam && isSound && form === "base64" && valueType === "uri" && dialect.encodings === "b")
    report(encodedLink, valueParam.start, valueParam.end);

  const isKnownAsWritten = cst.name === plan?.name && cst.group === null;
  const startsProperty =
    isStrict && (isKnownAsWritten || (hasPlainName(text, 0, text.length) && !isDelimiterName(name)));
  const isPlain = startsProperty && form === "plain" && !charset && findings.length === 0 && !faultyParams;
  const given = Object.keys(params).length === 0 ? NO_PARAMS : params;
  return {
    text,
    cst,
    name,
    plan,
    isStrict,
    startsProperty,
    plainReader: isPlain && !needsMoreThanItsValue(name, params) ? choice.reader : undefined,
    valueCount,
    params: () => given,
    typeCase: types.length > 0 ? typeCaseOf(name, types) : undefined,
    faultyParams,
    valueType,
    charset: charset?.values[0],
    form,
    choice,
    findings,
    next: undefined,
    ruleFindings: undefined,
  };
}

const encodedLink: Finding = {
  code: "invalid-value-type",
  message: "ENCODING=b is for inline data, and VALUE=uri for a link",
};

/** A list in quotes is one value to the grammar. Past the limit, counting stops. */
function countValues(param: ParamNode, limit: number): number {
  const { values } = param;
  if (!values.some((value) => value.includes(",")) || registeredParams.get(roleOf(param))?.shape !== "list")
    return values.length;
  return values.reduce((count, value) => count + value.split(",", Math.min(limit + 1, 2 ** 31)).length, 0);
}

/** AGENT and X-DL may have cards after them, a source number may be faulty yet read, and two parameters are read with the value. */
function needsMoreThanItsValue(name: string, params: Params): boolean {
  return (
    name === "AGENT" ||
    name === "X-DL" ||
    name === "CLIENTPIDMAP" ||
    params["sort-as"] !== undefined ||
    params[OMIT_YEAR] !== undefined
  );
}

function unencodedForm(plan: PropertyPlan | undefined, valueParam: ParamNode | undefined, dialect: Dialect): ValueForm {
  if (valueParam && /^(?:cid|content-id)$/i.test(valueParam.values[0] ?? "")) return "content-id";
  return plan && isUndeclaredMedia(plan, valueParam, dialect) ? "undeclared-media" : "plain";
}
