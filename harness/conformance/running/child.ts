/** One life of a port's process, with all that it starts. */
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { InputError } from "../../../procedures/algol/errors.js";
import { fileError } from "../../files/system-errors.js";
import type { Breakdown } from "./port.js";

const MOST_OUTPUT = 2 ** 23;
const STDERR_KEPT = 2000;
const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const hasGroups = process.platform !== "win32";

/** In a group of its own, so that its own children can be killed with it. */
function start(command: string, args: string[]): ChildProcessWithoutNullStreams {
  try {
    return spawn(command, args, { detached: hasGroups });
  } catch (error) {
    throw fileError("start", command, error);
  }
}

export class Child {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly exited: Promise<void>;
  private output = "";
  private errors = "";
  private killed = false;
  private ended?: Breakdown | InputError;
  private wake = (): void => {};

  constructor([command, ...args]: readonly string[]) {
    const child = (this.child = start(command, args));
    // Its group is beyond the terminal's Ctrl-C, which is therefore passed on.
    for (const signal of signals) process.on(signal, this.interrupt);
    process.on("exit", this.kill);

    child.stdin.on("error", () => {}); // A closed pipe shows as a crash or a hang.
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.output += text;
      if (this.output.length > MOST_OUTPUT) this.end({ breakdown: "flood" });
      else if (text.includes("\n")) this.wake();
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errors = (this.errors + text).slice(-STDERR_KEPT);
    });
    child.on("close", (status, signal) =>
      this.end({
        breakdown: "crash",
        detail: signal ? `killed by ${signal}` : `exit status ${status}`,
      }),
    );
    this.exited = new Promise((resolve) => {
      child.on("error", (error) => resolve(this.end(fileError("start", command, error))));
      // Its children may hold the pipes open.
      child.on("exit", () => resolve(this.kill()));
    });
  }

  /** The end of what it has written to stderr. */
  get stderr(): string {
    return this.errors.trim();
  }

  /** Whether it has written more than has been asked for. */
  get hasUnreadOutput(): boolean {
    return this.output.trim() !== "";
  }

  private end(cause: Breakdown | InputError): void {
    this.ended ??= cause;
    this.kill();
    this.wake();
  }

  private readonly kill = (): void => {
    if (this.killed) return;
    this.killed = true;
    for (const signal of signals) process.off(signal, this.interrupt);
    process.off("exit", this.kill);
    try {
      if (hasGroups && this.child.pid) process.kill(-this.child.pid, "SIGKILL");
      else this.child.kill("SIGKILL");
    } catch {
      // The group has already gone.
    }
  };

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.kill();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };

  private takeLine(): string | undefined {
    const start = this.output.search(/\S/);
    const end = start < 0 ? -1 : this.output.indexOf("\n", start);
    if (end < 0) return undefined;
    const line = this.output.slice(start, end).trim();
    this.output = this.output.slice(end + 1);
    return line;
  }

  /** Writes a line, and waits for one that is not blank. Throws if the command cannot be started. */
  exchange(line: string, milliseconds: number): Promise<string | Breakdown> {
    this.child.stdin.write(`${line}\n`);
    return new Promise((resolve, reject) => {
      const settle = (outcome: string | Breakdown | InputError | undefined): void => {
        if (outcome === undefined) return;
        clearTimeout(timer);
        this.wake = () => {};
        if (outcome instanceof InputError) reject(outcome);
        else resolve(outcome);
      };
      const timer = setTimeout(() => {
        const unended = this.hasUnreadOutput ? "; it wrote a line with no end" : "";
        settle({
          breakdown: "hang",
          detail: `no reply after ${Math.round(milliseconds) / 1000} s${unended}`,
        });
      }, milliseconds);
      this.wake = () => settle(this.takeLine() ?? this.ended);
      this.wake();
    });
  }

  /** Closes its input, gives it that long to leave, and kills what is left. */
  async stop(milliseconds: number): Promise<void> {
    this.child.stdin.end();
    const timer = setTimeout(this.kill, milliseconds);
    await this.exited;
    clearTimeout(timer);
    // What it wrote last may still be in the pipe.
    await new Promise(setImmediate);
    for (const stream of this.child.stdio) stream?.destroy();
  }
}
