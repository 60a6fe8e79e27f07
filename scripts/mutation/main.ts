/** Measures the conformance suite: how many planted slips does `handbook check` fail? */
import { Command, Option } from "commander";
import { wholeNumber } from "../../harness/text/whole-number.js";
import { chosenSubjects, isProblem } from "../../harness/conformance/cases/subjects.js";
import { timeLimit } from "../../harness/conformance/running/run.js";
import type { Level } from "../../harness/conformance/types.js";
import { HandbookError, InputError } from "../../procedures/algol/errors.js";
import { population, sample } from "./population.js";
import { survivorLine, tableOf, type Tried } from "./report.js";
import { Suite } from "./suite.js";

interface Flags {
  seed: number;
  sample: number;
  only?: string[];
  level: Level;
  timeout: number;
}

async function measure({ seed, sample: size, only, level, timeout }: Flags): Promise<void> {
  const suite = new Suite({ level }, timeLimit({ timeout }));
  const ids = chosenSubjects(only).filter((id) => !isProblem(id));
  if (ids.length === 0) throw new InputError("--only must name a procedure or a contribution");
  if (size === 0) throw new InputError("--sample must be at least 1");
  const all = population(ids);
  const tried: Tried[] = [];
  for (const mutant of sample(all, size, seed)) {
    const result = await suite.put(mutant);
    const strays = result.fate !== "failed" && (await suite.strays(mutant));
    const one = { ...mutant, ...result, strays };
    if (one.fate !== "failed") console.log(survivorLine(one));
    tried.push(one);
  }
  console.log(`\n${tried.length} of ${all.length} mutants, seed ${seed}, level ${level}\n`);
  console.log(tableOf(tried));
}

const program = new Command("npm run mutation --")
  .description("Puts mutants of the procedures to the check, and lists those that pass it.")
  .option("--seed <n>", "chooses the sample; the cases are the check's default", wholeNumber, 1)
  .option("--sample <n>", "the number of mutants", wholeNumber, 1000)
  .option("--only <names...>", "procedures or contributions")
  .addOption(new Option("--level <level>").choices(["quick", "thorough"]).default("quick"))
  .option("--timeout <seconds>", "the time that a reply may take", Number, 2)
  .action(measure);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof HandbookError)) throw error;
  program.error(error.message, { exitCode: 2 });
}
