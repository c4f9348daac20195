// The workflow commands of GitHub Actions, which become annotations on the lines of a change.

import { normalize } from "node:path";
import { printable, type Diagnostic } from "../../diagnostics/index.js";
import { asInEditor } from "./columns.js";
import { describe } from "./describe.js";
import type { CheckReport } from "./report.js";

/** Of each severity, in one step. */
const MOST_SHOWN_BY_GITHUB = 10;

export function githubReport(): CheckReport {
  return {
    hasSummary: true,
    opening: "",
    file(input) {
      const file = escape(normalize(input.name), /[%\r\n:,]/g);
      return {
        opening: "",
        add: ({ diagnostics }) =>
          diagnostics.map((one) => annotation(file, { ...one, ...asInEditor(one, input) })).join(""),
        closing: () => "",
      };
    },
    closing(total) {
      const most = MOST_SHOWN_BY_GITHUB;
      const notice = `GitHub shows only ${most} errors and ${most} warnings of a step as annotations; the rest are in this log.\n`;
      return (Math.max(total.errors, total.warnings) > most ? notice : "") + total.summary();
    },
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
