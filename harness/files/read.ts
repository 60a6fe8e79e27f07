import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { InputError } from "../../procedures/algol/errors.js";
import { decodeText } from "./decode.js";
import { LIMITS, type MatrixData, type ParseOptions, parseMatrix } from "./parse.js";
import { fileError } from "./system-errors.js";

function checkBytes(bytes: number, source: string): void {
  if (bytes <= LIMITS.bytes) return;
  throw new InputError(`${source}: too large: the limit is ${LIMITS.bytes / 1e6} MB`);
}

/** A pipe or a device has no size to ask for, so its bytes are counted as they come. */
async function gather(stream: AsyncIterable<Buffer>, source: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes: number = 0;
  for await (const chunk of stream) {
    checkBytes((bytes += chunk.length), source);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(path: string, source: string): Promise<Buffer> {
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

/** Reads a file's text, or that of standard input if `path` is "-". */
export async function readText(path: string, source: string = sourceOf(path)): Promise<string> {
  const bytes: Buffer = await readBytes(path, source).catch((error: unknown) => {
    throw fileError("read", source, error);
  });
  return decodeText(bytes, source);
}

/** Reads a matrix from a file, or from standard input if `path` is "-". */
export async function readMatrix(path: string, options: ParseOptions = {}): Promise<MatrixData> {
  const source: string = options.source ?? sourceOf(path);
  return parseMatrix(await readText(path, source), { ...options, source });
}
