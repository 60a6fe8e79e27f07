import { examples } from "../../book/contributions.js";
import { totalsOf } from "../../compare/results.js";
import { verifyExample } from "../../compare/verify.js";
import { saveFile } from "../../files/save.js";
import { pageOf } from "../../web/html.js";
import { progress } from "../terminal.js";

export function report({ out }: { out: string }, version: string): void {
  const verified = examples.map((example, k) => {
    progress(`${k + 1}/${examples.length} ${example.id}`);
    return { ...example, result: verifyExample(example, { withTruth: true }) };
  });
  progress();
  saveFile(out, pageOf(verified, version));
  if (out !== "-") console.error(`Wrote ${out}. Open it in a browser.`);

  const { failed } = totalsOf(verified.map(({ result }) => result));
  if (failed > 0) {
    console.error(`handbook: ${failed} of the values failed; the page shows which`);
    process.exitCode = 1;
  }
}
