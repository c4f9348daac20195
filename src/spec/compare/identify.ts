// Tells from a document's content which of the transcribed specifications it is, or builds on.

import type { Specification } from "../../../generated/catalogue-types.js";
import { keyOf } from "../abnf/expression.js";
import { ABNF_CORE, entriesOf, indexOf, specificationNamed, specifications } from "../catalogue.js";
import { namesUsedBy } from "../document/collect-rules.js";
import type { SpecDocument } from "../document/read-document.js";

export interface Identity {
  specification: Specification;
  relation: "revision" | "update";
}

const comparable = specifications.filter(({ inAbnf }) => inAbnf);
/** Largest first, so that a document that shows no sign of its version is taken for 4.0. */
const ofVCard = comparable.filter(({ imported }) => !imported).sort((a, b) => sizeOf(b) - sizeOf(a));
const vCardRules = indexOf(ofVCard);
const coreKeys = new Set(entriesOf(ABNF_CORE).map(keyOf));

/** Undefined for a document of another protocol. Many have a `value` or a `date`, so shared names alone say little. */
export function identify(document: SpecDocument): Identity | undefined {
  const { header } = document;
  const itself = specificationNamed(header.name);
  if (itself) return { specification: itself, relation: "revision" };

  const { defined, borrowed } = namesOf(document);
  const obsoleted = comparable.filter(({ name }) => header.obsoletes.includes(name));
  const updated = comparable.filter(({ name }) => header.updates.includes(name));
  // An extension of vCard that repeats the core rules is not thereby RFC 5234.
  const candidates = ofVCard.some((one) => shared(one, borrowed) > 1) ? ofVCard : comparable;
  // The drafts of RFC 6350 obsolete RFC 2426, so the rules say more than the header does.
  const restated = candidates.filter((one) => restates(document, one));
  const revised = closest(obsoleted.length > 0 || updated.length === 0 ? [...restated, ...obsoleted] : [], defined);
  if (revised) return { specification: revised, relation: "revision" };
  if (updated.length > 0) return updateOf(updated, document);
  return extendsVCard(document) ? updateOf(ofVCard, document) : undefined;
}

/** Where vCard is the other side, some rules with no header are taken for its own if most of their names are. */
export function identifyExcerpt(document: SpecDocument): Identity | undefined {
  const { defined, borrowed } = namesOf(document);
  return document.header.name === undefined && areMostlyOfVCard([...defined, ...borrowed])
    ? updateOf(ofVCard, document)
    : undefined;
}

/** iCalendar has most of the names of RFC 2425, but they are few among its own. */
function restates({ header, rules, mentionsVCard }: SpecDocument, specification: Specification): boolean {
  const isCore = specification.name === ABNF_CORE;
  if (header.name !== undefined && (isCore || (!specification.imported && !mentionsVCard))) return false;
  const count = shared(specification, [...rules.keys()]);
  return count > sizeOf(specification) / 2 && count > rules.size / 3;
}

/** Some extensions, such as RFC 6474, do not say in their header what they build on. */
function extendsVCard(document: SpecDocument): boolean {
  const { header, rules, cardinalities, mentionsVCard } = document;
  const { borrowed } = namesOf(document);
  if (/\b[vjx]card\b/i.test(header.title) || header.name?.includes("vcard")) return true;
  if (header.updates.length + header.obsoletes.length > 0) return false;
  // Such as `any-param` and `N-value`, which other protocols do not have.
  if (borrowed.some((key) => key.endsWith("-param") && vCardRules.has(key))) return true;
  if (
    [...rules].some(([key, { name, scope }]) => scope ?? (/^[A-Z-]+-(param|value)$/.test(name) && vCardRules.has(key)))
  )
    return true;
  const leansOnVCard = borrowed.length > Math.max(1, rules.size / 10) && areMostlyOfVCard(borrowed);
  return mentionsVCard && (cardinalities.length > 0 || leansOnVCard);
}

function updateOf(candidates: Specification[], document: SpecDocument): Identity | undefined {
  const { defined, borrowed } = namesOf(document);
  const specification = closest(candidates, [...defined, ...borrowed]);
  return specification && { specification, relation: "update" };
}

/** A rule that starts with `=/` is borrowed. The core rules are everyone's, and are left out. */
function namesOf({ rules }: SpecDocument): Record<"defined" | "borrowed", string[]> {
  const defined = [...rules].flatMap(([key, { forms }]) => (forms.every(({ isIncrement }) => isIncrement) ? [] : key));
  const used = new Set([...rules.keys(), ...[...rules.values()].flatMap(namesUsedBy).map((name) => keyOf({ name }))]);
  return { defined, borrowed: [...used].filter((key) => !defined.includes(key) && !coreKeys.has(key)) };
}

function areMostlyOfVCard(keys: string[]): boolean {
  return keys.filter((key) => vCardRules.has(key)).length > keys.length * (2 / 3);
}

function sizeOf(specification: Specification): number {
  return indexOf([specification]).size;
}

/** The first of those that share the most names. */
function closest(candidates: Specification[], keys: string[]): Specification | undefined {
  return candidates.toSorted((a, b) => shared(b, keys) - shared(a, keys))[0];
}

function shared(specification: Specification, keys: string[]): number {
  const own = indexOf([specification]);
  return keys.filter((key) => own.has(key)).length;
}
