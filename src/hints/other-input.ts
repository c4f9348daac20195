// Names an input that is something else than vCard, and says how to get the cards out of it.

import type { Code, Diagnostic } from "../diagnostics/index.js";
import type { StreamItem } from "../read/index.js";
import { InputDecoder } from "../source/index.js";

interface Kind {
  /** How the start of the input looks. */
  looks: RegExp;
  is: string;
  hint: string;
  /** Set if cards may be found inside it. "Garbled" cards have faults that only come of the wrapping. */
  cards?: "whole" | "garbled";
}

const EXPORT = "export the contacts as vCard (.vcf) from the program that made it";
const SAVE_ATTACHMENT = "decode it first: open it in a mail program, and save the attached card";
const CRLF_FOR_EACH = "end each property with a real line break, CRLF";

const kinds: Kind[] = [
  { looks: /^PK[\x03\x05]/, is: "a ZIP archive", hint: "unpack it, and give the .vcf files in it", cards: "garbled" }, // eslint-disable-line no-control-regex
  { looks: /^\x1F[\x8B\uDC8B\uFFFD]/, is: "compressed with gzip", hint: "unpack it first" }, // eslint-disable-line no-control-regex
  { looks: /^%PDF/, is: "a PDF", hint: EXPORT },
  { looks: /^(?:SQLite format|!BDN|bplist)/, is: "a program's own database", hint: EXPORT },
  { looks: /^\{\\rtf/, is: "rich text (RTF)", hint: "save it as plain text", cards: "garbled" },
  {
    looks: /<(?:\w+:)?multistatus|urn:ietf:params:xml:ns:carddav/,
    is: "a CardDAV reply",
    hint: "read it with an XML parser: the text of each address-data element is a vCard",
    cards: "garbled",
  },
  {
    looks: /^\s*<[^]*?vcard-temp/,
    is: "XMPP's vcard-temp (XEP-0054), which is not xCard",
    hint: "export the contact as vCard, or ask the server for its vCard4 (XEP-0292), which is xCard",
  },
  {
    looks: /^\s*<(?:!DOCTYPE html|html)/i,
    is: "a web page",
    hint: "if it was downloaded, the server sent a page, such as an error or a login, in place of the file",
    cards: "whole",
  },
  {
    looks: /^Content-Transfer-Encoding:[ \t]*base64[^]*^(?:77u\/)?QkVHSU46/im,
    is: "a mail in base64",
    hint: SAVE_ATTACHMENT,
  },
  {
    looks: /^Content-Transfer-Encoding:[ \t]*quoted-printable/im,
    is: "a mail in quoted-printable",
    hint: SAVE_ATTACHMENT,
    cards: "garbled",
  },
  {
    looks: /^Content-Transfer-Encoding:[ \t]*base64/im,
    is: "a mail in base64",
    hint: SAVE_ATTACHMENT,
  },
  {
    looks: /^(?:MIME-Version|Content-Type|Received|Return-Path|Subject): /im,
    is: "a mail or an HTTP message",
    hint: "save the card without the headers round it",
    cards: "whole",
  },
  {
    looks: /^\W*(?:data:[^,]*,)?(?:77u\/)?(?:QkVHSU46[Vd]|YmVnaW46)/,
    is: "a vCard in base64",
    hint: "decode it first",
  },
  { looks: /BEGIN(?:%3A|:)VCARD%0[AD]/i, is: "a percent-encoded vCard", hint: "decode it first" },
  {
    looks: /^\s*[[{][^]*?"BEGIN:VCARD\\/i,
    is: "JSON with a vCard in a string",
    hint: "parse the JSON, and give that string",
  },
  {
    looks: /BEGIN:VCARD\\+[rn]/i,
    is: String.raw`a vCard whose line breaks are written as the characters \r\n or \n`,
    hint: `${CRLF_FOR_EACH}; a string may have been escaped twice, or have the wrong kind of quotes`,
  },
  {
    looks: /BEGIN:VCARD&#/i,
    is: "a vCard that is escaped for XML",
    hint: "take it out with an XML parser, which undoes &#13; and &amp;",
  },
  {
    looks: /^```/m,
    is: "Markdown, with a card in a code block",
    hint: "save only what stands between the fences",
    cards: "whole",
  },
  { looks: /^> ?BEGIN:VCARD/im, is: "a vCard that is quoted in a reply", hint: "remove the > from each line" },
  { looks: /BEGIN:VCARD ?<br/i, is: "a vCard whose line breaks are written as HTML", hint: CRLF_FOR_EACH },
  { looks: /BEGIN:VCARD.{0,9}VERSION:.*(?:FN|END):/i, is: "a vCard on one line", hint: CRLF_FOR_EACH },
  {
    looks: /BEGIN:VCARD.{0,9}VERSION:/i,
    is: "a vCard with no line break between BEGIN:VCARD and VERSION",
    hint: CRLF_FOR_EACH,
  },
  {
    looks: /^\s*BEGIN:V(?:CALENDAR|EVENT|TODO)/i,
    is: "iCalendar, which holds events and not contacts",
    hint: "open it in a calendar program; contacts are exported as .vcf",
  },
  { looks: /^\s*MECARD:/i, is: "a MECARD, as in QR codes", hint: "make the code from a vCard" },
  { looks: /^dn::? /m, is: "LDIF", hint: EXPORT },
  {
    // A heading with a contact's fields, or two rows of several columns.
    looks:
      /^(?=[^\r\n:]*[,;\t])[^\r\n:]*(?:name|mail|phone)[^\r\n:]*(?:[\r\n]|$)|^[^\r\n:,]*(?:,[^\r\n:,]*){2,}\r?\n.*,.*,/i,
    is: "a table in CSV",
    hint: "import it into an address book, and export that as vCard (.vcf)",
  },
];

/** What the readers say of an input that is not theirs. */
const refusals = new Set<Code>([
  "no-card",
  "invalid-xcard",
  "invalid-jcard",
  "invalid-jscontact",
  "malformed-xml",
  "malformed-json",
  "doctype-refused",
]);

/** Enough for the headers of a mail. */
const SAMPLE_LENGTH = 2 ** 14;

export class OtherInput {
  #hasLooked = false;
  #named: Kind | undefined;

  constructor(private readonly start: string | Uint8Array) {}

  /** The item's diagnostics. The first refusal names what the input is, and what follows from that is left out. */
  name({ card, diagnostics }: StreamItem): Diagnostic[] {
    const refusal = this.#hasLooked
      ? undefined
      : diagnostics.find(({ code, skipped }) => (code === "text-outside-card" ? skipped : !card && refusals.has(code)));
    this.#hasLooked ||= diagnostics.length > 0;
    if (refusal) this.#named = this.#recognise(refusal.code === "text-outside-card");
    const kind = this.#named;
    if (!kind) return diagnostics;
    return diagnostics.flatMap((one) => {
      if (one === refusal) return { ...one, message: `the input is ${kind.is}`, hint: kind.hint };
      return one.code === "text-outside-card" || (kind.cards === "garbled" && !one.guess && !one.skipped) ? [] : one;
    });
  }

  #recognise(hasCards: boolean): Kind | undefined {
    const { start } = this;
    const text =
      typeof start === "string"
        ? start.slice(0, SAMPLE_LENGTH)
        : new InputDecoder().decode(start.subarray(0, SAMPLE_LENGTH), false);
    // Only what stands before the cards can be their wrapping.
    const sample = text.replace(/^\uFEFF/, "").replace(hasCards ? /^BEGIN:VCARD[^]*/im : /^$/, "");
    // A fault further on in an xCard, a jCard or a JSContact Card is a fault, whatever its text mentions.
    if (/^\s*(?:<\?[^>]*>\s*)?<(?:\w+:)?vcards[\s>]|^[\s[]*"vcard"\s*,/.test(sample)) return undefined;
    if (/^[\s[]*\{[^]*"@type"\s*:\s*"Card"/.test(sample)) return undefined;
    return kinds.find(({ looks, cards }) => (cards !== undefined || !hasCards) && looks.test(sample));
  }
}
