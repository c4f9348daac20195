import { mergingCodes } from "../../diagnostics/index.js";
import { in3, in4, type Explanation } from "./explanation.js";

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
      "A merge leaves out a value that says nothing more of the contact: the other copy's REV or PRODID, another spelling of a value, or one that the other copy has in a fuller form.",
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
  "unmatched-without-uid": {
    merges: true,
    meaning:
      "Cards are matched by UID, and some have none, so they are copied even if they are duplicates. `--match contact` matches them by name, number and mail address.",
    faulty: in4() + in4(),
    mended: copies([], []),
  },
  "mixed-versions": {
    merges: true,
    meaning:
      "The merged address book has cards of several versions, and Android refuses such a file. `--to` or `--for` writes them all in one.",
    faulty: in4(UID) + in3("UID:urn:example:bo"),
    mended: in4(UID) + in4("UID:urn:example:bo"),
  },
  "assumed-country": {
    merges: "contact",
    meaning:
      "No `--country` was given, so numbers without a country code are taken to be of the country that the books' international numbers plainly have.",
    faulty: in4("TEL:+1 202 555 0100") + in4("TEL:202 555 0101"),
    mended: in4("TEL:+1 202 555 0100") + in4("TEL:+1 202 555 0101"),
  },
  "unknown-country": {
    merges: "contact",
    meaning:
      "No `--country` was given, and the books' international numbers are of several countries. A number without a country code then matches only one with the same digits.",
    faulty: in4("TEL:+1 202 555 0100", "TEL:+44 20 7946 0100") + in4("TEL:202 555 0101"),
    mended: in4("TEL:+1 202 555 0100", "TEL:+44 20 7946 0100") + in4("TEL:+1 202 555 0101"),
  },
};
