/** Writes the page once, and starts one browser for all the tests. */
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { handbook } from "../support/handbook.js";

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser"].map((name) => join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("These tests need Chromium: put it on PATH, or name it in CHROMIUM.");
  return found;
}

export default async function setup({ provide }) {
  const executablePath = findChromium();
  const folder = mkdtempSync(join(tmpdir(), "handbook-web-"));
  const file = join(folder, "handbook.html");
  const { status, stderr } = handbook(["report", "--out", file]);
  if (status !== 0) throw new Error(stderr);

  const server = await chromium.launchServer({
    executablePath,
    host: "127.0.0.1",
    args: ["--disable-gpu", "--disable-quic"],
  });
  provide("file", file);
  provide("browser", server.wsEndpoint());
  return async () => {
    await server.close();
    rmSync(folder, { recursive: true });
  };
}
