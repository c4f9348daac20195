// The workflow commands of GitHub Actions, which become annotations on the lines of a change.

import { normalize } from "node:path";
import { printable, type Diagnostic } from "../../diagnostics/index.js";
import { describe } from "./describe.js";
import type { CheckReport } from "./report.js";

export function githubReport(): CheckReport {
  return {
    hasSummary: true,
    opening: "",
    file({ name }) {
      const file = escape(normalize(name), /[%\r\n:,]/g);
      return {
        opening: "",
        add: (diagnostics) => diagnostics.map((diagnostic) => annotation(file, diagnostic)).join(""),
        closing: () => "",
      };
    },
    closing: (total) => total.summary(),
  };
}

function annotation(file: string, diagnostic: Diagnostic): string {
  const { severity, code, start, end } = diagnostic;
  // An annotation has columns only if it is on one line, and its last column is part of it.
  const columns =
    start.line === end.line ? `,col=${start.column},endColumn=${Math.max(start.column, end.column - 1)}` : "";
  const properties = `file=${file},line=${start.line},endLine=${end.line}${columns},title=${code}`;
  return `::${severity} ${properties}::${escape(describe(diagnostic), /[%\r\n]/g)}\n`;
}

function escape(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, encodeURIComponent));
}
