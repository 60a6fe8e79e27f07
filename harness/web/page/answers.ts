/** The answers of two machines to a reader's problem, and the accurate one. */
import { matrixPieces } from "../../files/write.js";
import type { Answer, Sheet } from "../worker/own.js";
import { machineTitle } from "./content.js";
import { button, choice, labelled } from "./controls.js";
import { h, type Child } from "./dom.js";
import { grid } from "./grid.js";
import { quiet, section, table } from "./typography.js";

const titleOf = ({ machine }: Answer): string => (machine ? machineTitle(machine) : "Accurate");

/** A message that all give is said once; another is said with its machine. */
function refusals(answers: readonly Answer[]): Child {
  const machines = answers.filter(({ machine }) => machine);
  const shared = machines.every(({ error }) => error === answers[0].error);
  // That the accurate run refuses too is no news where no machine has an answer.
  const said = answers.filter(({ machine }, k) =>
    machine ? k === 0 || !shared : machines.some(({ error }) => !error),
  );
  return said.map(
    (answer) =>
      answer.error &&
      h(
        "p",
        { class: "refusal", role: "alert" },
        !answer.machine ? "The accurate answer: " : !shared && `${titleOf(answer)}: `,
        answer.error,
      ),
  );
}

function remarks(answers: readonly Answer[]): Child {
  const labels = new Set(answers.flatMap((answer) => answer.remarks.map(([label]) => label)));
  const rows = [...labels].map((label) => [
    label,
    ...answers.map((answer) =>
      answer.remarks.map(([own, text]) => own === label && h("div", {}, text)),
    ),
  ]);
  return table("remarks", ["Record", ...answers.map(titleOf)], rows);
}

const format = choice([
  ["csv", "CSV"],
  ["tsv", "TSV"],
  ["json", "JSON"],
  ["mtx", "Matrix Market"],
  ["npy", "NumPy, as doubles"],
]);

function download(answer: Answer, { title, whole }: Sheet, text: string): HTMLElement {
  const element = button(text, () => {
    const pieces = [...matrixPieces(whole, format.value)] as BlobPart[];
    const href = URL.createObjectURL(new Blob(pieces));
    const part = title.split(",")[0].toLowerCase().replaceAll(" ", "-");
    h("a", { href, download: `${part}-${answer.machine ?? "accurate"}.${format.value}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
  element.ariaLabel = `Download ${title}: ${titleOf(answer)}`;
  return element;
}

const numbered = (list: unknown[]): string[] => list.map((_, k) => String(k + 1));

type Version = { answer: Answer; sheet: Sheet };

/** A list or a single number: a column for each machine. */
function sideBySide(versions: readonly Version[]): Child {
  const { title, names, re } = versions[0].sheet;
  return [
    grid({
      label: title,
      rows: names ?? (re.length === 1 ? [""] : numbered(re)),
      columns: versions.map(({ answer }) => titleOf(answer)),
      cell: (i, k) => [versions[k].sheet.re[i][0], versions[k].sheet.im?.[i][0]],
    }),
    h(
      "p",
      { class: "downloads" },
      h("span", {}, "Download"),
      versions.map(({ answer, sheet }) => download(answer, sheet, titleOf(answer))),
    ),
  ];
}

function inFull({ answer, sheet }: Version): Child {
  const { title, re, im } = sheet;
  return [
    h(
      "div",
      { class: "downloads" },
      h("h3", {}, titleOf(answer), h("small", {}, ` ${re.length} × ${re[0].length}`)),
      download(answer, sheet, "Download"),
    ),
    grid({
      label: `${title}: ${titleOf(answer)}`,
      rows: numbered(re),
      columns: numbered(re[0]),
      cell: (i, j) => [re[i][j], im?.[i][j]],
    }),
  ];
}

function legend(answers: readonly Answer[]): Child {
  const truth = answers.find(({ machine }) => !machine);
  const hasVectors = answers.some(({ sheets }) =>
    sheets.some(({ key }) => ["vectors", "u"].includes(key)),
  );
  return [
    h(
      "p",
      { class: "summary" },
      "The first wrong digit is ",
      h("mark", {}, "underlined"),
      ". It is judged by the accurate answer for the entries exactly as you wrote them.",
      hasVectors &&
        " A vector’s sign does not count. The vectors of a repeated value may be marked, and still be right.",
    ),
    truth?.sheets.length
      ? truth.remarks.map(([label, text]) =>
          quiet(label === "Accurate" ? "In the accurate answer" : label, ` ${text}.`),
        )
      : quiet("No digit is marked without the accurate answer."),
  ];
}

export function answersOf(answers: readonly Answer[]): Child {
  const versions = answers.flatMap((answer) => answer.sheets.map((sheet) => ({ answer, sheet })));
  const parts = [...new Set(versions.map(({ sheet }) => sheet.key))].map((key) => {
    const own = versions.filter(({ sheet }) => sheet.key === key);
    const { title, re } = own[0].sheet;
    return section(title, [re[0].length === 1 ? sideBySide(own) : own.map(inFull)]);
  });
  return [
    refusals(answers),
    parts.length > 0 && [
      legend(answers),
      h("div", { class: "controls" }, labelled("Download every digit as", format)),
    ],
    parts,
    section("How it was found", [remarks(answers.filter(({ machine }) => machine))]),
  ];
}
