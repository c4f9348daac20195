// Reads the lines of one card, and the cards inside it.

import { quote, toDiagnostic, type Finding } from "../../diagnostics/index.js";
import { isFrameName, VCard, type Property } from "../../model/index.js";
import { cutAll, LimitExceeded, setOrigin, spanIn, type CardLines } from "../../source/index.js";
import type { TypedValue } from "../../values/index.js";
import { CardContext, type ContentLine, type Environment } from "../context.js";
import { dialects } from "../dialects.js";
import { toContentLines } from "../lines/join-lines.js";
import type { Settings } from "../options.js";
import { readProperty } from "../value/read-property.js";
import { checkCardLines } from "./check-lines.js";
import { checkFrame, type Surroundings } from "./delimiters.js";
import { TextOrigin } from "./text-origin.js";
import { checkVersionLines, chooseVersion } from "./version.js";

export interface CardReading {
  card: VCard;
  /** As they were read. The card has a list of its own. */
  properties: Property[];
  /** The line of each. */
  contents: ContentLine[];
}

export type ReadCard = typeof readCard;

export function readCard(lines: CardLines, around: Surroundings, environment: Environment): CardReading {
  const { version, isGuess } = chooseVersion(lines, environment.outerVersion);
  const context = new CardContext(dialects[version], lines.lines, environment);
  const all = toContentLines(lines, context);
  const contents = all.filter(isProperty);
  const properties = contents.map((content) => readProperty(content, context, readAgent));
  const versionLines: ContentLine[] = [];
  for (const content of all) {
    if (isProperty(content)) continue;
    if (content.head.name === "VERSION") versionLines.push(content);
    else reportForeignDelimiter(content, context);
  }
  checkVersionLines(lines, versionLines, all[0], context);
  checkFrame(lines, around, context);
  const card = new VCard(version, properties);
  if (context.settings.check) checkCardLines(card, contents, lines, { isGuess, isEscaped: around.isEscaped }, context);
  const reading = { card, properties, contents };
  setOrigin(card, new TextOrigin(reading, lines, environment, readCard));
  return reading;
}

function isProperty({ head: { name, plan } }: ContentLine): boolean {
  return plan !== undefined || !isFrameName(name);
}

function reportForeignDelimiter({ line, valueStart, head: { name } }: ContentLine, context: CardContext): void {
  const message = `${name} must be followed by VCARD, not ${quote(line.text.slice(valueStart, line.end))}, and this line is not part of the card`;
  (context.unreadNames ??= new Set()).add(name);
  context.report({ code: "invalid-delimiter", message, rule: "vcard", skipped: true }, spanIn(line, valueStart));
}

function readAgent(content: ContentLine, text: string, context: CardContext): TypedValue | undefined {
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
    if (dialect.version !== "4.0")
      context.report(
        { ...finding, ...(dialect.version === "2.1" && { hint: undefined, severity: "warning" }) },
        valueSpan(),
      );
    return undefined;
  }
  if (context.depth >= settings.limits.agentDepth) throw new LimitExceeded("agentDepth");
  if (agent && dialect.version !== "2.1") {
    context.report(
      {
        code: "unescaped-line-break",
        message: "only vCard 2.1 nests a card on lines of its own",
        hint: "escape the card as the value of AGENT",
      },
      valueSpan(),
    );
  }

  const around: Surroundings = { followsText: false, endsInput: false, isUtf16: false, isEscaped: !agent };
  const { card } = readCard(lines, around, {
    ...context.environment,
    ...(agent ? textOfNestedCard(agent, context.environment) : { text, offset: 0, encoding: undefined }),
    depth: context.depth + 1,
    outerVersion: dialect.version,
    findings: {
      add(finding, version, span) {
        // To 4.0 an AGENT is an unknown property, whose value may be anything.
        if (!agent && dialect.version === "4.0") return;
        // The cards in RFC 2426's own examples of AGENT have neither VERSION nor N.
        const isForgiven = finding.code === "missing-version" || finding.code === "missing-property";
        const inner = toDiagnostic(isForgiven ? { ...finding, severity: "warning" } : finding, version, span);
        context.report(
          agent ? inner : { ...inner, message: `in the card of AGENT: ${inner.message}` },
          agent ? span : valueSpan(),
        );
      },
    },
  });
  return { type: "vcard", value: card };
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
  return second || cut?.gap?.firstWithText || lastGap?.firstWithText ? undefined : cut?.card;
}
