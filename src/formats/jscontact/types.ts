// The object types of RFC 9553, with what RFC 9555 and RFC 9610 add. Only Card is exported from the package: the
// others are reached through it, as in `Card["name"]`.

import type { JCardProperty } from "../jcard/index.js";

/** A vendor's own name or value, such as `example.com:colour`. */
type Vendors = `${string}:${string}`;

/** A set of registered words and vendors' values. */
type SetOf<Word extends string> = Partial<Record<Word | Vendors, true>>;

/** Objects by their Ids. */
type ById<Entry> = Record<string, Entry>;

/** What every object of JSContact may have. */
interface Typed<Type extends string> {
  /** The object's type, which its place implies. */
  "@type"?: Type;
  /** The parameters that its vCard property had, and that it has no member for. */
  vCardParams?: Record<string, string | string[]>;
  /** The name of that property, where several convert to this type. */
  vCardName?: string;
  /** A vendor's own member. */
  [name: Vendors]: unknown;
}

/** When a way to reach someone is to be used. */
interface Usage<Context extends string = never> {
  /** Where it applies. */
  contexts?: SetOf<"private" | "work" | Context>;
  /** From 1, the most preferred, to 100. */
  pref?: number;
}

/** What a person calls an entry. */
interface Labelled {
  /** Free text, such as "Boat". */
  label?: string;
}

/** Something that a URI points to. */
interface Resource<Type extends string> extends Typed<Type>, Usage, Labelled {
  /** Where it is. */
  uri: string;
  /** What it is, such as `image/png`. */
  mediaType?: string;
}

/** A part of a name or of an address. */
interface Component<Type extends string, Kind extends string> extends Typed<Type> {
  /** What part it is. */
  kind: Kind | "separator" | Vendors;
  /** Its text. */
  value: string;
  /** How it sounds. */
  phonetic?: string;
}

/** What names and addresses share. */
interface Composed<Part> {
  /** The whole of it, as it is shown. */
  full?: string;
  /** Its parts. */
  components?: Part[];
  /** Whether the parts, joined in their order, give the whole. */
  isOrdered?: boolean;
  /** What stands between ordered parts that have no separator. */
  defaultSeparator?: string;
  /** The script of the parts' `phonetic`, such as `Latn`. */
  phoneticScript?: string;
  /** The system of the parts' `phonetic`. */
  phoneticSystem?: "ipa" | "jyut" | "piny" | Vendors;
}

/** The kinds of the parts of a name. */
type NameKind = "title" | "given" | "given2" | "surname" | "surname2" | "credential" | "generation";

/** The kinds of the parts of an address. */
type AddressKind =
  | ("room" | "apartment" | "floor" | "building" | "number" | "name" | "block" | "subdistrict" | "district")
  | ("locality" | "region" | "postcode" | "country" | "direction" | "landmark" | "postOfficeBox");

/** FN and N. */
interface Name extends Typed<"Name">, Composed<Component<"NameComponent", NameKind>> {
  /** The sort key for each kind of part. */
  sortAs?: Partial<Record<NameKind | Vendors, string>>;
}

/** NICKNAME. */
interface Nickname extends Typed<"Nickname">, Usage {
  /** The nickname. */
  name: string;
}

/** A division of an organization. */
interface OrgUnit extends Typed<"OrgUnit"> {
  /** Its name. */
  name: string;
  /** Its sort key. */
  sortAs?: string;
}

/** ORG. */
interface Organization extends Typed<"Organization">, Pick<Usage, "contexts"> {
  /** Its name. */
  name?: string;
  /** Its divisions, from the largest. */
  units?: OrgUnit[];
  /** Its sort key. */
  sortAs?: string;
}

/** PRONOUNS. */
interface Pronouns extends Typed<"Pronouns">, Usage {
  /** Such as "they/them". */
  pronouns: string;
}

