// The protocol's loop, for the JavaScript adapters. Copy it with the one that you start from.
import { createInterface } from "node:readline";

/** Takes a function for each problem. One that returns nothing declines the request. */
export async function serve(problems) {
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim() === "") continue;
    let reply;
    try {
      const request = JSON.parse(line);
      reply = problems[request.problem]?.(request) ?? { unsupported: true };
    } catch (error) {
      reply = { error: String(error) };
    }
    console.log(JSON.stringify(reply));
  }
}
