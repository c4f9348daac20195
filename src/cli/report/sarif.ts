// SARIF 2.1.0. The results come before the tool, whose rules are the codes that turned up.

import { isAbsolute, normalize, sep } from "node:path";
import manifest from "../../../package.json" with { type: "json" };
import { codes, printable, type Code, type Diagnostic } from "../../diagnostics/index.js";
import { explainCode, explanations } from "../../report/index.js";
import type { Failure } from "../exit.js";
import { STANDARD_STREAM, systemPath } from "../io/paths.js";
import { asInEditor } from "./columns.js";
import { describe } from "./describe.js";
import { Fingerprints } from "./fingerprints.js";
import { JsonList, toJson } from "./json-text.js";
import type { CheckReport } from "./report.js";
import { grouped, type Tally } from "./tally.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** What the reader takes for one line break, the longest first (§3.14.20). */
const NEWLINES = ["\r\r\n", "\r\n", "\n", "\r"];

const MOST_TAKEN_BY_GITHUB = 25_000;

export function sarifReport(): CheckReport {
  const results = new JsonList("");
  const rules: Code[] = [];
  const indexOf = (code: Code) => (rules.includes(code) ? rules.indexOf(code) : rules.push(code) - 1);
  return {
    hasSummary: false,
    opening: `{"version":"2.1.0","$schema":"${SCHEMA}","runs":[{"columnKind":"utf16CodeUnits","newlineSequences":${toJson(NEWLINES)},"results":[`,
    file(input) {
      const uri = input.path === STANDARD_STREAM ? "stdin" : uriOf(input.path);
      const fingerprints = new Fingerprints();
      return {
        opening: "",
        add(item) {
          const hashes = fingerprints.of(item);
          const all = item.diagnostics.map((one, index) => ({
            ...resultOf({ ...one, ...asInEditor(one, input) }, indexOf(one.code), uri),
            partialFingerprints: { primaryLocationLineHash: hashes[index] },
          }));
          return all.map((result) => results.item(toJson(result))).join("");
        },
        closing: () => "",
      };
    },
    closing(total, failures) {
      const tool = { driver: { name: manifest.name, version: manifest.version, rules: rules.map(ruleOf) } };
      return `${results.end()},"tool":${toJson(tool)},"invocations":[${toJson(invocationOf(failures, surplusIn(total)))}]}]}\n`;
    },
    aside: surplusIn,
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
  const entry = { ...codes[code], ...explanations[code] };
  const [firstSentence = ""] = entry.meaning.split(/(?<=\.) (?=[A-Z`])/, 1);
  return {
    id: code,
    shortDescription: messageOf(firstSentence),
    fullDescription: messageOf(entry.meaning),
    help: messageOf(explainCode(code, entry)),
    defaultConfiguration: { level: entry.severity },
  };
}

function surplusIn({ errors, warnings }: Tally): string | undefined {
  if (errors + warnings <= MOST_TAKEN_BY_GITHUB) return undefined;
  const refusal = `GitHub refuses a run of more than ${grouped(MOST_TAKEN_BY_GITHUB)}`;
  return `This log has ${grouped(errors + warnings)} results, and ${refusal}. Use --quiet or --ignore, or check fewer files.`;
}

function invocationOf(failures: Failure[], warning: string | undefined) {
  const errors = failures.map(({ message }) => ({ level: "error", message: messageOf(printable(message)) }));
  return {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: warning ? [...errors, { level: "warning", message: messageOf(warning) }] : errors,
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
