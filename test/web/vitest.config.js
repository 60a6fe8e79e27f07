import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// These need Chromium, so `npm test` leaves them to `npm run test:web`.
export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ["test/web/*.web.ts"],
    globalSetup: "test/web/setup.ts",
    fileParallelism: false,
    expect: { poll: { timeout: 60_000 } },
  },
});
