/** The page's side of the worker. One job runs at a time, and a new one stops the last. */
import type { Ending, Jobs, Message } from "../worker/main.js";
import { content } from "./content.js";
import { fill, h } from "./dom.js";

const script = URL.createObjectURL(new Blob([content.worker], { type: "text/javascript" }));
let worker: Worker | undefined;
/** Set while a job runs. It is told how the job ended, or nothing if it was stopped. */
let finish: ((message?: Ending) => void) | undefined;

export function stop(): void {
  if (!finish) return;
  worker?.terminate();
  worker = undefined;
  finish();
}

/** A line that says how a job is getting on, with a button to stop it. */
export class Runner {
  private readonly status = h("span", { role: "status", tabindex: -1 });
  private readonly clock = h("span");
  private readonly progress = h("span", { class: "progress" });
  private readonly button = h("button", { type: "button", hidden: true }, "Stop");
  readonly element = h(
    "p",
    { class: "runner" },
    this.button,
    this.status,
    this.clock,
    this.progress,
  );

  constructor() {
    this.button.onclick = stop;
  }

  private say(text: string, state: "running" | "done" | "stopped" | "error"): void {
    if (document.activeElement === this.button) this.status.focus();
    this.button.hidden = state !== "running";
    this.element.dataset.state = state;
    fill(this.status, text);
    fill(this.clock);
    fill(this.progress);
  }

  clear(): void {
    this.say("", "done");
  }

  /** The job's result, or undefined if it was stopped or refused, as the line then says. */
  run<Job extends keyof Jobs>(
    job: Job,
    input: Parameters<Jobs[Job]>[0],
    meanwhile?: (interim: ReturnType<Jobs[Job]>) => void,
  ): Promise<ReturnType<Jobs[Job]> | undefined> {
    stop();
    this.say("Running…", "running");
    const started = performance.now();
    const elapsed = (): number => (performance.now() - started) / 1000;
    return new Promise((resolve) => {
      const clock = setInterval(() => fill(this.clock, `${Math.round(elapsed())} s`), 1000);
      const end = (message?: Ending): void => {
        clearInterval(clock);
        finish = undefined;
        if (message && "result" in message) {
          const seconds = Math.max(0.01, elapsed());
          this.say(`Computed in this page, in ${seconds.toFixed(2)} s.`, "done");
          return resolve(message.result as ReturnType<Jobs[Job]>);
        }
        if (message && "error" in message) this.say(message.error, "error");
        else this.say("Stopped.", "stopped");
        resolve(undefined);
      };
      finish = end;
      worker ??= new Worker(script);
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if (finish !== end) return;
        if ("progress" in data) fill(this.progress, data.progress);
        else if ("interim" in data) meanwhile?.(data.interim as ReturnType<Jobs[Job]>);
        else end(data);
      };
      worker.onerror = ({ message = "this browser will not start it" }) => {
        worker?.terminate();
        worker = undefined;
        end({ error: `The worker failed: ${message}` });
      };
      worker.postMessage({ job, input });
    });
  }
}
