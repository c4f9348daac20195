// The facts in which two copies of one contact cannot differ.

import type { Doubt } from "../result.js";

/** Each trait, with the doubt that a difference in it is. */
const reasons = {
  isGroup: "different-kinds",
  kind: "different-kinds",
  birthYear: "different-birthdays",
  birthMonth: "different-birthdays",
  birthDay: "different-birthdays",
  birthdayInOtherCalendar: "different-birthdays",
  fullName: "different-names",
  middleInitial: "different-names",
  middleName: "different-names",
  title: "different-names",
  otherAffixes: "different-names",
} as const satisfies Record<string, Doubt["reason"]>;

/** A trait that a card does not give agrees with any. */
export type Traits = Readonly<Record<keyof typeof reasons, string | number | boolean | undefined>>;

const names = Object.keys(reasons) as (keyof Traits)[];

/** Why these cannot all be one contact. Nothing if they can. */
export function conflictAmong(all: readonly Traits[]): Doubt["reason"] | undefined {
  const differing = names.find((name) => {
    const known = all.find((traits) => traits[name] !== undefined)?.[name];
    return all.some((traits) => (traits[name] ?? known) !== known);
  });
  return differing && reasons[differing];
}

/** A joined contact's traits, with those that only a copy's lost value gave. They keep it from a third card. */
export function withTraitsOf(own: Traits, copies: readonly Traits[]): Traits {
  const all: Record<keyof Traits, Traits[keyof Traits]> = { ...own };
  for (const name of names) all[name] ??= copies.find((traits) => traits[name] !== undefined)?.[name];
  return all;
}

/** Keys that set a contact off from its namesakes, the loosest first. Nothing where the card lacks what it takes. */
export const distinctions: readonly ((traits: Traits) => string | undefined)[] = [
  ({ isGroup }) => String(isGroup),
  ({ birthMonth, birthDay }) => (birthDay === undefined ? undefined : [birthMonth, birthDay].join()),
  (traits) =>
    names.some((name) => name !== "isGroup" && traits[name] !== undefined) ? JSON.stringify(traits) : undefined,
];
