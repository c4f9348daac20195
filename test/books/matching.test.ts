// Who is one contact. The verdicts are model-labelled, and the people invented.

import { describe, expect, test } from "vitest";
import { mergeBooks } from "../../src/books.js";
import { parse, stringify } from "../../src/index.js";
import { contact, joinsOf, merged, permutations, v21, v3, v4 } from "./support.js";

const [HOME, MOBILE, OTHER] = ["TEL:202-555-0100", "TEL:202-555-0101", "TEL:202-555-0102"];
const ada = (...lines) => contact("Ada Quill", ...lines);
const tom = (...lines) => contact("Tom Quill", ...lines);
const bo = (...lines) => contact("Bo Birch", ...lines);
const named = (parts, ...lines) => v3("FN:Tom Vale", `N:Vale;Tom;${parts}`, ...lines);
const nameless = (...lines) => v3("N:;;;;", "FN:", ...lines);

/** The joins, which must be the same in every order of the cards, and leave nothing for a second merge. */
function joinsInAnyOrder(cards: string[]): number[][] {
  const joins = joinsOf(merged(cards));
  for (const order of permutations([...cards.keys()])) {
    const result = merged(order.map((index) => cards[index]!));
    expect(
      joinsOf(result)
        .map((join) => join.map((at) => order[at]).sort())
        .sort(),
    ).toEqual(joins);
    expect(merged([stringify(result.cards, { preserve: true })]).joined).toEqual([]);
  }
  return joins;
}

