import { readFileSync } from "node:fs";
import { expect, inject, test } from "vitest";
import { handbook } from "../support/handbook.js";
import { everyView, finished, open } from "./browser.js";

test.each([320, 760, 1280])("no view is wider than a screen of %i pixels", async (width) => {
  const page = await open("", { viewport: { width, height: 700 } });
  const excess = await everyView(page, () => {
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth - clientWidth;
  });
  expect(Object.keys(excess).length).toBeGreaterThan(100);
  expect(Object.entries(excess).filter(([, pixels]) => pixels > 0)).toEqual([]);
});

test("at 390 pixels a long figure keeps its point, and a select has room for its letters", async () => {
  const page = await open("example/II/17:example-1", { viewport: { width: 390, height: 700 } });
  const broken = await page.$$eval(".values .figure:has(.fraction)", (figures) => {
    // So that every figure must break somewhere.
    for (const figure of figures) figure.style.width = "8em";
    const firstLine = (part) => {
      const range = new Range();
      range.selectNodeContents(part);
      return range.getClientRects()[0]?.top;
    };
    return figures
      .filter(({ textContent }) => textContent.length > 18)
      .map((one) => [
        Math.abs(firstLine(one.firstChild) - firstLine(one.lastChild)),
        one.offsetHeight,
      ]);
  });
  expect(broken.length).toBeGreaterThan(10);
  for (const [drop, height] of broken) {
    expect(drop).toBeLessThan(1);
    expect(height).toBeGreaterThan(40);
  }

  const spare = await page.$eval("select", (select) => {
    const { fontSize, fontFamily, paddingTop, paddingBottom } = getComputedStyle(select);
    const context = document.createElement("canvas").getContext("2d");
    context.font = `${fontSize} ${fontFamily}`;
    const { fontBoundingBoxAscent: above, fontBoundingBoxDescent: below } =
      context.measureText("Eg");
    return select.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom) - above - below;
  });
  expect(spare).toBeGreaterThanOrEqual(0);
});

function luminance(colour) {
  const [r, g, b] = colour.match(/\w\w/g).map((pair) => {
    const x = parseInt(pair, 16) / 255;
    return x <= 0.04045 ? x / 12.92 : ((x + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

test.each(["light", "dark"])("in %s, every ink has a contrast of 4.5", async (colorScheme) => {
  const page = await open("", { colorScheme });
  const shade = async (name) =>
    luminance(
      await page.$eval("html", (root, key) => getComputedStyle(root).getPropertyValue(key), name),
    );
  expect((await shade("--paper")) > 0.5).toBe(colorScheme === "light");
  for (const ground of ["--paper", "--tint", "--red-tint"]) {
    for (const ink of ["--ink", "--quiet", "--red", "--blue", "--green"]) {
      const [dark, light] = [await shade(ground), await shade(ink)].sort((a, b) => a - b);
      expect((light + 0.05) / (dark + 0.05), `${ink} on ${ground}`).toBeGreaterThan(4.5);
    }
  }
});

test("the keyboard alone reaches an example and changes its machine", async () => {
  const page = await open();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  // Past the sections, to the first link of the text.
  await press("Tab", "Enter", "Tab", "Enter");
  await page.getByRole("heading", { name: "Input" }).waitFor();
  for (let k = 0; k < 10 && !(await page.$("select:focus")); k++) await press("Tab");
  expect(await page.$eval(":focus", (e) => getComputedStyle(e).outlineStyle)).toBe("solid");
  await press("ArrowUp");
  await finished(page);
  expect(await page.locator(".values").getAttribute("data-machine")).toBe("ieee");
});

test("the page forbids requests, and carries the licences of what it bundles", async () => {
  const page = await open("colophon");
  const policy = await page.locator("meta[http-equiv]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'none';/);
  expect(policy).not.toMatch(/unsafe|http|\*|connect-src/);
  const licences = (await page.locator("details").allTextContents()).join("\n");
  for (const name of [
    "wilkinson-reinsch",
    "big.js",
    "decimal.js",
    "csv-parse",
    "SIL Open Font License",
  ]) {
    expect(licences).toContain(name);
  }
  expect(readFileSync(inject("file"), "utf8")).not.toContain(process.cwd());
});

test("a page that cannot be written is an error of usage", () => {
  const { status, stderr } = handbook(["report", "--out", `${inject("file")}.d/handbook.html`]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^handbook: cannot write .*\n$/);
});
