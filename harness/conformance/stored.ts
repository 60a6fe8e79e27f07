/** Reading the files that users keep: cases, replies and baselines. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { InputError } from "../../procedures/algol/errors.js";
import { fileError } from "../files/system-errors.js";

export const versionOne = z.literal(1, "this release reads version 1 only");

/** "-" is stdin. */
export function textOf(path: string): string {
  try {
    return readFileSync(path === "-" ? 0 : path, "utf8").replace(/^\ufeff/, "");
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** The lines that are not blank. */
export function linesOf(path: string): { text: string; number: number }[] {
  return textOf(path)
    .split("\n")
    .map((line, k) => ({ text: line.trim(), number: k + 1 }))
    .filter(({ text }) => text !== "");
}

export function parseStored<T>(schema: z.ZodType<T>, text: string, where: string): T {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw new InputError(`${where}: it is not JSON`);
  }
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError([where, path.join("."), message].filter(Boolean).join(": "));
}
