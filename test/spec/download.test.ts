// `npm run specs`, against a server of the test's own.

import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { downloadSpecs, wantedRfcs } from "../../scripts/download-specs.js";
import { at, read } from "../cli/folder.js";

const textOf = (number) => `\uFEFFRequest for Comments: ${number}\r\n\fZoë\r\n`;

/** Serves every RFC, but for those that have an answer of their own. */
async function serve(answers = {}) {
  const requests: string[] = [];
  const server = createServer(({ url = "" }, response) => {
    requests.push(url);
    const [, number = ""] = /^\/rfc\/rfc(\d+)\.txt$/.exec(url) ?? [];
    if (answers[number]) answers[number](response);
    else response.end(textOf(number));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return { site: `http://127.0.0.1:${(server.address() as AddressInfo).port}/rfc/`, requests };
}

function npmRunSpecs(site) {
  const args = ["run", "-s", "specs", "--", "--from", site, "--to", at("specs")];
  return new Promise((resolve) =>
    execFile("npm", args, (error, stdout) => resolve({ status: error?.code ?? 0, stdout })),
  );
}

test("every transcribed RFC is saved as it was served, and a second run asks only for what failed", async () => {
  const broken = await serve({ 2426: (response) => response.writeHead(503).end() });
  expect(await npmRunSpecs(broken.site)).toEqual({ status: 1, stdout: "" });
  const { site, requests } = await serve();
  expect(await npmRunSpecs(site)).toMatchObject({ status: 0, stdout: expect.stringContaining(at("specs")) });
  expect(requests).toEqual(["/rfc/rfc2426.txt"]);
  expect(readdirSync(at("specs"))).toHaveLength(wantedRfcs.length);
  for (const number of [2426, 3986, 6350, 9554]) expect(read(`specs/rfc${number}.txt`)).toBe(textOf(number));
});

test.each([
  ["answered 404", (response) => response.writeHead(404).end()],
  ["not the text of RFC 6350", (response) => response.end("<!DOCTYPE html><p>Sign in to go on")],
  [
    "closed",
    (response) => response.writeHead(200, { "content-length": 999 }).write(textOf(6350), () => response.destroy()),
  ],
])("a failure is told and leaves no file: %s", async (reason, answer) => {
  const { site } = await serve({ 6350: answer });
  const lines: string[] = [];
  expect(await downloadSpecs(site, at("specs"), (line) => lines.push(line))).toBe(false);
  expect(lines.filter((line) => !line.endsWith("downloaded"))).toEqual([
    expect.stringMatching(`^RFC 6350: .*${reason}`),
  ]);
  expect(readdirSync(at("specs")).filter((name) => name.includes("6350"))).toEqual([]);
});
