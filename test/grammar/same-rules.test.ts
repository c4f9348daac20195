// The first step of the proof: every rule is as published, or declares how it departs.

import { describe, expect } from "vitest";
import { specifications } from "../../src/spec/catalogue.js";
import { diffSpecs } from "../../src/spec.js";
import { readSpec, testWith } from "../support/specs.js";

describe("the grammar has the rules, bounds and cardinalities of", () => {
  for (const { name } of specifications.filter(({ inAbnf }) => inAbnf)) {
    testWith([name], name, () => {
      const report = diffSpecs(readSpec(name));
      expect(report).toMatchObject({
        specification: name,
        rules: [],
        constraints: [],
        staleDepartures: [],
        differs: false,
      });
    });
  }
});
