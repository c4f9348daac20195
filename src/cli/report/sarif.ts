// SARIF 2.1.0. The results come before the tool, whose rules are the codes that turned up.

import { isAbsolute, normalize, sep } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { codes, printable, type Code, type Diagnostic } from "../../diagnostics/index.js";
import { explanations } from "../../report/index.js";
import type { Failure } from "../exit.js";
import { STANDARD_STREAM, systemPath } from "../io/paths.js";
import { describe } from "./describe.js";
import { JsonList, toJson } from "./json-text.js";
import type { CheckReport } from "./report.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

export function sarifReport(): CheckReport {
  const results = new JsonList("");
  const rules: Code[] = [];
  const indexOf = (code: Code) => (rules.includes(code) ? rules.indexOf(code) : rules.push(code) - 1);
  return {
    hasSummary: false,
    opening: `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"columnKind":"utf16CodeUnits","results":[`,
    file({ path }) {
      const uri = path === STANDARD_STREAM ? "stdin" : uriOf(path);
      return {
        opening: "",
        add: (diagnostics) =>
          diagnostics.map((one) => results.item(toJson(resultOf(one, indexOf(one.code), uri)))).join(""),
        closing: () => "",
      };
    },
    closing(_total, failures) {
      const tool = { driver: { name: manifest.name, version: manifest.version, rules: rules.map(ruleOf) } };
      return `${results.end()},"tool":${toJson(tool)},"invocations":[${toJson(invocationOf(failures))}]}]}\n`;
    },
  };
}

function resultOf(diagnostic: Diagnostic, ruleIndex: number, uri: string) {
  const { code, severity, start, end } = diagnostic;
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return {
    ruleId: code,
    ruleIndex,
    level: severity,
    message: messageOf(describe(diagnostic)),
    locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
  };
}

function ruleOf(code: Code) {
  const { severity } = codes[code];
  const { meaning } = explanations[code];
  return { id: code, shortDescription: messageOf(meaning), defaultConfiguration: { level: severity } };
}

function invocationOf(failures: Failure[]) {
  return {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map(({ message }) => ({
      level: "error",
      message: messageOf(printable(message)),
    })),
  };
}

/** Braces would be placeholders (§3.11.5), and quoted input must not become a link (§3.11.6). */
function messageOf(text: string) {
  return { text: text.replace(/[{}]/g, "$&$&").replaceAll("](", "\\](") };
}

function uriOf(path: string): string {
  const bytes = systemPath(normalize(path).split(sep).join("/")).toString("latin1");
  const encoded = bytes.replace(
    /[^\w./~-]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
  return isAbsolute(path) ? `file://${encoded.replace(/^(\w)%3A/, "/$1:")}` : encoded;
}
