import { defineConfig } from "vitest/config";
import { builtFromSource } from "./scripts/build/plugin.ts";

export default defineConfig({
  plugins: [builtFromSource()],
  test: {
    include: ["test/**/*.test.ts"],
    // Only a net under a test that hangs: no test asserts a time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    isolate: false,
    server: { deps: { external: [/\/dist\//, /\/\.cache\//] } },
    coverage: { exclude: ["test/**", "dist/**", ".cache/**", "*.json"], excludeAfterRemap: true },
  },
});
