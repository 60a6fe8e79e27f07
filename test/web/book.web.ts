import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contributions, examples } from "../../dist/harness/book/contributions.js";
import { listingOf } from "../../dist/harness/book/listings.js";
import { basisOf, headline } from "../../harness/tables/census.js";
import { posedBy } from "../../harness/web/posed.js";
import { handbook, root } from "../support/handbook.js";
import { bare, everyView, figures, finished, json, open } from "./browser.js";

const verified = json("verify");
const heading = (page) => page.locator("h1").textContent();

test("the contents give every contribution, and the counts of handbook verify", async () => {
  const page = await open();
  const rows = await page.locator(".contents tbody tr").allTextContents();
  expect(rows).toHaveLength(contributions.length);
  contributions.forEach(({ id, title, authors }, k) => {
    const statuses = verified.examples
      .filter(({ contribution }) => contribution === id)
      .flatMap(({ values }) => values.filter(({ origin }) => !origin))
      .map(({ status }) => status);
    const same = statuses.filter((status) => ["exact", "repaired"].includes(status)).length;
    expect(bare(rows[k])).toContain(bare(title + authors.join()));
    if (statuses.length > 0) expect(rows[k]).toContain(`${same} of ${statuses.length}`);
  });
  expect(await page.locator("main b").first().textContent()).toBe(
    `${headline(verified.census)} come back digit for digit`,
  );
});

