/** From the bytes of a file to its matrix or its text. Like the readers, this runs in a browser too. */
import { InputError } from "../../procedures/algol/errors.js";
import { escaped } from "../text/escape.js";
import { decodeText } from "./decode.js";
import { isNpy, parseNpy } from "./npy.js";
import { LIMITS, type MatrixData, type ParseOptions, parseMatrix } from "./parse.js";

export function checkBytes(bytes: number, source: string): void {
  if (bytes <= LIMITS.bytes) return;
  throw new InputError(`${escaped(source)}: too large: the limit is ${LIMITS.bytes / 1e6} MB`);
}

/** A pipe has no size to ask for, and gzip's may be false: so the bytes are counted as they come. */
export async function gather(
  chunks: AsyncIterable<Uint8Array>,
  source: string,
): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length: number = 0;
  for await (const chunk of chunks) {
    checkBytes((length += chunk.length), source);
    pieces.push(chunk);
  }
  const bytes: Uint8Array = new Uint8Array(length);
  pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
  return bytes;
}

async function* gunzipped(bytes: Uint8Array, source: string): AsyncGenerator<Uint8Array> {
  const packed = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream();
  // A little at a time: a decompressor does not wait for its reader within one chunk.
  const sliced = new TransformStream<Uint8Array<ArrayBuffer>, BufferSource>({
    transform(chunk, out) {
      for (let at: number = 0; at < chunk.length; at += 16384)
        out.enqueue(chunk.subarray(at, at + 16384));
    },
  });
  const reader = packed
    .pipeThrough(sliced)
    .pipeThrough(new DecompressionStream("gzip"))
    .getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } catch (cause) {
    throw new InputError(`${escaped(source)}: this gzip file is damaged or cut short`, { cause });
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** The content of a gzip file; any other bytes as they are. */
export async function unpacked(bytes: Uint8Array, source: string): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return gather(gunzipped(bytes, source), `${source}, unpacked`);
}

/** The text of a file, if there is room for it. */
export function textOf(bytes: Uint8Array, { source = "input", room }: ParseOptions): string {
  // The text stands beside its copy with plain line ends.
  const lack: string | undefined = room?.forBytes(2 * bytes.length);
  if (lack)
    throw new InputError(
      `${escaped(source)}: too large at ${Math.round(bytes.length / 1e6)} MB of text: ${lack}`,
    );
  return decodeText(bytes, escaped(source));
}

/** Reads a text in any encoding, or an npy file; gzipped or not. */
export async function parseBytes(
  packed: Uint8Array,
  options: ParseOptions = {},
): Promise<MatrixData> {
  const bytes: Uint8Array = await unpacked(packed, options.source ?? "input");
  return isNpy(bytes) ? parseNpy(bytes, options) : parseMatrix(textOf(bytes, options), options);
}
