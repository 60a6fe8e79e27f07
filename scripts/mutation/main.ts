/** Measures the conformance suite: how many planted slips does `handbook check` fail, and locate? */
import { Command, Option } from "commander";
import { wholeNumber } from "../../harness/text/whole-number.js";
import { chosenSubjects, isProblem } from "../../harness/conformance/cases/subjects.js";
import type { Level } from "../../harness/conformance/types.js";
import { HandbookError, InputError } from "../../procedures/algol/errors.js";
import { population, sample } from "./population.js";
import { locationsOf, survivorLine, tableOf, type Tried } from "./report.js";
import { Suite } from "./suite.js";

interface Flags {
  seed: number;
  sample: number;
  only?: string[];
  level: Level;
  locate: boolean;
}

function measure({ seed, sample: size, only, level, locate }: Flags): void {
  const suite = new Suite({ level });
  const ids = chosenSubjects(only).filter((id) => !isProblem(id));
  if (ids.length === 0) throw new InputError("--only must name a procedure or a contribution");
  if (size === 0) throw new InputError("--sample must be at least 1");
  const all = population(ids);
  // If the unchanged source does not pass, that should show at once.
  for (const subject of new Set(all.flatMap(({ subjects }) => subjects))) suite.control(subject);
  const tried: Tried[] = [];
  for (const mutant of sample(all, size, seed)) {
    const result = suite.put(mutant, locate);
    const strays = result.fate !== "failed" && suite.strays(mutant);
    const rank = 1 + (result.location?.statements.findIndex(mutant.isAt) ?? -1);
    const one = { ...mutant, ...result, strays, rank };
    if (one.fate !== "failed") console.log(survivorLine(one));
    tried.push(one);
  }
  console.log(`\n${tried.length} of ${all.length} mutants, seed ${seed}, level ${level}\n`);
  console.log(tableOf(tried));
  if (locate) console.log(`\n${locationsOf(tried)}`);
}

const program = new Command("npm run mutation --")
  .description("Puts mutants of the procedures to the check, and lists those that pass it.")
  .option("--seed <n>", "chooses the sample; the cases are the check's default", wholeNumber, 1)
  .option("--sample <n>", "the number of mutants", wholeNumber, 1000)
  .option("--only <names...>", "procedures or contributions")
  .addOption(new Option("--level <level>").choices(["quick", "thorough"]).default("quick"))
  .option("--no-locate", "stop at the first failure, and do not ask where the slip is")
  // Accepted for scripts that give it. A hang is found by a count of steps.
  .addOption(new Option("--timeout <seconds>").hideHelp())
  .action(measure);

try {
  program.parse();
} catch (error) {
  if (!(error instanceof HandbookError)) throw error;
  program.error(error.message, { exitCode: 2 });
}
