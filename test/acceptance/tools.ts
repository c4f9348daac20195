import { readdirSync, readFileSync } from "node:fs";
import * as library from "../../src/index.js";
import * as jcard from "../../src/jcard.js";
import * as xcard from "../../src/xcard.js";
import { at, write } from "../cli/folder.js";
import { pegcard } from "../cli/pegcard.js";
import { shell } from "../cli/processes.js";

/** What a scenario works with. */
export const tools = {
  ...library,
  shell,
  run: (...args) => pegcard(args),
  load: (entry) => ({ jcard, xcard })[entry],
  read: (name) => readFileSync(at(name)),
  list: (name) => readdirSync(at(name)),
  file(name, data) {
    write({ [name]: data });
    return name;
  },
};
