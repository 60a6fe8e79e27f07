import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, inject, onTestFinished } from "vitest";
import { handbook } from "../support/handbook.js";

/** Opens the page at an address. The test fails on any request, error or breach of the policy. */
export async function open(address = "", options = {}) {
  const url = pathToFileURL(inject("file")).href;
  const browser = await chromium.connect(inject("browser"));
  const page = await browser.newPage({ offline: true, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => faults.push(message.text()));
  page.on("request", (request) => {
    const target = request.url();
    if (!target.startsWith(url) && !/^(blob|data):/.test(target)) faults.push(target);
  });
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  page.setDefaultTimeout(120_000);
  await page.goto(`${url}#/${address}`);
  return page;
}

/** Letters and digits alone: the page sets signs, powers and apostrophes in its own way. */
export const bare = (text) => text.toLowerCase().replace(/[^a-z0-9]/g, "");

/** Goes to another address, and waits until it is shown. */
export const visit = (page, address) =>
  page.evaluate((hash) => {
    const shown = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    location.hash = hash;
    return shown.then(() => {});
  }, `#/${address}`);

/** Waits for the running job to end, and gives the line that says how. */
export async function finished(page) {
  const runner = page.locator(".runner[data-state]:not([data-state=running])");
  await runner.waitFor({ state: "attached" });
  return runner.getByRole("status").textContent();
}

/** The figures of each row of the tables of values, as they would be copied. */
export const figures = (page) =>
  page.$$eval(".values tbody tr:not(.group, .note)", (rows) =>
    rows.map((row) =>
      [...row.querySelectorAll(".figure")].map(({ textContent }) =>
        textContent.replaceAll("−", "-").replace("–", ""),
      ),
    ),
  );

export const json = (...args) => JSON.parse(handbook([...args, "--json"]).stdout);

/** Follows every link from the contents on, and gives what `look` finds in each view. */
export function everyView(page, look) {
  return page.evaluate(`(async () => {
    const found = {};
    const addresses = new Set(["#/"]);
    for (const address of addresses) {
      if (location.hash !== address) {
        location.hash = address;
        await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
      }
      found[address] = (${look})();
      for (const link of document.links) addresses.add(link.getAttribute("href"));
    }
    return found;
  })()`);
}