describe("names, on cards that share a number", () => {
  const pair = (a, b) => [v3(...a.split("|"), HOME, "NOTE:a"), v3(...b.split("|"), HOME, "NOTE:b")];

  test.each([
    ["FN:Ada Quill", "FN:  ada   QUILL "],
    ["FN:Ada Quill", "FN:Quill\\, Ada"],
    ["FN:Ada Quill", "N:Quill;Ada;;;"],
    ["N:Ada;Quill;;;", "N:Quill;Ada;;;"],
    ["N:;Ada Quill;;;", "N:Quill;Ada;;;"],
    ["FN:Zoë Löwen", `FN:${"Zoë Löwen".normalize("NFD")}`],
    ["FN:Jo Strauß", "FN:JO STRAUSS"],
    ["FN:Οδυσσέας Ζήσης", "FN:ΟΔΥΣΣΈΑΣ ΖΉΣΗΣ"],
    ["FN:Νίκος Παππάς", "FN:ΝΙΚΟΣ ΠΑΠΠΑΣ"],
    ["FN:Ada Quill|N:Quill;Ada;M.;;", "FN:Ada Quill|N:Quill;Ada;Mary;;"],
    ["FN:İpek Işık", "FN:ipek ışık"],
    ["FN:Ａｄａ\u3000Ｑｕｉｌｌ", "FN:\u202AAda\u00A0Quill\u202C"],
    ["FN:山田太郎", "FN:太郎 山田"],
    ["FN:Mary-Ann O’Lee", "FN:O'Lee Mary Ann"],
    ["FN:Dr. Ada Quill\\, PhD|N:Quill;Ada;;Dr.;PhD", "FN:Ada Quill"],
    ["FN:Tom Vale|N:Vale;Tom;Henry;;", "FN:Tom Henry Vale"],
    ["FN:Tom Vale Jr.", "N:Vale;Tom;;;Junior"],
    ["ORG:Harbour Dental", "FN:Harbour Dental"],
    ["FN:Ida Mae Moss|N:Moss;Ida;Mae;;", "FN:Ida M. Moss|N:Moss;Ida;M.;;"],
    ["FN:Ida Moss|N:Moss;Ida;Mae;;", "FN:Ida M. Moss"],
    ["FN:Maryann Lee", "FN:Mary Ann Lee|N:Lee;Mary;Ann;;"],
    ["FN:山 田太郎", "FN:山田 太郎"],
    ["NICKNAME:Maxie", "X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Maxie;1"],
  ])("%s is %s", (a, b) => {
    expect(joinsInAnyOrder(pair(a, b))).toEqual([[0, 1]]);
  });

  test.each([
    ["FN:Ada Quill", "FN:Tom Quill"],
    ["FN:Ada Quill", "FN:Ada"],
    ["FN:Ada Quill", "FN:A. Quill"],
    ["FN:René Vale", "FN:Rene Vale"],
    ["FN:Amy Vale", "FN:May Vale"],
    ["FN:Mary Ann Lee", "FN:Ann Mary Lee"],
    ["FN:Tom Vale", "FN:Tom Vale Jr."],
    ["FN:Tom Vale|N:Vale;Tom;;;Sr.", "FN:Tom Vale|N:Vale;Tom;;;Jr."],
    ["FN:Tom Vale|N:Vale;Tom;Henry;;", "FN:Tom Vale|N:Vale;Tom;James;;"],
    ["N:Vale;Tom;;;père", "N:Vale;Tom;;;fils"],
    ["FN:Mr Tom Vale", "FN:Mrs Tom Vale"],
    ["FN:Mr Quill|N:Quill;;;Mr;", "FN:Dr Quill|N:Quill;;;Dr;"],
    ["FN:Acme|N:Quill;Ada;;;", "FN:Acme|N:Vale;Tom;;;"],
    ["FN:Ada Quill|N:Quill;Ada;;;", "FN:Tom Quill|N:Quill;Ada;;;"],
    ["FN:Room 1", "FN:Room 2"],
    ["FN:Room 1-12", "FN:Room 11-2"],
    ["FN:Dr Tom Vale", "FN:Mrs Tom Vale"],
    ["FN:Rui Vale Júnior|N:Vale;Rui;;;Júnior", "FN:Rui Vale|N:Vale;Rui;;;"],
    ["FN:Jo Föhr jun.|N:Föhr;Jo;;;jun.", "FN:Jo Föhr|N:Föhr;Jo;;;"],
    ["FN:Omar Ali Nur|N:Nur;Omar;Ali;;", "FN:Ali Nur Omar|N:Omar;Ali;Nur;;"],
    ["ORG:Acme;Sales", "ORG:Acme;Support"],
    ["ORG:Acme|NICKNAME:Bo", "ORG:Acme|NICKNAME:Sue"],
    ["FN:Acme|N:Vale;Tom;;;|ORG:Acme", "FN:Acme|ORG:Acme|X-ABShowAs:COMPANY"],
    ["FN:Ada Quill|ORG:Acme", "ORG:Acme"],
    ["FN:ada@example.org", "FN:tom@example.org"],
    ["FN:🐱", "FN:🐶"],
    ["FN:Li Nan|N:Li;Nan;;;", "FN:Lin An|N:Lin;An;;;"],
    ["FN:Paul A. Vale", "FN:Paula Vale"],
    ["FN:Eric Vale|N:Vale;Eric;Alan;;", "FN:Erica Vale|N:Vale;Erica;;;"],
    ["FN:Ann Aly", "FN:Ly Anna"],
    ["FN:Wang Jin Gao", "FN:Wang Jing Ao"],
    ["FN:Ida Mae Moss|N:Moss;Ida;Mae;;", "FN:Ida May Moss|N:Moss;Ida;May;;"],
    ["FN:Pia Ng", "X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Maxie;1"],
    ["SOUND;TYPE=X-IRMC-N:Yamada;Taro;;;", "SOUND;TYPE=X-IRMC-N:Yamada;Hanako;;;"],
    ["FN:Pia Ng", "X-PHONETIC-FIRST-NAME:ハナ"],
  ])("%s is not %s", (a, b) => {
    expect(joinsInAnyOrder(pair(a, b))).toEqual([]);
  });
});

