// Generated from grammar/ by `npm run generate`. Do not edit.
// The shape of what the generator derives from the grammars. It copies this file into generated/.

/** A section of a specification, such as `{ document: "RFC 6350", section: "4.3.1" }`. */
export interface Citation {
  document: string;
  section: string;
}

export interface PropertySyntax {
  spec: Citation;
  /** The production for each VALUE that the property takes. The first is the default. */
  values: Record<string, string>;
  /** Whether a production lists its parameters: `FN_param` in 4.0, and `param_for_FN` in 3.0. */
  hasParamRule?: true;
  /** In 4.0, the parameters that it lists, each with the value type that it needs, if any. */
  params: Record<string, string | null>;
}

export interface Tables {
  properties: Record<string, PropertySyntax>;
  /** The parameters that have a production of their own. */
  parameters: Record<string, { rule: string; spec: Citation }>;
  /** The keywords of some rules, in lower case. */
  keywords: Record<string, string[]>;
}
