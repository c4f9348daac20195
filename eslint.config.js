import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import importX, { createNodeResolver } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

/** The folders of src/ that each may import. No folder names one that stands below it here. */
const layers = {
  diagnostics: [],
  model: ["diagnostics"],
  source: ["model", "diagnostics"],
  rules: ["model", "diagnostics"],
  spec: ["diagnostics"],
  read: ["model", "diagnostics", "source", "rules"],
  write: ["model", "diagnostics", "source", "read"],
  fix: ["model", "diagnostics", "source", "read", "write"],
  convert: ["model", "diagnostics", "source", "rules", "read", "write"],
  merge: ["model", "diagnostics", "source", "rules", "write", "convert"],
  structured: ["model", "diagnostics", "source", "rules", "read", "write", "convert"],
  xcard: ["model", "diagnostics", "source", "rules", "read", "convert", "structured"],
  jcard: ["model", "diagnostics", "source", "read", "convert", "structured"],
};

const zones = Object.entries(layers).map(([folder, allowed]) => ({
  target: `src/${folder}`,
  from: "src",
  except: [folder, ...allowed].map((name) => `./${name}`),
}));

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
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { zones: [...zones, { target: "src/*.ts", from: "src/cli" }] }],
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
