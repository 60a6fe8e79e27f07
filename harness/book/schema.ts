/** The format of reference-data/*.json. `npm run docs` writes it out as reference-data/schema.json. */
import { z } from "zod";
import { origins } from "./origins.js";

const text = z.string().min(1);
const numeral = z
  .string()
  .regex(/^-?\d+(\.\d+)?(e-?\d+)?$/)
  .describe("Every printed digit, trailing zeros too, as in -7.07106781190e-1");

const value = z.union([
  numeral,
  z
    .strictObject({
      printed: numeral,
      scanned: text.optional().describe("What the scan shows, where `printed` is a repair"),
      evidence: text.optional().describe("Why the repair is right"),
      runOnly: z
        .literal(true)
        .optional()
        .describe("Nothing but the run shows that the scan is wrong here"),
      bound: numeral
        .optional()
        .describe(
          "For a value that does not come out: how far off it may be. For a true value that is not true: how much more than a unit in its last place",
        ),
      reason: text.optional().describe("Why it does not come out, unless the series says"),
    })
    .refine((v) => !v.scanned === !v.evidence, "a repair needs both scanned and evidence"),
  z.null().describe("A place where nothing can be compared"),
]);

const free = z
  .array(z.enum(["order", "sign", "each-sign"]))
  .describe(
    "What another machine may change: the order of a list or of a table's columns; the sign of a list or of each column; the sign of each element",
  );

const series = z.strictObject({
  name: text,
  title: text.optional(),
  origin: z
    .enum(origins)
    .optional()
    .describe(
      "Unless they are results of the book's procedures: made by a program that is not printed; true values; an input that a procedure made; or, in a rerun, another procedure's results. They are counted apart, and compared within their bounds",
    ),
  sameDigits: z.boolean().optional().describe("Whatever its origin, every digit must come out"),
  result: text
    .optional()
    .describe("The key under which the example's run returns these values, if not their name"),
  printed: z.union([value, z.array(value), z.array(z.array(value))]),
  reason: text.optional().describe("Why those of its values that have a bound do not come out"),
  bound: numeral.optional().describe("The error of these figures, where their source states it"),
  unrounded: z.boolean().optional().describe("The figures are exact, however few their digits"),
  rounding: z
    .enum(["nearest", "cut"])
    .optional()
    .describe("How the figures were shortened, where it was not by the machine's output routine"),
  decimals: z
    .int()
    .optional()
    .describe("The number of decimals to which the figures were rounded before they were cut"),
  machineOnly: text.optional().describe("Why these values mean nothing on another machine"),
  free: free.optional(),
  group: text
    .optional()
    .describe(
      "Series of one group share their order, sign and scale, as real and imaginary parts do",
    ),
  listingBound: numeral
    .optional()
    .describe(
      "In an as-run example: how far the listing's results may be from the print, if not 0",
    ),
});

const omission = z.strictObject({ what: text, count: z.int().min(1), reason: text });

const scalar = z
  .union([z.number(), z.boolean(), text])
  .describe(
    'A string is a decimal numeral, a quotient "1/3", or a binary number "2^-39", "5*2^-38"',
  );

const example = z.strictObject({
  id: z.string().regex(/^[\w/]+:[a-z0-9-]+$/),
  title: text,
  description: text.describe("What is run, and on what"),
  procedures: z.array(text).min(1),
  machine: text.optional().describe("Where it is not the contribution's"),
  inputs: z.record(
    z.string(),
    z.union([scalar, z.array(scalar), z.array(z.array(scalar)), z.strictObject({ rule: text })]),
  ),
  remarks: z
    .array(text)
    .optional()
    .describe("Repairs of the input, unstated settings, and what is fitted"),
  asRun: text.optional().describe("How the program that made the table differed from the listing"),
  condition: z
    .number()
    .optional()
    .describe("The condition number, where it leaves a short machine no digit to compare"),
  long: z.boolean().optional().describe("Has no effect. Older files carry it"),
  series: z.array(series).min(1),
  omitted: z.array(omission).optional(),
});

const rerun = example.pick({ id: true, title: true, description: true, procedures: true }).extend({
  of: text.describe("The example whose inputs and table are taken"),
  series: z.array(text).min(1).describe("Those of its series that are compared"),
  sameDigits: z.boolean().optional().describe("Whether every digit must come out"),
  free: free.optional(),
});

const defect = z.strictObject({
  id: z.string().regex(/^[\w/]+:[a-z0-9-]+$/),
  title: text,
  class: z
    .enum(["slip", "extreme", "limit"])
    .optional()
    .describe(
      "A slip shows on ordinary input; an extreme needs the ends of the range, or input that the book excludes; a limit is one that the book itself states, or that belongs to the method",
    ),
  notable: z
    .boolean()
    .optional()
    .describe("One of the few that every user of the book should know"),
  procedures: z.array(text).min(1),
  description: text,
  input: z
    .strictObject({
      procedure: text,
      machine: text,
      args: z.record(z.string(), z.unknown()),
      options: z.record(z.string(), z.unknown()).optional(),
    })
    .describe("The smallest known input, as a request of the protocol"),
  outcome: z
    .union([
      z.strictObject({ error: text.describe("Part of the message") }),
      z.strictObject({ exit: text }),
      z.strictObject({ wrong: text.describe("What is wrong with the results") }),
    ])
    .describe("What the default translation does with that input"),
  remedy: z.union([
    z.strictObject({
      amended: text.describe("What options.amended changes"),
      exit: text.optional().describe("The exit that is the right answer to the input, if one is"),
    }),
    z.strictObject({ limit: text.describe("Why it is a limit of the method") }),
  ]),
});

const emendation = z.strictObject({
  procedure: text,
  where: text.describe("The place in the listing, by its labels or comments"),
  scanned: text.describe("What the scan shows there: the few symbols at issue"),
  adopted: text.describe("What the translation has"),
  reason: text.describe("Why that is right"),
  evidence: z
    .enum(["text", "sibling", "mathematics", "run"])
    .describe(
      "What decides it: the book's own description, a sister procedure, the mathematics, or only that the tables come out",
    ),
});

export const contributionSchema = z.strictObject({
  $schema: z.literal("./schema.json"),
  version: z.literal(1),
  id: z.string().regex(/^(I\/\d+|II\/\d+|Francis)$/),
  title: text,
  authors: z.array(text).min(1),
  citation: text.optional().describe("Where it first appeared, as far as the scan says"),
  pages: text.optional().describe("Its pages in the book, as far as the scan gives them"),
  machine: text,
  examples: z.array(example),
  reruns: z
    .array(rerun)
    .optional()
    .describe("Procedures that have no table of their own, set against that of another"),
  omitted: z.array(omission).optional().describe("Printed results for which no example can be run"),
  defects: z.array(defect),
  emendations: z
    .array(emendation)
    .optional()
    .describe("Where the translation departs from a statement of the scanned listing"),
});

export type Contribution = z.infer<typeof contributionSchema>;
export type Example = z.infer<typeof example>;
export type Rerun = z.infer<typeof rerun>;
export type Series = z.infer<typeof series>;
export type PrintedValue = z.infer<typeof value>;
export type Omission = z.infer<typeof omission>;
export type Emendation = z.infer<typeof emendation>;
export type Defect = z.infer<typeof defect>;
