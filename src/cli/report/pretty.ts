import { paintFor } from "../io/terminal.js";
import { Frames } from "./frames.js";
import { Overview } from "./overview.js";
import type { CheckReport } from "./report.js";

export function prettyReport(): CheckReport {
  const paint = paintFor(process.stdout);
  const overview = new Overview();
  const shownBefore = new Map<string, number>();
  return {
    hasSummary: true,
    opening: "",
    file(input) {
      const frames = new Frames(input, shownBefore);
      return {
        opening: "",
        add({ diagnostics }) {
          frames.add(diagnostics);
          overview.add(diagnostics);
          return "";
        },
        closing(tally) {
          overview.endFile(input.name, tally);
          return frames.render(paint);
        },
      };
    },
    closing: (total) => (total.files > 1 ? overview.render(paint) : "") + total.summary(paint),
  };
}
