import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts", "examples/**/*.test.js"],
    // Generous, since a busy machine is no failure: speed is measured in the benchmarks.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The built engines are large, and Node loads them as they are.
    server: { deps: { external: [/\/dist\//] } },
  },
});
