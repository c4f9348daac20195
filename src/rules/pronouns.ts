import { languageOf, repeatsIn, type Rule } from "./rule.js";

/** RFC 9554 §3.2. */
export const gramgendersDifferInLanguage: Rule = (card, host) => {
  const readable = card.named("GRAMGENDER").filter(({ faultyParams }) => !faultyParams?.language);
  for (const property of repeatsIn(readable, languageOf)) {
    host.report({ code: "ambiguous-gramgender", message: "each GRAMGENDER must have another LANGUAGE" }, { property });
  }
};

/** RFC 9554 §3.4. */
export const pronounsAreRanked: Rule = (card, host) => {
  const unranked = card.named("PRONOUNS").filter(({ params }) => params.pref === undefined);
  for (const property of repeatsIn(unranked, (one) => `${languageOf(one)} ${one.params.type?.join() ?? ""}`)) {
    const message = "several PRONOUNS in one language should have PREF";
    host.report({ code: "unranked-pronouns", message }, { property });
  }
};
