// Drives the web page in Chromium, opened from disk.

import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { webPage } from "../../scripts/web-page.js";
import { at, example, read, write } from "../cli/folder.js";
import { pegcard } from "../cli/pegcard.js";
import { launchChromium } from "./chromium.js";

const root = mkdtempSync(join(tmpdir(), "pegcard-page-"));
const address = pathToFileURL(join(root, "index.html")).href;
let browser: Browser;

beforeAll(async () => {
  writeFileSync(new URL(address), await webPage());
  browser = await launchChromium();
});

afterAll(async () => {
  await browser.close();
  rmSync(root, { recursive: true });
});

/** Every test also shows that the page asks for nothing and throws nothing. */
async function openPage(options = {}, from = address) {
  const page = await browser.newPage(options);
  const faults: string[] = [];
  page.on("request", (request) => {
    if (request.url() !== from && !request.url().startsWith("blob:")) faults.push(request.url());
  });
  page.on("pageerror", ({ message }) => faults.push(message));
  page.setDefaultTimeout(90_000);
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(from);
  await page.getByText("Does not conform").waitFor();
  return page;
}

const card = (version, ...lines) => ["BEGIN:VCARD", `VERSION:${version}`, ...lines, "END:VCARD", ""].join("\r\n");
const verdictOf = (page: Page) => page.locator("#verdict").innerText();
const tab = (page: Page, name) => page.getByRole("tab", { name }).click();

async function choose(page: Page, name, content) {
  write({ [name]: content });
  await page.getByLabel("Choose a file").setInputFiles(at(name));
  await page.getByText(`the bytes of ${name}`).waitFor();
}

async function act(page: Page, name, target?) {
  await tab(page, "Fix and convert");
  if (target) await page.getByLabel("What to convert to").selectOption(target);
  await page.getByRole("button", { name, exact: true }).click();
  await page.locator("#outcome .summary").waitFor();
}

async function download(page: Page) {
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download" }).click(),
  ]);
  return readFileSync(await file.path());
}

test("a faulty file is explained, fixed and converted, as by the command", async () => {
  const page = await openPage();
  await choose(page, "work.vcf", example("team.vcf").replace("1985-04-12", "1990-11-02"));
  const fault = page.locator("#faults li").first();
  expect(await fault.locator(".hint").innerText()).toContain("BDAY:19901102");
  expect(await fault.getByRole("link").first().getAttribute("href")).toBe(
    "https://www.rfc-editor.org/rfc/rfc6350#section-4.3.1",
  );
  expect(await page.locator(".cm-lintRange-error").allInnerTexts()).toEqual(["-", ","]);

  await act(page, "Fix");
  expect(await page.locator(".diff ins").first().innerText()).toBe("+BDAY:19901102");
  const { stdout: fixed } = await pegcard("fix work.vcf");
  expect(String(await download(page))).toBe(fixed);

  await page.getByRole("button", { name: "Go on with the result" }).click();
  await page.getByText("Conforms").waitFor();
  await act(page, "Convert", "3.0");
  expect(String(await download(page))).toBe((await pegcard("convert --to 3.0 -", { input: fixed })).stdout);
});

test("each conversion gives what the command writes", async () => {
  const page = await openPage();
  const iphone = readFileSync(new URL("../acceptance/books/iphone.vcf", import.meta.url), "utf8");
  const twice = example("android.vcf").repeat(2) + iphone;
  for (const [name, content] of Object.entries({ "one.vcf": example("ada.vcf"), "twice.vcf": twice })) {
    await choose(page, name, content);
    for (const flags of [
      ...["4.0", "2.1", "xcard", "jcard", "jscontact"].map((target) => ["--to", target]),
      ...["apple", "android", "google", "carddav"].map((target) => ["--for", target]),
    ]) {
      await act(page, "Convert", flags[1]);
      expect(String(await download(page)), flags[1]).toBe((await pegcard(["convert", ...flags, name])).stdout);
    }
  }
});

test("Outlook gets a file for each card", async () => {
  const page = await openPage();
  await choose(page, "phone.vcf", example("android.vcf"));
  await act(page, "Convert", "outlook");
  const files = unzipSync(await download(page));
  expect(Object.keys(files)).toEqual(["1 Jo Föhr.vcf", "2 Nia Okoro.vcf"]);
  await pegcard("convert --for outlook --split cards phone.vcf");
  expect(Object.values(files).map((bytes) => Buffer.from(bytes).toString())).toEqual(
    readdirSync(at("cards")).map((name) => read(`cards/${name}`)),
  );
});

test("duplicates are joined with their evidence, as by the command", async () => {
  const page = await openPage();
  const ada = (...lines) => card("4.0", "FN:Ada Quill", ...lines);
  await choose(page, "all.vcf", ada("TEL:+1 202 555 0100") + ada("TEL:(202) 555-0100", "NOTE:x") + ada("NOTE:y"));
  await tab(page, "Fix and convert");
  await page.getByLabel("Country").fill("us");
  await act(page, "Join duplicates");
  expect(await page.locator("#outcome").innerText()).toMatch(/Joined.*line 1.*line 6.*555.0100.*left apart.*line 12/s);
  expect(String(await download(page))).toBe((await pegcard("merge --match contact --country US all.vcf")).stdout);
});

