import { createHash } from "node:crypto";
import load from "#built/web";
import { findMachine, machineNames } from "../../procedures/machines/index.js";
import { Big } from "../../procedures/machines/libraries.js";
import { contributions } from "../book/contributions.js";
import { provenanceOf } from "../book/describe.js";
import type { Content, Parts } from "./content.js";
import { proceduresWith } from "./sources.js";

const hash = (text: string): string =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The web edition as one page. Its policy admits its own script and style, and no request. */
export function pageOf(examples: Content["examples"], version: string): string {
  const { script, style, worker, sources, licences } = (load as () => Parts)();
  const content: Content = {
    version,
    contributions: contributions.map((contribution) => ({
      ...contribution,
      examples: undefined,
      provenance: provenanceOf(contribution),
    })),
    examples,
    procedures: proceduresWith(sources),
    machines: machineNames.map((name) => {
      const machine = findMachine(name);
      const { title, description, epsilon } = machine;
      const [macheps, tol] = [machine.macheps, machine.tol].map((x) =>
        Big(machine.exact(x)).toExponential(1),
      );
      return { name, title, description, epsilon, macheps, tol };
    }),
    sources,
    licences,
    worker,
  };
  const policy = [
    "default-src 'none'",
    `script-src ${hash(script)}`,
    `style-src ${hash(style)}`,
    "worker-src blob:",
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>The Handbook, recomputed</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This edition sets its pages and runs its procedures with JavaScript, which is turned off.</noscript>
<script type="application/json" id="content">${JSON.stringify(content).replaceAll("<", "\\u003c")}</script>
<script>${script}</script>
</body>
</html>
`;
}
