// Often the loser has nothing left but a further number or note. That needs none of a merge's indexes.

import type { Property, VCard } from "../model/index.js";
import { isSingle } from "./logical-properties.js";
import { valueKey } from "./value-key.js";

/** The properties that bear on others of their card. */
const dependent = new Set(["CLIENTPIDMAP", "CONTACT-URI", "GRAMGENDER", "JSPROP", "MEMBER", "PRONOUNS"]);

/** The parameters that tie a property to others of its card. */
const ties = ["altid", "phonetic", "pid", "prop-id"];

/** Whether nothing else in its card hangs on it. */
export function standsAlone({ name, group, params }: Property): boolean {
  return group === undefined && !dependent.has(name) && Object.keys(params).every((param) => !ties.includes(param));
}

/** Whether merging would only put the loser's properties after the winner's. */
export function onlyAdds(loser: VCard, { version, properties }: VCard): boolean {
  if (!loser.properties.every(standsAlone)) return false;
  const names = new Set(loser.properties.map(({ name }) => name));
  const rivals = properties.filter(({ name }) => names.has(name));
  if (rivals.some(({ name }) => isSingle(name, version))) return false;
  const keys = new Set(rivals.map(valueKey));
  return keys.size === 0 || !loser.properties.some((property) => keys.has(valueKey(property)));
}
