import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/handbook.js";

const pages = [
  "README.md",
  ...readdirSync(`${root}docs`)
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(
    ([, code]) => code,
  );

const run = (command, args) =>
  spawnSync(command, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, FORCE_COLOR: "0" },
  });

for (const page of pages) {
  const text = readFileSync(root + page, "utf8");

  // A comment after console.log is what it must print. Examples for a test runner are tested where they are described.
  const programs = blocks(text, "js").filter(
    (code) => /from "wilkinson-reinsch/.test(code) && !code.includes("vitest"),
  );
  programs.forEach((code, k) => {
    test(`${page}: program ${k + 1} prints what it says`, () => {
      const { status, stdout, stderr } = run(process.execPath, [
        "--input-type=module",
        "--eval",
        code,
      ]);
      expect([status, stderr]).toEqual([0, ""]);
      for (const [, promised] of code.matchAll(/console\.log\(.*\); \/\/ (.*)/g))
        expect(stdout).toContain(promised);
    });
  });

  // In a console block, "…" stands for lines left out.
  blocks(text, "console").forEach((block, k) => {
    test(`${page}: console block ${k + 1} is what the commands print`, () => {
      for (const part of block.split(/^\$ /m).slice(1)) {
        const [command, ...lines] = part.trimEnd().split("\n");
        const handbook = `handbook() { "${process.execPath}" dist/harness/cli/main.js "$@"; }`;
        const { stdout, stderr } = run("sh", [
          "-c",
          `${handbook}; ${command.replace("npx handbook", "handbook")}`,
        ]);
        for (const shown of lines.join("\n").split(/^…$/m))
          expect(stdout + stderr).toContain(shown.trim());
      }
    });
  });

  test(`${page}: its links lead to files`, () => {
    const targets = [
      ...text
        .replace(/^```[^]*?^```|`[^`\n]*`/gm, "")
        .matchAll(/\]\(((?!https?:)[^)#\s]+\.\w+)[)#]/g),
    ].map(([, target]) => target);
    expect(
      targets.filter((target) => !existsSync(path.join(root, path.dirname(page), target))),
    ).toEqual([]);
  });
}
