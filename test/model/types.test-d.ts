import { expectTypeOf, test } from "vitest";
import { VCard, type Address, type DateAndOrTime, type Name } from "../../src/index.js";
import { parseValue } from "../../src/syntax.js";

const card = new VCard("4.0");

test("a name types its property", () => {
  expectTypeOf(card.get("N")?.value).toEqualTypeOf<Name | undefined>();
  expectTypeOf(card.get("n")!.value.family).toEqualTypeOf<string[]>();
  expectTypeOf(card.getAll("ADR")[0]!.value).toEqualTypeOf<Address>();
  expectTypeOf(card.get("FN")!.value).toEqualTypeOf<string>();
  expectTypeOf(card.get("CATEGORIES")!.value).toEqualTypeOf<string[]>();
});

test("a value that may be faulty may be text, and `type` narrows it", () => {
  const birthday = card.get("BDAY")!;
  expectTypeOf(birthday.value).toEqualTypeOf<DateAndOrTime | string>();
  if (birthday.type !== "text") expectTypeOf(birthday.value).toEqualTypeOf<DateAndOrTime>();
  const any = card.get("X-OWN")!;
  if (any.type === "binary") expectTypeOf(any.value).toEqualTypeOf<Uint8Array>();
});

test("parameters have their shapes", () => {
  const { params } = card.get("TEL")!;
  expectTypeOf(params.pref).toEqualTypeOf<number | undefined>();
  expectTypeOf(params.type).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(params.language).toEqualTypeOf<string | undefined>();
});

test("add takes what the name can hold, and properties are read-only", () => {
  card.add("item1.N", { family: ["Quill"] });
  // @ts-expect-error N is no string
  card.add("N", "Ada Quill");
  // @ts-expect-error a property is changed by replace
  card.get("FN")!.value = "Bo";
});

test("parseValue is typed by the value type", () => {
  expectTypeOf(parseValue("integer", "1")).toEqualTypeOf<number | bigint>();
});
