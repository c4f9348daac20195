// Seeded address books of invented people, where it is known whose copy each card is.

import { Random } from "./random.js";

interface Person {
  given: string;
  family: string;
  /** The national digits of US numbers. */
  mobile: string;
  /** A family's landline, or a firm's switchboard. */
  sharedLine: string | undefined;
  mail: string;
  birthday: string;
  street: string;
}

export interface Copy {
  /** The index of the person. */
  person: number;
  /** Its numbers and mail addresses, in one spelling. */
  channels: string[];
  text: string;
}

const GIVEN = "Ada Tom Mira Jörg Pia Zoë Ines Omar Lena René Yuki Ivo Noor Émile Sana Bo".split(" ");
const SYLLABLES = "qui va lö ber mar tin sø ren ko da wen ll har stra ße mi".split(" ");
const AREAS = ["202", "212", "312", "415", "503", "617", "702", "808"];

/** How often in a hundred the next to be invented is a family, an employee or a namesake. */
const SHARES = { inAFamily: 30, inAFirm: 20, namesake: 10 };

function inventPeople(random: Random, count: number, crowd: number): Person[] {
  let numbers = 0;
  const newNumber = () => `${AREAS[numbers % 8] ?? ""}${2_340_000 + Math.floor(numbers++ / 8)}`;
  const newFamily = () =>
    Array.from({ length: 4 }, () => random.pick(SYLLABLES))
      .join("")
      .replace(/^./, (first) => first.toUpperCase());
  const switchboards = Array.from({ length: 1 + Math.floor(count / 200) }, newNumber);
  const crowdedLine = newNumber();
  const people: Person[] = [];
  const taken = new Set<string>();
  const add = (given: string, family: string, line?: string) => {
    // Namesakes share no number.
    const key = `${given} ${family} ${line ?? ""}`.toUpperCase();
    const [mobile, id] = [newNumber(), people.length];
    const birthday = `${1940 + random.below(70)}-0${1 + random.below(9)}-${10 + random.below(18)}`;
    const [mail, street] = [`p${id}@example.org`, `${1 + random.below(200)} Tern Road`];
    people.push({ given, family, mobile, sharedLine: taken.has(key) ? undefined : line, mail, birthday, street });
    taken.add(key);
  };
  for (let made = 0; made < crowd; made++) {
    add("John", "Smith");
    add(random.pick(GIVEN), newFamily(), crowdedLine);
  }
  while (people.length < count) {
    const [kind, other] = [random.below(100), people[random.below(people.length)]];
    if (kind < SHARES.inAFamily) {
      const [family, line] = [newFamily(), newNumber()];
      for (let left = 2 + random.below(3); left > 0; left--) add(random.pick(GIVEN), family, line);
    } else if (kind < SHARES.inAFamily + SHARES.inAFirm)
      add(random.pick(GIVEN), newFamily(), random.pick(switchboards));
    else if (other && kind >= 100 - SHARES.namesake) add(other.given, other.family);
    else add(random.pick(GIVEN), newFamily());
  }
  return people;
}

function spellNumber(random: Random, digits: string): string {
  const pattern = random.pick(["+1 $1 $2 $3", "($1) $2-$3", "$1-$2-$3", "$1$2$3", "+1$1$2$3", "1 $1.$2.$3"]);
  return digits.replace(/(...)(...)(....)/, pattern);
}

function spellName(random: Random, { given, family }: Person): string[] {
  const respell = random.pick([
    (text: string) => text,
    (text: string) => text,
    (text: string) => text.toUpperCase(),
    (text: string) => text.normalize("NFD"),
  ]);
  const shown = random.pick([`${given} ${family}`, `${given}  ${family}`, `${family} ${given}`]);
  return [`N:${respell(family)};${respell(given)};;;`, `FN:${respell(shown)}`];
}

