// Reads the cards inside a card: that of AGENT, on the lines after it or escaped in its value, and those of a list.

import { toDiagnostic, type Finding, type Span } from "../../diagnostics/index.js";
import type { VCard } from "../../model/index.js";
import { cutAll, LimitExceeded, originOf, spanIn, unfold, type CardLines } from "../../source/index.js";
import type { TypedValue } from "../../values/index.js";
import type { CardContext, Environment } from "../context.js";
import type { ContentLine } from "../lines/content-line.js";
import type { Settings } from "../options.js";
import type { Surroundings } from "./delimiters.js";
import type { ReadCard } from "./read-card.js";

/** `readCard` is passed in, since it calls this in turn. */
export function readAgent(
  content: ContentLine,
  text: string,
  context: CardContext,
  readCard: ReadCard,
): TypedValue | undefined {
  const { line, valueStart, agent } = content;
  const { settings, dialect } = context;
  const valueSpan = () => spanIn(line, valueStart);
  const lines = agent ?? cutEscapedCard(text, settings);
  if (!lines) {
    const finding: Finding = {
      code: "missing-value-type",
      message: "the value of AGENT is not a card",
      hint: "add VALUE=text or VALUE=uri",
      rule: "agent-inline-value",
    };
    if (dialect.agent !== "none")
      context.report(
        { ...finding, ...(dialect.agent === "nested" && { hint: undefined, severity: "warning" }) },
        valueSpan(),
      );
    return undefined;
  }
  if (context.depth >= settings.limits.agentDepth) throw new LimitExceeded("agentDepth");
  if (agent && dialect.agent !== "nested") {
    context.report(
      {
        code: "unescaped-line-break",
        message: "only vCard 2.1 nests a card on lines of its own",
        hint: "escape the card as the value of AGENT",
      },
      valueSpan(),
    );
  }

  return { type: "vcard", value: readNestedCard(lines, agent ? undefined : { text, valueSpan }, context, readCard) };
}

/** The cards of a distribution list, and of the lists among them. */
export function readMembers(members: CardLines[], context: CardContext, readCard: ReadCard): VCard[] {
  const [first] = members;
  const message = "the cards of this distribution list were read as cards of their own";
  if (first) context.report({ code: "nested-card", message }, spanIn(unfold(first.first, "drop")));
  return members
    .map((lines) => readNestedCard(lines, undefined, context, readCard))
    .flatMap((card) => [card, ...(originOf(card)?.members ?? [])]);
}

/** `escaped` is set if the card stands in a value, and has no lines of its own in the input. */
function readNestedCard(
  lines: CardLines,
  escaped: { text: string; valueSpan: () => Span } | undefined,
  context: CardContext,
  readCard: ReadCard,
): VCard {
  const { dialect, environment } = context;
  const around: Surroundings = {
    followsText: false,
    endsInput: false,
    isUtf16: false,
    isEscaped: escaped !== undefined,
  };
  return readCard(lines, around, {
    ...environment,
    ...(escaped ? { text: escaped.text, offset: 0, encoding: undefined } : textOfNestedCard(lines, environment)),
    depth: context.depth + 1,
    outerVersion: dialect.version,
    findings: {
      add(finding, version, span) {
        // To 4.0 an AGENT is an unknown property, whose value may be anything.
        if (escaped && dialect.agent === "none") return;
        // The nested cards in the specifications' own examples have neither VERSION nor N.
        const isForgiven = finding.code === "missing-version" || finding.code === "missing-property";
        const inner = toDiagnostic(isForgiven ? { ...finding, severity: "warning" } : finding, version, span);
        if (escaped)
          context.report({ ...inner, message: `in the card of AGENT: ${inner.message}` }, escaped.valueSpan());
        else context.report(inner, span);
      },
    },
  }).card;
}

function textOfNestedCard({ first, begins, end }: CardLines, outer: Environment): { text: string; offset: number } {
  const lines = outer.text.slice(first.from - outer.offset, end && end.to - outer.offset);
  const start = begins === "inside AGENT" ? lines.indexOf(":") + 1 : 0;
  return { text: lines.slice(start), offset: first.from + start };
}

/** Nothing unless the text is one card and no more, since the rest would be lost. */
function cutEscapedCard(text: string, { limits }: Settings): CardLines | undefined {
  const { cuts, lastGap } = cutAll(text, limits);
  const [cut, second] = cuts;
  if (cut?.exceeded) throw new LimitExceeded(cut.exceeded);
  return second || cut?.card.members || cut?.gap?.firstWithText || lastGap?.firstWithText ? undefined : cut?.card;
}
