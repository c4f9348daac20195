// Resolves the references of a document's rules.

import type { CatalogueEntry, Specification } from "../../../generated/catalogue-types.js";
import { choice, keyOf, referencesOf, type Definition } from "../abnf/expression.js";
import { definitionOf, specificationNamed } from "../catalogue.js";
import type { Form, AbnfRule } from "../document/collect-rules.js";
import type { UndefinedName } from "../report.js";
import { borrowedBy, citedBy, DECODED, lentTo } from "./borrowing.js";

export class LinkedRules {
  readonly #ours: Map<string, CatalogueEntry[]>;
  readonly #isOfVCard: boolean;
  readonly #definitions = new Map<Form, Definition>();

  /** `specification` is the one that the document is or builds on, and `cites` the RFCs that it names. */
  constructor(
    readonly rules: Map<string, AbnfRule>,
    specification: Specification | undefined,
    cites: Set<string>,
  ) {
    this.#ours = lentTo(specification, cites);
    this.#isOfVCard = specification?.imported === false;
  }

  /** Undefined if the form does not parse. */
  define(rule: AbnfRule, form: Form): Definition | undefined {
    return form.expression && this.#definitionOf(rule, form);
  }

  definitions(): Definition[] {
    return [...this.rules.values()].flatMap((rule) => rule.forms.flatMap((form) => this.define(rule, form) ?? []));
  }

  /** The names that some of the rules use or add to, and that nothing defines. */
  undefinedNames(users: Map<string, AbnfRule>): UndefinedName[] {
    const found = new Map<string, UndefinedName>();
    for (const rule of users.values()) {
      for (const { expression, isIncrement, section, line } of rule.forms) {
        const extendsNothing =
          isIncrement && !this.#ours.has(keyOf(rule)) && this.rules.get(keyOf(rule))?.forms[0]?.isIncrement;
        const unknown = (expression ? referencesOf(expression) : []).filter((name) => !this.#isDefined(name));
        for (const name of extendsNothing ? [rule.name, ...unknown] : unknown) {
          const entry = found.get(keyOf({ name })) ?? { name, usedBy: [], section, line };
          found.set(keyOf({ name }), { ...entry, usedBy: [...new Set([...entry.usedBy, rule.name])] });
        }
      }
    }
    return [...found.values()];
  }

  #isDefined(name: string): boolean {
    const key = keyOf({ name });
    // A departure with no published form is a rule that we had to supply.
    const isPublished = ({ departures, published, document }: CatalogueEntry) =>
      departures.length === 0 || published !== undefined || specificationNamed(document)?.inAbnf === false;
    return (
      this.rules.has(key) || (this.#isOfVCard && DECODED.has(key)) || (this.#ours.get(key) ?? []).some(isPublished)
    );
  }

  #definitionOf({ name, scope }: AbnfRule, form: Form): Definition {
    const known = this.#definitions.get(form);
    if (known) return known;
    const [ourEntry] = this.#ours.get(keyOf({ name, scope })) ?? [];
    const resolve = (reference: string) => borrowedBy(ourEntry, reference) ?? this.#resolve(keyOf({ name: reference }));
    const own = form.expression ?? { kind: "prose", text: form.abnf };
    // `=/` on a rule that is not at hand gives only some of its alternatives.
    const expression = form.isIncrement ? choice([own, { kind: "prose", text: `${name} elsewhere` }]) : own;
    const cited = form.expression?.kind === "prose" ? citedBy(form.expression.text, name) : undefined;
    const definition = { expression, resolve, ...cited, name, scope, isUnparsed: !form.expression };
    this.#definitions.set(form, definition);
    return definition;
  }

  #resolve(key: string): Definition | undefined {
    const rule = this.rules.get(key);
    const ours = this.#ours.get(key) ?? [];
    const ourDefinition = definitionOf(ours.find(({ abnf }) => abnf !== undefined));
    if (!rule) return (this.#isOfVCard ? DECODED.get(key) : undefined) ?? ourDefinition;
    const parsed = rule.forms.filter(({ expression }) => expression);
    // Our rule stands in for one that does not parse only where it was written to mend that.
    if (parsed.length === 0 && ours[0]?.published && ourDefinition) return ourDefinition;
    const form = parsed.find(({ expression }) => expression?.kind !== "prose") ?? parsed[0] ?? rule.forms[0];
    return form && this.#definitionOf(rule, form);
  }
}
