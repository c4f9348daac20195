// Faults in the value of a property.

import { grammarSections, rfc, versit, type CodeEntry } from "./entry.js";

const escaping = { "4.0": rfc(6350, "3.4"), "3.0": rfc(2426, "4"), "2.1": versit("2.1.3") };

export const valueCodes = {
  "unescaped-comma": { severity: "error", isFormal: true, spec: escaping },
  "unescaped-semicolon": { severity: "error", isFormal: true, spec: escaping },
  "invalid-escape": { severity: "error", isFormal: true, spec: escaping },
  "wrong-component-count": {
    severity: "error",
    spec: { "4.0": rfc(6350, "6.2.2"), "3.0": rfc(2426, "4"), "2.1": versit("2.9") },
  },
  "invalid-date": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.3"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.2.4") },
  },
  "date-out-of-range": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.2.4") },
  },
  "invalid-utc-offset": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.7"), "3.0": rfc(2426, "2.4.4"), "2.1": versit("2.4.5") },
  },
  "invalid-uri": {
    severity: "error",
    spec: { "4.0": rfc(6350, "4.2"), "3.0": rfc(2425, "5.8.4"), "2.1": versit("2.6.4") },
  },
  "invalid-language-tag": { severity: "error", spec: { "4.0": rfc(6350, "4.8") } },
  "invalid-integer": { severity: "error", spec: { "4.0": rfc(6350, "4.5"), "3.0": rfc(2425, "5.8.4") } },
  "invalid-float": { severity: "error", spec: { "4.0": rfc(6350, "4.6"), "3.0": rfc(2425, "5.8.4") } },
  "invalid-boolean": { severity: "error", spec: { "4.0": rfc(6350, "4.4"), "3.0": rfc(2425, "5.8.4") } },
  "invalid-geo": { severity: "error", spec: { "3.0": rfc(2426, "3.4.2"), "2.1": versit("2.4.6") } },
  "invalid-gender": { severity: "error", spec: { "4.0": rfc(6350, "6.2.7") } },
  "invalid-pid-map": { severity: "error", spec: { "4.0": rfc(6350, "6.7.7") } },
  "invalid-keyword": { severity: "error", spec: grammarSections },
} satisfies Record<string, CodeEntry>;
