import { describe, expect, test } from "vitest";
import * as pegcard from "../../src/index.js";
import { judgeReading, judgeVerdict } from "./judge.mjs";
import readings from "./readings.mjs";
import verdicts from "./verdicts.mjs";

describe("verdicts", () => {
  test.each(verdicts)("$name", (one) => {
    expect(judgeVerdict(pegcard, one)).toBeUndefined();
  });
});

describe("readings", () => {
  test.each(readings)("$name", (one) => {
    expect(judgeReading(pegcard, one)).toBeUndefined();
  });
});
