import { defineConfig } from "vitest/config";

export const common = {
  include: ["test/**/*.test.ts"],
  globalSetup: "test/cli/bundle.ts",
  // The command is called in process, and a thread cannot change its working directory.
  pool: "forks",
  maxWorkers: "100%",
  // Each worker loads src/ once. So no test may mock a module, or leave a global changed.
  isolate: false,
};

export default defineConfig({
  test: {
    ...common,
    exclude: ["test/interop/**", "test/heavy/**"],
    testTimeout: 60_000,
    typecheck: { enabled: true, include: ["test/**/*.test-d.ts"], tsconfig: "test/model/tsconfig.types.json" },
  },
});