describe("numbers and mail addresses, on cards of one name", () => {
  const areOne = (a, b, country) => merged([ada(a, "NOTE:a"), ada(b, "NOTE:b")], { country }).cards.length === 1;

  test.each([
    ["TEL:+1 202 555 0100", "TEL:1 (202) 555.0100", "US"],
    ["TEL:011 44 20 7946 0100", "TEL:+44 (0)20 7946 0100", "US"],
    ["TEL:020 7946 0100", "TEL:0044 20 7946 0100", "gb"],
    ["TEL:030/901820", "TEL:(+49) 30 901820", "DE"],
    ["TEL:8 (912) 345-67-89", "TEL:+7 912 345 67 89", "RU"],
    ["TEL:０３－１２３４－５６７９", "TEL:+81 3 1234 5679", "JP"],
    ["TEL:\u202A+1 (202) 555‑0100\u202C", "TEL:٢٠٢٥٥٥٠١٠٠", "US"],
    ["TEL;VALUE=uri:tel:+1-202-555-0100;ext=12", "TEL:202 555 0100 x12", "US"],
    ["TEL;VALUE=uri:tel:555-0100;phone-context=+1-202", "TEL:202 555 0100", "US"],
    ["TEL:202 555 0100\\,12", "TEL:202 555 0100 ext. 12", "US"],
    ["TEL;VALUE=uri:tel:555-0101;phone-context=+1-202", "TEL:+1 202 555 0101", undefined],
    ["TEL:٠٥٠١٢٣٤٥٦٧", "TEL:0501234567", undefined],
    ["TEL:555 0100", "TEL:555-0100", "US"],
    ["TEL:020 7946 0100", "TEL:(020) 79460100", undefined],
    ["TEL:020 7946 0100", "TEL:+44 20 7946 0100", undefined],
    ["X-MS-TEL;TYPE=callback:202 555 0100", "TEL:+12025550100", "US"],
    ["EMAIL:Ada@Example.org", "EMAIL:mailto:ada@example.org", "US"],
    ["EMAIL:Ada Quill <ada@example.org>", "EMAIL: ada@example.org ", "US"],
  ])("%s is %s in %s", (a, b, country) => {
    expect(areOne(a, b, country)).toBe(true);
  });

  test.each([
    ["TEL:+1 202 555 0100", "TEL:+1 212 555 0100"],
    ["TEL:+44 20 2555 0100", "TEL:202 555 0100"],
    ["TEL:202 555 0100", "TEL:555 0100"],
    ["TEL:202 555 0100 x12", "TEL:202 555 0100 x13"],
    ["TEL:202 555 0100 x12", "TEL:202 555 0100"],
    ["EMAIL:ada@example.org", "EMAIL:ada+choir@example.org"],
    ...["TEL:", "TEL:911", "TEL:000-000-0000", "TEL:1234567890", "TEL:unknown"].map((line) => [line, line]),
    ...["EMAIL:", "EMAIL:none", "EMAIL:noreply@example.org"].map((line) => [line, line]),
  ])("%s and %s join nobody", (a, b) => {
    expect(areOne(a, b, "US")).toBe(false);
  });
});

describe("the country", () => {
  const notesOn = (...numbers) =>
    merged(
      numbers.map((number, n) => contact(`Ada Quill${n}`, `TEL:${number}`)),
      {},
    ).diagnostics;
  const british = ["+44 20 7946 0101", "+44 20 7946 0102", "+44 20 7946 0103"];

  test("is that of most international numbers, which is said at a number that needs it", () => {
    expect(notesOn(...british, "+1 202 555 0100", "020 7946 0100")).toMatchObject([
      { code: "assumed-country", index: 4, start: { line: 29 }, message: expect.stringMatching(/of GB.*3 of 4/) },
    ]);
  });

  test("is not guessed from a mixture, however often one number is repeated", () => {
    const numbers = [british[0], british[0], british[0], "+1 202 555 0100", "020 7946 0100"];
    expect(notesOn(...numbers)).toMatchObject([{ code: "unknown-country" }]);
  });

  test("is not spoken of where it makes no difference", () => {
    expect([notesOn(...british), notesOn("020 7946 0100")]).toEqual([[], []]);
  });
});

