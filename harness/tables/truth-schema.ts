/** The format of reference-data/true-values/*.json. */
import { z } from "zod";

const numeral = z.string().regex(/^-?\d+(\.\d+)?(e[-+]?\d+)?$/);
const error = z.number().min(0).nullable();

/** The value, then its largest rounding error at each length; null where no run of that length ends. */
const trueValue = z.tuple([numeral, error, error, error]);

export const trueValuesSchema = z.strictObject({
  version: z.literal(1),
  contribution: z.string(),
  /** Nothing here is taken from the book. */
  origin: z.literal("computed"),
  method: z.string(),
  examples: z.record(
    z.string(),
    z.strictObject({
      /** By the names of the cells, with the order and the signs of the print. */
      values: z.record(z.string(), trueValue),
      /** The results that plain doubles give digit for digit. Stored, to spare `verify` a second run. */
      inDoubles: z.array(z.string()).optional(),
      /** What a run needs for a column of errors. */
      references: z.record(z.string(), z.array(numeral)).optional(),
    }),
  ),
});

export type TrueValues = z.infer<typeof trueValuesSchema>;
export type TrueValue = z.infer<typeof trueValue>;
