import { examples } from "../book/contributions.js";
import { verifyExample } from "../tables/verify.js";
import type { Content } from "./content.js";
import { posedBy } from "./posed.js";

/** Every example, with its results on its own machine and its true values. */
export function verifyAll(progress: (text: string) => void): Content["examples"] {
  return examples.map((example, k) => {
    progress(`${k + 1}/${examples.length} ${example.id}`);
    return {
      ...example,
      result: verifyExample(example, { withTruth: true }),
      posed: posedBy(example),
    };
  });
}
