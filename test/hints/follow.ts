// Follows a hint as a person would: by copying the line that it shows over the faulty one.

import { parse } from "../../src/index.js";
import { locatorFor } from "../../src/source/index.js";

/** The lines in a hint's backticks. Commands, and lines that are cut short, are none. */
export const proposalsOf = ({ hint = "" }) =>
  [...hint.matchAll(/`([^`]+)`/g)].map(([, line]) => line!).filter((line) => /:.*(?<!…)$/.test(line));

export function follow(input, { start }, proposal) {
  const card = parse(input).cards.findLast((one) => locatorFor(one)(one.properties[0]!)?.start.line <= start.line);
  const spans = card?.properties.map(locatorFor(card)) ?? [];
  const span = spans.find((one) => one && one.start.line <= start.line && start.line <= one.end.line) ?? {
    start,
    end: start,
  };
  const lines = input.split(/(?<=\n)/);
  const needsEmptyLine = card?.version === "2.1" && /BASE64/i.test(proposal) && lines[span.end.line] !== "\r\n";
  lines.splice(
    span.start.line - 1,
    span.end.line - span.start.line + 1,
    `${proposal}\r\n${needsEmptyLine ? "\r\n" : ""}`,
  );
  return lines.join("");
}
