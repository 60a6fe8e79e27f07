import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Readable, pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import { InputError } from "../../procedures/algol/errors.js";
import { type Pieces, batches, pour } from "../text/pieces.js";
import { fileError } from "./system-errors.js";

/** The file behind any symbolic links, whether or not it exists yet. */
function destination(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return destination(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** A file in the making. It is written beside the old and renamed, so a reader finds one or the other. */
class Draft {
  private readonly file: number;
  /** Absent for a pipe or a device, which is written as it stands. */
  private readonly rename?: [temporary: string, final: string];
  private readonly mode?: number;
  private open: boolean = true;

  constructor(path: string) {
    const old: fs.Stats | undefined = fs.statSync(path, { throwIfNoEntry: false });
    if (path.startsWith("/dev/fd/") || (old && !old.isFile())) {
      this.file = fs.openSync(path, "a");
      return;
    }
    // A rename would replace even a read-only file.
    if (old) fs.accessSync(path, fs.constants.W_OK);
    const final: string = destination(path);
    this.rename = [join(dirname(final), `.${randomUUID()}.tmp`), final];
    this.file = fs.openSync(this.rename[0], "wx", old?.mode);
    this.mode = old?.mode;
  }

  write(piece: string | Uint8Array): void {
    fs.writeFileSync(this.file, piece);
  }

  finish(): void {
    if (!this.rename) return;
    if (this.mode !== undefined) fs.fchmodSync(this.file, this.mode);
    fs.fsyncSync(this.file);
    this.close();
    fs.renameSync(...this.rename);
  }

  /** Leaves nothing behind of a draft that was not finished. */
  clear(): void {
    this.close();
    if (this.rename) fs.rmSync(this.rename[0], { force: true });
  }

  private close(): void {
    if (this.open) fs.closeSync(this.file);
    this.open = false;
  }
}

/** These may lead to a file that the shell has open, which must not be replaced. */
function standardStream(path: string): NodeJS.WriteStream | undefined {
  if (["-", "/dev/stdout", "/dev/fd/1"].includes(path)) return process.stdout;
  return ["/dev/stderr", "/dev/fd/2"].includes(path) ? process.stderr : undefined;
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
  const stream: NodeJS.WriteStream | undefined = standardStream(path);
  if (stream) return void stream.write(text);
  let draft: Draft | undefined;
  try {
    draft = new Draft(path);
    draft.write(text);
    draft.finish();
  } catch (error) {
    throw fileError("write", path, error);
  } finally {
    draft?.clear();
  }
}

const SIGNALS: NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];

/** As `saveFile`, for what may be too long for one string. A name that ends in .gz is gzipped. */
export async function savePieces(path: string, pieces: Pieces): Promise<void> {
  const stream: NodeJS.WriteStream | undefined = standardStream(path);
  if (stream) return pour(pieces, stream);
  let draft: Draft | undefined;
  const interrupted = (signal: NodeJS.Signals): void => {
    draft?.clear();
    process.kill(process.pid, signal);
  };
  try {
    draft = new Draft(path);
    for (const signal of SIGNALS) process.once(signal, interrupted);
    // An error on the way ends the loop below.
    const bytes: AsyncIterable<string | Uint8Array> = /\.gz$/i.test(path)
      ? pipeline(Readable.from(batches(pieces)), createGzip(), () => undefined)
      : batches(pieces);
    for await (const piece of bytes) draft.write(piece);
    draft.finish();
  } catch (error) {
    throw fileError("write", path, error);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupted);
    draft?.clear();
  }
}
