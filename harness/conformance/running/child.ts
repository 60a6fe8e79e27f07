/** One life of a port's process, with all that it starts. */
import type { ChildProcessWithoutNullStreams } from "node:child_process";
import spawn from "cross-spawn";
import killTree from "tree-kill";
import { InputError } from "../../../procedures/algol/errors.js";
import { fileError } from "../../files/system-errors.js";
import { Framer, type Form } from "../../protocol/framing.js";
import type { Breakdown } from "./port.js";

const MOST_OUTPUT = 2 ** 23;
const STDERR_KEPT = 2000;
const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** On Windows cross-spawn finds and quotes for a .cmd shim, which Node will not start. */
function start(command: string, args: string[], detached: boolean): ChildProcessWithoutNullStreams {
  try {
    return spawn(command, args, { detached }) as ChildProcessWithoutNullStreams;
  } catch (error) {
    throw fileError("start", command, error);
  }
}

export class Child {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly exited: Promise<void>;
  private readonly framer: Framer;
  private readonly unread: string[] = [];
  private written = 0;
  private errors = "";
  private killed = false;
  private ended?: Breakdown | InputError;
  private wake = (): void => {};

  /** Where there are process groups it has its own, so that its children can be killed with it. */
  constructor(
    [command, ...args]: readonly string[],
    private readonly form: Form,
    private readonly hasGroups: boolean = process.platform !== "win32",
  ) {
    this.framer = new Framer(form);
    const child = (this.child = start(command, args, hasGroups));
    // Its group is beyond the terminal's Ctrl-C, which is therefore passed on.
    for (const signal of signals) process.on(signal, this.interrupt);
    process.on("exit", this.kill);

    child.stdin.on("error", () => {}); // A closed pipe shows as a crash or a hang.
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      if ((this.written += text.length) > MOST_OUTPUT) return this.end({ breakdown: "flood" });
      for (const message of this.framer.push(text)) this.unread.push(message as string);
      this.wake();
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
    return this.unread.length > 0 || this.framer.isUnfinished;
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
    const { pid, exitCode, signalCode } = this.child;
    if (pid === undefined) return;
    try {
      if (this.hasGroups) process.kill(-pid, "SIGKILL");
      // Once it has ended, its number may be another's.
      else if (exitCode === null && signalCode === null)
        killTree(pid, "SIGKILL", () => this.child.kill("SIGKILL"));
    } catch {
      // The group has already gone.
    }
  };

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.kill();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };

  /** Writes a request, and waits for a reply. Throws if the command cannot be started. */
  exchange(request: string, milliseconds: number): Promise<string | Breakdown> {
    this.written = 0;
    this.child.stdin.write(`${request}\n`);
    return new Promise((resolve, reject) => {
      const settle = (outcome: string | Breakdown | InputError | undefined): void => {
        if (outcome === undefined) return;
        clearTimeout(timer);
        this.wake = () => {};
        if (outcome instanceof InputError) reject(outcome);
        else resolve(outcome);
      };
      const timer = setTimeout(() => {
        const what = this.form === "json" ? "a line with no end" : "no line with the word end";
        const unended = this.hasUnreadOutput ? `; it wrote ${what}` : "";
        settle({
          breakdown: "hang",
          detail: `no reply after ${Math.round(milliseconds) / 1000} s${unended}`,
        });
      }, milliseconds);
      this.wake = () => settle(this.unread.shift() ?? this.ended);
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
