import { expect, test } from "vitest";
import { machineNames } from "../../dist/procedures/machines/names.js";
import { open } from "./browser.js";

/** Each plot's table of values, by the names of its curves. */
async function plotted(page) {
  await page.locator("figure:not(.stale) .chart").nth(1).waitFor();
  return page.$$eval(".plotted", (tables) =>
    tables.map(({ rows: [head, ...rows] }) =>
      Object.fromEntries(
        [...head.cells].map(({ textContent }, k) => [
          textContent,
          rows
            .map(({ cells }) => cells[k].textContent)
            .flatMap((text) => (text ? Number(text.replace("−", "-")) : [])),
        ]),
      ),
    ),
  );
}

test("the plots show linear and quadratic convergence, and refinement to a full word", async () => {
  const [qr, refinement] = await plotted(await open("plots"));
  // The two smallest roots are 1 and 3.
  expect((qr["no shift"][16] / qr["no shift"][6]) ** 0.1).toBeCloseTo(1 / 3, 1);
  for (const name of ["single shift", "Francis", "hqr"]) {
    const [before, last] = qr[name].slice(-2);
    expect(last, name).toBeLessThan(Math.min(100 * before ** 2, 1e-11));
  }
  expect(refinement["order 8"][1]).toBeGreaterThan(1e-8);
  expect(refinement["order 8"].at(-1)).toBeLessThan(2 ** -38);
});

test("each curve has its own name, dashes and marker", async () => {
  const page = await open("plots");
  await plotted(page);
  for (const chart of await page.locator(".chart").all()) {
    expect(await chart.getAttribute("aria-label")).toMatch(/^Fig\. \d/);
    const curves = await chart
      .locator(".curve")
      .evaluateAll((groups) =>
        groups.map((group) => [
          group.textContent,
          getComputedStyle(group.querySelector("polyline")).strokeDasharray,
          group.querySelector(".marker").getAttribute("d"),
        ]),
      );
    for (const k of [0, 1, 2]) expect(new Set(curves.map((curve) => curve[k])).size).toBe(4);
  }
});

test("they are drawn on every machine, and follow its precision", async () => {
  const page = await open("plots?matrix=complex");
  const floors = {};
  for (const machine of machineNames) {
    await page.getByLabel("Run them on").selectOption(machine);
    const [, refinement] = await plotted(page);
    floors[machine] = refinement["order 5"].at(-1);
    expect(await page.locator("main").innerHTML(), machine).not.toMatch(/NaN|Infinity/);
  }
  expect(floors.univac1108).toBeGreaterThan(1e-10);
  expect(floors.ieee).toBeLessThan(1e-15);
  expect(floors.decimal).toBeLessThan(1e-48);
});
