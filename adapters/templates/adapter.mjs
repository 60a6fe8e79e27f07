// An adapter for handbook check. It answers one problem and one procedure: put your own in their place.
//
//   handbook check -- node adapter.mjs
//
// `handbook show NAME` gives a procedure's parameters. Only replies may go to stdout.
import { createInterface } from "node:readline";

/** The port. Writes L below the diagonal of a. Returns 1/L[i][i], if A is positive definite. */
function factorise(a) {
  const p = [];
  for (let i = 0; i < a.length; i++) {
    for (let j = i; j < a.length; j++) {
      const x = p.reduce((rest, _, k) => (k < i ? rest - a[i][k] * a[j][k] : rest), a[i][j]);
      if (j > i) a[j][i] = x * p[i];
      else if (x > 0) p.push(1 / Math.sqrt(x));
      else return undefined;
    }
  }
  return p;
}

const answers = {
  // A problem: any method will do, and where there is no answer the reply is an error.
  cholesky({ a }) {
    const p = factorise(a);
    if (!p) return { error: "the matrix is not positive definite" };
    return { l: a.map((row, i) => row.map((x, j) => (j < i ? x : j === i ? 1 / p[i] : 0))) };
  },

  // A procedure: the book's parameters by name, and the label that it leaves by.
  "I/1:choldet1"({ args: { a } }) {
    const p = factorise(a);
    if (!p) return { exit: "fail" };
    let [d1, d2] = [1, 0];
    for (const x of p) {
      for (d1 = d1 / x / x; d1 >= 1 && d1 < Infinity; d1 /= 16) d2 += 4;
      for (; d1 < 1 / 16 && d1 > 0; d1 *= 16) d2 -= 4;
    }
    return { exit: null, results: { a, p, d1, d2 } };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim() === "") continue;
  let reply;
  try {
    const request = JSON.parse(line);
    reply = answers[request.problem ?? request.procedure]?.(request) ?? { unsupported: true };
  } catch (error) {
    reply = { error: String(error) };
  }
  console.log(JSON.stringify(reply));
}
