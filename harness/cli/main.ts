#!/usr/bin/env node
import { CommanderError } from "commander";
import { HandbookError, InputError } from "../../procedures/algol/errors.js";
import { escapedLines } from "../text/escape.js";
import { program } from "./handbook.js";

// A reader that has seen enough, such as head, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`handbook: cannot write the output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? process.exitCode : 2);
});

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    const prefix = error instanceof HandbookError ? "" : "internal error: ";
    const message = error instanceof Error ? error.message : String(error);
    console.error(`handbook: ${prefix}${escapedLines(message)}`);
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
