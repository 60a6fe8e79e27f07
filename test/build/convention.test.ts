/** Repairs and as-run forms stand apart from the book's statements: docs/conventions.md. */
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { filesIn } from "../../scripts/build/files.js";
import { libraryLayer } from "../../scripts/compiler/layers.js";
import { Listing } from "../../scripts/compiler/listing.js";
import { markedProgram } from "../../scripts/compiler/marked-types.js";
import { all, isVariable } from "../../scripts/compiler/tuning/syntax.js";

const errata = new Set(contributions.flatMap(({ defects }) => defects.map(({ id }) => id)));

const isConnective = (node) =>
  ts.isParenthesizedExpression(node) ||
  (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) ||
  (ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText()));

const isElse = (node) => node.parent.elseStatement === node;
const commentOn = (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth());

/** What a file does against the convention, each fault with its line. */
function faultsIn(file, checker) {
  const listing = new Listing(checker, file.endOfFileToken);
  const faults = [];
  const fault = (node, what) =>
    faults.push(`${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${what}`);

  const isOption = (node) =>
    ts.isPropertyAccessExpression(node) && /^options\.(amended|asRun)$/.test(node.getText());
  const isFlag = (node) =>
    isVariable(node) && node.parent.name !== node && listing.decided(node) !== undefined;
  const isDeparture = (node) =>
    ts.isIfStatement(node) && listing.decided(node.expression) === false;
  const isWithinDeparture = (node) =>
    ts.findAncestor(
      node,
      (part) => part.parent?.thenStatement === part && isDeparture(part.parent),
    );
  const isNamed = (node) =>
    /\/\/ Errat(um|a) /.test(commentOn(node)) ||
    ((isElse(node) || ts.isLabeledStatement(node.parent)) && isNamed(node.parent));

  for (const use of all(file, (node) => isOption(node) || isFlag(node))) {
    const statement = ts.findAncestor(use, ts.isStatement);
    if (isWithinDeparture(statement)) continue;
    const test = ts.findAncestor(use, ({ parent }) => !isConnective(parent));
    const standsApart = ts.isIfStatement(test.parent) || ts.isVariableDeclaration(test.parent);
    if (!standsApart || listing.decided(test) === undefined)
      fault(use, "an option stands inside an expression of the book");
    else if (isDeparture(statement) && statement.elseStatement && !isElse(statement))
      fault(use, "the book's statements must come first");
    if (use.getText() === "options.amended" && !isNamed(statement))
      fault(use, "a repair must name its erratum");
  }
  for (const [, id] of file.text.matchAll(/\/\/ Erratum (\S*[^\s.,:])/g))
    if (!errata.has(id)) faults.push(`there is no erratum ${id}`);
  for (const [, id] of file.text.matchAll(/\/\/ Errata of ([^\s:]*)/g))
    if (![...errata].some((one) => one.startsWith(`${id}:`))) faults.push(`${id} has no errata`);
  return faults;
}

const [known] = errata;
const named = `// Erratum ${known}\n`;
const samples = {
  [`${named} if (options.amended && x === 0) x = 1;`]: [],
  [`${named} if (!(options.amended && x === 0)) x = 1 / x; else x = 1;`]: [],
  [`${named} x = options.amended ? 1 : x;`]: ["inside an expression"],
  [`${named} if (x < 1 || (options.amended && x === 1)) x = 0;`]: ["inside an expression"],
  [`${named} const zero = options.amended && x === 0; x = zero ? 1 : x;`]: ["inside an expression"],
  [`${named} if (options.amended) x = 1; else x = 2;`]: ["must come first"],
  "if (options.asRun) x = 1; else x = 2;": ["must come first"],
  "if (options.amended) x = 1;": ["must name its erratum"],
  "// Erratum I/1:none\n if (options.amended) x = 1;": ["there is no erratum I/1:none"],
};
const sampleFile = (k) => `procedures/sample${k}.ts`;
const texts = Object.fromEntries(
  Object.keys(samples).map((text, k) => [
    sampleFile(k),
    `export function f(x, options) {\n${text} }`,
  ]),
);

const { folders } = libraryLayer;
const files = folders.flatMap((folder) => filesIn(folder, ".ts"));
const program = markedProgram([...files, ...Object.keys(texts)], texts);
const faultsOf = (file) =>
  faultsIn(program.getSourceFile(path.resolve(file)), program.getTypeChecker());

test.each(Object.entries(samples).map((sample, k) => [...sample, k]))(
  "the rule reads %j",
  (_, faults, k) => {
    expect(faultsOf(sampleFile(k))).toEqual(faults.map((text) => expect.stringContaining(text)));
  },
);

test("every listing keeps to it", () => {
  expect(files.flatMap((file) => faultsOf(file).map((fault) => `${file}:${fault}`))).toEqual([]);
});