test.each([
  ["xcard", "xCard"],
  ["jcard", "jCard"],
  ["jscontact", "JSContact"],
])("a file of %s is known by its content", async (format, title) => {
  const page = await openPage();
  await choose(page, "cards.txt", (await pegcard(`convert --to ${format} -`, { input: example("ada.vcf") })).stdout);
  expect(await verdictOf(page)).toBe(`Conforms 1 card of ${title}`);
});

test("a syntax error shows its rule as ABNF and as a diagram, in which other rules open", async () => {
  const page = await openPage();
  expect(await page.locator(".rule pre").innerText()).toMatch(/^date = year/);
  await page.getByRole("group", { name: "Diagram of date" }).getByRole("button", { name: "year" }).first().click();
  await page.getByRole("group", { name: "Diagram of year" }).waitFor();
  expect(await page.locator(".rule pre").innerText()).toMatch(/^year = 4DIGIT/);
});

test("the verdict is on a file's bytes until it is edited", async () => {
  const page = await openPage();
  await choose(page, "unix.vcf", card("4.0", "FN:Ada").replaceAll("\r", ""));
  expect(await page.locator("#faults").innerText()).toContain("invalid-line-ending");
  await page.locator(".cm-line", { hasText: "FN:Ada" }).click();
  await page.keyboard.type(" Quill");
  await page.getByText("Conforms").waitFor();
  await page.keyboard.type(", Jr");
  await page.getByText("a comma in text must be escaped").waitFor();
  for (let count = 0; count < 10; count++) await page.keyboard.press("Control+z");
  await page.getByText("invalid-line-ending").waitFor();
});

test("an action takes the latest edit, and its result goes when a choice changes", async () => {
  const page = await openPage();
  await tab(page, "Fix and convert");
  await page.getByRole("button", { name: "Clear" }).click();
  await page.keyboard.insertText(card("4.0", "FN:Bo Birch"));
  await page.locator("#convert").dispatchEvent("click");
  expect(String(await download(page))).toContain("FN:Bo Birch");
  await page.getByLabel("What to convert to").selectOption("jcard");
  expect(await page.locator("#outcome").innerText()).toBe("");
});

test.each([
  ["names its character set", "N;CHARSET=SHIFT_JIS:\x8e\x52\x93\x63", "山田"],
  ["is folded inside a character", "N:Zo\xc3\r\n \xab", "Zo"],
])("a file with a line that %s cannot be spoiled by an edit", async (_, line, shown) => {
  const page = await openPage();
  await page.getByLabel("Character set").selectOption("windows-1252");
  await choose(page, "old.vcf", Buffer.from(card(shown === "Zo" ? "3.0" : "2.1", line), "latin1"));
  expect(await page.locator(".cm-content").innerText()).toContain(shown);
  expect(await page.locator(".cm-content").getAttribute("aria-readonly")).toBe("true");
});

test("each value that a join leaves out is listed with its card", async () => {
  const page = await openPage();
  const copies = (name) =>
    ["1990", "1991"].map((year) => card("4.0", `FN:${name}`, `EMAIL:${name}@example.org`, `ANNIVERSARY:${year}`));
  await choose(page, "all.vcf", ["Ada", "Bo"].flatMap(copies).join(""));
  await act(page, "Join duplicates");
  await page.getByText("1 more like this").click();
  expect(await page.locator("#outcome").innerText()).toMatch(/Ada: ANNIVERSARY "1991".*Bo: ANNIVERSARY "1991"/s);
});

test("a character set can be chosen, and until then the text cannot be spoiled", async () => {
  const page = await openPage();
  await choose(page, "old.vcf", Buffer.from(card("2.1", "N:\xc8\xe2\xe0\xed"), "latin1"));
  expect(await page.locator(".cm-content").getAttribute("aria-readonly")).toBe("true");
  await act(page, "Join duplicates");
  expect(await page.locator("#outcome").innerText()).toMatch(/^Choose the character set/);
  await page.getByLabel("Character set").selectOption("windows-1251");
  await page.locator(".cm-line", { hasText: "N:Иван" }).waitFor();
  await act(page, "Convert", "4.0");
  expect(String(await download(page))).toBe((await pegcard("convert --to 4.0 --charset windows-1251 old.vcf")).stdout);
});

test("several files are opened as one, even if one has no last line break", async () => {
  const page = await openPage();
  write({ "a.vcf": example("ada.vcf").trimEnd(), "b.vcf": example("ada.vcf") });
  await page.getByLabel("Choose a file").setInputFiles([at("a.vcf"), at("b.vcf")]);
  await page.getByText("the bytes of 2-files.vcf").waitFor();
  expect(await verdictOf(page)).toBe("Conforms 2 cards of vCard 4.0");
  write({ "c.json": "[]" });
  await page.getByLabel("Choose a file").setInputFiles([at("a.vcf"), at("c.json")]);
  await page.getByText("c.json must be opened alone").waitFor();
});

