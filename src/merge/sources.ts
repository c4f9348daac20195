// RFC 6350 §6.7.7 and §7.1.3: the number of a source means something only within its own card.

import { withValue, type Property, type VCard } from "../model/index.js";
import type { PidMap } from "../values/index.js";
import { normaliseUri } from "./normalise-uri.js";
import { Renamer } from "./renamer.js";

/** What a CLIENTPIDMAP defines, its URI in normal form. One whose URI is faulty still defines its number. */
export function sourceOf(property: Property): PidMap | undefined {
  if (property.type === "pid-map") return { ...property.value, uri: normaliseUri(property.value.uri) };
  if (property.name !== "CLIENTPIDMAP" || property.type !== "text") return undefined;
  const sourceId = parseInt(property.value, 10);
  return sourceId >= 0 ? { sourceId, uri: property.value.slice(property.value.indexOf(";") + 1) } : undefined;
}

/** The sources of the merged card. The winner's keep their numbers. */
export class Sources {
  readonly #uris = new Map<number, string>();
  readonly #renumbered = new Map<number, number>();

  constructor(winner: VCard, loser: VCard) {
    const numbers = new Map<string, number>();
    for (const { sourceId, uri } of sourcesIn(winner)) {
      if (this.#uris.has(sourceId)) continue;
      this.#uris.set(sourceId, uri);
      if (!numbers.has(uri)) numbers.set(uri, sourceId);
    }
    const renamer = new Renamer(numbersIn(winner), numbersIn(loser));
    for (const { sourceId, uri } of sourcesIn(loser)) {
      if (this.#renumbered.has(sourceId)) continue;
      const number = numbers.get(uri) ?? Number(renamer.rename(String(sourceId)));
      this.#renumbered.set(sourceId, number);
      this.#uris.set(number, uri);
    }
  }

  /**
   * The global value of a PID of the merged card: its local number and its source's URI. Undefined without a source.
   */
  globalValueOf(pid: string): string | undefined {
    const [local, source] = pid.split(".");
    const uri = this.#uris.get(Number(source));
    return uri === undefined ? undefined : `${Number(local)} ${uri}`;
  }

  /** Renumbers a PID of the loser. Undefined if its source is not defined and the merged card uses that number. */
  translate(pid: string): string | undefined {
    const [local = "", source] = pid.split(".");
    const number = this.#renumbered.get(Number(source));
    if (number !== undefined) return `${local}.${number}`;
    return this.#uris.has(Number(source)) ? undefined : pid;
  }

  /** Renumbers a CLIENTPIDMAP of the loser. Any other property stays as it is. */
  renumber(property: Property): Property {
    const sourceId = this.#renumbered.get(sourceOf(property)?.sourceId ?? NaN);
    if (sourceId === undefined) return property;
    if (property.type === "pid-map") return { ...property, value: { ...property.value, sourceId } };
    if (property.type !== "text") return property;
    return withValue(property, { type: "text", value: property.value.replace(/\d+/, String(sourceId)) });
  }
}

function sourcesIn(card: VCard): PidMap[] {
  return card.properties.flatMap((property) => sourceOf(property) ?? []);
}

/** The source numbers that a card defines, or uses in a PID. */
function numbersIn(card: VCard): string[] {
  const used = card.properties.flatMap(({ params }) => params.pid ?? []).map((pid) => Number(pid.split(".")[1]));
  return [...sourcesIn(card).map(({ sourceId }) => sourceId), ...used].map(String);
}
