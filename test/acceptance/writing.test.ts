import { describe, expect, test } from "vitest";
import * as pegcard from "../../src/index.js";
import { corpusFiles, hasCorpus, readCorpus } from "../support/shared.js";
import { judgeWriting } from "./judge.mjs";
import readings from "./readings.mjs";
import verdicts from "./verdicts.mjs";

describe("writing", () => {
  test.each([...verdicts, ...readings])("$name", (one) => {
    expect(judgeWriting(pegcard, one)).toBeUndefined();
  });
});

describe.skipIf(!hasCorpus)("writing real exports", () => {
  test.each(corpusFiles)("%s", (name) => {
    expect(judgeWriting(pegcard, { bytes: readCorpus(name) })).toBeUndefined();
  });
});
