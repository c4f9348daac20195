// Who is the same person, when cards have no UID. Model-labelled; the people are invented.
import assert from "node:assert/strict";
import { book } from "./importers.mjs";
import { card, scenario } from "./scenario.mjs";

export const person = (name, ...body) =>
  card("3.0", `N:${name.split(" ").reverse().join(";")};;;`, `FN:${name}`, ...body);

export const leaves = (count, name, text, test = () => undefined) =>
  scenario(name, async ({ run, file, parse }) => {
    const { stdout, stderr } = await run("merge", "--match", "contact", "--country", "US", file("a.vcf", text));
    const { cards } = parse(stdout);
    assert.equal(cards.length, count, `${cards.length} cards: ${stderr}`);
    test(cards, stderr);
  });

export default [
  leaves(
    1,
    "the same name and number",
    person("Ada Quill", "TEL:+1 202 555 0100") + person("Ada Quill", "TEL:(202) 555-0100", "NOTE:choir"),
    ([one]) => {
      assert.deepEqual([one.getAll("TEL").length, one.get("NOTE").value], [1, "choir"]);
    },
  ),
  leaves(
    1,
    "the same mail address, the name in another case",
    person("Ada Quill", "EMAIL:Ada@example.com") + person("ADA QUILL", "EMAIL:ada@example.com"),
  ),
  leaves(
    2,
    "the same name alone is only a doubt",
    person("Ada Quill", "TEL:202-555-0100") + person("Ada Quill", "TEL:202-555-0177"),
    (_, said) => assert.match(said, /Ada Quill/),
  ),
  leaves(
    2,
    "a family shares its landline",
    person("Ada Quill", "TEL:202-555-0100") + person("Tom Quill", "TEL:202-555-0100"),
  ),
  leaves(
    2,
    "two birthdays are two people",
    person("Tom Vale", "TEL:202-555-0100", "BDAY:1960-01-02") +
      person("Tom Vale", "TEL:202-555-0100", "BDAY:1991-07-08"),
  ),
  leaves(
    1,
    "the fuller value stays",
    person("Ada Quill", "TEL:202-555-0100", "BDAY;X-APPLE-OMIT-YEAR=1604:1604-04-12", "CATEGORIES:Choir") +
      person("Ada Quill", "TEL:202-555-0100", "BDAY:1985-04-12", "CATEGORIES:Choir,Work"),
    ([one]) => {
      assert.deepEqual(
        [one.get("BDAY").value.year, one.getAll("CATEGORIES").flatMap(({ value }) => value)],
        [1985, ["Choir", "Work"]],
      );
    },
  ),
  scenario("four exports of the same people", async ({ run, parse }) => {
    const { stdout } = await run(
      "merge",
      "--match",
      "contact",
      "--country",
      "US",
      "--for",
      "apple",
      ...["android", "samsung", "iphone", "google"].map(book),
    );
    const { cards } = parse(stdout);
    assert.deepEqual([...new Set(cards.map(({ version }) => version))], ["3.0"]);
    const [mira, ...others] = cards.filter((one) => one.get("FN").value === "Mira Löwen");
    assert.deepEqual([others.length, mira.getAll("TEL").length, mira.getAll("NICKNAME").length], [0, 4, 1]);
  }),
  scenario("matching by UID says when cards have none", async ({ run }) => {
    assert.match((await run("merge", book("google"), book("google"))).stderr, /--match contact/);
  }),
];
