import { tolerant } from "../../generated/parsers.js";
import type { Code, Diagnostic } from "../diagnostics/index.js";
import type { Property } from "../model/index.js";
import type { HeadNode } from "../read/index.js";
import {
  contextOf,
  LINE_WHEN_ALONE,
  mendProperty,
  readAlone,
  type Attempt,
  type AttemptSource,
} from "../remedies/index.js";
import type { Version } from "../values/index.js";
import { CRLF, withCrlf } from "../write/index.js";

/** What a line by itself is sure to get, for want of the rest of its card. */
const faultsOfIsolation = new Set<Code>(["long-line", "member-outside-group", "unmapped-pid", "unmatched-phonetic"]);

/** A content line that may be faulty, unfolded and read apart from its card. */
export class SuspectLine {
  /** It has a line break only where a soft break or a run-on line has. */
  readonly text: string;
  /** Nothing if it has no colon. */
  readonly head: HeadNode | undefined;
  readonly property: Property | undefined;
  readonly faults: Diagnostic[];
  readonly #attempt: Attempt | undefined;

  /** `lines` are its physical lines. */
  constructor(
    private readonly lines: string,
    readonly version: Version,
    private readonly source: AttemptSource,
  ) {
    const unfolded = withCrlf(lines).replace(version === "2.1" ? /(?<!=)\r\n(?=[ \t])/g : /\r\n[ \t]/g, "");
    this.text = unfolded.replace(/(?:\r\n){1,2}$/, "");
    this.head = tolerant.line.parse(this.text.split(CRLF, 1).join());
    this.#attempt = readAlone(unfolded.endsWith(CRLF) ? unfolded : unfolded + CRLF, version, source);
    this.property = this.#attempt?.card.properties[0];
    this.faults = (this.#attempt?.diagnostics ?? []).filter(
      ({ code, start }) => start.line >= LINE_WHEN_ALONE && !faultsOfIsolation.has(code),
    );
  }

  /** In upper case. */
  get name(): string {
    return this.head?.name.trim().toUpperCase() ?? "";
  }

  /** All that stands before the colon. */
  get headText(): string {
    return this.text.slice(0, (this.head?.valueStart ?? 1) - 1);
  }

  get value(): string {
    return this.text.slice(this.head?.valueStart);
  }

  /** The text with another value, and perhaps a further parameter. */
  withValue(value: string, param?: string): string {
    return `${this.headText}${param ? `;${param}` : ""}:${value}`;
  }

  count(code: Code): number {
    return this.faults.filter((fault) => fault.code === code).length;
  }

  /** Another line of the same card. 2.1's base64 gets the empty line that it needs. */
  rewritten(text: string, version = this.version): SuspectLine {
    const needsEmptyLine = version === "2.1" && /^[^:]*BASE64[^:]*:/i.test(text);
    return new SuspectLine(needsEmptyLine ? text + CRLF + CRLF : text, version, this.source);
  }

  /** What `fix` makes of it. */
  fixed(): SuspectLine {
    if (!this.#attempt || !this.property) return this;
    const lines = withCrlf(this.lines.endsWith("\n") ? this.lines : this.lines + CRLF);
    const mended = mendProperty(lines, this.property, contextOf(this.#attempt), this.source);
    return mended === lines ? this : new SuspectLine(mended, this.version, this.source);
  }
}
