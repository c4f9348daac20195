// Runs the JavaScript examples of the manual. A line that ends with `// => value` must have that value.

import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const modules = {
  pegcard: () => import("../src/index.js"),
  "pegcard/syntax": () => import("../src/syntax.js"),
  "pegcard/books": () => import("../src/books.js"),
  "pegcard/jscontact": () => import("../src/jscontact.js"),
  "pegcard/report": () => import("../src/report.js"),
  "node:fs": () => import("node:fs"),
};

const AsyncFunction = (async () => undefined).constructor as FunctionConstructor;

describe.each(["README.md", "docs/library.md", "docs/jscontact.md", "docs/moving-contacts.md"])("%s", (page) => {
  const examples = [...readFileSync(page, "utf8").matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);

  test("has examples", () => {
    expect(examples).not.toEqual([]);
  });

  test.each(examples)("example %#", async (code) => {
    const body = code
      .replace(/^import (\{.*\}) from (".*");$/gm, "const $1 = await modules[$2]();")
      .replace(/^(.*); \/\/ => (.*)$/gm, "same($1, $2);");
    let claims = 0;
    await new AsyncFunction("modules", "same", body)(modules, (actual, claimed) => {
      deepStrictEqual(actual, claimed);
      claims++;
    });
    expect(claims).toBe(code.split("// =>").length - 1);
    expect(claims).toBeGreaterThan(0);
  });
});
