// Android writes a row of its database that vCard 2.1 has no property for as X-ANDROID-CUSTOM: the kind of the row,
// and 15 columns. For the kinds here those are a value, the number of a type, a label, and nothing more.

import { withoutAppleMarks, type Property } from "../../model/index.js";
import { readOrganisation } from "../../values/index.js";
import { asExtension } from "./text.js";

export const ROW = "X-ANDROID-CUSTOM";

const KIND_PREFIX = "vnd.android.cursor.item/";
const UNUSED_COLUMNS = Array.from({ length: 12 }, () => "");

/** The type of a row whose label says what it is. */
export const CUSTOM = 0;
export const DEFAULT_NICKNAME = 1;

/** The label of each type of date, and of nickname, by its number. */
export const eventLabels = [undefined, "Anniversary", "Other", "Birthday"];
export const nicknameLabels = [undefined, undefined, "Other name", "Maiden name", "Short name", "Initials"];

export interface Row {
  kind: string;
  value: string;
  type: number;
  label: string;
}

export function readRow({ type, value }: Property): Row | undefined {
  const read = type === "unknown" ? readOrganisation(value, "4.0") : undefined;
  const [kind = "", ...columns] = read?.type === "text-list" ? read.value : [];
  if (!kind.startsWith(KIND_PREFIX)) return undefined;
  // A semicolon that was quoted-printable now looks like a separator, so the type is the first column that can be one.
  const found = columns.findIndex((column, index) => index > 0 && /^\d*\s*$/.test(column));
  const at = found < 0 ? columns.length : found;
  const label = columns.slice(at + 1, columns.findLastIndex((column) => column.trim()) + 1).join(";");
  return {
    kind: kind.slice(KIND_PREFIX.length),
    value: columns.slice(0, at).join(";"),
    type: Number(columns[at] ?? CUSTOM),
    label,
  };
}

export function asRow(property: Property, { kind, value, type, label }: Row): Property {
  return asExtension(
    property,
    ROW,
    KIND_PREFIX + kind,
    value,
    String(type),
    withoutAppleMarks(label),
    ...UNUSED_COLUMNS,
  );
}
