import { describe, expect, test } from "vitest";
import * as pegcard from "../../src/index.js";
import { judgeReading, judgeVerdict } from "./judge.mjs";
import * as odd from "./odd-exports.mjs";
import readings from "./readings.mjs";
import verdicts from "./verdicts.mjs";

describe("verdicts", () => {
  test.each([...verdicts, ...odd.verdicts])("$name", (one) => {
    expect(judgeVerdict(pegcard, one)).toBeUndefined();
  });
});

describe("readings", () => {
  test.each([...readings, ...odd.readings])("$name", (one) => {
    expect(judgeReading(pegcard, one)).toBeUndefined();
  });
});
