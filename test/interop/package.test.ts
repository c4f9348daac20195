// Installs the package as a stranger would, from a tarball and from a git URL.

import { execFileSync, spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };

const project = fileURLToPath(new URL("../..", import.meta.url));
const root = mkdtempSync(join(tmpdir(), "pegcard-package-"));
const repository = join(root, "repository");
const tarball = join(root, `pegcard-${manifest.version}.tgz`);
const BUILD_TIMEOUT = 600_000;

const entryPoints = {
  pegcard: ["parse", "parseStrict", "parseStream", "check", "stringify", "convert", "fix", "merge", "VCard"],
  "pegcard/syntax": ["parseContentLine", "parseValue"],
  "pegcard/xcard": ["parseXCard", "stringifyXCard"],
  "pegcard/jcard": ["parseJCard", "toJCard"],
  "pegcard/books": ["mergeBooks"],
  "pegcard/jscontact": ["parseJSContact", "toJSContact"],
  "pegcard/report": ["formatDiagnostic"],
  "pegcard/spec": ["diffSpecs", "explainRule"],
};

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

function expectToPass(cwd, tool, ...args) {
  const { status, stdout, stderr } = spawnSync(join(project, "node_modules/.bin", tool), args, {
    cwd,
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
}

// A copy of the working tree, so that uncommitted changes are tested and dist/ is left alone.
beforeAll(() => {
  const files = run(project, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files)
    if (file && existsSync(join(project, file))) cpSync(join(project, file), join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "Copy");
  symlinkSync(join(project, "node_modules"), join(repository, "node_modules"));
  run(repository, "npm", "pack", "--pack-destination", root);
}, BUILD_TIMEOUT);

afterAll(() => {
  rmSync(root, { recursive: true });
});

test("every entry point of the manifest is tested", () => {
  const exported = Object.keys(manifest.exports).map((path) => path.replace(".", "pegcard"));
  expect(exported).toEqual([...Object.keys(entryPoints), "pegcard/package.json"]);
});

test("a second build has nothing to do, unless a source has changed", () => {
  const isRebuilt = () => {
    writeFileSync(join(repository, "dist/stale"), "");
    run(repository, "npm", "run", "build");
    return !existsSync(join(repository, "dist/stale"));
  };
  expect(isRebuilt()).toBe(false);
  appendFileSync(join(repository, "src/index.ts"), "\n");
  expect(isRebuilt()).toBe(true);
});

test("publint finds nothing", () => {
  expectToPass(root, "publint", "--strict", tarball);
});

// The package is ESM, which the Node versions that it runs on can require. attw models Node 16, which
// cannot; that types resolve through require is tested with the compiler itself, below.
test("attw finds nothing", () => {
  expectToPass(root, "attw", "--profile", "node16", "--ignore-rules", "cjs-resolves-to-esm", "--", tarball);
});

describe.each([
  ["tarball", tarball],
  ["git", `git+${pathToFileURL(repository).href}`],
])("installed from %s", (name, source) => {
  const app = join(root, name);

  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), "{}");
    run(app, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  }, BUILD_TIMEOUT);

  test.each(Object.entries(entryPoints))("%s loads by import and by require", (entry, names) => {
    const print = "console.log(Object.keys(loaded).filter((name) => typeof loaded[name] === 'function').join())";
    const imported = run(app, "node", "--input-type=module", "-e", `import * as loaded from "${entry}"; ${print}`);
    expect(imported.trim().split(",")).toEqual(expect.arrayContaining(names));
    expect(run(app, "node", "-e", `const loaded = require("${entry}"); ${print}`)).toBe(imported);
  });

  test("the command runs, and finds its dependencies", () => {
    const pegcard = (...args) => run(app, join(app, "node_modules/.bin/pegcard"), ...args);
    expect(pegcard("--version")).toBe(`${manifest.version}\n`);
    pegcard("convert", "--to", "xcard", "-o", "ada.xml", join(project, "examples/ada.vcf"));
    expect(pegcard("check", "ada.xml")).toBe("Checked 1 card in 1 file: no errors or warnings.\n");
    expect(pegcard("explain", "invalid-date")).toContain("RFC 6350");
  });

  test("the README's examples run", () => {
    cpSync(join(project, "examples"), join(app, "examples"), { recursive: true });
    const readme = readFileSync(join(project, "README.md"), "utf8");
    const [, code = ""] = /^```js\n(.*?)^```/ms.exec(readme) ?? [];
    expect(code).toContain("// =>");
    const checked = code.replace(/^(.*); \/\/ => (.*)$/gm, "deepStrictEqual($1, $2);");
    run(app, "node", "--input-type=module", "-e", `import { deepStrictEqual } from "node:assert";${checked}`);

    const pegcard = (line) =>
      spawnSync(join(app, "node_modules/.bin/pegcard"), line.split(" "), { cwd: app, encoding: "utf8" });
    const [, frame] = /^```\n(error.*?)^```/ms.exec(readme)!;
    expect(pegcard("check examples/team.vcf").stdout).toContain(frame);
    const [, review, report] = /^\$ pegcard (.*?)\n…\n(.*?)^```/ms.exec(readme)!;
    expect(pegcard(review).stdout).toContain(report);
    const commands = Array.from(readme.matchAll(/\| `pegcard (.*)`/g), ([, line]) => line);
    expect(commands.length).toBeGreaterThan(5);
    for (const line of commands) expect(pegcard(line), line).toMatchObject({ status: 0 });
  });

  test.each([
    ["nodenext", "nodenext", ["use.mts", "use.cts"]],
    ["bundler", "preserve", ["use.mts"]],
  ])("types resolve under %s", (resolution, module, files) => {
    const source = [
      ...Object.entries(entryPoints).map(([entry, names]) => `import { ${names.join()} } from "${entry}";`),
      "// @ts-expect-error: the types are real",
      'const version: number = new VCard("4.0").version;',
    ];
    for (const file of files) writeFileSync(join(app, file), source.join("\n"));
    expectToPass(app, "tsc", "--noEmit", "--strict", "--module", module, "--moduleResolution", resolution, ...files);
  });
});
