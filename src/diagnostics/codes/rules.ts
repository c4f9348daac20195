// Violations of the specifications' prose. Only `check` looks for these.

import { grammarSections, rfc, versit, type CodeEntry } from "./entry.js";

export const ruleCodes = {
  "long-line": {
    severity: "warning",
    isFormal: true,
    spec: { "4.0": rfc(6350, "3.2"), "3.0": rfc(2425, "5.8.2"), "2.1": versit("2.1.3") },
  },
  "missing-property": {
    severity: "error",
    severityIn: { "2.1": "warning" },
    spec: { "4.0": rfc(6350, "6.2.1"), "3.0": rfc(2426, "1"), "2.1": versit("2.2.2") },
  },
  "repeated-property": { severity: "error", spec: { "4.0": rfc(6350, "3.3") } },
  "unknown-property": {
    severity: "warning",
    needsValidName: true,
    spec: { "4.0": rfc(6350, "6.10"), "3.0": rfc(2426, "3.8"), "2.1": versit("2.8.1") },
  },
  "unknown-parameter": {
    severity: "warning",
    needsValidName: true,
    spec: { "4.0": rfc(6350, "6.10"), "3.0": rfc(2426, "4"), "2.1": versit("2.9") },
  },
  "unregistered-value": {
    severity: "warning",
    needsValidName: true,
    spec: { "4.0": rfc(6350, "10.3.4"), "2.1": versit("2.9") },
  },
  "forbidden-parameter": { severity: "error", spec: { "4.0": rfc(6350, "5") } },
  "misplaced-type": { severity: "error", spec: { "4.0": rfc(6350, "5.6") } },
  "unmapped-pid": { severity: "error", spec: { "4.0": rfc(6350, "6.7.7") } },
  "repeated-source-id": { severity: "warning", spec: { "4.0": rfc(6350, "6.7.7") } },
  "member-outside-group": { severity: "error", spec: { "4.0": rfc(6350, "6.6.5") } },
  "sort-as-too-long": { severity: "error", spec: { "4.0": rfc(6350, "5.9") } },
  "invalid-xml-property": { severity: "error", spec: { "4.0": rfc(6350, "6.1.5") } },
  "discouraged-address-component": { severity: "warning", spec: { "4.0": rfc(6350, "6.3.1") } },
  "discouraged-utc-offset": { severity: "warning", spec: { "4.0": rfc(6350, "6.5.1") } },
  "missing-classic-component": { severity: "warning", spec: { "4.0": rfc(9554, "2") } },
  "ambiguous-gramgender": { severity: "error", spec: { "4.0": rfc(9554, "3.2") } },
  "unranked-pronouns": { severity: "warning", spec: { "4.0": rfc(9554, "3.4") } },
  "missing-parameter": { severity: "error", spec: { "4.0": rfc(9554, "3.5") } },
  "unmatched-phonetic": { severity: "error", spec: { "4.0": rfc(9554, "4.6") } },
  "ambiguous-phonetic": { severity: "error", spec: { "4.0": rfc(9554, "4.6") } },
  "script-in-language": { severity: "warning", spec: { "4.0": rfc(9554, "4.6") } },
  "repeated-prop-id": { severity: "warning", spec: { "4.0": rfc(9554, "4.7") } },
  "misplaced-level": { severity: "error", spec: { "4.0": rfc(6715, "3.2") } },
  "unreachable-contact-uri": { severity: "error", spec: { "4.0": rfc(8605, "2.1") } },
  "placeholder-year": {
    severity: "warning",
    spec: { "4.0": rfc(6350, "6.2.5"), "3.0": rfc(2426, "3.1.5"), "2.1": versit("2.2.4") },
  },
  "uri-as-text": {
    severity: "warning",
    spec: { "4.0": rfc(6350, "6.4.1"), "3.0": rfc(2426, "3.3.1"), "2.1": versit("2.4.1") },
  },
  "parameter-in-value": { severity: "warning", spec: grammarSections },
  "undeclared-encoding": { severity: "warning", spec: { ...grammarSections, "2.1": versit("2.1.5") } },
  "foreign-escape": { severity: "warning", spec: { "2.1": versit("2.1.3") } },
} satisfies Record<string, CodeEntry>;
