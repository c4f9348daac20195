import { isError, printable, type Code, type Diagnostic } from "../../diagnostics/index.js";
import type { Paint } from "../../report/index.js";
import { grouped, type Tally } from "./tally.js";

interface Row {
  name: string;
  errors: number;
  warnings: number;
  /** For a file its cards, and for a code the files that have it. */
  count: number;
}

/** The tables that end the check of several files: which of them fail, and for what. */
export class Overview {
  readonly #files: Row[] = [];
  readonly #codes = new Map<Code, Row>();
  readonly #codesOfFile = new Set<Code>();

  add(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const { code } = diagnostic;
      const row = this.#codes.get(code) ?? { name: code, errors: 0, warnings: 0, count: 0 };
      this.#codes.set(code, row);
      row[isError(diagnostic) ? "errors" : "warnings"]++;
      if (!this.#codesOfFile.has(code)) row.count++;
      this.#codesOfFile.add(code);
    }
  }

  endFile(name: string, { errors, warnings, cards }: Tally): void {
    if (errors + warnings > 0) this.#files.push({ name, errors, warnings, count: cards });
    this.#codesOfFile.clear();
  }

  render(paint: Paint): string {
    if (this.#files.length === 0) return "";
    return table(this.#files, "cards", "file", paint) + table([...this.#codes.values()], "files", "code", paint);
  }
}

/** The name stands last, so that a long or a wide one moves nothing. */
function table(rows: Row[], counted: string, named: string, paint: Paint): string {
  const cells = (...all: string[]) => all.map((cell) => cell.padStart(9)).join("");
  const shown = (count: number) => (count === 0 ? "-" : grouped(count));
  const lines = rows
    .toSorted((a, b) => b.errors - a.errors || b.warnings - a.warnings)
    .map(({ name, errors, warnings, count }) => {
      const text = `${cells(shown(errors), shown(warnings), grouped(count))}  ${printable(name)}`;
      return errors > 0 ? paint("error", text) : text;
    });
  return `${paint("message", `${cells("errors", "warnings", counted)}  ${named}`)}\n${lines.join("\n")}\n\n`;
}
