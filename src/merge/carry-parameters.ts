// Brings the parameters of one of the loser's properties into the merged card.

import { rfc } from "../diagnostics/index.js";
import { getOwn, syntaxOf, type Property } from "../model/index.js";
import { by, type Entry, type Family } from "./merged-card.js";
import type { Merging } from "./merging.js";
import { differIn, hasTypeList, withoutParam, withParam } from "./parameters.js";
import { isRespelled } from "./value-key.js";

/** Adds the parameters of an equal property to an entry. Where both have one, the entry's wins. */
export function poolParameters(merging: Merging, property: Property, line: Entry): void {
  const { draft } = merging;
  const rival = line.property;
  const lose = (param: string) => {
    draft.lose({ cause: "conflict", property, param, rival });
  };
  if (isRespelled(property, rival)) draft.lose({ cause: "respelling", property, rival });

  let pooled = rival;
  for (const [param, value] of Object.entries(property.params)) {
    if (value === undefined || param === "altid" || param === "pid") continue;
    if (param === "prop-id" && !claimPropId(merging, property, line.family)) continue;
    if (param === "type" && hasTypeList(rival, draft.version)) pooled = withTypes(pooled, property.params.type);
    else if (differIn(param, rival, property)) lose(param);
    else if (getOwn(rival.params, param) !== undefined) continue;
    else if (getOwn(rival.faultyParams ?? {}, param) || !suitsValue(param, rival)) lose(param);
    else pooled = withParam(pooled, param, value);
  }
  for (const [param, written] of Object.entries(property.faultyParams ?? {})) {
    if (written.join() !== getOwn(rival.faultyParams ?? {}, param)?.join()) lose(param);
  }
  draft.update(line, pooled);
  poolPids(merging, property, line);
}

function withTypes(property: Property, types: string[] = []): Property {
  const own = new Set(property.params.type);
  const all = new Set([...own, ...types]);
  return all.size > own.size ? withParam(property, "type", [...all]) : property;
}

/** Whether a parameter suits the value type. A TEL as text equals its tel: URI, but cannot take its MEDIATYPE. */
function suitsValue(param: string, { name, type }: Property): boolean {
  return name !== "TEL" || (getOwn(syntaxOf("4.0", name)?.params ?? {}, param) ?? type) === type;
}

/** Adds a property's PIDs to an entry, except those that identify another property of the merged card. */
export function poolPids(merging: Merging, property: Property, line: Entry): void {
  const { draft, sources } = merging;
  if (!property.params.pid) return;
  const meaningOf = (pid: string) => sources.globalValueOf(pid) ?? pid;
  const own = line.property.params.pid ?? [];
  const known = new Set(own.map(meaningOf));
  const added = translatePids(merging, property).filter((pid) => {
    const holders = draft.identitiesOf(property, [pid]).flatMap((identity) => draft.find(by.identity(identity)));
    return isOpenTo(line.family, holders) && known.size < known.add(meaningOf(pid)).size;
  });
  // Sorted, so that the list is the same whichever card wins.
  if (added.length > 0) draft.update(line, withParam(line.property, "pid", [...own, ...added].sort(comparePids)));
}

function comparePids(a: string, b: string): number {
  return parseInt(a, 10) - parseInt(b, 10) || a.length - b.length || Number(a) - Number(b);
}

/** Renumbers a property's PIDs and source for the merged card, and drops a PROP-ID that is taken. */
export function withOwnIdentifiers(merging: Merging, property: Property, family: Family): Property {
  let carried = merging.sources.renumber(property);
  if (property.params.pid) {
    const pids = translatePids(merging, property);
    carried = pids.length > 0 ? withParam(carried, "pid", pids) : withoutParam(carried, "pid");
  }
  const isTaken = property.params["prop-id"] !== undefined && !claimPropId(merging, property, family);
  return isTaken ? withoutParam(carried, "prop-id") : carried;
}

function translatePids({ draft, sources }: Merging, property: Property): string[] {
  const { pid: written = [] } = property.params;
  const pids = written.flatMap((pid) => sources.translate(pid) ?? []);
  if (pids.length < written.length) {
    const reason = "its card does not define the source, and the other card gives that number to its own";
    draft.lose({ cause: "rule", property, param: "pid", reason, spec: rfc(6350, "6.7.7") });
  }
  return pids;
}

/** Whether these alternatives may have the property's PROP-ID. If not, its loss is reported. */
function claimPropId({ draft }: Merging, property: Property, family: Family): boolean {
  if (isOpenTo(family, draft.find(by.propId(property)))) return true;
  const reason = "another property of that name has it";
  draft.lose({ cause: "rule", property, param: "prop-id", reason, spec: rfc(9554, "4.7") });
  return false;
}

function isOpenTo(family: Family, holders: Entry[]): boolean {
  return holders.length === 0 || holders.some((line) => line.family === family);
}
