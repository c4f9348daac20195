// Applies the rules to a card that was read from text, and adds those that need its lines.

import { entryOf, type Span } from "../../diagnostics/index.js";
import type { Property, VCard } from "../../model/index.js";
import { checkCard, type Place } from "../../rules/index.js";
import {
  ALWAYS_SHORT,
  forEachPhysicalLine,
  LONGEST_LINE,
  NON_ASCII,
  octetsIn,
  physicalSpan,
  spanIn,
  textOf,
  unfold,
  type CardLines,
  type Line,
} from "../../source/index.js";
import type { CardContext } from "../context.js";
import type { ParamNode } from "../dialects.js";
import { repeatedParameters } from "../head/repeated-parameters.js";
import { roleOf } from "../head/roles.js";
import { unlistedParameters } from "../head/unlisted-parameters.js";
import type { ContentLine } from "../lines/content-line.js";
import { countComponents } from "../value/read-property.js";

interface CheckOptions {
  /** Whether the version is a guess. */
  isGuess: boolean;
  /** Whether the card is the value of an AGENT, and so has no physical lines of its own. */
  isEscaped: boolean;
}

export function checkCardLines(
  card: VCard,
  contents: ContentLine[],
  lines: CardLines,
  { isGuess, isEscaped }: CheckOptions,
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
      if (content && !content.head.isStrict && entryOf(finding.code).needsValidName) return;
      context.report(finding, content ? locate(content, place) : spanIn(unfold(lines.first, "drop")));
    },
  });
  if (!isEscaped) reportFirstLongLine(contents, lines.lines, context);
  for (const { head, line } of contents) {
    head.ruleFindings ??= [...repeatedParameters(head, context.dialect), ...unlistedParameters(head, context.dialect)];
    if (head.ruleFindings.length > 0) context.reportAll(head.ruleFindings, line);
  }
}

function locate({ line, valueStart, head: { cst } }: ContentLine, { part, param: name, paramValue }: Place): Span {
  const inHead = (start: number, end: number) => spanIn(line, line.start + start, line.start + end);
  const isNamed = (one: ParamNode) => roleOf(one) === name;
  const hasValue = (one: ParamNode) => one.values.some((value) => value.toLowerCase() === paramValue);
  const param = cst.params.find((one) => hasValue(one) && isNamed(one)) ?? cst.params.find(isNamed);
  if (param) return inHead(param.start, param.end);
  if (part === "value") return spanIn(line, valueStart);
  if (part !== "name") return spanIn(line);
  return inHead(cst.group ? cst.group.length + 1 : 0, (cst.params[0]?.start ?? cst.valueStart) - 1);
}

function reportFirstLongLine(contents: ContentLine[], notInPlace: Line[], context: CardContext): void {
  const ofProperty = contents.find(({ first }) => longPartOf(first))?.first;
  const other = notInPlace.find(longPartOf);
  const line = ofProperty && (!other || ofProperty.number < other.number) ? ofProperty : other;
  const part = line && longPartOf(line);
  if (!part) return;
  const message = `this line has ${part.octets} octets, and should be folded at ${LONGEST_LINE}`;
  context.report({ code: "long-line", message }, part.span);
}

/** The first of its physical lines that is too long. */
function longPartOf(line: Line): { octets: number; span: Span } | undefined {
  const length = line.end - line.start;
  if (length <= ALWAYS_SHORT || (length <= LONGEST_LINE && !NON_ASCII.test(textOf(line)))) return undefined;
  let found: ReturnType<typeof longPartOf>;
  forEachPhysicalLine(line, (start, end, index) => {
    const octets = found ? 0 : octetsIn(line.text, start, end);
    if (octets > LONGEST_LINE) found = { octets, span: physicalSpan(line, index, start, start, end) };
  });
  return found;
}
