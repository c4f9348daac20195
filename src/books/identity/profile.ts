// All that matching looks at in a card.

import { describesItsGroup, meaningsIn, textOf } from "../../importers/index.js";
import { isExtensionName, ungrouped, type Property, type VCard } from "../../model/index.js";
import { plainSpelling, valueAsText } from "../../values/index.js";
import type { Evidence } from "../result.js";
import { nameOf, type ComparedName } from "./names.js";
import type { PhoneNumbers } from "./phone-numbers.js";
import { isBlankDate, isSomebodysMail, mailKeyOf, propertyShownAs } from "./placeholders.js";
import type { Traits } from "./traits.js";
import { folded } from "./words.js";

/** A phone number or a mail address. */
export interface Channel {
  readonly key: string;
  readonly kind: Extract<Evidence["kind"], "phone" | "email">;
  /** As the card writes it. */
  readonly value: string;
}

export interface Profile {
  readonly name: ComparedName | undefined;
  /** Each once, in the order of their keys. */
  readonly channels: readonly Channel[];
  readonly traits: Traits;
}

const isChannel = ({ name }: Property) => name === "TEL" || name === "EMAIL";

/** Whether it is a birthday or a kind, or may mean one of those, a number or a mail address. */
const mayTell = (property: Property) =>
  isExtensionName(property.name) ? !describesItsGroup(property) : ["BDAY", "KIND", "MEMBER"].includes(property.name);

/** Without labels, which tell nothing here and take time to lift. A number or mail address has nothing else to lift. */
function meaningsAmong({ version, properties }: VCard): Property[] {
  const others = meaningsIn({ version, properties: properties.filter(mayTell).map(ungrouped) });
  return [...properties.filter(isChannel), ...others.map(({ meaning }) => meaning)];
}

export function profileOf(card: VCard, numbers: PhoneNumbers): Profile {
  const meanings = meaningsAmong(card);
  const named = (name: string) => meanings.filter((property) => property.name === name);

  const name = nameOf(card);
  const [kind] = named("KIND").map((property) => folded(textOf(property) ?? "") || undefined);
  // 2.1 has X-DL for a distribution list.
  const isGroup = kind === "GROUP" || named("MEMBER").length + named("X-DL").length > 0;
  const { year, month, day } = birthdayIn(named("BDAY"));
  return {
    name,
    channels: channelsIn(name ? meanings : [...standInsIn(card), ...meanings], numbers),
    traits: {
      isGroup,
      kind: kind ?? (isEmployee(card, name) ? "INDIVIDUAL" : undefined),
      birthYear: year,
      birthMonth: month,
      birthDay: day,
      birthdayInOtherCalendar: textAmong(named("X-ALTBDAY")),
      fullName: name?.fullName,
      middleInitial: name?.middleInitial,
      middleName: name?.middleName,
      title: name?.title,
      otherAffixes: name?.otherAffixes,
    },
  };
}

/** Whether it is listed under its company, and has a person's name in N. */
function isEmployee(card: VCard, name: ComparedName | undefined): boolean {
  return (
    name?.fullName !== undefined && card.get("ORG")?.value[0] === name.text && Boolean(card.get("N")?.value.given[0])
  );
}

/** A birthday that is only text, such as "circa 1800", differs from every other. */
function birthdayIn(birthdays: Property[]): { year?: number; month?: number; day?: number | string } {
  for (const birthday of birthdays) if (birthday.type === "date-and-or-time") return birthday.value;
  return { day: textAmong(birthdays) };
}

function textAmong(birthdays: Property[]): string | undefined {
  return birthdays.map((birthday) => folded(valueAsText(birthday, plainSpelling))).find((text) => !isBlankDate(text));
}

/** A number or mail address in the place of a name is one of the card's, even if no other line has it. */
function standInsIn(card: VCard): Pick<Property, "name" | "value">[] {
  return card.getAll("FN").flatMap(({ value }) => {
    const name = propertyShownAs(value);
    return name ? { name, value } : [];
  });
}

function channelsIn(properties: Pick<Property, "name" | "value">[], numbers: PhoneNumbers): Channel[] {
  const channels = new Map<string, Channel>();
  for (const { name, value } of properties) {
    if (typeof value !== "string") continue;
    if (name === "TEL") {
      const { key, identifies } = numbers.read(value);
      if (identifies) channels.set(key, { key, kind: "phone", value });
    } else if (name === "EMAIL") {
      const key = mailKeyOf(value);
      if (isSomebodysMail(key)) channels.set(key, { key, kind: "email", value });
    }
  }
  return [...channels.values()].toSorted((a, b) => (a.key < b.key ? -1 : 1));
}

/** By halving, since one card may have thousands. */
export function channelOf({ channels }: Profile, key: string): Channel | undefined {
  for (let [low, high] = [0, channels.length]; low < high;) {
    const middle = (low + high) >> 1;
    const channel = channels[middle];
    if (!channel || channel.key === key) return channel;
    if (channel.key < key) low = middle + 1;
    else high = middle;
  }
  return undefined;
}
