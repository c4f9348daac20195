import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./chromium.js";

/** Building for the browser fails on any import of a Node built-in. */
async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../../src", import.meta.url)) },
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "pegcard",
    write: false,
  });
  return outputFiles[0]!.text;
}

test("an import of parse and stringify is at most 70 kB, minified and gzipped", async () => {
  const size = gzipSync(await bundle('export { parse, stringify } from "./index.js";')).length;
  console.log(`parse and stringify: ${(size / 1000).toFixed(1)} kB`);
  expect(size).toBeLessThanOrEqual(70_000);
});

test("an import of parse and stringify holds nothing of JSContact", async () => {
  expect(await bundle('export { parse, stringify } from "./index.js";')).not.toMatch(/jscontact|vCardProps|9553/i);
});

test("Chromium parses, checks and converts a file", async () => {
  const script = await bundle(
    ["index", "xcard", "jcard", "jscontact"].map((path) => `export * from "./${path}.js";`).join(""),
  );
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  await page.addScriptTag({ content: script });

  const texts = ["android", "team"].map((name) =>
    readFileSync(new URL(`../../examples/${name}.vcf`, import.meta.url), "utf8"),
  );
  const result = await page.evaluate(async ([android, team]) => {
    const library = Reflect.get(globalThis, "pegcard");
    const names = (cards) => cards.map((card) => card.get("FN").value);
    const converted: unknown[] = [];
    for await (const { card } of library.parseStream(new File([android!], "android.vcf").stream()))
      converted.push(library.convert(card, "4.0").card);
    const text = library.stringify(converted);
    return {
      codes: library.check(team).diagnostics.map(({ code }) => code),
      isValid: library.check(text).valid,
      vCard: names(library.parse(text).cards),
      xCard: names(library.parseXCard(library.stringifyXCard(converted)).cards),
      jsContact: names(library.parseJSContact(library.toJSContact(converted)).cards),
      jCard: names(library.parseJCard(converted.map((card) => library.toJCard(card))).cards),
    };
  }, texts);

  const names = ["Jo Föhr", "Nia Okoro"];
  expect(result).toEqual({
    codes: ["invalid-date", "unescaped-comma", "unknown-property"],
    isValid: true,
    vCard: names,
    xCard: names,
    jCard: names,
    jsContact: names,
  });
});
