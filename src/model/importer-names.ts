// Apart from the tables in importers/, so that the command can list them without loading those.

export const importers = ["apple", "android", "google", "outlook", "carddav"] as const;

/** A program that cards are meant for. `carddav` is any CardDAV server, with the programs that read from it. */
export type Importer = (typeof importers)[number];
