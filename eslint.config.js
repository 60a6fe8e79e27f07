import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

/** Imports point one way: algol and machines ← procedures ← drivers ← harness. */
const mayNotImport = (files, ...group) => ({
  files,
  rules: {
    "no-restricted-imports": ["error", { patterns: ["node:*", "**/harness/**", ...group] }],
  },
});

export default ts.config(
  { ignores: ["dist", ".cache", "coverage"] },
  js.configs.recommended,
  ts.configs.recommended,
  { ignores: ["procedures/**"], languageOptions: { globals: globals.node } },
  mayNotImport(["procedures/**"]),
  mayNotImport(["procedures/{linear-systems,eigenproblem,qr}/**"], "**/drivers/**"),
  mayNotImport(
    ["procedures/{algol,machines}/**"],
    "**/{drivers,linear-systems,eigenproblem,qr}/**",
  ),
  {
    files: ["{procedures,harness}/**"],
    ignores: ["procedures/machines/{big,decimal-js}.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        ...["big.js", "decimal.js"].map((name) => ({
          name,
          allowTypeImports: true,
          message: "Its settings are the host's. Import from machines/libraries.js.",
        })),
      ],
    },
  },
  {
    // The command line and the web edition stand at the top.
    files: ["harness/**"],
    ignores: ["harness/cli/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/cli/**", "**/web/**"] }] },
  },
  {
    // Nothing is judged by the code under judgement: an oracle stands on other oracles and on doubles.
    files: ["harness/conformance/oracles/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!\\./[\\w-]+\\.js$|.*/machines/(doubles|dyadic)\\.js$)" }] },
      ],
    },
  },
  {
    // A translation keeps the listing's declarations, labels and assignments, needed or not.
    files: ["procedures/{linear-systems,eigenproblem,qr}/**"],
    rules: { "no-unused-labels": "off", "no-useless-assignment": "off", "prefer-const": "off" },
  },
);
