import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// These need compilers, Python and the Insight Toolkit, so `npm test` leaves them to `npm run test:adapters`.
export default defineConfig({
  ...base,
  test: { ...base.test, include: ["test/adapters/*.adapters.ts"] },
});
