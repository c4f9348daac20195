import type { Pass } from "../convert/index.js";
import type { Version } from "../values/index.js";
import type { Book } from "./book.js";
import type { Rule } from "./rules/rule.js";

/** All that is known of one importer. A new one is such a table, and an entry in programs.ts. */
export interface Program {
  /** Its name in messages. */
  title: string;
  /** The version that it reads best. */
  version: Version;
  /** Spell the lifted card in its way. */
  spell(version: Version, book: Book): readonly Pass[];
  /** Run once the card conforms, for what the importer needs beyond that. */
  fit: readonly Pass[];
  rules: readonly Rule[];
}
