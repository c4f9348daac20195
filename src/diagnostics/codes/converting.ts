// What `convert` guesses, changes or moves aside. All are warnings, since the result conforms.

import type { CodeEntry } from "./entry.js";

export const convertingCodes = {
  "added-property": { severity: "warning" },
  "dropped-property": { severity: "warning" },
  "guessed-value": { severity: "warning" },
  "changed-value": { severity: "warning" },
  "changed-precision": { severity: "warning" },
  "changed-character": { severity: "warning" },
  "changed-name": { severity: "warning" },
  "merged-components": { severity: "warning" },
  "shelved-property": { severity: "warning" },
  "shelved-parameter": { severity: "warning" },
} satisfies Record<string, CodeEntry>;
