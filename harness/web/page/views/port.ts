import { conventions, libraries } from "../../../book/descendants.js";
import { content } from "../content.js";
import { h, type Child } from "../dom.js";
import { link, type View } from "../routes.js";
import { prose, section, table } from "../typography.js";

/** A paragraph in which `this` is code. */
const p = (...pieces: Child[]): HTMLElement =>
  h(
    "p",
    {},
    pieces.map((piece) =>
      typeof piece === "string"
        ? piece
            .split("`")
            .map((part, k) => (k % 2 === 0 ? part : h("code", { class: "unbroken" }, part)))
        : piece,
    ),
  );

const typed = (...lines: string[]): HTMLElement =>
  h(
    "pre",
    { class: "wrapped commands" },
    lines.map((line) => h("span", {}, `${line}\n`)),
  );

const search = (name: string): HTMLElement => link(`procedures?q=${name}`, h("code", {}, name));

const grades = [
  ["bit-identical", "Every result equals the listing’s in doubles, or the amended form’s."],
  [
    "conforming",
    "The exits are right, and every error is within its bound. This is the best grade for a problem.",
  ],
  ["in part", "Follows either grade if the port has declined some cases."],
  [
    "failing",
    "A case failed. The report names the fault, with the smallest input that it could find.",
  ],
];

export function port(): View {
  const body = [
    h("h1", {}, "Checking a port"),
    p(
      "`handbook check` tests your own eigenvalue, singular value or linear-system routines, in any language. It starts your program, sends it seeded and hard matrices, and judges the replies by their residuals and by independent methods. It runs in a terminal, not in this page.",
    ),
    section("Install", [
      p(
        "You need Node 20 or later, and a clone of the repository `wilkinson-reinsch`, from which this page was made. In the clone, the first line builds the command, and the second packs it for use elsewhere.",
      ),
      typed("npm ci", "npm pack"),
      p("Then, in the folder of your port:"),
      typed(`npm install path/to/wilkinson-reinsch-${content.version}.tgz`),
    ]),
    section("Write an adapter, and check it", [
      p(
        "An adapter turns each request into a call of your port. `init` writes one that runs as it is, in `fortran`, `c`, `python` or `javascript`, and prints the commands that build and check it. Put your own routines in place of its two.",
      ),
      typed("npx handbook init javascript", "npx handbook check -- node adapter.mjs"),
      p(
        "A request is a line of JSON on standard input, and its reply a line on standard output. For Fortran and C, `--plain` selects a form of plain words and numbers.",
      ),
      typed('{"problem":"solve","a":[[2,1],[1,3]],"b":[[4],[7]]}', '{"x":[[1],[2]]}'),
      p(
        "Answer problems (`eig`, `svd`, `solve` and the rest) if your port has its own interface, and ",
        link("procedures", "procedures"),
        ' if it keeps the book’s parameter lists. Reply `{"unsupported":true}` to all else. `--only svd,hqr` narrows a run, `--level thorough` lengthens it, and `--single` is for single precision. The exit status is 0 if the port passes, and 1 if it fails.',
      ),
      table("purposes", ["Grade", "Meaning"], grades),
      p(
        "A port that goes wrong just where the listing does has inherited one of the ",
        link("errata", "errata"),
        ". It is told which, and passes unless you give `--strict`.",
      ),
    ]),
    section("Find the slip", [
      p(
        "Failing cases are saved in `handbook-failures.jsonl`. For a case of a procedure, `trace` prints each assignment that the listing makes. Have your port print the same variables, and it names the first that differs.",
      ),
      typed(
        "npx handbook trace handbook-failures.jsonl CASE",
        "npx handbook trace handbook-failures.jsonl CASE --against prints.txt",
      ),
    ]),
    section("EISPACK and LAPACK", [
      p(
        "Most of EISPACK was translated from these procedures, and LAPACK took over their tasks. Search for a routine, such as ",
        search("rg"),
        " or ",
        search("dgeev"),
        ", to find its ancestors. Each procedure’s page names its descendants, and says what changed.",
      ),
      p("The package has an adapter for each library. To check your own copy of EISPACK:"),
      typed(
        "npx handbook init eispack",
        "gfortran -o eispack eispack.c YOUR-EISPACK.f",
        "npx handbook check --plain -- ./eispack",
      ),
      p("And for LAPACK, through LAPACKE:"),
      typed(
        "cc -O2 -o lapack node_modules/wilkinson-reinsch/adapters/lapack.c -llapacke -lm",
        "npx handbook check -- ./lapack",
      ),
      libraries.map((library) =>
        h(
          "details",
          {},
          h("summary", {}, `How ${library} differs from the book throughout`),
          h(
            "ul",
            {},
            conventions[library].map((text) => h("li", {}, prose(text))),
          ),
        ),
      ),
    ]),
  ];
  return { title: "Checking a port", body };
}
