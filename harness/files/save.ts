import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../procedures/algol/errors.js";
import { fileError } from "./system-errors.js";

/** The file behind any symbolic links, whether or not it exists yet. */
function destination(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return destination(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Writes beside the file and renames, so that a reader finds the old text or the new. */
function replace(path: string, text: string, mode: number | undefined): void {
  const temporary: string = join(dirname(path), `.${randomUUID()}.tmp`);
  const file: number = fs.openSync(temporary, "wx");
  try {
    try {
      if (mode !== undefined) fs.fchmodSync(file, mode);
      fs.writeFileSync(file, text);
      fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Refuses a path that plainly cannot be saved to, before the work of filling it is done. */
export function requireWritable(path: string): void {
  if (path === "-" || path === "/dev/stdout") return;
  if (path === "") throw new InputError("the name of the file to write is empty");
  try {
    const found: fs.Stats | undefined = fs.statSync(path, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw Object.assign(new Error(), { code: "EISDIR" });
    // With the slash, a file in the place of the folder is refused.
    fs.accessSync(found ? path : `${dirname(destination(path))}/`, fs.constants.W_OK);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** Saves `text` whole, or throws an `InputError` and leaves `path` as it was. "-" is stdout. */
export function saveFile(path: string, text: string): void {
  // These may lead to a file that the shell has open, which must not be replaced.
  if (["-", "/dev/stdout", "/dev/fd/1"].includes(path)) return void process.stdout.write(text);
  if (["/dev/stderr", "/dev/fd/2"].includes(path)) return void process.stderr.write(text);
  try {
    const old: fs.Stats | undefined = fs.statSync(path, { throwIfNoEntry: false });
    if (path.startsWith("/dev/fd/") || (old && !old.isFile())) return fs.appendFileSync(path, text);
    // A rename would replace even a read-only file.
    if (old) fs.accessSync(path, fs.constants.W_OK);
    replace(destination(path), text, old?.mode);
  } catch (error) {
    throw fileError("write", path, error);
  }
}
