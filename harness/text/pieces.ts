/** Output too long for one string is made and sent in pieces. */
import { once } from "node:events";
import type { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";

export type Pieces = Iterable<string | Uint8Array>;

const BATCH = 1 << 16;

/** Small pieces are joined. Between batches, signals and the errors of streams get their turn. */
export async function* batches(pieces: Pieces): AsyncGenerator<string | Uint8Array> {
  let text = "";
  for (const piece of pieces) {
    if (typeof piece === "string" && (text += piece).length < BATCH) continue;
    if (text) yield text;
    if (typeof piece !== "string") yield piece;
    text = "";
    await setImmediate();
  }
  if (text) yield text;
}

/** Waits for a slow reader, so that what it has not taken does not pile up in memory. */
export async function pour(pieces: Pieces, stream: Writable): Promise<void> {
  for await (const batch of batches(pieces)) if (!stream.write(batch)) await once(stream, "drain");
}
