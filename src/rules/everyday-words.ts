// What people call things before they have read the RFC. Apart from the rules, so that a bundle of the reader need not carry it.

/** For each registered name, a pattern for the words that mean it, in lower case and with letters alone. The first that matches counts. */
export type Synonyms = Readonly<Record<string, RegExp>>;

export type EverydayWords = Readonly<Record<"properties" | "parameters" | "keywords", Synonyms>>;

export const everydayWords: EverydayWords = {
  properties: {
    "TEL;TYPE=cell": /mobil|^cell/,
    "TEL;TYPE=fax": /fax/,
    TEL: /phone(?!tic)|^telef/,
    EMAIL: /mail(?!er|ing)/,
    BDAY: /birth(?!pl)|^dob$/,
    ORG: /company|^organi|employer/,
    URL: /^web|homepage|^(link|site|www)$/,
    ADR: /^add?re?s*$|address|street|^city|^zip|post.*code|country/,
    FN: /^(full|display)?name$/,
    N: /^(first|last|sur|given|family|middle)name/,
    NICKNAME: /^nick|^alias/,
    TITLE: /^job|^position/,
    NOTE: /^(comment|description|remark)/,
    PHOTO: /image|picture|avatar/,
    CATEGORIES: /^(tag|group)s?$|^category/,
    TZ: /^timezone/,
    UID: /^(uu|gu)?id$/,
    GENDER: /^sex$/,
  },
  parameters: { pref: /^(prefer|primary|default)/, language: /^lang$/, mediatype: /^mime/ },
  keywords: {
    cell: /mobil|^cell|iphone/,
    work: /office|business|company/,
    home: /personal|private/,
    voice: /^(tele)?phone|landline/,
    text: /^sms/,
    spouse: /wife|husband|partner/,
    parent: /mother|father/,
    child: /^son$|daughter/,
    sibling: /brother|sister/,
    individual: /person|contact/,
    org: /company|^organi|business/,
    group: /list|team/,
  },
};
