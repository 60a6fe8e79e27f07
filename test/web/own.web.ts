import { expect, test } from "vitest";
import { handbook } from "../support/handbook.js";
import { figures, finished, open } from "./browser.js";

async function pose(page, task, a, machines = ["kdf9", "ieee"]) {
  await page.getByLabel("Problem").selectOption(task);
  await page.getByLabel("First machine").selectOption(machines[0]);
  await page.getByLabel("Second machine").selectOption(machines[1]);
  if (a !== undefined) await page.getByLabel(/^A:/).fill(a);
  await page.getByRole("button", { name: "Compare" }).click();
}

test("two machines stand side by side, and the shorter is marked where it leaves the longer", async () => {
  const page = await open("try");
  await pose(page, "inverse", "[3]", ["decimal", "univac1108"]);
  await finished(page);
  expect(await figures(page)).toEqual([[`3.${"3".repeat(49)}e-1`, "3.3333333e-1"]]);

  // The determinant of this Hilbert matrix is 1/6048000, and it is ill-conditioned.
  await pose(page, "det", "1 1/2 1/3 1/4\n1/2 1/3 1/4 1/5\n1/3 1/4 1/5 1/6\n1/4 1/5 1/6 1/7");
  await finished(page);
  const [[short, long]] = await figures(page);
  expect(short * 6048000).toBeCloseTo(1, 6);
  expect(long * 6048000).toBeCloseTo(1, 11);
  const marked = page.locator(".values td:has(mark)");
  expect(await marked.getAttribute("data-label")).toBe("kdf9");
});

test("complex roots are given in two parts", async () => {
  const page = await open("try");
  await pose(page, "eig", "0,-2\n2,0");
  await finished(page);
  const roots = (await figures(page)).slice(0, 4).map(([, ieee]) => Number(ieee));
  expect(roots.toSorted((a, b) => a - b)).toEqual([-2, 0, 0, 2]);
});

test("every problem's sample is solved on both machines", async () => {
  const page = await open("try");
  for (const task of ["eig", "svd", "solve", "lstsq", "inverse", "det", "cholesky", "lp"]) {
    await pose(page, task);
    expect(await finished(page), task).toMatch(/^Computed/);
    const rows = await figures(page);
    expect(rows.length).toBeGreaterThan(0);
    for (const [short, long] of rows) {
      expect(Math.abs(short - long), task).toBeLessThanOrEqual(1e-5 * Math.abs(long) + 1e-9);
    }
  }
});

test.each([
  ["eig", "1 2\n3"],
  ["eig", "1 2 3\n4 5 6"],
  ["det", ""],
  ["det", "1 2\n3 NaN"],
  ["inverse", "1 2\n2 4"],
  ["cholesky", "1 2\n2 1"],
  ["det", "1,2\n3,<b>4</b>"],
])("%s of %j gets the message of the command line, as text", async (task, text) => {
  const page = await open("try");
  await pose(page, task, text, ["ieee", "ieee"]);
  const { status, stderr } = handbook([task], text);
  expect(status).not.toBe(0);
  expect(`handbook: ${await page.getByRole("alert").textContent()}\n`).toBe(
    stderr.replace("standard input", "A"),
  );
  expect(await page.locator("#answer .refusal *").count()).toBe(0);
});

test("one machine's refusal leaves the other's answer", async () => {
  const page = await open("try");
  await pose(page, "det", "1e100");
  expect(await page.getByRole("alert").textContent()).toMatch(/^English Electric KDF9: A/);
  expect(await figures(page)).toEqual([["", "1.00000000000000e100"]]);
});

test("a long run can be stopped, and the next one works", async () => {
  const page = await open("try");
  const indices = [...Array(120).keys()];
  const large = indices.map((i) => indices.map((j) => (i * j * j + i + 7 * j) % 127).join(" "));
  await pose(page, "eig", large.join("\n"), ["decimal", "decimal"]);
  await page.getByText("Decimal, 50 digits,").waitFor();
  await page.getByRole("button", { name: "Stop" }).click();
  expect(await finished(page)).toBe("Stopped.");
  await expect.poll(() => page.workers().length).toBe(0);

  await pose(page, "inverse", large.join("\n"), ["ieee", "ieee"]);
  await finished(page);
  expect(await page.locator("#answer").textContent()).toContain("The first 400 of 14,400 values");
});

test("what was pasted outlasts a visit to another page", async () => {
  const page = await open("try");
  await page.getByLabel(/^A:/).fill("1 2\n3 4");
  await page.getByRole("link", { name: "Errata" }).click();
  await page.getByRole("heading", { name: "Errata" }).waitFor();
  await page.goBack();
  expect(await page.getByLabel(/^A:/).inputValue()).toBe("1 2\n3 4");
});
