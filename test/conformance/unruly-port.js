// A port for det that misbehaves on matrices of order 3 and above, in the way named by its argument.
import { spawn } from "node:child_process";
import { appendFileSync, writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { determinant } from "ml-matrix";

const [vice, pidFile] = process.argv.slice(2);
const vices = {
  none: (reply) => console.log(reply),
  wrong: () => console.log('{"mantissa":12345,"exponent":0}'),
  drift: (reply) =>
    console.log(reply.replace(/-?[\d.]+(e[-+]\d+)?/, (x) => x * (1 + 16 * Number.EPSILON))),
  nan: () => console.log('{"mantissa":-nan,"exponent":Infinity,"note":"nan"}'),
  refuse: () => console.log(JSON.stringify({ error: "\x1b[2J<b>&\u202e" })),
  rubbish: () => console.log("Segmentation <fault>"),
  twice: (reply) => console.log(`${reply}\n${reply}`),
  crash() {
    writeSync(2, "last \x1b[31mwords\n");
    process.exit(3);
  },
  async flood() {
    for (;;) await new Promise((done) => process.stdout.write("x".repeat(2 ** 20), done));
  },
  hang() {
    const { pid } = spawn("sleep", ["300"], { stdio: "inherit" });
    appendFileSync(pidFile, `${process.pid}\n${pid}\n`);
    for (;;);
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const { a } = JSON.parse(line);
  await vices[a.length >= 3 ? vice : "none"](
    JSON.stringify({ mantissa: determinant(a), exponent: 0 }),
  );
}
