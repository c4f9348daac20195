import { paintFor } from "../io/terminal.js";
import { Frames } from "./frames.js";
import type { CheckReport } from "./report.js";

export function prettyReport(): CheckReport {
  const paint = paintFor(process.stdout);
  return {
    hasSummary: true,
    opening: "",
    file(input) {
      const frames = new Frames(input);
      return {
        opening: "",
        add(diagnostics) {
          frames.add(diagnostics);
          return "";
        },
        closing: () => frames.render(paint),
      };
    },
    closing: (total) => total.summary(paint),
  };
}
