import type { Finding } from "../../diagnostics/index.js";
import type { Params, Property } from "../../model/index.js";
import type { HeadNode, PropertyPlan, ValueChoice } from "../dialects.js";
import type { ValueReader } from "../value/value-reader.js";

/** A finding with its offsets from the start of a line. */
export interface PlacedFinding {
  finding: Finding;
  start: number;
  end: number;
}

/** How a value is written. */
export type ValueForm = "plain" | "quoted-printable" | "base64" | "content-id" | "undeclared-media";

/** All that follows from a line up to its colon. None of it depends on the value or on the card. */
export interface Head {
  /** The line from its start, at least as far as its colon. The offsets of `cst` are in this. */
  readonly text: string;
  readonly cst: HeadNode;
  /** In upper case. */
  readonly name: string;
  readonly plan: PropertyPlan | undefined;
  /** Whether the strict grammar took it. */
  readonly isStrict: boolean;
  /** Whether its line is a property wherever it stands, and never more of the value before it. */
  readonly startsProperty: boolean;
  /** Set if the value's production is all that is left to do: nothing has to be reported, joined or decoded. */
  readonly plainReader: ValueReader | undefined;
  readonly valueCount: number;
  /** Gives the parameters for one property. */
  params: () => Params;
  readonly typeCase: Property["typeCase"];
  readonly faultyParams: Record<string, string[]> | undefined;
  readonly valueType: string | undefined;
  readonly charset: string | undefined;
  readonly form: ValueForm;
  readonly choice: ValueChoice;
  readonly findings: PlacedFinding[];
  /** The remembered head that last came after it. */
  next: Head | undefined;
  /** What only `check` reports. Set on first need. */
  ruleFindings: PlacedFinding[] | undefined;
}
