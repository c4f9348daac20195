// Applies the rules to a card that was read from text, and adds those that need its lines.

import { codes, type Span } from "../../diagnostics/index.js";
import type { Property, VCard } from "../../model/index.js";
import { checkCard, type Place } from "../../rules/index.js";
import {
  ALWAYS_SHORT,
  forEachPhysicalLine,
  LONGEST_LINE,
  octetsIn,
  physicalSpan,
  spanIn,
  unfold,
  type CardLines,
  type Line,
} from "../../source/index.js";
import type { CardContext, ContentLine } from "../context.js";
import { repeatedParameters } from "../head/repeated-parameters.js";
import { roleOf } from "../head/roles.js";
import { unlistedParameters } from "../head/unlisted-parameters.js";
import { countComponents } from "../value/read-property.js";

export interface Circumstances {
  /** Whether the version is a guess. */
  isGuess: boolean;
  /** Whether the card is the value of an AGENT, and so has no physical lines of its own. */
  isEscaped: boolean;
}

export function checkCardLines(
  card: VCard,
  contents: ContentLine[],
  lines: CardLines,
  { isGuess, isEscaped }: Circumstances,
  context: CardContext,
): void {
  let contentOf: Map<Property, ContentLine | undefined> | undefined;
  const lineOf = (property: Property) =>
    (contentOf ??= new Map(card.properties.map((one, index) => [one, contents[index]]))).get(property);
  checkCard(card, {
    componentCount: (property) => countComponents(property, lineOf(property)),
    isFaulty: (property) => lineOf(property)?.isValueFaulty ?? false,
    hasUnread: (name) => context.unreadNames?.has(name) ?? false,
    report(finding, place) {
      if (isGuess && finding.code === "missing-property") return;
      const content = place && lineOf(place.property);
      // A name or a parameter that the grammar has refused has its diagnostic.
      if (content && !content.head.isStrict && codes[finding.code].needsValidName) return;
      context.report(finding, content ? locate(content, place) : spanIn(unfold(lines.first, "drop")));
    },
  });
  if (!isEscaped) lines.lines.some((line) => reportLongLine(line, context));
  for (const { head, line } of contents) {
    head.ruleFindings ??= [...repeatedParameters(head, context.dialect), ...unlistedParameters(head, context.dialect)];
    if (head.ruleFindings.length > 0) context.reportAll(head.ruleFindings, line);
  }
}

function locate({ line, valueStart, head: { cst } }: ContentLine, { part, param: name, paramValue }: Place): Span {
  const inHead = (start: number, end: number) => spanIn(line, line.start + start, line.start + end);
  const named = cst.params.filter((one) => roleOf(one) === name);
  const param = named.find(({ values }) => values.some((value) => value.toLowerCase() === paramValue)) ?? named[0];
  if (param) return inHead(param.start, param.end);
  if (part === "value") return spanIn(line, valueStart);
  if (part !== "name") return spanIn(line);
  return inHead(cst.group ? cst.group.length + 1 : 0, (cst.params[0]?.start ?? cst.valueStart) - 1);
}

function reportLongLine(line: Line, context: CardContext): boolean {
  if (line.end - line.start <= ALWAYS_SHORT) return false;
  let isFound = false;
  forEachPhysicalLine(line, (start, end, index) => {
    const octets = isFound ? 0 : octetsIn(line.text, start, end);
    if (octets <= LONGEST_LINE) return;
    isFound = true;
    const message = `this line has ${octets} octets, and should be folded at ${LONGEST_LINE}`;
    context.report({ code: "long-line", message }, physicalSpan(line, index, start, start, end));
  });
  return isFound;
}