test.each<[string, string[], number[][]]>([
  ["identical cards with only a name", [ada(), ada()], [[0, 1]]],
  [
    "the same said in two versions",
    [
      v21("N:Quill;Ada", "X-ANDROID-CUSTOM:vnd.android.cursor.item/nickname;Addy;1", "REV:20200101T000000Z"),
      ada("NICKNAME:Addy", "PRODID:x"),
    ],
    [[0, 1]],
  ],
  ["a name in two orders and nothing else", [v3("FN:Lee Kim"), v3("FN:Kim Lee")], []],
  ["a name with two UIDs and nothing else", [ada("UID:1"), ada("UID:2")], []],
  ["a name and a street", [ada("ADR:;;4 Tern Road;;;;", "NOTE:a"), ada("ADR:;;4 Tern Road;;;;")], []],
  ["one user name at two services", ["a", "b"].map((site) => ada(`X-SOCIALPROFILE;TYPE=${site}:x-apple:ada`)), []],
  [
    "two names of the same letters, one of them twice",
    [contact("Li Nan", HOME), contact("Lin An", HOME), contact("Nan Li", HOME, MOBILE)],
    [[0, 2]],
  ],
  ["two numbers in the place of names", [v3("FN:202 555 0100"), v3("FN:202 555 0101")], []],
  ["two names of signs alone", [v3("FN:???"), v3("FN:!!!")], []],
  [
    "a chain of numbers and addresses",
    [ada(HOME), ada("EMAIL:a@example.org"), ada(HOME, MOBILE), ada(MOBILE, "EMAIL:a@example.org")],
    [[0, 1, 2, 3]],
  ],
  [
    "a family, each twice",
    [ada(HOME), tom(HOME, OTHER), ada(HOME, MOBILE), tom(HOME, "EMAIL:t@example.org")],
    [
      [0, 2],
      [1, 3],
    ],
  ],
  ["namesakes behind a switchboard", [ada(HOME, MOBILE), ada(HOME, OTHER), bo(HOME)], []],
  [
    "the same, with a card that may be either",
    [ada(HOME, "EMAIL:a@example.org"), ada(HOME, "EMAIL:q@example.org"), ada(HOME), bo(HOME)],
    [],
  ],
  ["the same, with a copy of one of them", [ada(HOME, MOBILE), ada(HOME, OTHER), ada(MOBILE), bo(HOME)], [[0, 2]]],
  [
    "mail at work and at home",
    [ada(HOME, "EMAIL:a@example.org"), ada(HOME, "EMAIL:a@example.com"), bo(HOME)],
    [[0, 1]],
  ],
  ["further numbers in a family", [ada(HOME, MOBILE), ada(HOME, OTHER), tom(HOME)], [[0, 1]]],
  [
    "a middle name that only the losing copy has",
    [named(";Mr;", HOME), named("B;;", HOME, MOBILE), named("A;;", MOBILE)],
    [[0, 1]],
  ],
  [
    "twins who differ only in N, each twice",
    ["Tom", "Sue", "Tom", "Sue"].map((given) => v3("FN:Vale", `N:Vale;${given};;;`, "BDAY:1991-07-08")),
    [
      [0, 2],
      [1, 3],
    ],
  ],
  ["further numbers where nobody else has the shared one", [ada(HOME, MOBILE), ada(HOME, OTHER)], [[0, 1]]],

  [
    "two birthdays and a third card with none",
    [tom(HOME, "BDAY:1960-01-02"), tom(HOME), tom(HOME, "BDAY:1991-07-08")],
    [],
  ],
  [
    "two birthdays at the ends of a chain",
    [tom(HOME, "BDAY:1960-01-02"), tom(HOME, MOBILE), tom(MOBILE, OTHER), tom(OTHER, "BDAY:1991-07-08")],
    [],
  ],
  [
    "a father twice, and his son",
    [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "BDAY:1960-01-02", "NOTE:a"), tom(HOME, "BDAY:1991-07-08")],
    [[0, 1]],
  ],
  [
    "one day in two years, and in none",
    [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "BDAY:--0102"), tom(HOME, "BDAY:1991-01-02")],
    [],
  ],
  [
    "another birthday in Android's row",
    [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "X-ANDROID-CUSTOM:vnd.android.cursor.item/contact_event;1991-07-08;3")],
    [],
  ],
  ["a birthday that cannot be read", [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "BDAY:8 July")], []],
  [
    "two birthdays in another calendar",
    ["00780301-0412", "00780030-0912"].map((day) => tom(HOME, `X-ALTBDAY;CALSCALE=chinese:${day}`)),
    [],
  ],
  ["a birthday of zeros", [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "BDAY:0000-00-00")], [[0, 1]]],
  ["an empty birthday", [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "BDAY:")], [[0, 1]]],
  ["a person and a group", [ada(HOME), v4("FN:Ada Quill", "KIND:group", HOME), nameless(HOME)], []],
  ["a person and Apple's group", [ada(HOME), ada(HOME, "X-ADDRESSBOOKSERVER-KIND:group")], []],
  ["a person and a company", [v4("FN:Ada Quill", "KIND:individual", HOME), ada(HOME, "X-ABShowAs:COMPANY")], []],

  ["no name, and one owner", [nameless(HOME), ada(HOME, MOBILE), tom(OTHER)], [[0, 1]]],
  ["no name, and an owner in two copies", [nameless(HOME, OTHER), ada(HOME, MOBILE), ada(MOBILE, OTHER)], [[0, 1, 2]]],
  [
    "a number or a word in the place of a name",
    [v3("FN:+1 202 555 0100", HOME), v3("FN:Unknown", HOME), ada(HOME)],
    [[0, 1, 2]],
  ],
  ["no name, and a family's number", [nameless(HOME), ada(HOME), tom(HOME)], []],
  ["no name, and numbers of two people", [nameless(MOBILE, OTHER), ada(MOBILE), tom(OTHER)], []],
  ["no name, and a number that the owner lacks", [nameless(HOME, OTHER), ada(HOME, MOBILE)], []],
  ["no name, and a nameless rival to the owner", [nameless(HOME), nameless(HOME, OTHER), ada(HOME)], []],
  ["no name, and another birthday", [nameless(HOME, "BDAY:1991-07-08"), ada(HOME, "BDAY:1960-01-02")], []],
  ["no name on either", [nameless(HOME), nameless(HOME, MOBILE)], [[0, 1]]],
  ["one UID on several people", [ada("UID:1", HOME), tom("UID:1", HOME), ada("UID:1", OTHER)], []],
])("%s", (_, cards, joins) => {
  expect(joinsInAnyOrder(cards)).toEqual(joins);
});

