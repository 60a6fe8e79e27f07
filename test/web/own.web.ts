import { expect, test } from "vitest";
import { machineNames } from "../../procedures/machines/names.js";
import { handbook } from "../support/handbook.js";
import { finished, open } from "./browser.js";

const compare = (page) => page.getByRole("button", { name: "Compare" }).click();
const field = (page, name) => page.getByLabel(new RegExp(`^${name}:`));

async function pose(page, task, texts = {}, machines = ["kdf9", "ieee"]) {
  await page.getByLabel("Problem").selectOption(task);
  await page.getByLabel("First machine").selectOption(machines[0]);
  await page.getByLabel("Second machine").selectOption(machines[1]);
  for (const [name, text] of Object.entries(texts)) await field(page, name).fill(text);
  await compare(page);
}

const box = (page, name) => page.getByRole("group", { name, exact: true });

/** The rows that are set in a box, as they would be copied, with brackets round a marked digit. */
const cells = (page, name) =>
  box(page, name)
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) =>
        [...row.querySelectorAll("td")].map((cell) => {
          const copy = cell.cloneNode(true);
          for (const mark of copy.querySelectorAll("mark"))
            mark.replaceWith(`[${mark.textContent}]`);
          return copy.textContent.replaceAll("−", "-").replace(/\s/g, "");
        }),
      ),
    );

const value = (text) => Number(text.replace(/[[\]]/g, ""));

/** The accurate answer's column of a list. */
async function accurate(page, name) {
  expect(await finished(page)).toMatch(/^Computed/);
  return (await cells(page, name)).map((row) => value(row.at(-1)));
}

const text = (n, rule) =>
  Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => rule(i, j)).join(" "),
  ).join("\n");
const hilbert = (n) => text(n, (i, j) => `1/${i + j + 1}`);

test("each machine's first wrong digit is marked against the accurate answer", async () => {
  const page = await open("try");
  await pose(page, "inverse", { A: "[3]" }, ["decimal", "univac1108"]);
  await finished(page);
  const third = `3.${"3".repeat(49)}e-1`;
  expect(await cells(page, "Inverse")).toEqual([[third, "3.3333333e-1", third]]);

  // The determinant of this Hilbert matrix is 1/6048000, and it is ill-conditioned.
  await pose(page, "det", { A: hilbert(4) });
  await finished(page);
  const [[short, long, right]] = await cells(page, "Determinant");
  expect(right).toBe("1.65343915343915e-7");
  for (const figure of [short, long]) {
    const place = figure.indexOf("[") - 1;
    const units = Math.abs(value(figure) - 1 / 6048000) / 10 ** (-7 - place);
    expect(units, figure).toBeGreaterThan(0.5);
    expect(units, figure).toBeLessThanOrEqual(5);
  }
});

