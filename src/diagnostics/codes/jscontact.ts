// Faults that only JSContact can have.

import { rfc, type CodeEntry } from "./entry.js";

const error = (section: string) => ({ severity: "error", spec: { "4.0": rfc(9553, section) } }) as const;

export const jsContactCodes = {
  "invalid-jscontact": error("2"),
  "not-i-json": error("1.3"),
  "missing-member": error("1.7"),
  "forbidden-member": error("1.7"),
  "invalid-member-name": error("1.7.4"),
  "wrong-member-type": error("1.3.2"),
  "invalid-member-value": error("1.7.2"),
  "invalid-id": error("1.4.1"),
  "invalid-patch": error("1.4.3"),
  "suspect-member": { severity: "warning" },
  "unconverted-member": { severity: "warning" },
} satisfies Record<string, CodeEntry>;
