import { afterEach, expect, test, vi } from "vitest";
import { clearProgress, startProgress } from "../../src/cli/io/progress.js";
import { paintFor } from "../../src/cli/io/terminal.js";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test.each([
  [true, "xterm", "", true],
  [true, "xterm", "1", false],
  [true, "dumb", "", false],
  [false, "xterm", "", false],
])("terminal: %s, TERM=%s, NO_COLOR=%s gives colour: %s", (isTTY, term, noColour, hasColour) => {
  vi.stubEnv("TERM", term);
  vi.stubEnv("NO_COLOR", noColour);
  expect(paintFor({ isTTY } as NodeJS.WriteStream)("error", "x").includes("\x1B[31m")).toBe(hasColour);
});

test.each([
  [true, ["\r\x1B[K50.0 MB (25%) of big.vcf", "\r\x1B[K"]],
  [false, []],
])("progress shows after a second and is erased; terminal: %s", (isTTY, expected) => {
  const written: string[] = [];
  const stderr = { isTTY, columns: 80, listenerCount: () => 1, write: (text) => written.push(text) };
  vi.stubGlobal("process", { stderr, env: { TERM: "xterm" } });
  vi.useFakeTimers();
  const show = startProgress("big.vcf", 200e6);
  show(1e6);
  vi.advanceTimersByTime(1000);
  show(50e6);
  show(51e6);
  clearProgress();
  vi.unstubAllGlobals();
  expect(written).toEqual(expected);
});
