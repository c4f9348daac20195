import { codes } from "./codes.js";
import { toDiagnostic, type Diagnostic, type Finding, type Span } from "./diagnostic.js";

/** A diagnostic about a property. It has a position only if the property was read from an input. */
export type DiagnosticAbout<Property> = Omit<Diagnostic, keyof Span> &
  Partial<Span> & {
    /** The property that the diagnostic is about. */
    property: Property;
  };

const NOWHERE: Span = { start: { line: 0, column: 0 }, end: { line: 0, column: 0 } };

export function diagnosticAbout<Property>(
  finding: Finding,
  property: Property,
  span?: Span,
): DiagnosticAbout<Property> {
  const { start, end, ...placeless } = toDiagnostic(finding, "4.0", NOWHERE, codes);
  return Object.assign(placeless, span, { property });
}
