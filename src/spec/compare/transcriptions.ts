// The rules of a specification as it published them, put together from our grammar and its declared departures.

import type { CatalogueEntry, Specification } from "../../../generated/catalogue-types.js";
import { keyOf } from "../abnf/expression.js";
import { definitionOf, entriesOf } from "../catalogue.js";
import { readAbnf, type AbnfRule, type Form } from "../document/collect-rules.js";

/** How a rule read in its specification when it was transcribed. No forms means that it was not there. */
export interface Transcription {
  entry: CatalogueEntry;
  published: AbnfRule;
}

/** By `keyOf`. */
export function transcriptionsOf(specification: Specification | undefined): Map<string, Transcription> {
  const transcriptions = new Map<string, Transcription>();
  for (const entry of specification ? entriesOf(specification.name) : []) {
    transcriptions.set(keyOf(entry), transcriptionOf(entry));
    // A misspelt rule is published under another name.
    for (const rule of publishedRulesOf(entry)) {
      const published = { ...rule, scope: entry.scope };
      transcriptions.set(keyOf(published), { entry, published });
    }
  }
  return transcriptions;
}

export function transcriptionOf(entry: CatalogueEntry): Transcription {
  const { name, scope, departures } = entry;
  const departedFrom = publishedRulesOf(entry).find((rule) => keyOf(rule) === keyOf({ name }));
  const forms = departures.length > 0 ? (departedFrom?.forms ?? []) : formsOf(entry);
  return { entry, published: { name, scope, forms, comments: [] } };
}

function publishedRulesOf({ published = "", section }: CatalogueEntry): AbnfRule[] {
  return readAbnf(published).map((rule) => ({
    ...rule,
    forms: rule.forms.map((form) => ({ ...form, section, line: undefined })),
  }));
}

export function formsOf(entry: CatalogueEntry | undefined): Form[] {
  if (entry?.abnf === undefined) return [];
  return [
    { abnf: entry.abnf, expression: definitionOf(entry)?.expression, isIncrement: false, section: entry.section },
  ];
}
