/** Reading the files that users keep: cases, replies, baselines and recordings. */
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
export function linesOf(text: string): { text: string; number: number }[] {
  return text
    .split("\n")
    .map((line, k) => ({ text: line.trim(), number: k + 1 }))
    .filter(({ text }) => text !== "");
}

export function jsonOf(text: string, where: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError(`${where}: it is not JSON`, { cause });
  }
}

export const parseStored = <T>(schema: z.ZodType<T>, text: string, where: string): T =>
  validated(schema, jsonOf(text, where), where);

export function validated<T>(schema: z.ZodType<T>, json: unknown, where: string): T {
  const { data, error } = schema.safeParse(json);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError([where, path.join("."), message].filter(Boolean).join(": "));
}