test("links lead to every contribution, example and procedure, with nothing folded away that matters", async () => {
  const views = await everyView(await open(), () => document.querySelector("main").innerText);
  for (const [address, text] of Object.entries(views)) {
    expect(text, address).not.toMatch(/^No such page|\[object |manual’s page/);
  }
  const shows = (address, texts) => {
    const whole = bare(views[`#/${address}`]);
    for (const text of texts.filter(Boolean)) expect(whole, address).toContain(bare(text));
  };
  const reasons = (omitted = []) => omitted.map(({ reason }) => reason);

  for (const { id, omitted, defects } of contributions) {
    shows(`contribution/${id}`, reasons(omitted));
    for (const { description, procedures } of defects) {
      shows("errata", [description]);
      for (const procedure of procedures) shows(`procedure/${procedure}`, [description]);
    }
  }
  for (const { id, asRun, remarks = [], omitted, inputs } of examples) {
    const { values } = verified.examples.find((example) => example.id === id);
    shows(`example/${id}`, [asRun, ...remarks, ...reasons(omitted)]);
    shows(
      `example/${id}`,
      Object.entries(inputs).map(([name, value]) => name + (value.rule ?? value)),
    );
    shows(
      `example/${id}`,
      values.flatMap((v) => [v.name + v.printed + v.computed, v.scanned, v.evidence, v.reason]),
    );
  }
  for (const { id, title } of examples.filter(posedBy)) shows(`try?example=${id}`, [title]);
  shows(
    "",
    basisOf(verified.census).map(([count, what]) => count + what),
  );
  for (const { id, parameters } of json("list")) {
    shows(`procedure/${id}`, [parameters.join(), listingOf(id).text]);
  }
});

test("the first wrong digit is underlined, in figures that stand under one another", async () => {
  const page = await open("example/I/1:determinants");
  expect((await figures(page))[0]).toEqual([
    "8.47418829503e-2",
    "8.47418829503e-2",
    "8.47353913863e-2",
  ]);
  const mark = await page.$eval(".values mark", (digit) => [
    digit.previousSibling.textContent,
    digit.textContent,
    getComputedStyle(digit).borderBottomStyle,
  ]);
  expect(mark).toEqual([".47", "4", "solid"]);

  await page.goto(page.url().replace("I/1:determinants", "I/2:first-column"));
  await expect.poll(() => heading(page)).toMatch(/first column/);
  for (const part of [".whole", ".ten"]) {
    const edges = await page.$$eval(`[data-label=Printed] ${part}`, (parts) =>
      parts.map((one) => one.getBoundingClientRect().right),
    );
    expect(edges).toHaveLength(42);
    expect(Math.max(...edges) - Math.min(...edges)).toBeLessThan(1);
  }
});

test.each(["univac1108", "ibm360", "ieee", "decimal", "float32", "double-double"])(
  "an example runs again on %s, with the results of the command line",
  async (machine) => {
    const id = "II/2:table-3-a";
    const page = await open(`example/${id}`);
    const before = await figures(page);
    await page.getByLabel("Run it on").selectOption(machine);
    expect(await finished(page)).toMatch(/^Computed in this page/);

    const { values } = json("verify", id, "--machine", machine).examples[0];
    const after = await figures(page);
    expect(after.map(([, computed]) => computed)).toEqual(values.map((v) => v.computed));
    expect(after).not.toEqual(before);

    await page.reload();
    await finished(page);
    expect(await figures(page)).toEqual(after);
  },
);

test("a long example shows its steps and its time as it runs", async () => {
  const page = await open("example/I/5:example-c?machine=decimal");
  const step = async () =>
    Number(/cg: step (\d+)/.exec(await page.locator(".runner").innerText())?.[1]);
  await expect.poll(step).toBeGreaterThan(0);
  await expect.poll(step).toBeGreaterThan(await step());
  await page
    .locator(".runner")
    .getByText(/^\d+ s$/)
    .waitFor();
  await page.getByRole("button", { name: "Stop" }).click();
  expect(await page.locator(".runner").innerText()).toBe("Stopped.");
});

test("a stopped example keeps its table, and the choice says whose it is", async () => {
  const page = await open("example/II/5:table-1");
  await page.$eval("select", (select) => {
    select.value = "decimal";
    select.dispatchEvent(new Event("change"));
    document.querySelector(".runner button").click();
  });
  expect(await finished(page)).toBe("Stopped.");
  expect(await page.getByLabel("Run it on").inputValue()).toBe("kdf9");
  expect(await page.locator(".values").getAttribute("data-machine")).toBe("kdf9");
});

test("a procedure's page has its exits, its bare listing, the differences and its whole source", async () => {
  const page = await open("procedure/II/14:hqr");
  const source = (name) => readFileSync(`${root}procedures/eigenproblem/II-14-hqr/${name}`, "utf8");
  const listings = await page.locator(".listing").allTextContents();
  expect(listings[0]).toBe(handbook(["show", "hqr", "--source"]).stdout);
  expect(await page.locator(".listing ins").allTextContents()).toContain(
    "+  norm = hessenbergNorm(1, n, h);\n",
  );
  expect(listings).toContain(source("hqr.ts"));
  expect(listings).toContain(source("amendments.ts"));
  expect(await page.locator("section:has(h2:text-is('Exits')) tbody th").textContent()).toBe(
    "fail",
  );
});

test("search finds the book's spelling, and back and forward return to it", async () => {
  const page = await open("procedures");
  const names = () => page.locator(".index tbody th").allTextContents();
  await page.getByRole("searchbox").fill("no such thing");
  expect(await names()).toEqual([]);
  await page.getByRole("searchbox").fill("Acc Solve");
  expect(await names()).toEqual(expect.arrayContaining(["unsymAccSolve", "cxAccSolve"]));

  await page.keyboard.press("Enter");
  await expect.poll(() => heading(page)).toBe("accSolve");
  await page.goBack();
  await expect.poll(() => heading(page)).toBe("Procedures");
  expect(await page.getByRole("searchbox").inputValue()).toBe("Acc Solve");
  await page.goForward();
  await expect.poll(() => page.title()).toMatch(/^accSolve/);
});

test("going back returns to the place on the page, and to the link that was followed", async () => {
  const page = await open();
  const link = page.getByRole("link", { name: "The QR Algorithm for Real Hessenberg Matrices" });
  await link.scrollIntoViewIfNeeded();
  const scrolled = () => page.evaluate(() => scrollY);
  const place = await scrolled();
  expect(place).toBeGreaterThan(0);
  await link.click();
  await expect.poll(scrolled).toBe(0);
  expect(await page.locator("main:focus").count()).toBe(1);
  await page.goBack();
  await expect.poll(scrolled).toBe(place);
  expect(await link.evaluate((one) => one === document.activeElement)).toBe(true);
});

test.each(["example/I/99:none", "constructor", "procedure/%E0%A4%A"])(
  "the address %s is answered plainly",
  async (address) => expect(await heading(await open(address))).toBe("No such page"),
);
