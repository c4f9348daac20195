import { quote, type Finding } from "../../diagnostics/index.js";
import { charsetNamed } from "../../source/index.js";
import type { Report, Version } from "../../values/index.js";
import type { ParamNode } from "../dialects.js";
import { encodingNamed, roleOf } from "./roles.js";

/** Reports an ENCODING or CHARSET that the version does not have. Returns whether the value is still worth checking. */
export function checkEncodingParams(
  params: ParamNode[],
  version: Version,
  refused: ReadonlySet<ParamNode>,
  report: Report,
): boolean {
  let isSound = true;
  for (const param of params) {
    const role = roleOf(param);
    const written = param.values.join();
    if (refused.has(param)) {
      isSound &&= role !== "encoding";
    } else if (role === "charset" && !charsetNamed(written)) {
      report(
        {
          code: "unknown-charset",
          message: `${quote(written)} is not a character set that can be decoded`,
          guess: "doubtful",
        },
        param.start,
        param.end,
      );
    } else if (role === "encoding") {
      const finding = encodingFault(written, version);
      if (finding) report(finding, param.start, param.end);
      isSound &&= !finding || finding.severity === "warning";
    }
  }
  return isSound;
}

function encodingFault(written: string, version: Version): Finding | undefined {
  if (version === "2.1" || (version === "3.0" && written.toLowerCase() === "b")) return undefined;
  const code = "invalid-encoding";
  const forData = version === "3.0" ? "write ENCODING=b" : "write the value as a data: URI";
  const hint = encodingNamed(written) === "base64" ? forData : "write the value as plain UTF-8";
  return version === "3.0"
    ? { code, message: `the only ENCODING of vCard 3.0 is b, not ${quote(written)}`, hint, rule: "encodingparm" }
    : { code, severity: "warning", message: "vCard 4.0 has no ENCODING", hint };
}
