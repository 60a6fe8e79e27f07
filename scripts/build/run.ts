/** `npm run source -- SCRIPT [ARGUMENTS]` runs a script on the source as it stands, with no build. */
import path from "node:path";
import { createViteServer } from "vitest/node";
import { builtFromSource } from "./plugin.js";

if (process.argv.length < 3) {
  console.error("usage: npm run source -- SCRIPT [ARGUMENTS]");
  process.exit(2);
}
// The script sees its arguments as if Node had run it.
process.argv.splice(1, 2, path.resolve(process.argv[2]));
const server = await createViteServer({
  configFile: false,
  logLevel: "error",
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, hmr: false, watch: null },
  plugins: [builtFromSource()],
});
await server.ssrLoadModule(process.argv[1]);
