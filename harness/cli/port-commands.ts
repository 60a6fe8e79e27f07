/** The declarations of the commands for ports: `serve`, `check`, `cases`, `trace` and `init`. */
import { Argument, InvalidArgumentError, Option, type Command } from "commander";
import { wholeNumber } from "../text/whole-number.js";
import { withExamples, withMachine } from "./define.js";

const PLAIN = "use the plain form of the protocol, words and numbers, in place of JSON";

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a number of seconds, above 0.");
}

const listed = (words: string, before: string[] = []): string[] => [...before, ...words.split(",")];

function withSelection(command: Command): Command {
  return command
    .option(
      "--only <names>",
      'problems, procedures or contributions, with commas between; or "problems", or "procedures"',
      listed,
    )
    .option("--seed <n>", "the seed of the random cases (default: 1)", wholeNumber)
    .addOption(
      new Option("--level <level>", "how many cases, and how large (default: quick)").choices([
        "quick",
        "thorough",
        "large",
      ]),
    )
    .option("--single", "the port works in single precision")
    .option("--values-only", "ask for eigenvalues and singular values without their vectors")
    .addOption(
      new Option("--replay <file>", "take the cases in a file").conflicts([
        "seed",
        "level",
        "single",
        "valuesOnly",
      ]),
    )
    .option("--plain", PLAIN);
}

export function addPortCommands(handbook: Command): void {
  const serve = handbook
    .command("serve")
    .description("answer requests, one JSON object a line, from stdin");
  withExamples(
    withMachine(serve, "ieee"),
    `echo '{"procedure":"cabs","args":{"xr":3,"xi":4}}' | handbook serve`,
  )
    .option("--plain", PLAIN)
    .action(async (flags) => (await import("./commands/serve.js")).serve(flags));

  const check = handbook
    .command("check")
    .description("put the cases to a port, and judge its replies")
    .usage("[options] -- <command...>")
    .argument("[command...]", "the port, which is started without a shell");
  withExamples(
    withSelection(check),
    "handbook check -- ./my-port",
    "handbook check --only eig,II/14 --baseline known.json -- python3 port.py",
    "handbook check --replay handbook-failures.jsonl -- ./my-port",
    "handbook check --replies replies.jsonl",
    "handbook check --plain --compare last-build.jsonl -- ./my-fortran-port",
  )
    .option(
      "--timeout <seconds>",
      "how long a reply may take (default: 2; 20 at the large level)",
      seconds,
    )
    .option("--strict", "fail a port that inherits a defect for which a repair is known")
    .option("--identical", "fail a procedure that conforms but is not bit-identical")
    .option("--complete", "fail each case that the port declines")
    .option("--baseline <file>", "known failures, which do not fail the run")
    .option("--update-baseline", "write this run's failures to the baseline")
    .option("--record <file>", "write the port's replies, to compare a later build with")
    .option("--compare <file>", "report the replies that differ from those recorded")
    .option("--unchanged", "with --compare, fail if any reply differs")
    .option("--replies <file>", "judge a file of replies, in place of a command")
    .option("--save <file>", "where failures are saved (default: handbook-failures.jsonl)")
    .option("--no-save", "do not save failures")
    .option("--no-shrink", "do not look for smaller inputs")
    .option("--json", "print JSON")
    .option("--junit <file>", "also write a JUnit report")
    .action(async (command, flags) => (await import("./commands/check.js")).check(command, flags));

  const cases = handbook
    .command("cases")
    .description("write the requests, for a port that cannot be a subprocess");
  withExamples(withSelection(cases), "handbook cases --only svd --out cases.jsonl")
    .option("--out <file>", "where to write them", "-")
    .action(async (flags) => (await import("./commands/cases.js")).cases(flags));

  const trace = handbook
    .command("trace")
    .description("print the listing's assignments for a saved case, or compare a port's with them")
    .argument("<file>", "cases or failures, from handbook cases or handbook check")
    .argument("[id]", "the case, if the file has several");
  withExamples(
    trace,
    "handbook trace handbook-failures.jsonl II/14:hqr/uniform/n=3/seed=1 --only t,h",
    "handbook trace case.jsonl --against prints.txt",
  )
    .option("--only <names>", "these variables alone, with commas between", listed)
    .option("--lines <ranges>", "these lines of handbook show --source alone, as 12,40-60", listed)
    .option("--statements", "put its statement after each assignment")
    .option("--against <file>", "name the first of the port's prints that differs; - is stdin")
    .option("--tolerance <x>", "with --against, the relative difference that is allowed")
    .addOption(
      new Option("--request", "print the case itself, to give to the port").conflicts([
        "only",
        "lines",
        "statements",
        "against",
      ]),
    )
    .option("--plain", "with --request, print it in the plain form of the protocol")
    .action(async (file, id, flags) =>
      (await import("./commands/trace.js")).trace(file, id, flags),
    );

  const kinds = ["fortran", "c", "python", "javascript", "eispack"];
  withExamples(handbook.command("init"), "handbook init fortran", "handbook init c my-port")
    .description("write an adapter that runs as it is, to start a port's from")
    .addArgument(new Argument("<kind>", "its language, or eispack for that library").choices(kinds))
    .argument("[folder]", "where to write it", ".")
    .action(async (kind, folder) => (await import("./commands/init.js")).init(kind, folder));
}
