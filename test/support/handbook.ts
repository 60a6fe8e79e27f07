// Brings dist/ up to date with the source, if it is not.
import "virtual:dist";
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** Runs the built command, as a user would. */
export function handbook(args, input = "") {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 };
  return spawnSync(process.execPath, [`${root}dist/harness/cli/main.js`, ...args], options);
}
