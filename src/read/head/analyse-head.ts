// Works out all that follows from a line's head: its name, its parameters, its faults, and how its
// value is to be joined, decoded and read. None of that depends on the value or on the card.

import { tolerant } from "../../../generated/parsers.js";
import type { Finding } from "../../diagnostics/index.js";
import { registeredParams } from "../../model/index.js";
import { LimitExceeded, textOf, type LogicalLine } from "../../source/index.js";
import { ignoreFindings, type Report, type Version } from "../../values/index.js";
import type { HeadAnalysis, PlacedFinding, ValueForm } from "../context.js";
import { dialects, type Dialect, type Head, type ParamNode, type PropertyPlan } from "../dialects.js";
import { chooseReader, isRecognised, isUndeclaredMedia } from "./choose-reader.js";
import { checkEncodingParams } from "./encoding-params.js";
import { reportHeadFaults } from "./head-faults.js";
import { HeadMemo } from "./head-memo.js";
import { lowerParams, supplierOf } from "./lower-params.js";
import { encodingNamed, roleOf, valueTypeIn } from "./roles.js";

const memos: Record<Version, HeadMemo<HeadAnalysis>> = {
  "2.1": new HeadMemo(),
  "3.0": new HeadMemo(),
  "4.0": new HeadMemo(),
};

/** Nothing if the line has no name and colon, however loosely it is read. */
export function analyseHead(line: LogicalLine, dialect: Dialect, valueLimit: number): HeadAnalysis | undefined {
  const analysis =
    memos[dialect.version].find(line.text, line.start, line.end) ?? analyseAfresh(textOf(line), dialect, valueLimit);
  if (analysis && analysis.valueCount > valueLimit) throw new LimitExceeded("parameterValues");
  return analysis;
}

function analyseAfresh(text: string, dialect: Dialect, valueLimit: number): HeadAnalysis | undefined {
  // A strict head ends at its colon whatever follows, so it can be remembered. The copy keeps no input alive.
  const upToColon = text.slice(0, text.indexOf(":") + 1);
  const copy = HeadMemo.canHold(upToColon) ? ` ${upToColon}`.slice(1) : undefined;
  const short = copy === undefined ? undefined : dialect.grammar.line.parse(copy);
  const strict = short ?? dialect.grammar.line.parse(text);
  const cst = strict ?? tolerant.line.parse(text);
  if (!cst || cst.name.trim() === "") return undefined;
  const valueCount = cst.params.reduce((count, param) => count + countValues(param, valueLimit), 0);
  if (valueCount > valueLimit) throw new LimitExceeded("parameterValues");

  const analysis = analyse((short && copy) ?? text, cst, cst === strict, valueCount, dialect);
  if (short && copy) memos[dialect.version].remember(copy, analysis);
  return analysis;
}

/** A list in quotes is one value to the grammar. Past the limit, counting stops. */
function countValues(param: ParamNode, limit: number): number {
  if (registeredParams.get(roleOf(param))?.shape !== "list") return param.values.length;
  return param.values.reduce((count, value) => count + value.split(",", Math.min(limit + 1, 2 ** 31)).length, 0);
}

function analyse(text: string, cst: Head, isStrict: boolean, valueCount: number, dialect: Dialect): HeadAnalysis {
  const written = cst.name.trim().toUpperCase();
  const plan = dialect.plans.get(written);
  const findings: PlacedFinding[] = [];
  const report: Report = (finding: Finding, start, end) => findings.push({ finding, start, end });
  const refused = isStrict ? new Set<ParamNode>() : reportHeadFaults(text, cst, dialect, report);
  const named = (role: string) => cst.params.find((param) => roleOf(param) === role);

  const valueParam = named("value");
  const valueType = valueTypeIn(valueParam);
  const isTypeRefused = valueParam !== undefined && refused.has(valueParam);
  const choice = chooseReader(plan, valueParam, dialect, isTypeRefused ? ignoreFindings : report);
  const isSound = checkEncodingParams(cst.params, dialect.version, refused, report) && !isTypeRefused;
  const { params, faultyParams } = lowerParams(cst.params, valueParam, dialect.version, refused, report);
  if (valueParam && !isRecognised(valueType ?? "text", dialect, dialects["4.0"]))
    params.value = valueParam.values.join();

  const form = encodingNamed(named("encoding")?.values[0] ?? "") ?? unencodedForm(plan, valueParam, dialect);
  if (valueParam && isSound && form === "base64" && valueType === "uri" && dialect.version === "3.0") {
    report(
      { code: "invalid-value-type", message: "ENCODING=b is for inline data, and VALUE=uri for a link" },
      valueParam.start,
      valueParam.end,
    );
  }

  return {
    text,
    cst,
    name: plan?.name ?? written,
    plan,
    isStrict,
    valueCount,
    params: supplierOf(params),
    faultyParams,
    hasSortAs: "sort-as" in params,
    valueType,
    charset: named("charset")?.values[0],
    form,
    choice: isSound ? choice : { reader: undefined, type: choice.type },
    findings,
    ruleFindings: undefined,
  };
}

function unencodedForm(plan: PropertyPlan | undefined, valueParam: ParamNode | undefined, dialect: Dialect): ValueForm {
  if (/^(?:cid|content-id)$/i.test(valueParam?.values[0] ?? "")) return "content-id";
  return plan && isUndeclaredMedia(plan, valueTypeIn(valueParam), dialect) ? "undeclared-media" : "plain";
}