/** How to address someone. */
interface SpeakToAs extends Typed<"SpeakToAs"> {
  /** GRAMGENDER. */
  grammaticalGender?: "animate" | "common" | "feminine" | "inanimate" | "masculine" | "neuter" | Vendors;
  /** PRONOUNS. */
  pronouns?: ById<Pronouns>;
}

/** TITLE or ROLE. */
interface Title extends Typed<"Title"> {
  /** The title or the role. */
  name: string;
  /** "title" if missing. */
  kind?: "title" | "role" | Vendors;
  /** The key in `organizations` of where it is held. */
  organizationId?: string;
}

/** EMAIL. */
interface EmailAddress extends Typed<"EmailAddress">, Usage, Labelled {
  /** Such as `ada@example.com`. */
  address: string;
}

/** IMPP or SOCIALPROFILE. */
interface OnlineService extends Typed<"OnlineService">, Usage, Labelled {
  /** The name of the service. */
  service?: string;
  /** The account's URI. */
  uri?: string;
  /** The account's name. */
  user?: string;
}

/** TEL. */
interface Phone extends Typed<"Phone">, Usage, Labelled {
  /** Text or a URI. */
  number: string;
  /** What it can do. */
  features?: SetOf<"mobile" | "voice" | "text" | "video" | "main-number" | "textphone" | "fax" | "pager">;
}

/** LANG. */
interface LanguagePref extends Typed<"LanguagePref">, Usage {
  /** A language tag. */
  language: string;
}

/** CALURI or FBURL. */
interface Calendar extends Resource<"Calendar"> {
  /** Which of the two. */
  kind: "calendar" | "freeBusy" | Vendors;
}

/** ADR, GEO and TZ. */
interface Address
  extends Typed<"Address">, Usage<"billing" | "delivery">, Composed<Component<"AddressComponent", AddressKind>> {
  /** Two letters, from ISO 3166-1. */
  countryCode?: string;
  /** A `geo:` URI. */
  coordinates?: string;
  /** A name from the Time Zone Database. */
  timeZone?: string;
}

/** KEY. */
interface CryptoKey extends Resource<"CryptoKey"> {
  /** None is registered. */
  kind?: string;
}

/** ORG-DIRECTORY or SOURCE. */
interface Directory extends Resource<"Directory"> {
  /** Which of the two. */
  kind: "directory" | "entry" | Vendors;
  /** Its place among those of its kind, from 1. */
  listAs?: number;
}

/** URL or CONTACT-URI. */
interface Link extends Resource<"Link"> {
  /** Missing for URL. */
  kind?: "contact" | Vendors;
}

/** PHOTO, SOUND or LOGO. */
interface Media extends Typed<"Media">, Usage, Labelled, Partial<Pick<Resource<"Media">, "uri" | "mediaType">> {
  /** Which of the three. */
  kind: "photo" | "sound" | "logo" | Vendors;
  /** What JMAP gives in the place of a `data:` URI. */
  blobId?: string;
}

/** A date, a year, a month of a year, or a day of a month. */
interface PartialDate extends Typed<"PartialDate"> {
  /** In the Gregorian calendar. */
  year?: number;
  /** From 1 to 12. */
  month?: number;
  /** From 1. */
  day?: number;
  /** The calendar in which the day is marked. */
  calendarScale?: string;
}

/** A point in time. */
interface Timestamp extends Typed<"Timestamp"> {
  /** Mandatory, to tell it from a PartialDate. */
  "@type": "Timestamp";
  /** Such as `2031-04-05T06:07:08Z`. */
  utc: string;
}

/** BDAY, DEATHDATE or ANNIVERSARY. */
interface Anniversary extends Typed<"Anniversary"> {
  /** Which of the three. */
  kind: "birth" | "death" | "wedding" | Vendors;
  /** When it was. */
  date: PartialDate | Timestamp;
  /** Where it was. */
  place?: Address;
}

