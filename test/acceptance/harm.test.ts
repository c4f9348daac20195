import { test } from "vitest";
import harm from "./harm.mjs";
import { tools } from "./tools.js";

test.each(harm)("$name", async (scenario) => {
  await scenario.test(tools);
});
