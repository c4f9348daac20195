import type { Rule } from "./rule.js";

/** RFC 6350 §6.6.5. The wrong KIND is one fault, however many members there are. */
export const membersBelongToGroups: Rule = (card, host) => {
  const [property] = card.named("MEMBER");
  if (!property || card.named("KIND").some((kind) => kind.value.toLowerCase() === "group" || host.isFaulty(kind)))
    return;
  const message = "only a card of KIND group may have a MEMBER";
  host.report({ code: "member-outside-group", message, hint: "set KIND:group" }, { property });
};
