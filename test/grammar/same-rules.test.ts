// The first step of the proof: every rule is as published, or declares how it departs.

import { describe, expect, test } from "vitest";
import { specifications } from "../../src/spec/catalogue.js";
import { diffSpecs } from "../../src/spec.js";
import { hasSpecs, NEEDS_SPECS, published } from "../spec/documents.js";

describe.skipIf(!hasSpecs)(`the grammar has the rules of${NEEDS_SPECS}`, () => {
  test.each(specifications.filter(({ inAbnf }) => inAbnf).map(({ name }) => name))("%s", (name) => {
    const report = diffSpecs(published(name));
    expect(report).toMatchObject({ specification: name, rules: [], staleDepartures: [], differs: false });
  });
});
