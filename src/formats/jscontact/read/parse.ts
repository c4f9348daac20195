// Finds the Cards of a JSON document.

import { rfc, type Finding } from "../../../diagnostics/index.js";
import type { ParseOptions, ParseResult } from "../../../read/index.js";
import { kindOf, parseJson, type Json, type JsonFormat } from "../../jcard/index.js";
import { faultItem } from "../../structured/index.js";
import { objectTypes } from "../check/schema.js";
import { readCard } from "./read-card.js";

/**
 * Reads one JSContact Card or an array of them, from JSON text, its bytes, or what `JSON.parse` made of it, and gives
 * each as a vCard 4.0 (RFC 9555). Positions in parsed JSON are those of its `JSON.stringify`. It never throws on bad input.
 */
export function parseJSContact(input: unknown, options: ParseOptions = {}): ParseResult {
  return parseJson(jsContactJson, input, options);
}

export const jsContactJson: JsonFormat = {
  noCard: { code: "no-card", message: "this array holds no Card", spec: rfc(9553, "1.3.4") },
  read(json, source, settings) {
    const inside = typeOf(json) === undefined ? cardsIn(json) : [];
    if (inside.length === 0 && mayBeCard(json)) return [readCard(json, source, settings)];
    const opening = source.spanOf({ start: json.start, end: json.start + 1 });
    const fault = faultItem(inside.length > 0 ? envelope : noCardIn(json), opening);
    return [fault, ...inside.map((card) => readCard(card, source, settings))];
  },
};

function typeOf(json: Json): string | undefined {
  const type = json.kind === "object" ? json.members.find(({ key }) => key.text === "@type")?.value : undefined;
  return type?.kind === "string" ? type.text.toLowerCase() : undefined;
}

/** As in a response of JMAP or RDAP. */
function cardsIn(json: Json): Json[] {
  if (typeOf(json) === "card") return [json];
  if (json.kind === "object") return json.members.flatMap(({ value }) => cardsIn(value));
  return json.kind === "array" ? json.items.flatMap(cardsIn) : [];
}

/** Without the right `@type`, an object is taken for a Card if it has a member of one. */
function mayBeCard(json: Json): boolean {
  if (json.kind !== "object") return false;
  return typeOf(json) === "card" || json.members.some(({ key }) => Object.hasOwn(objectTypes.Card.members, key.text));
}

const envelope: Finding = {
  code: "invalid-jscontact",
  message: "this is not a Card, but the Cards inside it are read",
  hint: 'give only those: the "list" of a JMAP response, or the "jscontact_card" of an RDAP entity',
};

function noCardIn(json: Json): Finding {
  const isJCard = json.kind === "array" && /^vcard$/i.test(json.items[0]?.kind === "string" ? json.items[0].text : "");
  const found = json.kind === "object" ? "" : `, not ${kindOf(json)}`;
  const hint = isJCard ? "this is a jCard, which parseJCard reads" : undefined;
  return {
    code: "invalid-jscontact",
    message: `a Card is an object with "@type": "Card"${found}`,
    hint,
    skipped: true,
  };
}
