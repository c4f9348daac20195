import { test } from "vitest";
import importers from "./importers.mjs";
import { tools } from "./tools.js";

test.each(importers)("$name", async (scenario) => {
  await scenario.test(tools);
});
