import { test } from "vitest";
import duplicates from "./duplicates.mjs";
import { tools } from "./tools.js";

test.each(duplicates)("$name", async (scenario) => {
  await scenario.test(tools);
});