test("an example opens with its matrix, its problem and its machine, and can be put back", async () => {
  const page = await open("try");
  await pose(page, "det", { A: "1 2\n3 4" });
  await page.goto(page.url().replace("try", "example/I/9:least-squares"));
  await page.getByRole("link", { name: "Open this matrix" }).click();
  await page.getByRole("heading", { name: "Try your own" }).waitFor();
  expect(await page.getByLabel("Problem").inputValue()).toBe("lstsq");
  expect(await page.getByLabel("First machine").inputValue()).toBe("tr4");
  expect(await field(page, "A").inputValue()).toMatch(/^-74 +80 +18 +-11 +-4\n/);
  await compare(page);
  await finished(page);
  const x = await cells(page, "Least squares solution: Accurate");
  expect(x.map(([first]) => value(first))).toEqual([1, 2, -1, 3, -4]);

  await page.getByRole("button", { name: "Put back" }).click();
  expect(await field(page, "A").inputValue()).toBe("1 2\n3 4");
  expect(page.url()).toMatch(/#\/try$/);
});

test("a matrix is laid out as one, and its download has every digit of the command line's", async () => {
  const page = await open("try");
  await pose(page, "inverse", { A: hilbert(3) }, ["kdf9", "double-double"]);
  await finished(page);
  expect((await cells(page, "Inverse: Accurate")).map((row) => row.map(value))).toEqual([
    [9, -36, 30],
    [-36, 192, -180],
    [30, -180, 180],
  ]);
  async function saved(title) {
    const button = page.getByRole("button", { name: `Download Inverse: ${title}` });
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    const pieces = await (await file.createReadStream()).toArray();
    return [file.suggestedFilename(), Buffer.concat(pieces).toString()];
  }
  for (const [machine, title] of [
    ["kdf9", "English Electric KDF9"],
    ["double-double", "Double-double"],
  ]) {
    const { stdout } = handbook(["inverse", "--machine", machine, "--out", "-"], hilbert(3));
    expect(await saved(title)).toEqual([`inverse-${machine}.csv`, stdout]);
  }
  await page.getByLabel("Download every digit as").selectOption("json");
  const [name, json] = await saved("Accurate");
  expect([name, JSON.parse(json)[1]]).toEqual(["inverse-accurate.json", [-36, 192, -180]]);
});

test("an answer of order 200 stays in a box, and scrolling reaches each element", async () => {
  const page = await open("try", { viewport: { width: 1280, height: 900 } });
  // L has i - j + 1 on and below its diagonal.
  const product = (i, j) =>
    Array.from({ length: Math.min(i, j) + 1 }, (_, k) => (i - k + 1) * (j - k + 1)).reduce(
      (s, x) => s + x,
    );
  await pose(page, "cholesky", { A: text(200, product) }, ["ieee", "ieee"]);
  const grid = box(page, "Cholesky factor L: IEEE 754 double");
  await grid.waitFor();
  for (const [down, across] of [
    [1, 0],
    [0.63, 0.31],
    [1, 1],
  ]) {
    await grid.evaluate(
      (one, [down, across]) => {
        one.scrollIntoView();
        one.scrollTo(one.scrollWidth * across, one.scrollHeight * down);
      },
      [down, across],
    );
    // The corners of the view show cells, each under its own heads.
    const corners = () =>
      grid.evaluate((one) => {
        const { left, top } = one.getBoundingClientRect();
        const at = (x, y) =>
          document.elementFromPoint(left + x, top + y)?.closest("td, th")?.textContent;
        return [
          [60, 45],
          [one.clientWidth - 10, one.clientHeight - 5],
        ].map(([x, y]) => [at(10, y), at(x, 10), at(x, y)].map(Number));
      });
    await expect
      .poll(async () => (await corners()).map(([i, j, x]) => x - Math.max(0, i - j + 1)))
      .toEqual([0, 0]);
    const [, [i, j]] = await corners();
    if (down === 1) expect(i).toBe(200);
    if (across === 1) expect(j).toBe(200);
  }
  const place = () => grid.evaluate((one) => one.scrollTop);
  const before = await place();
  await finished(page);
  expect(await place()).toBe(before);
  expect((await page.locator("#answer").boundingBox()).height).toBeLessThan(1600);
  expect(await page.locator("#answer td").count()).toBeLessThan(3000);
});

test("columns of unequal widths fill the view wherever it is", async () => {
  const page = await open("try");
  const row = `${"0 ".repeat(100)}${"1/3 ".repeat(100)}`;
  await pose(page, "solve", { A: "1 0\n0 1", B: `${row}\n${row}` }, ["decimal", "decimal"]);
  await finished(page);
  const grid = box(page, "Solution: Accurate");
  for (const share of [0.05, 0.12, 0.5]) {
    await grid.evaluate((one, share) => one.scrollTo(one.scrollWidth * share, 0), share);
    const isCovered = () =>
      grid.evaluate((one) => {
        const [view, set] = [one, one.querySelector("table")].map((x) => x.getBoundingClientRect());
        return set.left <= view.left && set.right >= view.right;
      });
    await expect.poll(isCovered).toBe(true);
  }
});

test("the machines' answers come first, and outlast stopping the accurate one", async () => {
  const page = await open("try");
  const large = text(120, (i, j) => (i * j * j + i + 7 * j) % 127);
  await pose(page, "eig", { A: large }, ["ieee", "ieee"]);
  await page.locator(".progress", { hasText: "The accurate answer," }).waitFor();
  await page.getByRole("button", { name: "Stop" }).click();
  expect(await finished(page)).toBe("Stopped.");
  await expect.poll(() => page.workers().length).toBe(0);
  expect((await cells(page, "Eigenvalues"))[0]).toHaveLength(1);
  expect(await page.locator(".grid mark").count()).toBe(0);
  expect(await page.locator("#answer").textContent()).toContain("No digit is marked");

  await pose(page, "det", { A: "1 2\n3 4" });
  expect(await accurate(page, "Determinant")).toEqual([-2]);
});

test("complex roots are given in two parts", async () => {
  const page = await open("try");
  await pose(page, "eig", { A: "1,-2\n2,1" });
  await finished(page);
  const [one, two] = ["1.00000000000000", "2.00000000000000"];
  expect((await cells(page, "Eigenvalues")).map((row) => row[2]).sort()).toEqual([
    `${one}+${two}i`,
    `${one}-${two}i`,
  ]);
});

test("every problem's sample is solved on both machines, near to the accurate answer", async () => {
  const page = await open("try");
  const tasks = await page
    .getByLabel("Problem")
    .evaluate(({ options }) => [...options].map((one) => one.value));
  expect(tasks).toHaveLength(9);
  for (const task of tasks) {
    await pose(page, task);
    expect(await finished(page), task).toMatch(/^Computed/);
    const names = await page.locator(".grid").evaluateAll((all) => all.map((one) => one.ariaLabel));
    expect(names.length, task).toBeGreaterThan(0);
    for (const name of names.filter((one) => !/: (IEEE|Accurate)/.test(one))) {
      const own = await cells(page, name);
      const right = name.includes(":")
        ? await cells(page, name.replace(/: .*/, ": Accurate"))
        : own.map((row) => row.map(() => row[2]));
      own.flat().forEach((x, k) => {
        const y = value(right.flat()[k]);
        expect(Math.abs(value(x) - y), name).toBeLessThanOrEqual(1e-5 * Math.abs(y) + 1e-9);
      });
    }
  }
});

test("every machine answers, to its own length", async () => {
  const page = await open("try");
  const lengths = {};
  for (const machine of machineNames) {
    await pose(page, "inverse", { A: "[3]" }, [machine, machine]);
    await finished(page);
    const [[own]] = await cells(page, "Inverse");
    expect(value(own), machine).toBeCloseTo(1 / 3, 2);
    lengths[machine] = own.match(/\d/g).length - 1;
  }
  expect(lengths).toMatchObject({ bfloat16: 3, float16: 4, float32: 7, "double-double": 30 });
});

test("a linear program has equations and free variables, or comes in MPS", async () => {
  const page = await open("try");
  await pose(page, "lp", { c: "1 0", A: "0 1", b: "5", Aeq: "1 1", beq: "2" });
  expect(await accurate(page, "Solution")).toEqual([0, 2]);
  await pose(page, "lp", { Free: "1" });
  expect(await accurate(page, "Solution")).toEqual([-3, 5]);
  await pose(page, "lp", { A: "", b: "" });
  await finished(page);
  expect(await page.getByRole("alert").textContent()).toMatch(/unbounded/);
  await pose(page, "lp", { Free: "x" });
  await finished(page);
  expect(await page.getByRole("alert").textContent()).toMatch(/^Free: give the variables' numbers/);

  await pose(page, "mps");
  expect(await accurate(page, "Solution")).toEqual([1, 6]);
  expect(await box(page, "Solution").locator("tbody th").allTextContents()).toEqual([
    "CHAIRS",
    "TABLES",
  ]);
});

test.each([
  ["1,234\t0\n0\t1", /^it marks decimals/, 1.234],
  ["1,234\t0\n0\t1", /^it marks thousands/, 1234],
  ["1,234;0\n0;1", /^it marks thousands/, 1234],
  ["0,1\n2,0\n0,3", /header/, 6],
  ['"7",2,0\n"5",0,4', /holds names/, 8],
])("the doubt in %j is settled beside its field, by %s", async (A, name, determinant) => {
  const page = await open("try");
  await pose(page, "det", { A });
  await finished(page);
  expect(await page.locator("main").innerText()).not.toContain("--");
  await page
    .locator(".field", { has: field(page, "A") })
    .getByRole("button", { name })
    .click();
  expect(await accurate(page, "Determinant")).toEqual([determinant]);
  expect(await page.locator(".notices").innerText()).toMatch(/You chose that/);

  // The choice is not carried over to another text.
  await pose(page, "det", { A: "1.5 0\n0 2" });
  expect(await accurate(page, "Determinant")).toEqual([3]);
});

test("a matrix that is singular on a machine has its accurate answer, and no flag is advised", async () => {
  const page = await open("try");
  await pose(page, "solve", { A: hilbert(15), B: "1 ".repeat(15) });
  expect((await accurate(page, "Solution")).at(-1)).toBe(1163381400);
  expect(await page.getByRole("alert").first().textContent()).toMatch(/singular.*not exactly so$/);
  expect(await page.locator("main").innerText()).not.toContain("--");
});

test("a right-hand side is not carried over to the eigenvalues, but A is", async () => {
  const page = await open("try");
  await pose(page, "solve", { A: "2 0\n0 3", B: "4 9" });
  expect(await accurate(page, "Solution")).toEqual([2, 3]);
  await pose(page, "eig");
  expect(await field(page, "B").inputValue()).toBe("");
  expect(await accurate(page, "Eigenvalues")).toEqual([2, 3]);
  await page.getByLabel("Problem").selectOption("solve");
  expect(await field(page, "B").inputValue()).toBe("4 9");
});

test.each([
  ["eig", "1 2\n3"],
  ["eig", "1 2 3\n4 5 6"],
  ["det", ""],
  ["det", "1 2\n3 NaN"],
  ["inverse", "1 2\n2 4"],
  ["cholesky", "1 2\n2 1"],
  ["det", "1,2\n3,<b>4</b>"],
])("%s of %j gets the message of the command line, as text", async (task, A) => {
  const page = await open("try");
  await pose(page, task, { A }, ["ieee", "ieee"]);
  await finished(page);
  const { status, stderr } = handbook([task], A);
  expect(status).not.toBe(0);
  expect(`handbook: ${await page.getByRole("alert").textContent()}\n`).toBe(
    stderr.replace("standard input", "A").replace(/; give --.*/, ""),
  );
  expect(await page.locator(".refusal *").count()).toBe(0);
});

test("one machine's refusal leaves the other's answer", async () => {
  const page = await open("try");
  await pose(page, "det", { A: "1e100" });
  await finished(page);
  expect(await page.getByRole("alert").textContent()).toMatch(/^English Electric KDF9: A/);
  expect(await cells(page, "Determinant")).toEqual([Array(2).fill("1.00000000000000e100")]);
});

test("what was pasted outlasts a visit to another page, even over an example", async () => {
  const page = await open("try?example=II/2:table-2-a");
  await field(page, "A").fill("1 2\n3 4");
  await page.getByRole("link", { name: "Errata" }).click();
  await page.getByRole("heading", { name: "Errata" }).waitFor();
  await page.goBack();
  expect(await field(page, "A").inputValue()).toBe("1 2\n3 4");
});
