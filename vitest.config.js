import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Only a net under a test that hangs: no test asserts a time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    isolate: false,
    server: { deps: { external: [/\/dist\//] } },
  },
});
