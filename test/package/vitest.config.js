import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// These need the npm registry, so `npm test` leaves them to `npm run test:package`.
export default defineConfig({
  ...base,
  test: { ...base.test, include: ["test/package/*.package.ts"] },
});
