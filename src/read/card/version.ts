// Finds the version in which a card is to be read, and checks its VERSION lines.

import { tolerant } from "../../../generated/parsers.js";
import { quote } from "../../diagnostics/index.js";
import { registeredParams, syntaxOf } from "../../model/index.js";
import { parseDelimiter, spanIn, unfold, type CardLines } from "../../source/index.js";
import { isVersion, type Version } from "../../values/index.js";
import type { CardContext } from "../context.js";
import { looseHeadsOf, roleOf } from "../head/roles.js";
import type { ContentLine } from "../lines/content-line.js";

export interface VersionChoice {
  version: Version;
  /** Whether the card does not plainly say, so that what the version requires of it is not asked. */
  isGuess: boolean;
}

/** A nested card without a VERSION has that of the card round it. */
export function chooseVersion(card: CardLines, outer: Version | undefined): VersionChoice {
  for (const line of card.lines) {
    const written = parseDelimiter(tolerant.version, line)?.trim();
    if (written === undefined) continue;
    if (isVersion(written)) return { version: written, isGuess: false };
    return { version: nearestVersion.get(written.charAt(0)) ?? guessVersion(card), isGuess: true };
  }
  return { version: outer ?? guessVersion(card), isGuess: outer === undefined };
}

const nearestVersion = new Map<string, Version>([
  ["2", "2.1"],
  ["3", "3.0"],
  ["4", "4.0"],
]);

function guessVersion(card: CardLines): Version {
  const heads = looseHeadsOf(card.lines);
  const params = heads.flatMap((head) => head.params);
  const isOld = params.some(
    (param) =>
      (param.name === "" && param.values[0] !== "") ||
      (roleOf(param) === "encoding" && param.values[0]?.toLowerCase() !== "b"),
  );
  if (isOld || card.agents) return "2.1";
  const hasNewName = heads
    .map(({ name }) => name.toUpperCase())
    .some((name) => syntaxOf("4.0", name) && !syntaxOf("3.0", name) && name !== "VERSION");
  return hasNewName || params.some((param) => registeredParams.get(roleOf(param))?.suggests4) ? "4.0" : "3.0";
}

/** `lines` are the card's VERSION lines, and `first` is its first content line, unless that was a VERSION and is read. */
export function checkVersionLines(
  card: CardLines,
  lines: ContentLine[],
  first: ContentLine | "in place" | undefined,
  context: CardContext,
): void {
  const { version, versionComesFirst } = context.dialect;
  if (lines.length === 0 && first !== "in place" && !context.unreadNames?.has("VERSION")) {
    const finding = {
      code: "missing-version",
      message: `the card has no VERSION, and was read as ${version}`,
      hint: `add VERSION:${version} after BEGIN`,
    } as const;
    context.report(finding, spanIn(unfold(card.first, "drop")));
  }
  for (const content of lines) {
    const { line, head, valueStart } = content;
    const report = context.reporterFor(line);
    const written = line.text.slice(valueStart, line.end);
    context.reportAll(head.findings, line);
    if (content !== lines[0] || first === "in place") {
      const severity = versionComesFirst || written !== version ? "error" : "warning";
      report(
        { code: "repeated-version", severity, message: "the card already has a VERSION", hint: "remove this line" },
        line.start,
        line.end,
      );
    } else if (written !== version) {
      const message = `${quote(written)} is not a vCard version, and the card was read as ${version}`;
      const start = valueStart + (written.startsWith(version) ? version.length : 0);
      report(
        {
          code: "invalid-version",
          message,
          hint: `write VERSION:${version}`,
          rule: "VERSION-value",
          expected: ['"2.1"', '"3.0"', '"4.0"'],
        },
        start,
        line.end,
      );
    } else if (versionComesFirst && head.cst.group) {
      report(
        { code: "misplaced-version", message: "VERSION cannot be in a group", rule: "vcard" },
        line.start,
        valueStart - 1,
      );
    } else if (versionComesFirst && content !== first) {
      report(
        {
          code: "misplaced-version",
          message: "VERSION must come straight after BEGIN",
          hint: "move this line up",
          rule: "vcard",
        },
        line.start,
        line.end,
      );
    }
  }
}
