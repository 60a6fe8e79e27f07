/** LAPACK as a runner, where a C compiler and LAPACKE are installed. */
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { table, transpose, type Dense } from "../../harness/conformance/oracles/dense.js";
import { inputOf, unpacked, type Answers, type JobName } from "./jobs.js";
import type { Runner } from "./race.js";

export const LAPACK = "LAPACK";

/** Gives the path of the program, if it could be made. */
export function compileLapack(folder: string): string | undefined {
  const source = fileURLToPath(new URL("lapack.c", import.meta.url));
  const program = path.join(folder, "lapack");
  const { status } = spawnSync("cc", ["-O2", "-o", program, source, "-llapacke"]);
  return status === 0 ? program : undefined;
}

function answersIn(out: Float64Array, n: number): Omit<Answers, "kdf9"> {
  const [x, y] = [0, 1].map((k) => [...out.subarray(1 + k * n, 1 + (k + 1) * n)]);
  const matrix = (k: number): Dense => table(n, n, (i, j) => out[1 + (2 + k * n + j) * n + i]);
  const [a, u, v] = [0, 1, 2].map(matrix);
  return {
    symmetricEig: { values: x, vectors: a },
    eig: { re: x, im: y, vectors: unpacked(v, y) },
    svd: { s: x, u, v: transpose(v) },
    choldet1: { l: table(n, n, (i, j) => (j <= i ? a[i][j] : 0)) },
    solve: { x },
    inverse: { x: a },
  };
}

export function lapackRunner(program: string, job: JobName, n: number): Runner | undefined {
  if (job === "kdf9") return undefined;
  const { a, b } = inputOf(job, n);
  const input = Float64Array.from([...transpose(a), b].flat());
  let out = Float64Array.of(Infinity);
  return {
    async time(seconds) {
      const calls = 1 + Math.floor(seconds / Math.max(out[0], 1e-6));
      const options = { input, maxBuffer: Infinity };
      const bytes = execFileSync(program, [job, String(n), String(calls)], options);
      out = new Float64Array(Uint8Array.from(bytes).buffer);
      return out[0];
    },
    answer: async () => answersIn(out, n)[job],
    stop() {},
  };
}
