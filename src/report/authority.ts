import { publishedRules } from "../../generated/published-rules.js";
import type { Citation, Diagnostic } from "../diagnostics/index.js";

/** Such as "RFC 6350 §4.3.1, rule date", or "" where neither stands behind the diagnostic. */
export function authorityOf({ spec, rule }: Pick<Diagnostic, "spec" | "rule">): string {
  return [spec && citeSection(spec), rule && citeRule(rule, spec?.document)].filter(Boolean).join(", ");
}

/** What is known of an importer has a source, but no numbered section. */
function citeSection({ document, section }: Citation): string {
  return /^(?:[A-Z]\.)?\d/.test(section) ? `${document} §${section}` : `${document}, ${section}`;
}

/** For the older documents, which of several that have a rule is the nearest. */
const NEXT_OF_KIN: Partial<Record<string, string>> = {
  "vCard 2.1": "RFC 2426",
  "RFC 2425": "RFC 2426",
  "RFC 2426": "RFC 2425",
};

/** Says where the rule can be looked up, unless that is the cited document. */
function citeRule(rule: string, cited = ""): string {
  for (const document of [cited, NEXT_OF_KIN[cited] ?? "RFC 6350", ...Object.keys(publishedRules)]) {
    const name = publishedRules[document]?.find((one) => one.replaceAll("_", "-") === rule);
    if (name) return document === cited ? `rule ${name}` : `rule ${name} of ${document}`;
  }
  return `pegcard's own rule ${rule}`;
}
