/** `npm run source -- SCRIPT [ARGUMENTS]` runs a script on the source as it stands, with no build. */
import path from "node:path";
import {
  createServer,
  createServerModuleRunnerTransport,
  type NormalizedServerHotChannel,
} from "vite";
import { ModuleRunner } from "vite/module-runner";
import { builtFromSource } from "./plugin.js";

if (process.argv.length < 3) {
  console.error("usage: npm run source -- SCRIPT [ARGUMENTS]");
  process.exit(2);
}
// The script sees its arguments as if Node had run it.
process.argv.splice(1, 2, path.resolve(process.argv[2]));
const server = await createServer({
  configFile: false,
  logLevel: "error",
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, hmr: false, watch: null },
  plugins: [builtFromSource()],
});
const channel = server.environments.ssr.hot as NormalizedServerHotChannel;
// With an empty cache, a slow machine may need more than Vite's minute.
const transport = { ...createServerModuleRunnerTransport({ channel }), timeout: 0 };
await new ModuleRunner({ transport, hmr: false }).import(process.argv[1]);
