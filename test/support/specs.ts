// The specifications are other people's work. They are read in place: from specs/, which `npm run specs` fills, from
// a folder beside the project, or from examples/. A test is skipped where its documents are absent.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, test } from "vitest";
import { sharedPath } from "./shared.js";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const SPEC_FOLDERS = [inProject("specs"), sharedPath("specs"), inProject("examples")];

/** Takes "RFC 6350", a file's name, or the name of a draft in any format. */
export function specPath(name) {
  const file = name.replace(/^RFC /, "rfc");
  const paths = SPEC_FOLDERS.flatMap((folder) => ["", ".txt", ".md", ".xml"].map((end) => join(folder, file + end)));
  return paths.find((path) => existsSync(path));
}

const hasSpecs = (...names) => names.every(specPath);
export const readSpec = (name) => readFileSync(specPath(name)!, "utf8");

/** The title of a test, which says why if it is skipped. */
function needing(title, ...names) {
  const missing = names.filter((name) => !specPath(name));
  const remedy = missing.every((name) => name.startsWith("RFC ")) ? "run npm run specs" : "put it in specs/";
  return missing.length > 0 ? `${title} (skipped without ${missing.join(", ")}: ${remedy})` : title;
}

/** A test that is skipped unless all the named documents are at hand. */
export function testWith(names, title, body) {
  test.skipIf(!hasSpecs(...names))(needing(title, ...names), body);
}

export function describeWith(names, title, body) {
  describe.skipIf(!hasSpecs(...names))(needing(title, ...names), body);
}
