/** What stands round the tables: the guide, the machines, the errata and the page for porters. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { guide } from "../../harness/book/guide.js";
import { machineRules } from "../../harness/book/machine-rules.js";
import { machineNames } from "../../procedures/machines/names.js";
import { handbook, root } from "../support/handbook.js";
import { bare, open, visit } from "./browser.js";

const targets = (links) =>
  links.evaluateAll((all) => all.map((one) => one.getAttribute("href").replace(/^#\/\w+\//, "")));

test("the guide leads from each problem to the pages of its calls", async () => {
  const page = await open("guide");
  const rows = guide.flatMap(({ rows }) => rows);
  expect((await page.locator(".guide tbody th").allTextContents()).map(bare)).toEqual(
    rows.map(({ problem }) => bare(problem)),
  );
  expect(await targets(page.locator(".guide a"))).toEqual(
    rows.flatMap(({ chains }) => chains.flat()),
  );
});

test("a contribution gives its citation and its pages, as far as they are known", async () => {
  const page = await open("contribution/II/14");
  const provenance = () => page.locator(".provenance").textContent();
  expect(await provenance()).toBe(
    "In the book: pages 359–371. First published in Numer. Math. 14, 219–231 (1970).",
  );
  for (const { id, citation = "", pages = "" } of contributions) {
    await visit(page, `contribution/${id}`);
    expect(await provenance(), id).toContain(citation);
    expect(await provenance(), id).toContain(pages.replace(" ff.", ""));
  }
});

test("each machine has a page, and an old one its rules with their standing and evidence", async () => {
  const page = await open("machines");
  expect((await targets(page.locator(".machines th a"))).sort()).toEqual(machineNames.toSorted());
  for (const name of machineNames) {
    await visit(page, `machine/${name}`);
    const { rules = [], open = ["Nothing in it is fitted"] } = machineRules[name] ?? {};
    const shown = (await page.locator("article").allInnerTexts()).map(bare);
    expect(shown).toHaveLength(rules.length);
    rules.forEach(({ operation, standing, candidates = "", rule, evidence }, k) => {
      for (const text of [operation + standing, `${candidates}`, `${rule} Evidence ${evidence}`])
        expect(shown[k], name).toContain(bare(text));
    });
    for (const text of open)
      expect(bare(await page.locator("main").innerText())).toContain(bare(text));
  }
});

test("every emendation follows its procedure's listing", async () => {
  const page = await open();
  const all = contributions.flatMap(({ emendations = [] }) => emendations);
  for (const id of new Set(all.map(({ procedure }) => procedure))) {
    const own = all.filter(({ procedure }) => procedure === id);
    await visit(page, `procedure/${id}`);
    const shown = page.locator("section:has(> h2:text-is('Listing')) + section .emendation");
    expect(await shown.locator("samp").allTextContents(), id).toEqual(
      own.flatMap(({ scanned, adopted }) => [scanned, adopted]),
    );
    const whole = bare((await shown.allInnerTexts()).join());
    for (const { reason } of own) expect(whole, id).toContain(bare(reason));
  }
});

test("the errata open with the notable ones, and give each its class", async () => {
  const page = await open("errata");
  const defects = contributions.flatMap(({ defects }) => defects);
  expect(await targets(page.locator("main table").first().locator("th a"))).toEqual(
    defects.filter(({ notable }) => notable).map(({ id }) => id),
  );
  const tags = await page.locator(".defect .tag").allTextContents();
  expect(tags.map((tag) => tag.split(/[ ,]/)[1])).toEqual(defects.map((one) => one.class));
  expect(await page.locator("main").innerText()).not.toMatch(/\d+ defects/);

  await visit(page, "errata?class=limit");
  expect(await page.locator(".defect").count()).toBe(
    defects.filter((one) => one.class === "limit").length,
  );
});

test("a routine of LAPACK or EISPACK finds its ancestors, whose pages name it", async () => {
  const page = await open("procedures");
  async function names(text) {
    await page.getByRole("searchbox").fill(text);
    return page.locator(".index tbody th").allTextContents();
  }
  expect(await names("DGEEV")).toEqual(expect.arrayContaining(["balance", "orthes", "hqr2"]));
  expect((await names("rg")).sort()).toEqual([
    "balance",
    "balbak",
    "elmhes",
    "elmtrans",
    "hqr",
    "hqr2",
    "qrIteration2",
    "qrMethod2",
  ]);
  // The book's cg is another thing than EISPACK's.
  expect((await names("cg"))[0]).toBe("cg");
  expect(await names("cg")).toContain("comlr2");

  await visit(page, "procedure/II/14:hqr");
  const descendants = page.locator("section:has(> h2:text-is('Descendants'))");
  expect(await descendants.innerText()).toMatch(/EISPACK\s+hqr, called by rg[^]*LAPACK[^]*dgeev/);
});

test("the page for porters has commands that run, and a reply that is right", async () => {
  const page = await open("port");
  const lines = (await page.locator(".commands span").allTextContents()).map((one) => one.trim());
  const cwd = mkdtempSync(join(tmpdir(), "handbook-port-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  function run(line) {
    const words = line.split(" ").slice(2);
    const main = `${root}dist/harness/cli/main.js`;
    const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...words], {
      cwd,
      encoding: "utf8",
    });
    expect(status, `${line}: ${stderr}`).toBe(0);
    return stdout;
  }
  const having = (word) => lines.filter((line) => line.includes(word));

  // The page repeats what init advises.
  const advised = having(" init ").flatMap((line) => run(line).match(/(?<=^ {2}).*/gm));
  expect(lines.map((line) => line.replace("npx ", ""))).toEqual(expect.arrayContaining(advised));
  const [check] = having("adapter.mjs");
  expect(run(check.replace(" -- ", " --timeout 60 -- "))).toMatch(/cholesky +conforming/);

  const [request, reply] = having('{"');
  expect(JSON.parse(handbook(["serve"], request).stdout)).toMatchObject(JSON.parse(reply));

  const [saved] = run("npx handbook cases --only hqr").split("\n");
  writeFileSync(join(cwd, "handbook-failures.jsonl"), `${saved}\n`);
  const [alone, against] = having(" trace ").map((line) =>
    line.replace("CASE", JSON.parse(saved).case.id),
  );
  writeFileSync(join(cwd, "prints.txt"), run(alone));
  run(against);

  expect(having("npm install")[0]).toContain(`-${handbook(["--version"]).stdout.trim()}.tgz`);
});
