// Brings the parameters of one of the loser's properties into the merged card.

import { rfc } from "../diagnostics/index.js";
import { getOwn, syntaxOf, withWrittenTypes, writtenTypesOf, type Property } from "../model/index.js";
import { by, type Entry, type AltSet } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { differIn, hasTypeList, withoutParam, withParam } from "./parameters.js";
import { isRespelled } from "./value-key.js";

/** Adds the parameters of an equal property to an entry. Where both have one, the entry's wins. */
export function mergeParameters(merging: Merging, property: Property, entry: Entry): void {
  const { merged } = merging;
  const rival = entry.property;
  const lose = (param: string) => {
    merged.lose({ cause: "conflict", property, param, rival });
  };
  if (isRespelled(property, rival)) merged.lose({ cause: "respelling", property, rival });

  let combined = rival;
  for (const [param, value] of Object.entries(property.params)) {
    if (value === undefined || param === "altid" || param === "pid") continue;
    if (param === "prop-id" && !claimPropId(merging, property, entry.altSet)) continue;
    if (param === "type" && hasTypeList(rival, merged.version)) combined = withTypesOf(property, combined);
    else if (differIn(param, rival, property)) lose(param);
    else if (getOwn(rival.params, param) !== undefined) continue;
    else if (getOwn(rival.faultyParams ?? {}, param) || !suitsValue(param, rival)) lose(param);
    else combined = withParam(combined, param, value);
  }
  for (const [param, written] of Object.entries(property.faultyParams ?? {})) {
    if (written.join() !== getOwn(rival.faultyParams ?? {}, param)?.join()) lose(param);
  }
  merged.update(entry, combined);
  mergePids(merging, property, entry);
}

export function withTypesOf(other: Property, property: Property): Property {
  const own = new Set(property.params.type);
  const added = writtenTypesOf(other).filter((type) => !own.has(type.toLowerCase()));
  return added.length > 0
    ? withWrittenTypes(property, [...new Set([...writtenTypesOf(property), ...added])])
    : property;
}

/** Whether a parameter suits the value type. A TEL as text equals its tel: URI, but cannot take its MEDIATYPE. */
function suitsValue(param: string, { name, type }: Property): boolean {
  return name !== "TEL" || (getOwn(syntaxOf("4.0", name)?.params ?? {}, param) ?? type) === type;
}

/** Adds a property's PIDs to an entry, except those that identify another property of the merged card. */
export function mergePids(merging: Merging, property: Property, entry: Entry): void {
  const { merged, sources } = merging;
  if (!property.params.pid) return;
  const meaningOf = (pid: string) => sources.globalValueOf(pid) ?? pid;
  const own = entry.property.params.pid ?? [];
  const known = new Set(own.map(meaningOf));
  const added = translatePids(merging, property).filter((pid) => {
    const holders = merged.identitiesOf(property, [pid]).flatMap((identity) => merged.find(by.identity(identity)));
    if (!isAvailableTo(entry.altSet, holders) || known.has(meaningOf(pid))) return false;
    known.add(meaningOf(pid));
    return true;
  });
  // Sorted, so that the list is the same whichever card wins.
  if (added.length > 0) merged.update(entry, withParam(entry.property, "pid", [...own, ...added].sort(comparePids)));
}

function comparePids(a: string, b: string): number {
  return parseInt(a, 10) - parseInt(b, 10) || a.length - b.length || Number(a) - Number(b);
}

/** Renumbers a property's PIDs and source for the merged card, and drops a PROP-ID that is taken. */
export function withOwnIdentifiers(merging: Merging, property: Property, altSet: AltSet): Property {
  let carried = merging.sources.renumber(property);
  if (property.params.pid) {
    const pids = translatePids(merging, property);
    carried = pids.length > 0 ? withParam(carried, "pid", pids) : withoutParam(carried, "pid");
  }
  const isTaken = property.params["prop-id"] !== undefined && !claimPropId(merging, property, altSet);
  return isTaken ? withoutParam(carried, "prop-id") : carried;
}

function translatePids({ merged, sources }: Merging, property: Property): string[] {
  const { pid: written = [] } = property.params;
  const pids = written.flatMap((pid) => sources.translate(pid) ?? []);
  if (pids.length < written.length) {
    const reason = "its card does not define the source, and the other card gives that number to its own";
    merged.lose({ cause: "rule", property, param: "pid", reason, spec: rfc(6350, "6.7.7") });
  }
  return pids;
}

/** Whether these alternatives may have the property's PROP-ID. If not, its loss is reported. */
function claimPropId({ merged }: Merging, property: Property, altSet: AltSet): boolean {
  if (isAvailableTo(altSet, merged.find(by.propId(property)))) return true;
  const reason = "another property of that name has it";
  merged.lose({ cause: "rule", property, param: "prop-id", reason, spec: rfc(9554, "4.7") });
  return false;
}

function isAvailableTo(altSet: AltSet, holders: Entry[]): boolean {
  return holders.length === 0 || holders.some((entry) => entry.altSet === altSet);
}
