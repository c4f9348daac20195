import { describe, expect, test } from "vitest";
import { parse, stringify, VCard } from "../../src/index.js";
import readings from "../acceptance/readings.mjs";
import verdicts from "../acceptance/verdicts.mjs";
import { bytes } from "../support/cards.js";

const preserved = (cards) => stringify(cards, { preserve: true });

function edited(input, edit) {
  const { cards } = parse(input);
  edit(cards[0]);
  return preserved(cards);
}

const setValue = (card, name, value) => card.replace(card.get(name), { ...card.get(name), value });

test("gives back every case that is UTF-8 and has a card", () => {
  const texts = [...verdicts, ...readings]
    .map((one) => Buffer.from(one.bytes).toString())
    .filter((text) => !text.includes("\uFFFD") && parse(text).cards.length > 0);
  expect(texts.length).toBeGreaterThan(100);
  for (const text of texts) expect(preserved(parse(text).cards)).toBe(text);
});

describe("an edit", () => {
  const input = "junk\nbegin:vcard\nfn:Ada\n  Quill\nversion:3.0\n\ntel;cell:1\nnote:a,b\nend:vcard\n\nmore";

  test("changes only its own line, which ends as the others do", () => {
    expect(edited(input, (card) => setValue(card, "TEL", "2"))).toBe(input.replace("tel;cell:1", "TEL;TYPE=cell:2"));
  });

  test("that removes a property keeps the lines next to it", () => {
    expect(edited(input, (card) => card.remove(card.get("FN")))).toBe(input.replace("fn:Ada\n  Quill\n", ""));
  });

  test("that adds a property puts it before END", () => {
    expect(edited(input, (card) => card.add("ROLE", "Cook"))).toBe(input.replace("end:", "ROLE:Cook\nend:"));
  });

  test("keeps the margin of an indented card", () => {
    const indented = "  BEGIN:VCARD\n  VERSION:4.0\n  FN:Ada\n  TEL:1\n  END:VCARD\n";
    expect(edited(indented, (card) => setValue(card, "FN", "Bo"))).toBe(indented.replace("Ada", "Bo"));
  });

  test("takes the empty line after 2.1's base64 along", () => {
    const photo = "PHOTO;BASE64:AAAA\r\n\r\n";
    const card21 = `BEGIN:VCARD\r\nVERSION:2.1\r\n${photo}N:Quill\r\nEND:VCARD\r\n`;
    expect(edited(card21, (card) => card.remove(card.get("PHOTO")))).toBe(card21.replace(photo, ""));
  });

  test("inside an AGENT is written", () => {
    const nested =
      "BEGIN:VCARD\nVERSION:2.1\nn:Quill\nAGENT:\nBEGIN:VCARD\nVERSION:2.1\nFN:Bo\ntel:1\nEND:VCARD\nEND:VCARD\n";
    expect(edited(nested, (card) => setValue(card.get("AGENT").value, "FN", "Cy"))).toBe(nested.replace("Bo", "Cy"));
  });

  test("inside an escaped AGENT is written", () => {
    const escaped = "BEGIN:VCARD\nVERSION:3.0\nAGENT:BEGIN:VCARD\\nVERSION:3.0\\nFN:Bo\\nEND:VCARD\\n\nEND:VCARD\n";
    expect(edited(escaped, (card) => setValue(card.get("AGENT").value, "FN", "Cy"))).toBe(escaped.replace("Bo", "Cy"));
  });

  test.each(["BEGIN:VCARD\nVERSION:4.0\nFN:Ada", "BEGIN:VCARD\nVERSION:2.1\nAGENT:\nBEGIN:VCARD\nFN:Bo"])(
    "lands in a card that was cut off: %j",
    (text) => {
      const [card] = parse(edited(text, (one) => one.add("TEL", "1"))).cards;
      expect(card?.properties.slice(1)).toEqual([{ name: "TEL", params: {}, type: "text", value: "1" }]);
    },
  );
});

test.each([
  "BEGIN:VCARD\nVERSION:4.0\nFN:Ada\nEND:VCARD\nBEGIN:VCARD\nVERSION:4.0\nFN:Bo\nEND:VCARD",
  "\uFEFFBEGIN:VCARD\nVERSION:4.0\nFN:Ada\nEND:VCARDBEGIN:VCARD\nVERSION:4.0\nFN:Bo\nEND:VCARD\njunk",
  "VERSION:4.0\nFN:Ada\nEND:VCARD\nBEGIN:VCARD\nVERSION:2.1\nFN:Bo\nAGENT:",
])("cards in another order stay apart: %j", (input) => {
  const { cards } = parse(input);
  expect(preserved(cards)).toBe(input);
  const shuffled = [cards[1], cards[0], cards[1], new VCard().add("FN", "Cy")];
  expect(parse(preserved(shuffled)).cards).toEqual(shuffled);
  expect(preserved(shuffled)).not.toContain("\uFEFF");
});

test("a line that was not UTF-8 is written anew", () => {
  const { cards } = parse(bytes("BEGIN:VCARD\nVERSION:3.0\nfn;charset=latin1:Ren\xE9\ntel:1\nEND:VCARD\n"));
  expect(preserved(cards)).toBe("BEGIN:VCARD\nVERSION:3.0\nFN:René\ntel:1\nEND:VCARD\n");
});
