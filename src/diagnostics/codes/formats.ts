// Faults that only xCard and jCard can have.

import { rfc, type CodeEntry } from "./entry.js";

export const formatCodes = {
  "malformed-xml": { severity: "error", skips: true, spec: { "4.0": { document: "XML 1.0", section: "2.1" } } },
  "doctype-refused": { severity: "error", skips: true },
  "invalid-xcard": { severity: "error", spec: { "4.0": rfc(6351, "A") } },
  "misplaced-element": { severity: "error", isFormal: true, spec: { "4.0": rfc(6351, "5.2") } },
  "ignored-element": { severity: "warning", spec: { "4.0": rfc(6351, "5.1") } },
  "malformed-json": { severity: "error", skips: true, spec: { "4.0": rfc(8259, "2") } },
  "invalid-jcard": { severity: "error", spec: { "4.0": rfc(7095, "3.3") } },
  "wrong-value-shape": { severity: "error", spec: { "4.0": rfc(7095, "3.3") } },
} satisfies Record<string, CodeEntry>;
