// Says why a production refused a value, and what would mend it.

import type { Failure } from "../../../generated/runtime.js";
import { quote, rfc, type Code, type Finding } from "../../diagnostics/index.js";
import { formatMoment, formatOffset, readMoment, readScalar } from "../../values/index.js";
import { controlCharacterAt, expectedAt } from "../syntax-findings.js";
import type { Traits } from "../traits.js";

/** What a production stands for, as far as its faults go. */
export type ValueKind = keyof typeof scalarFaults | "text" | "N" | "ADR";

interface ScalarFault {
  code: Code;
  noun: string;
  hint?: (value: string, traits: Traits, found: string) => string | undefined;
}

const scalarFaults = {
  date: { code: "invalid-date", noun: "date", hint: dateHint },
  time: { code: "invalid-date", noun: "time" },
  timestamp: { code: "invalid-date", noun: "timestamp" },
  offset: { code: "invalid-utc-offset", noun: "UTC offset", hint: offsetHint },
  uri: { code: "invalid-uri", noun: "URI", hint: uriHint },
  language: {
    code: "invalid-language-tag",
    noun: "language tag",
    hint: (_, __, found) => (found === "_" ? "write a hyphen" : undefined),
  },
  integer: { code: "invalid-integer", noun: "integer" },
  float: { code: "invalid-float", noun: "float" },
  boolean: { code: "invalid-boolean", noun: "boolean" },
  base64: { code: "invalid-base64", noun: "base64 value", hint: base64Hint },
  "quoted-printable": { code: "invalid-quoted-printable", noun: "quoted-printable value" },
  geo: { code: "invalid-geo", noun: "position" },
  gender: { code: "invalid-gender", noun: "gender" },
  "pid-map": { code: "invalid-pid-map", noun: "source number and URI" },
  keyword: { code: "invalid-keyword", noun: "keyword" },
} satisfies Record<string, ScalarFault>;

const momentSections = new Map([
  ["date", "4.3.1"],
  ["time", "4.3.2"],
  ["date-time", "4.3.3"],
  ["timestamp", "4.3.5"],
]);

export interface RefusedValue {
  kind: ValueKind;
  rule: string;
  traits: Traits;
  text: string;
  start: number;
  end: number;
  failure: Failure;
}

export function describeRefusal({ kind, rule, traits, text, start, end, failure }: RefusedValue): Finding {
  const found = failure.offset < end ? text.charAt(failure.offset) : "";
  const isText = kind === "text" || kind === "N" || kind === "ADR" || (kind === "gender" && failure.offset > start + 1);
  const finding =
    controlCharacterAt(text, failure.offset, end) ??
    (isText
      ? textFault(kind, traits, found, text.slice(failure.offset, Math.min(failure.offset + 2, end)))
      : scalarFault(scalarFaults[kind], text.slice(start, end), traits, found));
  finding.rule = rule === "date-and-or-time" ? momentRule(text.slice(start, failure.offset)) : rule;
  const section = finding.code === "invalid-date" && traits.hasPartialDates && momentSections.get(finding.rule);
  if (section) finding.spec = rfc(6350, section);
  finding.expected = expectedAt(failure, "value");
  return finding;
}

function textFault(kind: ValueKind, traits: Traits, found: string, pair: string): Finding {
  if (found === ",")
    return { code: "unescaped-comma", message: "a comma in text must be escaped", hint: "write \\, for each comma" };
  if (found === "\\") {
    const hint = pair === "\\:" || pair === '\\"' ? "remove the backslash" : "write \\\\ for each backslash";
    return {
      code: "invalid-escape",
      message: pair === "\\" ? "the value ends with a lone backslash" : `${quote(pair)} is not an escape`,
      hint,
    };
  }
  if (kind !== "N" && kind !== "ADR") {
    return {
      code: "unescaped-semicolon",
      message: "a semicolon in text must be escaped",
      hint: "write \\; for each semicolon",
    };
  }
  const counts = {
    N: traits.hasAllComponents ? "5 or 7" : "at most 5",
    ADR: traits.hasAllComponents ? "7 or 18" : "at most 7",
  };
  return {
    code: "wrong-component-count",
    message: `${kind} must have ${counts[kind]} components`,
    ...(traits.hasAllComponents && kind === "ADR" && { spec: rfc(6350, "6.3.1") }),
  };
}

function scalarFault({ code, noun, hint }: ScalarFault, value: string, traits: Traits, found: string): Finding {
  const isVersioned = code === "invalid-date" || code === "invalid-utc-offset" || code === "invalid-geo";
  const what = isVersioned ? `a vCard ${traits.version} ${noun}` : `a valid ${noun}`;
  return {
    code,
    message: `${value ? quote(value) : "an empty value"} is not ${what}`,
    hint: hint?.(value, traits, found),
  };
}

/** Which of the three forms of date-and-or-time the value had set out to be. */
function momentRule(accepted: string): string {
  return accepted.startsWith("T") ? "time" : accepted.includes("T") ? "date-time" : "date";
}

function dateHint(value: string, { hasPartialDates }: Traits): string | undefined {
  const moment = readMoment(value);
  const isWritable = moment && (hasPartialDates || (moment.year !== undefined && moment.day !== undefined));
  const mended = isWritable ? formatMoment(moment, !hasPartialDates) : value;
  return mended === value ? undefined : `write ${mended}`;
}

function offsetHint(value: string, traits: Traits): string | undefined {
  const offset = readScalar("utc-offset", value);
  return offset?.type === "utc-offset" ? `write ${formatOffset(offset.value, traits.offsetHasColon)}` : undefined;
}

function uriHint(value: string): string | undefined {
  return value === "" || value.includes(":") ? undefined : "a URI starts with a scheme, such as https:";
}

function base64Hint(_: string, __: Traits, found: string): string | undefined {
  if (found === "") return "its length is not a multiple of four: it is cut short, or lacks its padding";
  return found === " " || found === "\t" ? "a folded line starts with exactly one space" : undefined;
}
