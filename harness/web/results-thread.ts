import { parentPort } from "node:worker_threads";
import { examples } from "../book/contributions.js";
import { verifyExample } from "../tables/verify.js";

parentPort?.on("message", (k: number) => {
  parentPort?.postMessage(verifyExample(examples[k], { withTruth: true }));
});
