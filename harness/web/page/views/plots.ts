import { Runner } from "../compute.js";
import { machineTitle } from "../content.js";
import { choice, labelled, machineChoice } from "../controls.js";
import { fill, h } from "../dom.js";
import { matrix } from "../inputs.js";
import { plate } from "../plot/plate.js";
import { procedureLink, remember, type Route, type View } from "../routes.js";
import { section } from "../typography.js";

/** Companion matrices, by their first rows. */
const matrices: Record<string, { title: string; row: number[] }> = {
  real: { title: "Roots 8, 4, 3, 1", row: [16, -83, 164, -96] },
  complex: { title: "Roots 8, 4, 1 ± 2i", row: [14, -61, 124, -160] },
};

const companion = (row: number[]): number[][] => [
  row,
  ...row.slice(1).map((_, i) => row.map((_, j) => (i === j ? 1 : 0))),
];

export function plots({ query }: Route): View {
  const machine = machineChoice(query.get("machine"), "kdf9");
  const which = choice(
    Object.entries(matrices).map(([name, { title }]) => [name, title]),
    query.get("matrix"),
  );
  const runner = new Runner();
  const [first, second] = [h("div"), h("div")];

  async function draw(): Promise<void> {
    const rows = companion(matrices[which.value].row);
    const on = machineTitle(machine.value);
    const input = { rows, machine: machine.value };
    // The old plots keep their room, so that the page does not jump.
    for (const old of [first, second]) old.firstElementChild?.classList.add("stale");
    const steps = await runner.run("convergence", input);
    if (!steps) return;
    fill(
      first,
      plate(steps, {
        x: "Iteration",
        y: "Subdiagonal element",
        steps: 16,
        caption: `Fig. 1. The smaller of the last two subdiagonal elements, until the first root is found. ${on}.`,
      }),
      matrix("h", rows),
    );
    const passes = await runner.run("refinement", input);
    if (!passes) return;
    fill(
      second,
      plate(passes, {
        x: "Pass",
        y: "Relative error",
        steps: 16,
        caption: `Fig. 2. The error in the first column of the inverse of a Hilbert matrix, scaled to whole numbers, against a solution at 80 digits. ${on}.`,
      }),
    );
  }
  machine.onchange = which.onchange = () => {
    remember({ machine: machine.value, matrix: which.value });
    void draw();
  };
  void draw();

  const body = [
    h("h1", {}, "Convergence"),
    h("div", { class: "controls" }, labelled("Run them on", machine), runner.element),
    section("The QR algorithm", [
      h(
        "p",
        {},
        "A root is found when an element at the foot of the subdiagonal becomes negligible. With no shift it shrinks by a constant factor, and with a single shift it is about squared by each step (",
        procedureLink("QR:repeatStep"),
        "). Francis’s double step reaches complex roots too, but waits for its shifts to settle (",
        procedureLink("Francis:qrMethod2"),
        ", amended). The Handbook’s ",
        procedureLink("II/14:hqr"),
        " shifts from the start.",
      ),
      h("div", { class: "controls" }, labelled("Matrix", which)),
      first,
    ]),
    section("Iterative refinement", [
      h(
        "p",
        {},
        procedureLink("I/2:accSolve"),
        " forms the residual in double length and solves again for a correction. Each pass gains about as many digits as the first, until the word is full: the worse the condition, the fewer digits a pass.",
      ),
      second,
    ]),
  ];
  return { title: "Convergence", body };
}
