import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["test/heavy/**/*.test.ts"], testTimeout: 300_000 },
});
