import { defineConfig } from "vitest/config";
import { common } from "./vitest.config.js";

// test/heavy/, and the other tests again with all their random cases (see test/support/runs.ts).
export default defineConfig({
  test: { ...common, exclude: ["test/interop/**"], env: { FULL_RUNS: "1" }, testTimeout: 300_000 },
});
