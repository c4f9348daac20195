// Faults in the name and parameters of a content line, and in how its value is encoded.

import { grammarSections, rfc, versit, type CodeEntry } from "./entry.js";

const parameters = { ...grammarSections, "4.0": rfc(6350, "5") };

export const lineCodes = {
  "missing-colon": { severity: "error", skips: true, spec: grammarSections },
  "missing-name": { severity: "error", skips: true, spec: grammarSections },
  "unescaped-line-break": {
    severity: "error",
    spec: { "4.0": rfc(6350, "3.4"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.1.3") },
  },
  "invalid-name": { severity: "error", spec: grammarSections },
  "control-character": { severity: "error", spec: grammarSections },
  "bare-parameter": { severity: "error", isFormal: true, spec: grammarSections },
  "empty-parameter": { severity: "error", isFormal: true, spec: grammarSections },
  "invalid-parameter": { severity: "error", spec: grammarSections },
  "misspelt-parameter": { severity: "warning", isFormal: true, spec: grammarSections },
  "repeated-parameter": { severity: "warning", spec: parameters },
  "unlisted-parameter": { severity: "warning", isFormal: true, spec: parameters },
  "invalid-value-type": {
    severity: "error",
    spec: { "4.0": rfc(6350, "5.2"), "3.0": rfc(2426, "4"), "2.1": versit("2.1.8") },
  },
  "missing-value-type": { severity: "error", spec: { "4.0": rfc(6350, "5.2"), "3.0": rfc(2426, "4") } },
  "invalid-encoding": {
    severity: "error",
    spec: { "4.0": rfc(6350, "3.3"), "3.0": rfc(2426, "2.4.1"), "2.1": versit("2.1.5") },
  },
  "invalid-quoted-printable": { severity: "error", spec: { "2.1": rfc(2045, "6.7") } },
  "dangling-soft-break": { severity: "warning", spec: { "2.1": versit("2.1.3") } },
  "invalid-base64": { severity: "error", spec: { "4.0": rfc(2045, "6.8") } },
  "unterminated-base64": { severity: "error", isFormal: true, spec: { "2.1": versit("2.9") } },
} satisfies Record<string, CodeEntry>;
