// `pegcard/report`: diagnostics as the command shows them.

export { formatDiagnostic, type FormatOptions } from "./report/index.js";
