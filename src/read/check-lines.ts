// Applies the rules to a card that was read from text, and adds those that need its lines.

import type { Production } from "../../generated/runtime.js";
import { vcard3 } from "../../generated/vcard3.js";
import type { Span } from "../diagnostics/diagnostic.js";
import { excerpt, quote } from "../diagnostics/wording.js";
import { getOwn } from "../model/params.js";
import type { Property } from "../model/property.js";
import type { VCard } from "../model/vcard.js";
import { checkCard, type Place } from "../rules/check-card.js";
import type { CardLines } from "../source/cut-cards.js";
import { forEachPhysicalLine, physicalSpan, spanIn, type Line } from "../source/line.js";
import { unfold } from "../source/unfold.js";
import { octetsIn } from "../source/utf8.js";
import type { CardContext, ContentLine } from "./context.js";
import type { ParamNode } from "./dialects.js";
import { roleOf } from "./head.js";
import { countComponents } from "./read-property.js";
import { reportRepeatedParameters } from "./repeated-parameters.js";

const LONGEST_LINE = 75;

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
    report(finding, place) {
      if (isGuess && finding.code === "missing-property") return;
      const content = place && lineOf(place.property);
      // A name or a parameter that the grammar has refused has its diagnostic.
      if (content && !content.isStrict && /^un(?:known|registered)-/.test(finding.code)) return;
      context.report(finding, content ? locate(content, place) : spanIn(unfold(lines.first, "drop")));
    },
  });
  if (!isEscaped) lines.lines.some((line) => reportLongLine(line, context));
  for (const content of contents) {
    if (content.head.params.length > 1) reportRepeatedParameters(content, context);
    if (content.head.params.length > 0 && (card.version === "3.0" || content.namesEncoding))
      reportUnlistedParameters(content, context);
  }
}

function locate({ line, head }: ContentLine, { part, param: name, paramValue }: Place): Span {
  const named = head.params.filter((one) => roleOf(one) === name);
  const param = named.find(({ values }) => values.some((value) => value.toLowerCase() === paramValue)) ?? named[0];
  if (param) return spanIn(line, param.start, param.end);
  if (part === "value") return spanIn(line, head.valueStart);
  if (part !== "name") return spanIn(line);
  return spanIn(
    line,
    line.start + (head.group ? head.group.length + 1 : 0),
    (head.params[0]?.start ?? head.valueStart) - 1,
  );
}

/** A UTF-16 unit is at most three octets. */
const ALWAYS_SHORT = LONGEST_LINE / 3;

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

/** In 3.0 each type's own production says which parameters it takes. CHARSET is on none, nor is it in 4.0. */
function reportUnlistedParameters({ line, head, name, isStrict }: ContentLine, context: CardContext): void {
  const { version, plans, grammar } = context.dialect;
  const rule = version === "3.0" ? plans.get(name)?.syntax?.paramRule : undefined;
  const production = rule === undefined ? undefined : getOwn<Production<unknown>>(vcard3, rule);
  const isListed = (param: ParamNode) => production?.parse(line.text, param.start, param.end) !== undefined;
  for (const param of head.params) {
    const role = roleOf(param);
    if (version === "2.1" || (role !== "charset" && (!production || isListed(param)))) continue;
    const isReported =
      (!isStrict && !grammar.param.parse(line.text, param.start, param.end)) ||
      (role === "encoding" && param.values[0]?.toLowerCase() !== "b");
    if (isReported) continue;
    const message = `vCard ${version} does not list ${quote(line.text.slice(param.start, param.end))} for ${excerpt(name)}`;
    const hint = role === "charset" ? "remove it, and save the file as UTF-8" : undefined;
    context.report({ code: "unlisted-parameter", message, hint, rule: "param" }, spanIn(line, param.start, param.end));
  }
}
