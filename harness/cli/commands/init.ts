import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../../procedures/algol/errors.js";
import { fileError } from "../../files/system-errors.js";
import { escaped } from "../../text/escape.js";
import { print } from "../terminal.js";

/** Files under adapters/, and the commands that build and check them. */
const kinds: Record<string, { files: string[]; commands: string[] }> = {
  fortran: {
    files: ["templates/adapter.f90"],
    commands: ["gfortran -o adapter adapter.f90", "handbook check --plain -- ./adapter"],
  },
  c: {
    files: ["templates/adapter.c", "plain.h"],
    commands: ["cc -o adapter adapter.c -lm", "handbook check --plain -- ./adapter"],
  },
  python: { files: ["templates/adapter.py"], commands: ["handbook check -- python3 adapter.py"] },
  javascript: {
    files: ["templates/adapter.mjs"],
    commands: ["handbook check -- node adapter.mjs"],
  },
  eispack: {
    files: ["eispack.c", "plain.h"],
    commands: [
      "gfortran -o eispack eispack.c YOUR-EISPACK.f",
      "handbook check --plain -- ./eispack",
    ],
  },
};

const root = dirname(createRequire(import.meta.url).resolve("wilkinson-reinsch/package.json"));

/** Writes all the files or none. A header that is there already, word for word, is left alone. */
function writeNew(folder: string, files: { path: string; text: string }[]): void {
  const written: string[] = [];
  let current = folder;
  try {
    mkdirSync(folder, { recursive: true });
    for (const { path, text } of files) {
      const found = lstatSync((current = path), { throwIfNoEntry: false });
      const isShared = path !== files[0].path && found?.isFile();
      if (isShared && readFileSync(path, "utf8") === text) continue;
      if (found) throw new InputError(`${path} exists already; move it, or name another folder`);
      writeFileSync(path, text, { flag: "wx" });
      written.push(path);
    }
  } catch (error) {
    for (const path of written) rmSync(path);
    const isFile = current === folder && (error as NodeJS.ErrnoException).code === "EEXIST";
    throw isFile ? new InputError(`${folder} is not a folder`) : fileError("write", current, error);
  }
}

export function init(kind: string, folder: string): void {
  const files = kinds[kind].files.map((file) => ({
    path: join(folder, basename(file)),
    text: readFileSync(join(root, "adapters", file), "utf8"),
  }));
  writeNew(folder, files);
  const names = files.map(({ path }) => path).join(" and ");
  print(
    escaped(`Wrote ${names}. To check it${folder === "." ? "" : `, in ${folder}`}:`),
    ...kinds[kind].commands.map((command) => `  ${command}`),
    escaped(`The requests and replies are described in ${join(root, "docs", "protocol.md")}`),
  );
}
