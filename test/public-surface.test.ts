// Whatever these snapshots hold stays for good. A change to them may only add.
// Updating them cannot hide a loss, since what release 0.1.0 had is listed apart.

import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { codes } from "../src/diagnostics/codes.js";
import released from "./released/surface.json" with { type: "json" };

const entries = Object.entries(manifest.exports).flatMap(([name, target]) =>
  typeof target === "string" ? [] : [[name, target.default.replace("./dist/", "").replace(/\.js$/, ".ts")]],
);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

test.each(entries)("the exports of %s, each with a doc comment", (entry, file) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
  const declared = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const label = (symbol) => (declared(symbol).flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`);
  expect(exported.map(label).sort()).toMatchSnapshot();
  expect(exported.map(({ name }) => name)).toEqual(expect.arrayContaining(released.exports[entry] ?? []));
  expect(
    exported.filter((symbol) => declared(symbol).getDocumentationComment(checker).length === 0).map(label),
  ).toEqual([]);
});

test("the diagnostic codes", () => {
  expect(Object.keys(codes).sort()).toMatchSnapshot();
});

test("no released entry point or code is gone", () => {
  expect(entries.map(([name]) => name)).toEqual(expect.arrayContaining(Object.keys(released.exports)));
  expect(Object.keys(codes)).toEqual(expect.arrayContaining(released.codes));
});
