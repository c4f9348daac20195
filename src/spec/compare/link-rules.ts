// Resolves the references of a document's rules. What it takes from elsewhere (DIGIT, URI) or gives in prose
// (Language-Tag) comes from our grammar.

import type { CatalogueEntry, Specification } from "../../../generated/catalogue-types.js";
import { keyOf, LAST_CODE_POINT, type Definition } from "../abnf/expression.js";
import { definitionOf, entryWithId, ofSameVersion, indexOf, specificationNamed } from "../catalogue.js";
import type { Form, AbnfRule } from "../document/collect-rules.js";

/** RFC 3629 counts octets. A witness is a string, so here each sequence is the character that it encodes. */
const DECODED = new Map(
  Object.entries({ "utf8-2": [0x80, 0x7ff], "utf8-3": [0x800, 0xffff], "utf8-4": [0x10000, LAST_CODE_POINT] }).map(
    ([name, [low = 0, high = 0]]): [string, Definition] => [
      name,
      { name, expression: { kind: "range", low, high }, resolve: () => undefined },
    ],
  ),
);

export class LinkedRules {
  readonly #ours: Map<string, CatalogueEntry[]>;
  readonly #definitions = new Map<Form, Definition>();

  constructor(
    readonly rules: Map<string, AbnfRule>,
    specification: Specification,
  ) {
    this.#ours = indexOf(ofSameVersion(specification));
  }

  /** Undefined if the form does not parse. */
  define({ name, scope }: AbnfRule, form: Form | undefined): Definition | undefined {
    if (!form?.expression) return undefined;
    const [ourEntry] = this.#ours.get(keyOf({ name, scope })) ?? [];
    const resolve = (reference: string) => borrowedBy(ourEntry, reference) ?? this.#resolve(keyOf({ name: reference }));
    const definition = this.#definitions.get(form) ?? { name, scope, expression: form.expression, resolve };
    this.#definitions.set(form, definition);
    return definition;
  }

  definitions(): Definition[] {
    return [...this.rules.values()].flatMap((rule) => rule.forms.flatMap((form) => this.define(rule, form) ?? []));
  }

  #resolve(key: string): Definition | undefined {
    const rule = this.rules.get(key);
    const form = rule?.forms.find(({ expression }) => expression && expression.kind !== "prose");
    if (rule && form) return this.define(rule, form);
    const ours = this.#ours.get(key) ?? [];
    // Our rule stands in for one that does not parse only where it was written to mend that.
    if (rule?.forms.every(({ expression }) => !expression) && !ours[0]?.published) return undefined;
    return DECODED.get(key) ?? definitionOf(ours.find(({ abnf }) => abnf !== undefined));
  }
}

/**
 * Resolves a reference that our grammar takes from a specification not in ABNF. The `value` in RFC 6350's `mediatype`
 * is that of RFC 2045, as only a comment says.
 */
function borrowedBy(ourEntry: CatalogueEntry | undefined, reference: string): Definition | undefined {
  const target = entryWithId(ourEntry?.uses[reference.toLowerCase()]);
  return specificationNamed(target?.document)?.inAbnf === false ? definitionOf(target) : undefined;
}
