/** A worker, as its parent sees it. */
import { fork } from "node:child_process";
import type { Requests } from "./worker.js";

export class CutOff extends Error {}

export class Child {
  private readonly process = fork(new URL("worker.ts", import.meta.url), {
    serialization: "advanced",
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });

  /** Rejects with `CutOff` if no reply comes within the seconds given. */
  ask<Name extends keyof Requests>(
    seconds: number,
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): Promise<Awaited<ReturnType<Requests[Name]>>> {
    let timer: NodeJS.Timeout;
    return new Promise<never>((resolve, reject) => {
      timer = setTimeout(() => reject(new CutOff(`over ${seconds} s`)), seconds * 1000);
      this.process.once("exit", () => reject(new Error("the process ended")));
      this.process.once("message", ({ value, error }: { value: never; error?: string }) =>
        error === undefined ? resolve(value) : reject(new Error(error)),
      );
      this.process.send([name, ...args]);
    }).finally(() => {
      clearTimeout(timer);
      this.process.removeAllListeners("exit");
    });
  }

  stop(): void {
    this.process.kill("SIGKILL");
  }
}
