import { isCard, type VCard } from "../../../model/index.js";
import { lifted } from "../to-card/lift.js";
import type { Card } from "../types.js";
import { resolveOptions, writeCard, type JSContactOptions } from "./write-card.js";

/**
 * Gives the JSContact Card of a card, by RFC 9555. The card is first converted to 4.0, with vendors' spellings lifted
 * to the standard's, and is itself left as it is.
 */
export function toJSContact(card: VCard, options?: JSContactOptions): Card;
/** Gives an array with the Card of each card. */
export function toJSContact(cards: Iterable<VCard>, options?: JSContactOptions): Card[];
/** Gives one Card for one card, and an array of them for several. */
export function toJSContact(cards: VCard | Iterable<VCard>, options?: JSContactOptions): Card | Card[];
export function toJSContact(cards: VCard | Iterable<VCard>, options: JSContactOptions = {}): Card | Card[] {
  const settings = resolveOptions(options);
  // The rules of the mapping set only what the schema allows, which is what the type says.
  const convert = (card: VCard) => writeCard(lifted(card), settings) as unknown as Card;
  return isCard(cards) ? convert(cards) : Array.from(cards, convert);
}
