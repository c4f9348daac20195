// Reads the lines of one card, and the cards inside it.

import { toDiagnostic, type Finding, type Span } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import type { Property } from "../model/property.js";
import type { TypedValue, Version } from "../model/values.js";
import { VCard } from "../model/vcard.js";
import { charsetNamed, type Charset } from "../source/charsets.js";
import { CardCutter, type CardLines, type Cut } from "../source/cut-cards.js";
import { LimitExceeded } from "../source/limits.js";
import { LineScanner } from "../source/line-scanner.js";
import { spanIn } from "../source/line.js";
import { setOrigin } from "../source/origin.js";
import { checkCardLines } from "./check-lines.js";
import { toContentLines } from "./content-lines.js";
import type { CardContext, ContentLine } from "./context.js";
import { dialects } from "./dialects.js";
import { checkFrame, type Surroundings } from "./frame.js";
import { roleOf } from "./head.js";
import type { Settings } from "./options.js";
import { readProperty } from "./read-property.js";
import { checkVersionLines, chooseVersion, headsOf } from "./version.js";

export interface Environment {
  settings: Settings;
  isFromBytes: boolean;
  depth: number;
  outerVersion: Version | undefined;
  report(finding: Finding, version: Version, span: Span): void;
}

export interface CardReading {
  card: VCard;
  properties: Property[];
  /** The content line of each property. */
  contents: ContentLine[];
}

export function readCard(lines: CardLines, around: Surroundings, environment: Environment): CardReading {
  const { version, isGuess } = chooseVersion(lines, environment.outerVersion);
  const context = createContext(lines, version, environment);
  const properties: Property[] = [];
  const contents: ContentLine[] = [];
  const versionLines: ContentLine[] = [];
  const all = toContentLines(lines, context);
  for (const content of all) {
    if (content.name === "VERSION") {
      versionLines.push(content);
    } else if (content.name === "BEGIN" || content.name === "END") {
      reportForeignDelimiter(content, context);
    } else {
      properties.push(readProperty(content, context, readAgent));
      contents.push(content);
    }
  }
  checkVersionLines(lines, versionLines, all[0], context);
  checkFrame(lines, around, context);
  const card = new VCard(version, properties);
  if (context.settings.check) checkCardLines(card, contents, lines, { isGuess, isEscaped: around.isEscaped }, context);
  return { card, properties, contents };
}

function createContext(lines: CardLines, version: Version, environment: Environment): CardContext {
  const { settings, isFromBytes, depth } = environment;
  let elsewhere: { charset: Charset | undefined } | undefined;
  return {
    dialect: dialects[version],
    settings,
    isFromBytes,
    depth,
    charsetElsewhere: () => (elsewhere ??= { charset: firstLegacyCharset(lines) }).charset,
    report(finding, span) {
      environment.report(finding, version, span);
    },
  };
}

function firstLegacyCharset(lines: CardLines): Charset | undefined {
  return headsOf(lines)
    .flatMap(({ params }) => params)
    .filter((param) => roleOf(param) === "charset")
    .map(({ values }) => charsetNamed(values.join()))
    .find((charset) => charset && !charset.name.startsWith("utf-"));
}

function reportForeignDelimiter({ line, head, name }: ContentLine, context: CardContext): void {
  const message = `${name} must be followed by VCARD, not ${quote(line.text.slice(head.valueStart, line.end))}, and this line is not part of the card`;
  context.report({ code: "invalid-delimiter", message, rule: "vcard" }, spanIn(line, head.valueStart));
}

function readAgent(content: ContentLine, text: string, context: CardContext): TypedValue | undefined {
  const { line, head, agent } = content;
  const { settings, dialect } = context;
  const valueSpan = () => spanIn(line, head.valueStart);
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
  const { card, properties } = readCard(lines, around, {
    settings,
    isFromBytes: context.isFromBytes && agent !== undefined,
    depth: context.depth + 1,
    outerVersion: dialect.version,
    report(finding, version, span) {
      // To 4.0 an AGENT is an unknown property, whose value may be anything.
      if (!agent && dialect.version === "4.0") return;
      const inner = toDiagnostic(finding, version, span);
      context.report(
        agent ? inner : { ...inner, message: `in the card of AGENT: ${inner.message}` },
        agent ? span : valueSpan(),
      );
    },
  });
  setOrigin(card, {
    properties,
    text: "",
    start: { line: 1, column: 1 },
    extents: [],
    endLine: 0,
    before: "",
    after: "",
    isFromBytes: false,
  });
  return { type: "vcard", value: card };
}

/** Nothing unless the text is one card and no more, since the rest would be lost. */
function cutEscapedCard(text: string, { limits }: Settings): CardLines | undefined {
  const cuts: Cut[] = [];
  const scanner = new LineScanner();
  const cutter = new CardCutter(scanner, limits, (cut) => cuts.push(cut));
  scanner.load(text);
  cutter.run();
  cutter.end();
  const [cut, second] = cuts;
  if (cut?.exceeded) throw new LimitExceeded(cut.exceeded);
  return second || cut?.gap?.firstWithText || cutter.gap?.firstWithText ? undefined : cut?.card;
}
