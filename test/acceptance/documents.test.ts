import { test } from "vitest";
import * as entry from "../../src/spec.js";
import { write } from "../cli/folder.js";
import { spawnPegcard } from "../cli/processes.js";
import { readSpec, specPath } from "../support/specs.js";
import documents from "./documents.mjs";

test.for(documents)("$name", (scenario, { skip }) => {
  const spec = (name) => specPath(name) ?? skip(`${name} is not in specs/`);
  scenario.test({
    spec,
    rfc: (number) => spec(`RFC ${number}`) && readSpec(`RFC ${number}`),
    load: () => entry,
    run: (...args) => spawnPegcard(args),
    file(name, data) {
      write({ [name]: data });
      return name;
    },
  });
});