test("a UID joins cards of different books whatever they say", () => {
  const books = [ada("UID:1", "BDAY:1960-01-02"), tom("UID:1", "BDAY:1991-07-08")].map((text) => parse(text).cards);
  expect(mergeBooks(books, { match: "contact" }).joined).toMatchObject([
    { evidence: [{ kind: "uid", value: "1" }], hasConflict: true },
  ]);
});

describe("a contact that was renamed under its UID", () => {
  const byContact = (books) =>
    mergeBooks(
      books.map((text) => parse(text).cards),
      { match: "contact" },
    );
  const [before, after] = [ada("UID:1", HOME), contact("Ada Hart", "UID:1", HOME)];

  test("is joined by a card of either name, whichever copy wins", () => {
    for (const books of permutations([before, after, contact("Ada Hart", HOME, MOBILE)]))
      expect(joinsOf(byContact(books))).toEqual([[0, 0, 0]]);
  });

  test("is not kept from a card by the title of the name that lost", () => {
    const lost = v3("FN:Ada Hart", "N:Hart;Ada;;Mrs.;", "UID:1", HOME);
    expect(byContact([before, lost, v3("FN:Ada Quill", "N:Quill;Ada;;Dr.;", HOME)]).cards).toHaveLength(1);
  });
});

test("the evidence is spelled as a card of the join has it", () => {
  const cards = [ada(OTHER), bo("TEL:+12025550100"), contact("ADA QUILL", HOME), contact("ADA QUILL", HOME, "NOTE:a")];
  expect(merged(cards).joined[0]!.message).toBe('the same name "ADA QUILL", number "202-555-0100"');
});

test("namesakes in several spellings are one doubt", () => {
  const cards = [named("Henry;;", HOME), named(";;", MOBILE), v3("FN:Tom Henry Vale", OTHER)];
  expect(merged(cards).doubts).toMatchObject([{ reason: "name-only", cards: { length: 3 } }]);
});

test("a join has its cards and its evidence", () => {
  expect(merged([tom(), ada(HOME, "EMAIL:a@example.org"), ada(HOME, "EMAIL:a@example.org", "NOTE:a")]).joined).toEqual([
    {
      into: 1,
      message: 'the same name "Ada Quill", number "202-555-0100", mail address "a@example.org"',
      cards: [
        { book: 0, index: 1, name: "Ada Quill", line: 6 },
        { book: 0, index: 2, name: "Ada Quill", line: 13 },
      ],
      evidence: [
        { kind: "name", value: "Ada Quill" },
        { kind: "phone", value: "202-555-0100" },
        { kind: "email", value: "a@example.org" },
      ],
      hasConflict: false,
    },
  ]);
});

test.each([
  ["name-only", [ada(HOME), ada(OTHER)]],
  ["different-names", [ada(HOME), tom(HOME)]],
  ["different-birthdays", [tom(HOME, "BDAY:1960-01-02"), tom(HOME, "BDAY:1991-07-08")]],
  ["different-kinds", [ada(HOME), v4("FN:Ada Quill", "KIND:group", HOME)]],
  ["ambiguous", [ada(HOME), nameless(HOME, OTHER)]],
])("the doubt %s", (reason, cards) => {
  expect(merged(cards).doubts).toMatchObject([{ reason, cards: [{ index: 0 }, { index: 1 }] }]);
});

test.each([
  [[[]], { match: "name" }, RangeError],
  [[[]], { match: "contact", country: "USA" }, RangeError],
  [parse(ada()).cards, {}, TypeError],
  [[[ada()]], {}, TypeError],
])("wrong arguments are refused: %#", (books, options, error) => {
  expect(() => mergeBooks(books as never, options as never)).toThrow(error);
});
