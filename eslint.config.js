import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";
import manifest from "./package.json" with { type: "json" };

/** What each folder of src/ may import, and only through its index.ts. No folder names one that stands below it here. */
const base = ["diagnostics", "values", "model", "source"];
const structured = [...base, "rules", "read", "write", "convert", "importers", "formats"];
const layers = {
  diagnostics: [],
  // Only the type of a card, which is the value of AGENT.
  values: ["diagnostics", "model"],
  model: ["diagnostics", "values"],
  source: ["diagnostics", "values", "model"],
  rules: ["diagnostics", "values", "model"],
  report: base,
  spec: [...base, "rules", "report"],
  read: [...base, "rules"],
  write: [...base, "read"],
  remedies: [...base, "read", "write"],
  convert: [...base, "rules", "read", "write"],
  importers: [...base, "read", "write", "convert"],
  hints: [...base, "rules", "read", "write", "convert", "remedies"],
  check: [...base, "read", "write", "hints", "importers"],
  fix: [...base, "read", "write", "remedies", "hints"],
  merge: [...base, "rules", "write", "convert", "importers"],
  books: [...base, "convert", "importers", "merge"],
  "formats/structured": structured,
  "formats/xcard": [...structured, "formats/structured"],
  "formats/jcard": [...structured, "formats/structured"],
  "formats/jscontact": [...structured, "formats/structured", "formats/jcard"],
};

const indexOf = (folder) => `./${folder}/index.ts`;
const everyIndex = [...Object.keys(layers), "formats"].map(indexOf);
const entryPoints = Object.values(manifest.exports).flatMap(({ default: file }) =>
  file ? file.replace("./dist/src/", "./").replace(/\.js$/, ".ts") : [],
);
const zones = [
  ...Object.entries(layers).map(([folder, allowed]) => [`src/${folder}`, `./${folder}`, ...allowed.map(indexOf)]),
  ["src/formats/*.ts", "./formats", ...structured.map(indexOf)],
  ["src/cli", "./cli", ...everyIndex],
  // The page has only what any program has.
  ["src/web", "./web", ...entryPoints],
  ["src/*.ts", ...everyIndex],
].map(([target, ...except]) => ({ target, from: "src", except }));

export default defineConfig(
  { ignores: ["dist", "generated"] },
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts", ".js"] } })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true, allowUnsafeDynamicCyclicDependency: true }],
      "import-x/no-restricted-paths": ["error", { zones }],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: { "import-x/no-nodejs-modules": "error", "no-restricted-globals": ["error", "Buffer", "process"] },
  },
  {
    // Tests carry no annotations, so most of their values are untyped.
    files: ["test/**/*.ts"],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    files: ["**/*.{js,mjs}"],
    languageOptions: {
      globals: {
        Buffer: "readonly",
        console: "readonly",
        process: "readonly",
        URL: "readonly",
        structuredClone: "readonly",
      },
    },
  },
);
