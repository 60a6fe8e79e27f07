import { totalsOf } from "../../tables/results.js";
import { requireWritable, saveFile } from "../../files/save.js";
import { escaped } from "../../text/escape.js";
import { pageOf } from "../../web/html.js";
import { verifyAll } from "../../web/results.js";
import { progress } from "../terminal.js";

export function report({ out }: { out: string }, version: string): void {
  requireWritable(out);
  const verified = verifyAll(progress);
  progress();
  saveFile(out, pageOf(verified, version));
  if (out !== "-") console.error(`Wrote ${escaped(out)}. Open it in a browser.`);

  const { failed } = totalsOf(verified.map(({ result }) => result));
  if (failed > 0) {
    console.error(`handbook: ${failed} of the values failed; the page shows which`);
    process.exitCode = 1;
  }
}
