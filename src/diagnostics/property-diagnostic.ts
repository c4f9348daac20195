import type { Diagnostic, Span } from "./diagnostic.js";

/** What `convert` and `merge` say of a property. It has a position only if the property was read from text. */
export type DiagnosticAbout<Property> = Omit<Diagnostic, keyof Span> & Partial<Span> & { property: Property };
