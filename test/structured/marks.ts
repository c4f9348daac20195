import { expect } from "vitest";

/** Expects one diagnostic, which starts where the input has ⟦. Gives what was read. */
export function expectOneFault(read, marked, wanted, options = {}) {
  const before = marked.slice(0, marked.indexOf("⟦")).split(/\r?\n/);
  const result = read(marked.replace("⟦", ""), { check: true, ...options });
  expect(result.diagnostics.map(({ severity, code, start }) => [`${severity} ${code}`, start])).toEqual([
    [wanted, { line: before.length, column: before.at(-1).length + 1 }],
  ]);
  return result;
}
