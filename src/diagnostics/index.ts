// The codes of diagnostics, their positions and their wording.

export { codes, type Code } from "./codes.js";
export { convertingCodes } from "./codes/converting.js";
export { rfc, versit, type Citation, type CodeEntry, type Severity, type VersionName } from "./codes/entry.js";
export { formatCodes } from "./codes/formats.js";
export { jsContactCodes } from "./codes/jscontact.js";
export { lineCodes } from "./codes/lines.js";
export { mergingCodes } from "./codes/merging.js";
export { ruleCodes } from "./codes/rules.js";
export { structureCodes } from "./codes/structure.js";
export { valueCodes } from "./codes/values.js";
export { DiagnosticList, DiagnosticQuota } from "./diagnostic-list.js";
export {
  comparePositions,
  isError,
  toDiagnostic,
  type Diagnostic,
  type Finding,
  type Position,
  type Span,
} from "./diagnostic.js";
export { throwIfInvalid, VCardError } from "./error.js";
export { nearestName } from "./nearest-name.js";
export { diagnosticAbout, type DiagnosticAbout } from "./property-diagnostic.js";
export { entryOf } from "./reader-codes.js";
export { codePointOf, either, excerpt, printable, quote } from "./wording.js";
