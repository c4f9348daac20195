import { expect, test } from "vitest";
import { merge } from "../../src/index.js";
import { mergeBooks } from "../../src/books.js";
import { describeWith, readSpec } from "../support/specs.js";
import { linesOf, read } from "./support.js";

/** The cards that are printed from one heading to the next. */
function cardsOf(section) {
  const text = readSpec("rfc6350.txt")
    .split(/^(?=\d[\d.]*\. {2})/m)
    .find((part) => part.startsWith(`${section}.  `))!;
  return text.match(/BEGIN:VCARD.*?END:VCARD/gs)!.map((card) => read(`${card.replace(/\n +/g, "\r\n")}\r\n`));
}

const sorted = (card) => linesOf(card).sort();

describeWith(["RFC 6350"], "the examples of RFC 6350", () => {
  test("§7.1.3: two PIDs with other numbers have one global value", () => {
    const [a, b] = cardsOf("7.1.3");
    const { card, diagnostics } = merge(a!, b!);
    expect(card.getAll("EMAIL")).toEqual([{ ...a!.get("EMAIL"), params: { pid: ["4.2", "5.1", "5.3"] } }]);
    expect(card.getAll("CLIENTPIDMAP").at(-1)!.value).toEqual({
      ...(b!.get("CLIENTPIDMAP")!.value as object),
      sourceId: 3,
    });
    expect(diagnostics).toMatchObject([{ code: "conflicting-value", input: 1, property: b!.get("EMAIL") }]);
  });

  test("§7.2.2: a card that is new to a device is copied", () => {
    const created = cardsOf("7.2.1");
    expect(created).toHaveLength(1);
    expect(mergeBooks([[], created])).toEqual({ cards: created, joined: [], doubts: [], diagnostics: [] });
  });

  test("§7.2.3: a new property is copied", () => {
    const [received] = cardsOf("7.2.3");
    const { cards, diagnostics } = mergeBooks([cardsOf("7.2.1"), [received!]]);
    expect(cards.map(sorted)).toEqual([sorted(received)]);
    expect(diagnostics).toEqual([]);
  });

  test.each([0, 1])("§7.2.4: simultaneous edits are joined on device %i", (device) => {
    const cards = cardsOf("7.2.4");
    const { card, diagnostics } = merge(cards[device]!, cards[1 - device]!);
    // The RFC leaves the PID off its last FN.
    const expected = sorted(cards[2]).map((line) => line.replace(/^FN:/, "FN;PID=1.1:"));
    expect(sorted(card)).toEqual(expected);
    expect(diagnostics).toEqual([]);
  });
});