/** Who wrote a note. */
interface Author extends Typed<"Author"> {
  /** Their name. */
  name?: string;
  /** A URI that identifies them. */
  uri?: string;
}

/** NOTE. */
interface Note extends Typed<"Note"> {
  /** Its text. */
  note: string;
  /** When it was written, in UTC. */
  created?: string;
  /** Who wrote it. */
  author?: Author;
}

/** EXPERTISE, HOBBY or INTEREST. */
interface PersonalInfo extends Typed<"PersonalInfo">, Labelled {
  /** Which of the three. */
  kind: "expertise" | "hobby" | "interest" | Vendors;
  /** What it is. */
  value: string;
  /** How much of it there is. */
  level?: "high" | "medium" | "low" | Vendors;
  /** Its place among those of its kind, from 1. */
  listAs?: number;
}

/** RELATED. */
interface Relation extends Typed<"Relation"> {
  /** The TYPE values of RELATED, such as `friend`. */
  relation?: Record<string, true>;
}

/** A contact as JSContact has it (RFC 9553 §2), ready for `JSON.stringify`. */
export interface Card extends Typed<"Card"> {
  /** Mandatory here. */
  "@type": "Card";
  /** They differ only in that "1.0" must have a `uid`. */
  version: "1.0" | "2.0";
  /** UID. */
  uid?: string;
  /** KIND. "individual" if missing. */
  kind?: "individual" | "group" | "org" | "location" | "device" | "application" | Vendors;
  /** CREATED, in UTC. */
  created?: string;
  /** REV, in UTC. */
  updated?: string;
  /** PRODID. */
  prodId?: string;
  /** The language of the Card's text. */
  language?: string;
  /** The uid of each MEMBER of a group. */
  members?: Record<string, true>;
  /** RELATED, by the uid of the other Card. */
  relatedTo?: Record<string, Relation>;
  /** FN and N. */
  name?: Name;
  /** NICKNAME. */
  nicknames?: ById<Nickname>;
  /** ORG. */
  organizations?: ById<Organization>;
  /** GRAMGENDER and PRONOUNS. */
  speakToAs?: SpeakToAs;
  /** TITLE and ROLE. */
  titles?: ById<Title>;
  /** EMAIL. */
  emails?: ById<EmailAddress>;
  /** IMPP and SOCIALPROFILE. */
  onlineServices?: ById<OnlineService>;
  /** TEL. */
  phones?: ById<Phone>;
  /** LANG. */
  preferredLanguages?: ById<LanguagePref>;
  /** CALURI and FBURL. */
  calendars?: ById<Calendar>;
  /** CALADRURI. */
  schedulingAddresses?: ById<Omit<Resource<"SchedulingAddress">, "mediaType">>;
  /** ADR, GEO and TZ. */
  addresses?: ById<Address>;
  /** KEY. */
  cryptoKeys?: ById<CryptoKey>;
  /** ORG-DIRECTORY and SOURCE. */
  directories?: ById<Directory>;
  /** URL and CONTACT-URI. */
  links?: ById<Link>;
  /** PHOTO, SOUND and LOGO. */
  media?: ById<Media>;
  /** For each language tag, the patches that give the Card in that language. */
  localizations?: Record<string, Record<string, unknown>>;
  /** BDAY, DEATHDATE and ANNIVERSARY, with their places. */
  anniversaries?: ById<Anniversary>;
  /** CATEGORIES. */
  keywords?: Record<string, true>;
  /** NOTE. */
  notes?: ById<Note>;
  /** EXPERTISE, HOBBY and INTEREST. */
  personalInfo?: ById<PersonalInfo>;
  /** The vCard properties that the Card has no member for, as jCard has them. */
  vCardProps?: JCardProperty[];
  /** The Card's Id on a JMAP server. */
  id?: string;
  /** The address books of a JMAP server that it is in. */
  addressBookIds?: Record<string, true>;
}
