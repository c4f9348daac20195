import { readFileSync } from "node:fs";
import { test } from "vitest";
import * as library from "../../src/index.js";
import * as jcard from "../../src/jcard.js";
import * as xcard from "../../src/xcard.js";
import { at, write } from "../cli/folder.js";
import { pegcard } from "../cli/pegcard.js";
import { shell } from "../cli/processes.js";
import harm from "./harm.mjs";

const tools = {
  ...library,
  shell,
  run: (...args) => pegcard(args),
  load: (entry) => ({ jcard, xcard })[entry],
  read: (name) => readFileSync(at(name)),
  file(name, data) {
    write({ [name]: data });
    return name;
  },
};

test.each(harm)("$name", async (scenario) => {
  await scenario.test(tools);
});
