import type { Failure, Production } from "../../../generated/runtime.js";
import type { Finding } from "../../diagnostics/index.js";
import type { Lower, Report, TypedValue } from "../../values/index.js";
import { endOfCharacter } from "../syntax-findings.js";

/** Says why a production refused the text from `start` to `end`. */
export type DescribeFailure = (failure: Failure, text: string, start: number, end: number) => Finding;

/** A production for values, with the function that lowers its CST. */
export interface ValueReader<Node = unknown> {
  readonly production: Production<Node>;
  lower(node: Node, report: Report, start: number): TypedValue | undefined;
  /** Gives the value from `start` to `end`, or reports why not. */
  read(text: string, start: number, end: number, report: Report): TypedValue | undefined;
}

export function valueReader<Node>(
  production: Production<Node>,
  lower: Lower<Node>,
  describe: DescribeFailure,
): ValueReader {
  const reader: ValueReader<Node> = {
    production,
    lower,
    read(text, start, end, report) {
      const node = production.parse(text, start, end);
      if (node !== undefined) return this.lower(node, report, start);
      const failure = production.explain(text, start, end);
      report(describe(failure, text, start, end), failure.offset, endOfCharacter(text, failure.offset, end));
      return undefined;
    },
  };
  return reader;
}
