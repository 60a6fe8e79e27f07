import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { handbook, root } from "../support/handbook.js";

const scratch = mkdtempSync(join(tmpdir(), "handbook-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const options = "--only cholesky,I/1:choldet1,det --timeout 100 --no-shrink --json";

test.each(["fortran", "c", "python", "javascript"])(
  "the %s template passes by the commands that init prints, and fails with a slip",
  (language) => {
    const cwd = join(scratch, language);
    const commands = handbook(["init", language, cwd]).stdout.match(/(?<=^ {2}).*/gm);
    const source = join(cwd, readdirSync(cwd)[0]);
    const check = `"${process.execPath}" "${root}dist/harness/cli/main.js" check ${options}`;
    const grades = () => {
      const script = commands.join(" && ").replace("handbook check", check);
      const { stdout, stderr } = spawnSync("sh", ["-c", script], { cwd, encoding: "utf8" });
      expect(stdout, stderr).not.toBe("");
      return JSON.parse(stdout).subjects.map(({ grade, declined }) => [grade, Boolean(declined)]);
    };
    const sound = [expect.stringMatching(/^(conforming|bit-identical)$/), false];
    expect(grades()).toEqual([sound, ["unchecked", true], sound]);

    writeFileSync(source, readFileSync(source, "utf8").replace(/1( ?\/ ?[\w.]*sqrt)/, "1.001$1"));
    expect(grades().map(([grade]) => grade)).toEqual(["failing", "unchecked", "failing"]);
  },
);
