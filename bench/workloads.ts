// Address books of invented people. The same seed gives the same text on every machine.

export interface Workload {
  title: string;
  cards: number;
  /** Whether the contestants start from UTF-8, and so have to decode it. */
  isBytes?: boolean;
  /** The `index`th card. */
  card: (index: number, random: Random) => string;
}

type Random = (below: number) => number;

/** The linear congruential generator of Numerical Recipes, of which only the high bits are used. */
function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const given = ["Ada", "Bo", "Cleo", "Dmitri", "Élodie", "Farid", "Greta", "Hiro", "Inès", "Jonas", "Kaya", "Łucja"];
const family = ["Quill", "Fenn", "Marlow", "Okonkwo", "Søndergaard", "Tanaka", "Varga", "Whitlock", "Yilmaz", "Zeller"];
const streets = ["Elm Row", "Harbour Lane", "Mill Road", "Orchard Street", "Quarry Hill"];
const towns = ["Eastwick", "Norhaven", "Port Alder", "Westmere"];
const titles = ["Cartographer", "Head of Sales", "Beekeeper", "Software Engineer"];
const words = "met at the spring fair prefers mail in the morning ask about the new harbour maps".split(" ");

function inventPerson(index: number, random: Random) {
  const pick = (list: string[]) => list[random(list.length)] ?? "";
  const digits = (count: number, below = 10 ** count, from = 0) => String(from + random(below)).padStart(count, "0");
  const phrase = () => Array.from({ length: 3 + random(8) }, () => pick(words)).join(" ");
  return {
    given: pick(given),
    family: pick(family),
    title: pick(titles),
    address: `;;${1 + random(200)} ${pick(streets)};${pick(towns)};;${digits(5)};Freedonia`,
    phones: [`+1-202-555-${digits(4)}`, `+1 202 555 ${digits(4)}`] as const,
    user: `user${index}`,
    date: [digits(4, 60, 1945), digits(2, 12, 1), digits(2, 28, 1)],
    uuid: `${digits(8)}-${digits(4)}-4${digits(3)}-8${digits(3)}-${digits(12)}`,
    phrases: [phrase(), phrase()] as const,
  };
}

/** By characters, and short enough for the few that take two octets. */
const fold = (line: string) => line.match(/.{1,72}/g)?.join("\r\n ") ?? "";

const toCard = (version: string, lines: string[]) =>
  ["BEGIN:VCARD", `VERSION:${version}`, ...lines, "END:VCARD", ""].join("\r\n");

function modernLines(index: number, random: Random): string[] {
  const person = inventPerson(index, random);
  return [
    `UID:urn:uuid:${person.uuid}`,
    `FN:${person.given} ${person.family}`,
    `N:${person.family};${person.given};;;`,
    "ORG:Example\\, Inc.;Field Office",
    `TITLE:${person.title}`,
    `TEL;VALUE=uri;TYPE=cell:tel:${person.phones[0]}`,
    `TEL;TYPE=work,voice:${person.phones[1]}`,
    `EMAIL;TYPE=home;PREF=1:${person.user}@example.com`,
    `ADR;TYPE=home:${person.address}`,
    `BDAY:${person.date.join("")}`,
    `URL:https://example.com/people/${person.user}`,
    `NOTE:${person.phrases.join("\\n")}`,
    "REV:20240605T040302Z",
  ];
}

function photo(random: Random): string {
  return Buffer.from(Array.from({ length: 15_000 }, () => random(256))).toString("base64");
}

function untidyCard(index: number, random: Random): string {
  const person = inventPerson(index, random);
  const lines = [
    `FN:${person.given} ${person.family}`,
    `N:${person.family};${person.given};;;`,
    "ORG:Example\\, Inc.;Field Office",
    `TITLE:${person.title}, North`,
    `TEL;TYPE=CELL:${person.phones[0]}`,
    `TEL;TYPE=WORK;TYPE=VOICE:${person.phones[1]}`,
    `EMAIL;TYPE=INTERNET;TYPE=HOME:${person.user}@example.com`,
    `ADR;TYPE=HOME:${person.address}`,
    `BDAY:${person.date.join("-")}`,
    `item1.URL:https\\://example.com/people/${person.user}`,
    "item1.X-ABLabel:_$!<HomePage>!$_",
    `NOTE:${person.phrases.join(", ")}`,
    "CATEGORIES:myContacts",
  ];
  return toCard("3.0", lines.map(fold)).replaceAll("\r\n", "\n");
}

/** Android encodes every byte of a value that has any past ASCII. */
function androidLine(name: string, parts: string[]): string {
  if (/^[ -~]*$/.test(parts.join(""))) return `${name}:${parts.join(";")}`;
  const encoded = parts.map((part) => Buffer.from(part).toString("hex").toUpperCase().replace(/../g, "=$&")).join(";");
  return `${name};CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:${encoded.match(/(?:=..|;){1,23}/g)?.join("=\r\n") ?? ""}`;
}

function androidCard(index: number, random: Random): string {
  const person = inventPerson(index, random);
  return toCard("2.1", [
    androidLine("N", [person.family, person.given, "", "", ""]),
    androidLine("FN", [`${person.given} ${person.family}`]),
    `TEL;CELL;PREF:${person.phones[0]}`,
    `TEL;WORK:${person.phones[1]}`,
    `EMAIL;HOME:${person.user}@example.com`,
    `ADR;HOME:${person.address}`,
    `BDAY:${person.date.join("-")}`,
    androidLine("NOTE", [person.phrases.join("\n")]),
  ]);
}

const modernCard: Workload["card"] = (index, random) => toCard("4.0", modernLines(index, random).map(fold));

/** As WhatsApp and Evolution write them, so that no two of these lines have the same head. */
function variedCard(index: number, random: Random): string {
  const id = () => random(2 ** 30).toString(16);
  const lines = modernLines(index, random).map((line) =>
    line.replace(/^TEL[^:]*/, `$&;waid=${random(2 ** 30)}`).replace(/^EMAIL[^:]*/, `$&;X-EVOLUTION-UI-SLOT=${id()}`),
  );
  return toCard("4.0", lines.map(fold));
}

export const workloads = {
  one: { title: "One small card", cards: 1, card: modernCard },
  text: { title: "5,000 text-only 4.0 cards", cards: 5000, card: modernCard },
  photos: {
    title: "1,000 4.0 cards, a quarter with a 15 kB photo",
    cards: 1000,
    card(index, random) {
      const extra = index % 4 === 0 ? [`PHOTO:data:image/jpeg;base64,${photo(random)}`] : [];
      return toCard("4.0", [...modernLines(index, random), ...extra].map(fold));
    },
  },
  untidy: { title: "5,000 untidy 3.0 cards, three faults each", cards: 5000, card: untidyCard },
  varied: {
    title: "5,000 4.0 cards as bytes, with a different parameter on every TEL and EMAIL",
    cards: 5000,
    card: variedCard,
    isBytes: true,
  },
  android: { title: "5,000 Android-style 2.1 cards", cards: 5000, card: androidCard },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof workloads;

export function textOf(name: WorkloadName, scale = 1): string {
  const { cards, card }: Workload = workloads[name];
  const random = seeded(6350);
  // Through bytes, to get the flat string that reading a file gives.
  return Buffer.from(Array.from({ length: cards * scale }, (_, index) => card(index, random)).join("")).toString();
}
