import { JsonList, toJson } from "./json-text.js";
import type { CheckReport } from "./report.js";

/** The verdict on a file follows its diagnostics, which are written as they are found. */
export function jsonReport(): CheckReport {
  const files = new JsonList("");
  return {
    hasSummary: false,
    opening: "[",
    file({ path }) {
      const list = new JsonList("  ");
      return {
        opening: files.item(`{"file":${toJson(path)},"diagnostics":[`),
        add: ({ diagnostics }) => diagnostics.map((diagnostic) => list.item(toJson(diagnostic))).join(""),
        closing: (tally) =>
          `${list.end()},"valid":${toJson(tally.files > 0 && tally.errors === 0)},"cards":${tally.cards}}`,
      };
    },
    closing: () => `${files.end()}\n`,
  };
}
