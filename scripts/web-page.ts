// Makes the web page: one HTML file with its style, its script and its worker inside.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const pathOf = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const read = (name: string) => readFileSync(pathOf(name), "utf8");

/** Adds the folders of the packages in the bundle to `packages`. */
async function bundle(name: string, packages: Set<string>, constants: Record<string, string> = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: pathOf(""),
    metafile: true,
    entryPoints: [pathOf(name)],
    bundle: true,
    minify: true,
    platform: "browser",
    write: false,
    logLevel: "warning",
    define: Object.fromEntries(Object.entries(constants).map(([key, value]) => [key, JSON.stringify(value)])),
  });
  for (const input of Object.keys(metafile.inputs)) {
    const [folder] = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [];
    if (folder) packages.add(folder);
  }
  return outputFiles[0]?.text ?? "";
}

/** The page is handed on as one file, so it carries the licences of all that is in it. */
function licencesOf(packages: Set<string>): string {
  const texts = [".", ...packages].flatMap((folder) =>
    readdirSync(pathOf(folder))
      .filter((name) => /^(?:licen[cs]e|notice)/i.test(name))
      .map((name) => `${folder.replace(/^.*node_modules\//, "")}/${name}\n\n${read(`${folder}/${name}`)}`),
  );
  return `<!--\n${texts.join("\n\n").replaceAll("--", "- -")}-->`;
}

/** Nothing may be fetched, and only our script may run. CodeMirror writes style elements of its own. */
function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export async function webPage(): Promise<string> {
  const packages = new Set<string>();
  const constants = {
    WORKER_SOURCE: await bundle("src/web/worker/main.ts", packages),
    EXAMPLE: read("examples/team.vcf"),
  };
  // esbuild escapes "</script". After "<!--", HTML would look for the script's end in another way.
  const script = (await bundle("src/web/page/main.ts", packages, constants)).replaceAll("<!--", "\\x3C!--");
  const parts: Record<string, string> = {
    policy: policyFor(script),
    style: `<style>${await bundle("src/web/page.css", packages)}</style>`,
    script: `<script>${script}</script>`,
    licences: licencesOf(packages),
  };
  return read("src/web/page.html").replace(
    /\{\{(policy)\}\}|<!-- (style|script|licences) -->/g,
    (_, first?: string, second?: string) => parts[first ?? second ?? ""] ?? "",
  );
}
