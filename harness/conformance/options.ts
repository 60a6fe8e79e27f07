/** The options of `check()`. One that is misspelt or mistyped would silently weaken the check. */
import { z } from "zod";
import { InputError } from "../../procedures/algol/errors.js";
import type { CheckOptions } from "./types.js";

const flag = z.boolean("must be true or false");
const listOf = (what: string): z.ZodType =>
  z.array(z.string(`must be a list of ${what}`), `must be a list of ${what}`);
/** Its own reader refuses a bad value, for the command line too. */
const checkedInUse = z.unknown();

const rules: Record<keyof CheckOptions, z.ZodType> = {
  only: listOf('names, such as ["eig"]'),
  seed: checkedInUse,
  level: checkedInUse,
  precision: checkedInUse,
  valuesOnly: flag,
  timeout: checkedInUse,
  plain: flag,
  strict: flag,
  identical: flag,
  complete: flag,
  shrink: flag,
  baseline: listOf("the ids of cases"),
};

export function requireOptions(options: unknown): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new InputError('check: the options must be an object, such as { only: ["eig"] }');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(", ");
      throw new InputError(`check: there is no option "${name}"; they are ${known}`);
    }
    const { error } = rules[name as keyof CheckOptions].optional().safeParse(value);
    if (error) throw new InputError(`check: ${name} ${error.issues[0].message}`);
  }
}
