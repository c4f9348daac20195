// jCard writes dates, times and offsets in the extended format of ISO 8601 (RFC 7095 §3.5).

import { jcard } from "../../../generated/jcard.js";
import type { Production } from "../../../generated/runtime.js";
import { quote, rfc } from "../../diagnostics/index.js";
import { expectedAt, valueReader, type DescribeFailure, type ValueReader } from "../../read/index.js";
import { asMoment, asOffset, formatOffset, readScalar, type Lower, type MomentType } from "../../values/index.js";
import { spellMoment, type Notation } from "../structured/index.js";

type Type = MomentType | "utc-offset";

function reader<Node>(
  type: Type,
  section: string,
  production: Production<Node>,
  lower: Lower<Node>,
): [Type, ValueReader] {
  const describe: DescribeFailure = (failure, text, start, end) => {
    const value = text.slice(start, end);
    const mended = respell(type, value);
    return {
      code: type === "utc-offset" ? "invalid-utc-offset" : "invalid-date",
      message: `${value ? quote(value) : "an empty value"} is not a jCard ${type}`,
      hint: mended && production.parse(mended) !== undefined ? `write ${mended}` : undefined,
      spec: rfc(7095, section),
      rule: production.name,
      expected: expectedAt(failure, "value"),
    };
  };
  return [type, valueReader(production, lower, describe)];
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
