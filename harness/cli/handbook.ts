/** The command line. A command's code, and with it the machines, is loaded only when it runs. */
import { createRequire } from "node:module";
import { Command } from "commander";
import { escapedLines } from "../text/escape.js";
import { withExamples, withMachine } from "./define.js";
import { addPortCommands } from "./port-commands.js";
import { addProblemCommands } from "./problem-commands.js";

function addBookCommands(handbook: Command): void {
  withExamples(handbook.command("list"), "handbook list")
    .description("list the procedures, with their parameters and exits")
    .option("--json", "print JSON")
    .action(async (flags) => (await import("./commands/list.js")).list(flags));

  const verify = handbook
    .command("verify")
    .description("run the book's examples, and compare the results with the printed ones")
    .argument("[names...]", "contributions or examples (default: all)");
  withExamples(
    withMachine(verify, "each example's own"),
    "handbook verify II/14",
    "handbook verify --machine ieee",
  )
    .option("--json", "print JSON")
    .option("--junit <file>", "also write a JUnit report")
    .action(async (names, flags) => (await import("./commands/verify.js")).verify(names, flags));

  const show = handbook
    .command("show")
    .description("show a printed table beside its recomputation, or describe a procedure")
    .argument(
      "<name>",
      "an example, a contribution, a procedure, or a routine of EISPACK or LAPACK",
    );
  withExamples(
    withMachine(show, "the example's own"),
    "handbook show I/1:determinants",
    "handbook show hqr",
    "handbook show hqr --source",
    "handbook show dgeev",
  )
    .option("--source", "print a procedure's listing, with no option, guard or heading")
    .option("--json", "print JSON")
    .action(async (name, flags) => (await import("./commands/show.js")).show(name, flags));
}

function addReportCommand(handbook: Command, version: string): void {
  withExamples(handbook.command("report"), "handbook report --out handbook.html")
    .description("write the web edition: one page that works offline")
    .option("--out <file>", "the file to write; - is standard output", "handbook.html")
    .action(async (flags) => (await import("./commands/report.js")).report(flags, version));
}

export function program(): Command {
  const { version } = createRequire(import.meta.url)("wilkinson-reinsch/package.json") as {
    version: string;
  };
  const handbook = new Command("handbook")
    .description("The procedures of Wilkinson and Reinsch's Handbook, on the machines of their day")
    .version(version)
    .configureOutput({ outputError: (text, write) => write(escapedLines(text)) })
    .exitOverride();
  addBookCommands(handbook);
  addPortCommands(handbook);
  addProblemCommands(handbook);
  addReportCommand(handbook, version);
  return withExamples(handbook, "handbook verify", "handbook show I/1:determinants");
}
