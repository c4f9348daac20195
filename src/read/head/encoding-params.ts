import { quote, type Finding } from "../../diagnostics/index.js";
import { charsetNamed } from "../../source/index.js";
import type { Report } from "../../values/index.js";
import type { Dialect, ParamNode } from "../dialects.js";
import { encodingNamed, roleOf } from "./roles.js";

/** Reports an ENCODING or CHARSET that the version does not have. Returns whether the value is still worth checking. */
export function checkEncodingParams(
  params: ParamNode[],
  { encodings }: Dialect,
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
      const finding = encodingFault(written, encodings);
      if (finding) report(finding, param.start, param.end);
      isSound &&= !finding || finding.severity === "warning";
    }
  }
  return isSound;
}

function encodingFault(written: string, encodings: Dialect["encodings"]): Finding | undefined {
  if (encodings === "MIME" || (encodings === "b" && written.toLowerCase() === "b")) return undefined;
  const code = "invalid-encoding";
  const forData = encodings === "b" ? "write ENCODING=b" : "write the value as a data: URI";
  const hint = encodingNamed(written) === "base64" ? forData : "write the value as plain UTF-8";
  return encodings === "b"
    ? { code, message: `the only ENCODING of vCard 3.0 is b, not ${quote(written)}`, hint, rule: "encodingparm" }
    : { code, severity: "warning", message: "vCard 4.0 has no ENCODING", hint };
}
