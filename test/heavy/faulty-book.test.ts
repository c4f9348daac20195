import { expect, test } from "vitest";
import { pegcard } from "../cli/pegcard.js";
import { v4 } from "../support/cards.js";

test("the count of what fix can mend gives up in a very faulty book, and says so", async () => {
  const { stdout } = await pegcard("check -", { input: v4("NOTE:a,b").repeat(10_001) });
  expect(stdout).toContain("10,001 errors. `pegcard fix` can mend at least 10,000.");
});
