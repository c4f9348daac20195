import type { jsContactCodes } from "../../diagnostics/index.js";
import type { Explanation } from "./explanation.js";

const inCard = (member: string): string => `{\r\n  "@type": "Card",\r\n  "version": "2.0",\r\n  ${member}\r\n}\r\n`;

function about(meaning: string, faulty: string, mended: string): Explanation {
  return { meaning, format: "jscontact", faulty: inCard(faulty), mended: inCard(mended) };
}

const email = '"emails": { "e1": { "address": "ada@example.com" } }';
const name = '"name": { "full": "Ada Quill" }';

export const jsContactExplanations: Record<keyof typeof jsContactCodes, Explanation> = {
  "invalid-jscontact": {
    meaning: "A JSON document is neither a JSContact Card nor an array of them. Cards that stand inside it are read.",
    format: "jscontact",
    faulty: '{ "list": [{ "@type": "Card", "version": "2.0" }] }\r\n',
    mended: '[{ "@type": "Card", "version": "2.0" }]\r\n',
  },
  "not-i-json": about(
    "JSContact is I-JSON (RFC 7493): no name stands twice in an object, and no string has a noncharacter or half of a " +
      "surrogate pair. A number that a double cannot hold is a warning.",
    '"name": { "full": "Ada Quill", "full": "Ada" }',
    name,
  ),
  "missing-member": about(
    "An object of JSContact lacks a member that is mandatory, or that another of its members asks for.",
    '"members": { "urn:example:ada": true }',
    '"members": { "urn:example:ada": true }, "kind": "group"',
  ),
  "forbidden-member": about(
    "An object of JSContact has a member that is reserved, or that another of its members rules out.",
    '"name": { "full": "Ada Quill", "defaultSeparator": " " }',
    name,
  ),
  "invalid-member-name": about(
    "The name of a member is neither in lower camel case nor a vendor's, or differs from a registered one only in case.",
    '"shoe_size": 38',
    '"example.com:shoe_size": 38',
  ),
  "wrong-member-type": about(
    "A member of JSContact is not the kind of JSON value that it must be.",
    '"emails": [{ "address": "ada@example.com" }]',
    email,
  ),
  "invalid-member-value": about(
    "A member of JSContact is the right kind of JSON value, but not one of those that it may have.",
    '"updated": "2031-04-05T06:07:08.000Z"',
    '"updated": "2031-04-05T06:07:08Z"',
  ),
  "invalid-id": about(
    "An Id, such as a key of emails, must be 1 to 255 letters, digits, hyphens and underscores.",
    email.replace("e1", "e.1"),
    email,
  ),
  "invalid-patch": about(
    "A patch of a localization points at nothing, or overlaps another. None of that language's patches is applied.",
    `${name}, "localizations": { "uk": { "names/full": "Ада Квіл" } }`,
    `${name}, "localizations": { "uk": { "name/full": "Ада Квіл" } }`,
  ),
  "suspect-member": about(
    "A member of JSContact is valid and almost surely a mistake: its name is unknown and near a registered one, or it " +
      "names an organization that the Card lacks.",
    email.replace("emails", "email"),
    email,
  ),
  "unconverted-member": about(
    "A member of JSContact cannot become the vCard property that it stands for. It is kept, but other programs will " +
      "not show it.",
    '"media": { "m1": { "kind": "photo", "blobId": "G4f1", "mediaType": "image/png" } }',
    '"media": { "m1": { "kind": "photo", "uri": "https://example.com/ada.png" } }',
  ),
};
