// jCard writes dates, times and offsets in the extended format of ISO 8601 (RFC 7095 §3.5).

import { jcard } from "../../generated/jcard.js";
import type { Production } from "../../generated/runtime.js";
import { rfc } from "../diagnostics/codes/entry.js";
import type { Finding } from "../diagnostics/diagnostic.js";
import { quote } from "../diagnostics/wording.js";
import { formatOffset } from "../model/format-moment.js";
import type { MomentType } from "../model/values.js";
import { endOfCharacter, expectedAt } from "../read/syntax-findings.js";
import { readScalar } from "../read/values/loose.js";
import { asMoment, asOffset, type Lower, type StrictReader } from "../read/values/strict.js";
import type { Notation } from "../structured/draft.js";
import { spellMoment } from "../structured/take-apart.js";

type Type = MomentType | "utc-offset";

function reader<Node>(
  type: Type,
  section: string,
  production: Production<Node>,
  lower: Lower<Node>,
): [Type, StrictReader] {
  const read: StrictReader = (text, start, end, report) => {
    const node = production.parse(text, start, end);
    if (node !== undefined) return lower(node, report, start);
    const value = text.slice(start, end);
    const mended = respell(type, value);
    const failure = production.explain(text, start, end);
    const finding: Finding = {
      code: type === "utc-offset" ? "invalid-utc-offset" : "invalid-date",
      message: `${value ? quote(value) : "an empty value"} is not a jCard ${type}`,
      hint: mended && production.parse(mended) !== undefined ? `write ${mended}` : undefined,
      spec: rfc(7095, section),
      rule: production.name,
      expected: expectedAt(failure, "value"),
    };
    report(finding, failure.offset, endOfCharacter(text, failure.offset, end));
    return undefined;
  };
  return [type, read];
}

function respell(type: Type, text: string): string | undefined {
  const typed = readScalar(type, text);
  if (typed?.type !== type) return undefined;
  return typeof typed.value === "number" ? formatOffset(typed.value, true) : spellMoment(type, typed.value, true);
}

export const notation: Notation = {
  readers: new Map([
    reader("date", "3.5.3", jcard.date, asMoment("date")),
    reader("time", "3.5.4", jcard.time, asMoment("time")),
    reader("date-time", "3.5.5", jcard.extended_date_time, asMoment("date-time")),
    reader("date-and-or-time", "3.5.6", jcard.extended_date_and_or_time, asMoment("date-and-or-time")),
    reader("timestamp", "3.5.7", jcard.extended_timestamp, asMoment("timestamp")),
    reader("utc-offset", "3.5.11", jcard.extended_utc_offset, asOffset()),
  ]),
  sections: {
    names: rfc(7095, "3.3"),
    groups: rfc(7095, "7.1"),
    parameters: rfc(7095, "3.4"),
    values: rfc(7095, "3.3.1.3"),
  },
};
