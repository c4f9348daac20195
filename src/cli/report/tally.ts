import { isError } from "../../diagnostics/index.js";
import { unpainted, type Paint, type Remark } from "../../report/index.js";

/** What was found in one file, or in all. */
export class Tally {
  /** The files that were read to the end. */
  files = 0;
  cards = 0;
  errors = 0;
  warnings = 0;
  /** The warnings that --quiet has left out, and that are not among `warnings`. */
  unlisted = 0;
  mendable = 0;
  /** The findings of which it is not known whether they are mendable. */
  untried = 0;

  count(remarks: Remark[]): void {
    const errors = remarks.filter(isError).length;
    this.errors += errors;
    this.warnings += remarks.length - errors;
  }

  include(other: Tally): void {
    for (const key of ["files", "cards", "errors", "warnings", "unlisted", "mendable", "untried"] as const)
      this[key] += other[key];
  }

  /** Such as "2 errors and 1 warning". */
  findings(paint: Paint = unpainted): string {
    const parts = [
      this.errors > 0 && paint("error", counted(this.errors, "error")),
      this.warnings > 0 && paint("warning", counted(this.warnings, "warning")),
    ];
    return (
      parts.filter(Boolean).join(" and ") || paint("success", this.unlisted > 0 ? "no errors" : "no errors or warnings")
    );
  }

  /** The last line of a check. */
  summary(paint: Paint = unpainted): string {
    if (this.files === 0) return "";
    const count = (this.untried > 0 ? "at least " : "") + grouped(this.mendable);
    const mendable = this.mendable > 0 ? ` \`pegcard fix\` can mend ${count}.` : "";
    return `Checked ${counted(this.cards, "card")} in ${counted(this.files, "file")}: ${this.findings(paint)}.${mendable}\n`;
  }
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A number with thousands separators. `toLocaleString` would double the command's start-up time. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

export const MOST_LISTED_LINES = 8;

/** Such as "line 4" or "lines 4, 9, …". */
export function listedLines(lines: number[]): string {
  const listed = lines.slice(0, MOST_LISTED_LINES).join(", ") + (lines.length > MOST_LISTED_LINES ? ", …" : "");
  return `${lines.length === 1 ? "line" : "lines"} ${listed}`;
}
