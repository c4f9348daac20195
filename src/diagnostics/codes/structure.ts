// Faults of the input as a whole, and of BEGIN, END and VERSION.

import { grammarSections, rfc, versit, type CodeEntry } from "./entry.js";

const folding = { "4.0": rfc(6350, "3.2"), "3.0": rfc(2425, "5.8.1"), "2.1": versit("2.1.3") };
const charset = { "4.0": rfc(6350, "3.1"), "3.0": rfc(2425, "5.3"), "2.1": versit("2.1.6") };
const version = { "4.0": rfc(6350, "6.7.9"), "3.0": rfc(2426, "3.6.9"), "2.1": versit("2.6.6") };

export const structureCodes = {
  "no-card": { severity: "error", skips: true, spec: grammarSections },
  "text-outside-card": { severity: "error", spec: grammarSections },
  "empty-line": { severity: "error", isFormal: true, spec: grammarSections },
  "invalid-line-ending": { severity: "error", isFormal: true, spec: folding },
  "missing-line-break": { severity: "error", isFormal: true, spec: grammarSections },
  "empty-fold": { severity: "error", isFormal: true, spec: folding },
  "split-character": {
    severity: "error",
    isFormal: true,
    severityIn: { "3.0": "warning", "2.1": "warning" },
    spec: folding,
  },
  "indented-card": { severity: "error", isFormal: true, spec: folding },
  "folded-property": { severity: "warning", spec: folding },
  "nested-card": {
    severity: "error",
    severityIn: { "2.1": "warning" },
    spec: { ...grammarSections, "2.1": versit("2.1.4.1") },
  },
  "byte-order-mark": { severity: "error", isFormal: true, spec: grammarSections },
  "utf-16": { severity: "error", isFormal: true, spec: charset },
  "not-utf8": { severity: "error", severityIn: { "3.0": "warning", "2.1": "warning" }, spec: charset },
  "missing-charset": { severity: "warning", isFormal: true, spec: charset },
  "unknown-charset": { severity: "warning", spec: charset },
  "ambiguous-charset": { severity: "warning", spec: charset },
  "invalid-delimiter": { severity: "error", spec: grammarSections },
  "missing-begin": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.1.1"), "3.0": rfc(2426, "2.1.1"), "2.1": versit("2.1.1") },
  },
  "missing-end": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.1.2"), "3.0": rfc(2426, "2.1.1"), "2.1": versit("2.1.1") },
  },
  "missing-version": { severity: "error", spec: version },
  "invalid-version": { severity: "error", spec: version },
  "misplaced-version": { severity: "error", isFormal: true, spec: version },
  "repeated-version": { severity: "error", spec: version },
  "limit-exceeded": { severity: "error", skips: true },
  "unwritable-property": { severity: "error" },
  "too-many-diagnostics": { severity: "error" },
} satisfies Record<string, CodeEntry>;
