import { test } from "vitest";
import messages from "./messages.mjs";
import { tools } from "./tools.js";

test.each(messages)("$name", async (scenario) => {
  await scenario.test(tools);
});
