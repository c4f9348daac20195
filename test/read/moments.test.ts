// The ranges that the comments in the ABNF of RFC 6350 §4 give to dates, times and offsets.

import { expect, test } from "vitest";
import { findings, last, v4 } from "../support/cards.js";

const twoDigits = (number) => String(number).padStart(2, "0");
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

test.each(DAYS.map((days, index) => [index + 1, days]))("month %i of 1985 has the days 1 to %i", (month, days) => {
  const born = (day) => v4(`BDAY:1985${twoDigits(month)}${twoDigits(day)}`);
  for (const day of [1, days])
    expect([last(born(day)).value, findings(born(day))]).toEqual([{ year: 1985, month, day }, []]);
  for (const day of [0, days + 1]) expect(findings(born(day))).toEqual(["error date-out-of-range 4:12"]);
});

test.each([
  ["the hour", "T23", "T24", 7],
  ["the minute", "T2359", "T2360", 9],
  ["the second, which may be a leap second", "T235960", "T235961", 11],
  ["the hour of an offset", "T10+23", "T10+24", 10],
  ["the minute of an offset", "T10+0159", "T10+0160", 12],
])("%s goes up to %s", (_, highest, past, column) => {
  expect(findings(v4(`BDAY:${highest}`))).toEqual([]);
  expect(findings(v4(`BDAY:${past}`))).toEqual([`error date-out-of-range 4:${column}`]);
});

test("a date with its year last is in no doubt if its day and month are equal", () => {
  expect(last(v4("BDAY:03/03/1984")).value).toEqual({ year: 1984, month: 3, day: 3 });
});

test("one day that does not exist keeps a whole list as text", () => {
  const input = v4("X-D;VALUE=date:19850101,19850230");
  expect(last(input)).toMatchObject({ type: "text", value: "19850101,19850230" });
  expect(findings(input)).toEqual(["error date-out-of-range 4:31"]);
});
