import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { InputError } from "../../procedures/algol/errors.js";
import { checkBytes, gather, parseBytes, textOf, unpacked } from "./bytes.js";
import type { MatrixData, ParseOptions } from "./parse.js";
import { fileError } from "./system-errors.js";

async function bytesAt(path: string, source: string): Promise<Uint8Array> {
  if (path !== "-") {
    checkBytes((await stat(path)).size, source);
    return gather(createReadStream(path, { highWaterMark: 1 << 20 }), source);
  }
  if (process.stdin.isTTY) {
    throw new InputError("standard input is a terminal: name a file, or pipe a matrix in");
  }
  if (process.stdin.readableEnded) {
    throw new InputError("standard input has been read already: only one file can be -");
  }
  return gather(process.stdin, source);
}

/** What messages call a path. */
export const sourceOf = (path: string): string => (path === "-" ? "standard input" : path);

function readBytes(path: string, source: string): Promise<Uint8Array> {
  return bytesAt(path, source).catch((error: unknown) => {
    throw fileError("read", source, error);
  });
}

/** Reads a file's text, gzipped or not, or that of standard input if `path` is "-". */
export async function readText(path: string, options: ParseOptions = {}): Promise<string> {
  const source: string = options.source ?? sourceOf(path);
  return textOf(await unpacked(await readBytes(path, source), source), { ...options, source });
}

/** Reads a matrix from a file, or from standard input if `path` is "-". */
export async function readMatrix(path: string, options: ParseOptions = {}): Promise<MatrixData> {
  const source: string = options.source ?? sourceOf(path);
  return parseBytes(await readBytes(path, source), { ...options, source });
}
