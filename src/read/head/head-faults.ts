// Finds every fault of a head that the strict grammar refused, by trying each parameter alone.

import type { Failure } from "../../../generated/runtime.js";
import { excerpt, quote, type Finding } from "../../diagnostics/index.js";
import { getOwn, tablesOf } from "../../model/index.js";
import { skipBlanks, skipBlanksBack } from "../../source/index.js";
import type { Report } from "../../values/index.js";
import type { Dialect, HeadNode, ParamNode } from "../dialects.js";
import { controlCharacterAt, endOfCharacter, expectedAt } from "../syntax-findings.js";
import { roleOf } from "./roles.js";
import { isTypeWord } from "./slips.js";

const lineBreakInQuotes: Finding = {
  code: "unescaped-line-break",
  message: "a quoted value runs on into the next line",
  hint: "write a line break in a parameter as ^n",
};

/** Returns the parameters that are at fault. */
export function reportHeadFaults(text: string, head: HeadNode, dialect: Dialect, report: Report): Set<ParamNode> {
  const end = text.length;
  const refused = new Set<ParamNode>();
  const failure = dialect.grammar.line.explain(text);
  const isInName = failure.offset < (head.params[0]?.start ?? head.valueStart);
  const reportFailure = (finding: Finding, { offset }: Failure) => {
    const isLineBreak = text[offset] === "\n";
    report(
      isLineBreak ? lineBreakInQuotes : (controlCharacterAt(text, offset, end) ?? finding),
      offset,
      isLineBreak ? offset : endOfCharacter(text, offset, end),
    );
  };
  if (isInName)
    reportFailure(nameFault(text.slice(0, (head.params[0]?.start ?? head.valueStart) - 1), failure), failure);

  for (const param of head.params) {
    const isPadded = dialect.hasBareParameters;
    const from = isPadded ? skipBlanks(text, param.start, param.end) : param.start;
    const to = isPadded ? skipBlanksBack(text, from, param.end) : param.end;
    if (dialect.grammar.param.parse(text, from, to)) continue;
    refused.add(param);
    const written = text.slice(from, to);
    if (written.trim() === "")
      report(
        {
          code: "empty-parameter",
          message: "a parameter is missing here",
          hint: "remove the semicolon before it",
          rule: "param",
        },
        param.start,
        param.start,
      );
    else if (param.name === "" && !dialect.hasBareParameters && !written.includes("="))
      report(bareParameter(param, written, dialect), from, to);
    else {
      const own = dialect.grammar.param.explain(text, from, to);
      reportFailure(parameterFault(param, written, own, dialect), own);
    }
  }
  if (!isInName && refused.size === 0) {
    const expected = expectedAt(failure, "line");
    reportFailure(
      {
        code: "invalid-parameter",
        message: "the parameters of this line are not well formed",
        rule: "param",
        expected,
      },
      failure,
    );
  }
  return refused;
}

function nameFault(written: string, failure: Failure): Finding {
  const hint = written.trim() === written ? "a name has only letters, digits and hyphens" : "remove the white space";
  return {
    code: "invalid-name",
    message: `${quote(written)} is not a property name`,
    hint,
    rule: "name",
    expected: expectedAt(failure, "line"),
  };
}

function bareParameter(param: ParamNode, written: string, { hasRegisteredParameters, encodings }: Dialect): Finding {
  const role = roleOf(param);
  const isModernPref = hasRegisteredParameters && written.toUpperCase() === "PREF";
  const mended = isModernPref
    ? "PREF=1"
    : written.toUpperCase() === "BASE64"
      ? "ENCODING=b"
      : `TYPE=${excerpt(written)}`;
  const hasForm = role === "type" ? isTypeWord(written) : encodings === "b" && mended === "ENCODING=b";
  const message = `the parameter ${quote(written)} has no name, which only vCard 2.1 allows`;
  return { code: "bare-parameter", message, hint: hasForm ? `write ${mended}` : undefined, rule: "param" };
}

function parameterFault(param: ParamNode, written: string, failure: Failure, { version, encodings }: Dialect): Finding {
  const name = roleOf(param);
  const known = getOwn(tablesOf[version].parameters, name);
  return {
    code: name === "encoding" && encodings !== "none" ? "invalid-encoding" : "invalid-parameter",
    message: `${quote(written)} is not a valid parameter of vCard ${version}`,
    rule: known?.rule ?? "param",
    spec: known?.spec,
    expected: expectedAt(failure, "parameter"),
  };
}