function copyOf(random: Random, people: Person[], index: number): Copy {
  const person = people[index] as Person;
  const sometimes = <Item>(percent: number, item: Item | undefined) =>
    item !== undefined && random.below(100) < percent ? [item] : [];
  const hasName = random.below(100) >= 3;
  const numbers = hasName ? [...sometimes(80, person.mobile), ...sometimes(70, person.sharedLine)] : [person.mobile];
  const mails = sometimes(hasName ? 60 : 0, person.mail);
  const version = random.pick(["2.1", "3.0", "3.0", "4.0"]);
  const lines = [
    ...(hasName ? spellName(random, person) : ["N:;;;;", "FN:"]),
    ...numbers.map((digits) => `TEL;TYPE=${digits === person.mobile ? "CELL" : "HOME"}:${spellNumber(random, digits)}`),
    ...mails.map((mail) => `EMAIL:${random.pick([mail, mail.toUpperCase()])}`),
    ...sometimes(30, `BDAY:${version === "4.0" ? person.birthday.replaceAll("-", "") : person.birthday}`),
    ...sometimes(30, `ADR:;;${person.street};Springfield;;;${random.pick(["", "USA"])}`),
    // Else two namesakes' cards could be the same in all that they say, which nothing could tell apart.
    ...sometimes(numbers.length + mails.length > 0 ? 20 : 100, `NOTE:Met at stand ${index}`),
  ];
  const text = ["BEGIN:VCARD", `VERSION:${version}`, ...lines, "END:VCARD", ""].join("\r\n");
  return { person: index, channels: [...numbers, ...mails], text };
}

/** So many cards in no order, one to three of each person. `crowd` people have one name, and as many one number. */
export function inventBook(seed: string, cards: number, crowd = 0): Copy[] {
  const random = new Random(seed);
  const people = inventPeople(random, cards, crowd);
  const copies: Copy[] = [];
  for (let person = 0; copies.length < cards; person++)
    for (let left = 1 + random.below(3); left > 0; left--) copies.push(copyOf(random, people, person));
  return shuffled(random, copies.slice(0, cards));
}

/** The same people as an iPhone and as an Android phone write them. Hardly a line of one is like the other's. */
export function inventTwoPhones(seed: string, count: number): [string, string] {
  const people = inventPeople(new Random(seed), count, 0).slice(0, count);
  const bookOf = (version: string, linesOf: (person: Person) => string[]) =>
    people
      .map((person) => {
        const name = [`N:${person.family};${person.given};;;`, `FN:${person.given} ${person.family}`];
        return ["BEGIN:VCARD", `VERSION:${version}`, ...name, ...linesOf(person), "END:VCARD", ""].join("\r\n");
      })
      .join("");
  return [
    bookOf("3.0", ({ mobile, sharedLine, mail, street, birthday }) => [
      "PRODID:-//Apple Inc.//iPhone OS 17.0//EN",
      "ORG:Harbour Dental;",
      `EMAIL;type=INTERNET;type=pref:${mail}`,
      `TEL;type=CELL;type=VOICE;type=pref:+1${mobile}`,
      ...(sharedLine ? [`item1.TEL:+1${sharedLine}`, "item1.X-ABLabel:Desk"] : []),
      `item2.ADR;type=HOME;type=pref:;;${street};Springfield;IL;62701;USA`,
      "item2.X-ABADR:us",
      `BDAY;X-APPLE-OMIT-YEAR=1604:1604${birthday.slice(4)}`,
      "REV:2023-01-01T00:00:00Z",
    ]),
    bookOf("2.1", ({ given, mobile, sharedLine, mail, street, birthday }) => [
      `TEL;CELL:${mobile}`,
      ...(sharedLine ? [`TEL;X-Desk:${sharedLine}`] : []),
      `EMAIL;HOME:${mail}`,
      `ADR;HOME:;;${street};Springfield;IL;62701;`,
      "ORG:Harbour Dental",
      `BDAY:${birthday}`,
      `X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;${given};1;;;;;;;;;;;;;`,
    ]),
  ];
}

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
  return items
    .map((item) => ({ item, rank: random.below(2 ** 30) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

/** Holds the sets of cards that were joined, by their indexes, against the truth. */
export function score(copies: readonly Copy[], joined: readonly number[][]) {
  const joinOf = new Map(joined.flatMap((indexes) => indexes.map((index) => [index, indexes] as const)));
  const wrongJoins = joined.filter((indexes) => new Set(indexes.map((index) => copies[index]?.person)).size > 1).length;
  const earlier = new Map<number, number[]>();
  let [pairs, joinedPairs] = [0, 0];
  for (const [index, { person, channels }] of copies.entries()) {
    const others = earlier.get(person) ?? [];
    const sharing = others.filter((other) => copies[other]?.channels.some((channel) => channels.includes(channel)));
    pairs += sharing.length;
    joinedPairs += sharing.filter((other) => joinOf.get(index)?.includes(other)).length;
    earlier.set(person, [...others, index]);
  }
  return { wrongJoins, pairs, joinedPairs };
}
