import type { Property, VCard } from "../model/index.js";
import { alternativesKey, groupOf, labelsByGroup } from "./logical-properties.js";
import { MergedCard } from "./merged-card.js";
import { Renamer } from "./renamer.js";
import { Sources } from "./sources.js";

/** What the steps of one merge share. */
export interface Merging {
  readonly loser: VCard;
  readonly merged: MergedCard;
  readonly sources: Sources;
  readonly groupNames: Renamer;
  /** Renames ALTIDs by `alternativesKey`, since each property name has ALTIDs of its own. */
  readonly altids: Renamer;
  /** The labels of each of the loser's groups. */
  readonly labels: ReadonlyMap<string, Property[]>;
  /** For a group of the loser, one of the winner's that has a property in common with it. */
  readonly matchingGroups: Map<string, string>;
}

export function startMerging(winner: VCard, loser: VCard): Merging {
  const renamerOf = (nameOf: (property: Property) => string | undefined) => {
    const namesIn = ({ properties }: VCard) => properties.flatMap((property) => nameOf(property) ?? []);
    return new Renamer(namesIn(winner), namesIn(loser));
  };
  const sources = new Sources(winner, loser);
  return {
    loser,
    merged: new MergedCard(winner, sources),
    sources,
    groupNames: renamerOf(groupOf),
    altids: renamerOf(alternativesKey),
    labels: labelsByGroup(loser.properties, loser.version),
    matchingGroups: new Map(),
  };
}
