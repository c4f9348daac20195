import { mergingCodes } from "../../diagnostics/index.js";
import { in4, type Explanation } from "./explanation.js";

const UID = "UID:urn:example:ada";

const copies = (first: string[], second: string[]): string => in4(UID, ...first) + in4(UID, ...second);

export const mergingExplanations: Record<keyof typeof mergingCodes, Explanation> = {
  "conflicting-value": {
    merges: true,
    meaning:
      "Two copies of a contact have different values for one property. That of the card with the later REV is kept, else the first card's.",
    faulty: copies(["BDAY:19850412"], ["BDAY:19850413"]),
    mended: copies(["BDAY:19850412"], ["BDAY:19850412"]),
  },
  "conflicting-parameter": {
    merges: true,
    meaning: "Two copies of a contact agree on the value of a property, but not on one of its parameters.",
    faulty: copies(["LANG;PREF=1:fr"], ["LANG;PREF=2:fr"]),
    mended: copies(["LANG;PREF=1:fr"], ["LANG:fr"]),
  },
  unmergeable: {
    merges: true,
    meaning:
      "A property or parameter of one copy is left out because the merged card would be invalid with it, or a label because its property is left out.",
    faulty: copies(["KIND:org"], ["KIND:group", "MEMBER:urn:example:bo"]),
    mended: copies(["KIND:group"], ["KIND:group", "MEMBER:urn:example:bo"]),
  },
  "superseded-value": {
    merges: true,
    meaning:
      "A merge leaves out a value that says nothing more of the contact: the other copy's REV or PRODID, or another spelling of a number, mailbox or UID.",
    faulty: copies(["TEL:+1 202 555 0100"], ["TEL:+1 (202) 555-0100"]),
    mended: copies(["TEL:+1 202 555 0100"], ["TEL:+1 202 555 0100"]),
  },
  "assumed-preference": {
    merges: true,
    meaning:
      "A merge brings together several CONTACT-URI or PRONOUNS, which then need PREF. Those of the card that wins are ranked first.",
    faulty: copies(["PRONOUNS:she/her"], ["PRONOUNS:they/them"]),
    mended: copies(["PRONOUNS:she/her"], ["PRONOUNS;PREF=1:they/them"]),
  },
  "repeated-uid": {
    merges: true,
    meaning:
      "One of two address books has several cards with one UID. They stay apart, and pair off in order with the other book's cards of that UID.",
    faulty: copies([], []) + in4(UID),
    mended: copies([], []) + in4("UID:urn:example:bo"),
  },
};
