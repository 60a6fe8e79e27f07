import { defineConfig } from "vitest/config";
import base from "../../vitest.config.js";

// These need a C compiler and LAPACKE, so `npm test` leaves them to `npm run test:lapack`.
export default defineConfig({
  ...base,
  test: { ...base.test, include: ["test/lapack/*.lapack.ts"] },
});
