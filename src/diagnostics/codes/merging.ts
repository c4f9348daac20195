// What `merge` leaves out or decides.

import { rfc, type CodeEntry } from "./entry.js";

export const mergingCodes = {
  "conflicting-value": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  "conflicting-parameter": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  unmergeable: { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  "superseded-value": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  "assumed-preference": { severity: "warning" },
  "repeated-uid": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.1") } },
  "unmatched-without-uid": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.1") } },
  "mixed-versions": { severity: "warning" },
  "assumed-country": { severity: "warning" },
  "unknown-country": { severity: "warning" },
} satisfies Record<string, CodeEntry>;
