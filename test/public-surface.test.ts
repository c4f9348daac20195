// Whatever these snapshots hold stays for good. A change to them may only add.

import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { codes } from "../src/diagnostics/codes.js";

const entries = Object.entries(manifest.exports).flatMap(([name, target]) =>
  typeof target === "string" ? [] : [[name, target.default.replace("./dist/", "").replace(/\.js$/, ".ts")]],
);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

test.each(entries)("the exports of %s, each with a doc comment", (_, file) => {
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
  const declared = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const label = (symbol) => (declared(symbol).flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`);
  expect(exported.map(label).sort()).toMatchSnapshot();
  expect(
    exported.filter((symbol) => declared(symbol).getDocumentationComment(checker).length === 0).map(label),
  ).toEqual([]);
});

test("the diagnostic codes", () => {
  expect(Object.keys(codes).sort()).toMatchSnapshot();
});