test("a file can be dropped", async () => {
  const page = await openPage();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "dropped.vcf"));
    return transfer;
  }, example("ada.vcf"));
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
  await page.getByText("the bytes of dropped.vcf").waitFor();
  expect(await verdictOf(page)).toMatch(/^Conforms 1 card/);
});

test("contacts are shown with their photos and labels, and can be searched", async () => {
  const page = await openPage();
  const dot = "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";
  const jo = card("3.0", "FN:Jo Föhr", "N:;;;;", `PHOTO;ENCODING=b;TYPE=GIF:${dot}`, "TEL;TYPE=X-Boat:+1 202 555 0100");
  await choose(page, "two.vcf", example("ada.vcf") + jo);
  await tab(page, "Contacts");
  await page.getByText("2 contacts").waitFor();
  for (const query of ["fohr", "(202) 5550100"]) {
    await page.getByRole("searchbox").fill("nobody");
    await page.getByText("0 contacts").waitFor();
    await page.getByRole("searchbox").fill(query);
    await page.getByRole("heading", { name: "Jo Föhr" }).waitFor();
  }
  const item = page.locator("#contact-list li", { hasText: "Jo Föhr" });
  expect(await item.locator("dt, dd").allInnerTexts()).toEqual(["Boat", "+1 202 555 0100"]);
  await expect.poll(() => item.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(1);
});

test("markup in a card does not run, and nothing is fetched, even by a script", async () => {
  const requests: unknown[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader("content-type", "text/html").end(readFileSync(new URL(address)));
  }).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const host = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const page = await openPage({}, host);

  const markup = `<img src=${host}img onerror=hasRun=1><script>hasRun=1</script>`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" onload="top.hasRun=1"><image href="${host}svg"/></svg>`;
  const lines = [`FN:${markup},`, `NOTE:${markup}`, `BDAY:${markup}`, "a.TEL:+1 202 555 0100", `a.X-ABLabel:${markup}`];
  const photos = [`PHOTO:${host}photo`, `PHOTO:data:image/svg+xml;base64,${btoa(svg)}`];
  await choose(page, "<b>.vcf", photos.map((photo) => card("4.0", ...lines, photo)).join(""));
  await tab(page, "Contacts");
  await page.getByText("A link, which is not fetched").waitFor();
  expect(await page.locator("#contact-list h2").first().innerText()).toBe(`${markup},`);
  for (const action of ["Fix", "Convert", "Join duplicates"]) {
    await act(page, action);
    expect(await page.locator("main script, main img[onerror]").count()).toBe(0);
  }
  expect(await page.evaluate("globalThis.hasRun")).toBeUndefined();
  expect(await page.evaluate((url) => fetch(url).then(() => "fetched", String), `${host}fetch`)).toMatch(/TypeError/);
  expect(requests).toEqual(["/"]);
});

test("it works by keyboard", async () => {
  const page = await openPage();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (selector) => {
    for (let count = 0; count < 30 && (await page.locator(`${selector}:focus`).count()) === 0; count++)
      await press("Tab");
  };
  await tabTo("#faults li:nth-child(2) > button");
  await press("Enter");
  expect(await page.evaluate(() => String(getSelection()))).toBe(",");
  await tabTo("#faults-tab");
  await press("End", "Tab", "Enter");
  await page.getByText("2 faults can be mended").waitFor();
  const [file] = await Promise.all([page.waitForEvent("download"), press("Tab", "Enter")]);
  expect(file.suggestedFilename()).toBe("contacts-fixed.vcf");
});

test.each(["light", "dark"])("each view fits a phone, in %s", async (colorScheme) => {
  const page = await openPage({ colorScheme, viewport: { width: 320, height: 640 } });
  await choose(page, "long.vcf", card("4.0", `FN:${"long,".repeat(60)}`, `URL:${"x".repeat(300)}`));
  await act(page, "Fix");
  for (const name of ["Faults", "Contacts", "Fix and convert"]) {
    await tab(page, name);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
  const [red] = (await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).match(/\d+/)!;
  expect(Number(red) < 128).toBe(colorScheme === "dark");
});

test("a book of 20,000 cards and 50 MB is worked on with progress, while the page answers", async () => {
  const page = await openPage();
  const note = `NOTE:${`${"x".repeat(68)}\r\n `.repeat(35)}x`;
  const cards = Array.from({ length: 20_000 }, (_, index) => card("4.0", `FN:Ada ${index}`, note));
  write({ "large.vcf": cards.join("") + card("4.0", "FN:Quill, Ada") });
  await page.getByLabel("Choose a file").setInputFiles(at("large.vcf"));
  await page.getByRole("progressbar").waitFor();
  await tab(page, "Contacts");
  expect(await verdictOf(page)).toBe("Opening large.vcf");

  await page.getByText("20,001 contacts").waitFor();
  expect(await page.locator("#contact-list li").count()).toBe(50);
  await tab(page, "Faults");
  await page.locator("#faults li > button").click();
  await page.locator(".cm-activeLine", { hasText: "FN:Quill, Ada" }).waitFor();
});
