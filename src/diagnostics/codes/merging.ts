// What `merge` leaves out or decides.

import { rfc, type CodeEntry } from "./entry.js";

export const mergingCodes = {
  "conflicting-value": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  "conflicting-parameter": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  unmergeable: { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  "superseded-value": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.2") } },
  "assumed-preference": { severity: "warning" },
  "repeated-uid": { severity: "warning", spec: { "4.0": rfc(6350, "7.1.1") } },
} satisfies Record<string, CodeEntry>;
