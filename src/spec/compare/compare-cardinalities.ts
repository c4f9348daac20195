// Compares how often each property may stand in a card.

import { isDelimiterName, tablesOf } from "../../model/index.js";
import { cardinalityOf } from "../../rules/index.js";
import { entries } from "../catalogue.js";
import type { Cardinality } from "../document/find-cardinalities.js";
import { boundsIn } from "../document/find-comments.js";
import { isBare, type SpecDocument } from "../document/read-document.js";
import type { ConstraintChange } from "../report.js";
import type { Identity } from "./identify.js";

type Count = Cardinality["count"];
/** As a document states it, or as pegcard enforces it. */
type Stated = Omit<Cardinality, "line"> & { line?: number };

/** Where each end of a cardinality is enforced. */
const FILES = {
  min: "src/rules/cardinality.ts",
  max: "src/model/registry.ts",
  version: "src/read/card/version.ts",
  delimiters: "src/read/card/delimiters.ts",
};

export function compareCardinalities(old: SpecDocument, next: SpecDocument, isUpdate: boolean): ConstraintChange[] {
  const lacking = (some: Cardinality[], others: Cardinality[]) =>
    some.filter((one) => !others.some((other) => isSame(one, other) && wordsOf(one) === wordsOf(other)));
  const added = lacking(next.cardinalities, old.cardinalities);
  const removed = isUpdate ? [] : lacking(old.cardinalities, next.cardinalities);
  const formerOf = ({ property }: Cardinality) =>
    [...removed, ...old.cardinalities].find((one) => one.property === property);
  return [
    ...added.flatMap((one) => changeOf(formerOf(one), one)),
    ...removed
      .filter(({ property }) => !added.some((one) => one.property === property))
      .flatMap((one) => changeOf(one, undefined)),
  ];
}

export function cardinalitiesAgainstChecker(document: SpecDocument, identity: Identity): ConstraintChange[] {
  const { cardinalities } = document;
  const changed = cardinalities.flatMap((stated) => {
    const ours = enforced(stated.property);
    // A number in the words after the count may qualify it.
    return ours && isSame(ours, stated) && boundsIn(stated.remark).length === 0 ? [] : changeOf(ours, stated);
  });
  const isWhole = identity.relation === "revision" && !isBare(document);
  const registered = isWhole ? propertiesOf(identity.specification.name) : [];
  const missing = registered.filter((name) => !cardinalities.some(({ property }) => property === name));
  return [...changed, ...missing.flatMap((name) => changeOf(enforced(name), undefined))];
}

/** The 4.0 properties that a specification registers. A later one may replace a value's rule, but not its parameters'. */
function propertiesOf(document: string): string[] {
  return Object.entries(tablesOf["4.0"].properties).flatMap(([property, { spec }]) => {
    const source = entries.find(({ name }) => name === `${property}-param`) ?? spec;
    return source.document === document ? property : [];
  });
}

function enforced(property: string): Stated | undefined {
  const count = cardinalityOf(property);
  if (!count) return undefined;
  const text =
    count.min === count.max ? `${count.min}` : `${count.min || ""}*${count.max === Infinity ? "" : count.max}`;
  return { property, count, text, remark: "" };
}

function isSame(a: Stated, b: Stated): boolean {
  return a.property === b.property && a.count?.min === b.count?.min && a.count?.max === b.count?.max;
}

function wordsOf({ remark }: Stated): string {
  return remark.toLowerCase().replace(/\W/g, "");
}

function changeOf(old: Stated | undefined, next: Cardinality | undefined): ConstraintChange[] {
  const name = (old ?? next)?.property;
  if (name === undefined) return [];
  return [
    {
      kind: "cardinality",
      name,
      change: !old ? "added" : !next ? "removed" : "changed",
      old: old && { text: old.text, section: old.section, line: old.line },
      new: next && { text: next.text, section: next.section, line: next.line },
      edit: filesFor(name, old?.count, next?.count).map((file) => ({ file })),
    },
  ];
}

function filesFor(property: string, old: Count, next: Count): string[] {
  if (isDelimiterName(property)) return [property === "VERSION" ? FILES.version : FILES.delimiters];
  const movesMin = (old?.min ?? 0) !== (next?.min ?? 0);
  // The registry only knows "at most one", so any other limit needs a rule.
  const needsRule = movesMin || (next !== undefined && next.max !== 1 && next.max !== Infinity);
  return [!movesMin || old?.max !== next?.max ? FILES.max : [], needsRule ? FILES.min : []].flat();
}
