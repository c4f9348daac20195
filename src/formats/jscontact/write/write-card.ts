// Makes the Card of a lifted vCard, and says what it could not convert.

import { quote, rfc, type Finding } from "../../../diagnostics/index.js";
import { uidFor } from "../../../importers/index.js";
import { isSameData, type Property } from "../../../model/index.js";
import { asObject, isEmpty, type JsonObject } from "../json/value.js";
import { toCard } from "../to-card/to-card.js";
import { applyJsProps } from "./jsprop.js";
import { noteParams, toVCardProps, withOriginals, withoutLeftovers } from "./leftovers.js";
import { reportKept, reportLosses, type ReportOn } from "./losses.js";

/** The options of `toJSContact`. */
export interface JSContactOptions {
  /** "2.0" by default. A Card of "1.0" must have a `uid`, so a card without UID gets one that is made of its content. */
  version?: "1.0" | "2.0";
  /**
   * Whether to keep what JSContact has no member for in `vCardProps`, `vCardParams` and `vCardName`. On by default.
   * Without them that is lost, but some servers refuse a Card that has them.
   */
  leftovers?: boolean;
}

export function resolveOptions({ version = "2.0", leftovers = true }: JSContactOptions): Required<JSContactOptions> {
  if (!["1.0", "2.0"].includes(version)) throw new RangeError(`A Card's version is "1.0" or "2.0", not ${version}`);
  return { version, leftovers };
}

export function writeCard(
  properties: readonly Property[],
  options: Required<JSContactOptions>,
  report?: ReportOn,
): JsonObject {
  const { version, leftovers } = options;
  const placedCard = toCard(properties);
  if (leftovers) noteParams(placedCard);
  const converted: JsonObject = { "@type": "Card", version: "2.0", ...placedCard.card };
  const jsProps = properties.filter(({ name }) => name === "JSPROP");
  const patched = jsProps.length > 0 ? applyJsProps(converted, jsProps) : converted;
  const isPatched = typeof patched !== "string";
  let card = isPatched ? patched : converted;
  if (!leftovers && isPatched && jsProps[0]) {
    const bare = withoutLeftovers(card);
    const message = "the vCard members that JSPROP has are left out";
    if (!isSameData(bare, card)) report?.(jsProps[0], { code: "changed-value", message });
    card = bare;
  }
  if (typeof patched === "string" && jsProps[0]) report?.(jsProps[0], invalidPatch(patched));

  const isApplied = ({ name, group, params }: Property) =>
    name === "JSPROP" && isPatched && !group && Object.keys(params).length === 1;
  const names = properties.filter(({ name }) => name === "FN");
  const isImplied = (property: Property) => names.length === 1 && property === names[0] && isMadeAnew(property, card);
  const unconverted = new Set(
    properties.filter((one) => !placedCard.converted.has(one) && !isApplied(one) && !isImplied(one)),
  );
  if (report) (leftovers ? reportKept : reportLosses)(unconverted, placedCard, report);

  const kept = leftovers ? toVCardProps(withOriginals(properties, unconverted, placedCard)) : [];
  if (kept.length > 0) card.vCardProps = [card.vCardProps ?? [], kept].flat();
  card.version = version;
  if (version === "2.0" || card.uid !== undefined) return card;
  const uid = uidFor(properties);
  const message = `JSContact 1.0 asks for a uid, so one is made: ${quote(uid)}`;
  if (names[0]) report?.(names[0], { code: "added-property", message, spec: rfc(9982, "5") });
  return { "@type": "Card", version, uid, ...card };
}

/** Whether the way back makes this FN by itself (§3.1). */
function isMadeAnew({ group, params: { derived, ...others }, value }: Property, card: JsonObject): boolean {
  return !group && isEmpty(others) && (derived ? "components" in asObject(card.name) : value === "");
}

function invalidPatch(reason: string): Finding {
  return { code: "shelved-property", message: `no JSPROP is applied, since ${reason}`, spec: rfc(9555, "3.2.1") };
}
