import { isError, codes, type Citation, type Finding } from "../../../diagnostics/index.js";
import type { Patch } from "../json/patch.js";
import type { JsonValue, Path } from "../json/value.js";

export interface Fault {
  finding: Finding;
  path: Path;
  part: "name" | "value";
}

export const isAnError = ({ finding }: Fault) =>
  isError({ severity: finding.severity ?? codes[finding.code].severity });

/** What checking a Card finds. */
export class Inspection {
  readonly faults: Fault[] = [];
  /** The faulty values that cannot be read as what they should be. */
  readonly unreadable: Patch[] = [];
  /** The faulty strings that are read as they are. */
  readonly tolerated: Path[] = [];
  /** The members that no specification defines. */
  readonly unknown: Patch[] = [];
}

/** A place in a Card, and the section that says what may stand there. */
export class Site {
  constructor(
    readonly inspection: Inspection,
    readonly spec: Citation,
    readonly path: Path = [],
  ) {}

  below(key: string, spec = this.spec): Site {
    return new Site(this.inspection, spec, [...this.path, key]);
  }

  report(finding: Finding, part: Fault["part"] = "value"): void {
    this.inspection.faults.push({ finding: { spec: this.spec, ...finding }, path: this.path, part });
  }

  /** Keeps a value that is left out of the Card, in the place of any parts of it that were kept already. */
  setAside(value: JsonValue): void {
    const { unreadable, unknown } = this.inspection;
    const isInside = (patch: Patch | undefined) => patch && this.path.every((key, index) => patch.path[index] === key);
    for (const list of [unreadable, unknown]) while (isInside(list.at(-1))) list.pop();
    if (value !== null) unreadable.push({ path: this.path, value });
  }
}
