// Joins two copies of a contact.

export { absorb } from "./absorb.js";
export { onlyAdds, standsAlone } from "./additions.js";
export { withTypesOf } from "./carry-parameters.js";
export { groupOf } from "./logical-properties.js";
export { bookkeeping, describe, describeLoss, isConflict } from "./losses.js";
export { makeWritable } from "./make-writable.js";
export { merge, mergeCopies, type MergeDiagnostic } from "./merge.js";
export { areQualifiedAlike, hasTypeList } from "./parameters.js";
export { isRevisedLater } from "./revision.js";
export { valueKey } from "./value-key.js";
