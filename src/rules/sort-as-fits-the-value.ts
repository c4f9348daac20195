import type { Rule } from "./rule.js";

/** RFC 6350 §5.9. */
export const sortAsFitsTheValue: Rule = (card, host) => {
  for (const property of card.withParam("sort-as")) {
    const parts = property.params["sort-as"]?.length ?? 0;
    const components = host.componentCount(property);
    if (parts <= components || property.type === "unknown") continue;
    const message = `SORT-AS has ${parts} parts, but the value has ${components === 1 ? "one component" : `${components} components`}`;
    host.report(
      { code: "sort-as-too-long", message, hint: "quote a part that holds a comma" },
      { property, param: "sort-as" },
    );
  }
};
