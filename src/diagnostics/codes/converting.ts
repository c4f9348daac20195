// What `convert` guesses, changes or moves aside, and what an importer would lose or refuse. From `convert`, all are
// warnings.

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
  "lost-in-import": { severity: "warning" },
  "refused-by-importer": { severity: "error" },
} satisfies Record<string, CodeEntry>;
