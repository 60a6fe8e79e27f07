/** All that a user's program can depend on, as lists of strings, so that a release is a subset. */
import { readFileSync } from "node:fs";
import { handbook, root } from "../support/handbook.js";

const manifest = JSON.parse(readFileSync(`${root}package.json`, "utf8"));

/** The paths of a value's fields with their types, such as `examples[].id: string`. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((element) => fieldsOf(element, `${path}[]`));
  if (value === null || typeof value !== "object") return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([key, field]) => fieldsOf(field, `${path}.${key}`));
}

const each = (keys, make) =>
  Object.fromEntries(keys.map((key) => [key, [...new Set(make(key))].sort()]));

async function exportsOfPackage() {
  const entries = Object.entries(manifest.exports).filter(([, target]) => target.default);
  const modules = {};
  for (const [entry, target] of entries) modules[entry] = await import(root + target.default);
  return each(Object.keys(modules), (entry) =>
    Object.entries(modules[entry]).map(([name, value]) =>
      /^[A-Z]|^(machine|macheps|tol)$/.test(name) ? name : `${name}: ${typeof value}`,
    ),
  );
}

async function parameterLists() {
  const library = await import(root + manifest.exports["."].default);
  const procedures = Object.entries(library).filter(([, value]) => value.heading);
  return Object.fromEntries(
    procedures.map(([exported, { heading }]) => {
      const parameters = Object.entries(heading.parameters).map(
        ([name, { type, bounds }]) => `${type}${"[]".repeat(bounds.length)} ${name}`,
      );
      const options = Object.keys(heading.options ?? {}).map((name) => `option: ${name}`);
      return [heading.id, [`${exported}(${parameters.join(", ")})`, ...options]];
    }),
  );
}

function flags() {
  const [, listed] = handbook(["--help"]).stdout.split(/^Commands:|^Examples:/m);
  const commands = listed.match(/(?<=^ {2})[a-z]+/gm).filter((name) => name !== "help");
  return each(commands, (command) =>
    handbook([command, "--help"]).stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm),
  );
}

const serve = [process.execPath, `${root}dist/harness/cli/main.js`, "serve"];
const svdJs = [process.execPath, `${root}adapters/svd-js.js`];
const square = "[[2,1],[1,3]]";
const problem = (name, rest = "") => `{"problem":"${name}","a":${square}${rest}}`;

/** Each as its arguments and its standard input. */
const printingJson = {
  list: [["list", "--json"]],
  verify: [["verify", "I/1", "II/3", "--json"]],
  "verify on ieee": [["verify", "II/3", "--machine", "ieee", "--json"]],
  "show an example": [["show", "I/1:determinants", "--json"]],
  "show a procedure": [["show", "hqr", "--json"]],
  "show a procedure that takes one": [["show", "innerprod", "--json"]],
  "check, passing": [["check", "--only", "hqr,det", "--json", "--no-save", "--", ...serve]],
  "check, failing": [["check", "--only", "svd", "--json", "--no-save", "--", ...svdJs]],
  "eig, symmetric": [["eig", "--json"], square],
  "eig, complex roots": [["eig", "--json"], "[[2,1],[-1,2]]"],
  svd: [["svd", "--json"], square],
  inverse: [["inverse", "--json"], square],
  det: [["det", "--json"], square],
  cholesky: [["cholesky", "--json"], square],
  lp: [["lp", "--json"], '{"c":[-1,-2],"a":[[1,1]],"b":[4]}'],
  "serve solve": [["serve"], problem("solve", ',"b":[[4],[7]]')],
  "serve lstsq": [["serve"], problem("lstsq", ',"b":[[4],[7]]')],
  "serve symmetric-eig": [["serve"], problem("symmetric-eig")],
  "serve a procedure": [
    ["serve"],
    `{"procedure":"hqr","args":{"n":2,"macheps":1e-16,"h":${square}}}`,
  ],
};

export async function surface() {
  return {
    exports: await exportsOfPackage(),
    procedures: await parameterLists(),
    flags: flags(),
    fields: each(Object.keys(printingJson), (name) =>
      fieldsOf(JSON.parse(handbook(...printingJson[name]).stdout)),
    ),
  };
}
