import { content, machinesOf } from "../content.js";
import { h, joined } from "../dom.js";
import { numeral } from "../figures.js";
import { link, type View } from "../routes.js";
import { table } from "../typography.js";

export function machines(): View {
  const rows = content.machines.map(({ name, title, description, epsilon }) => {
    const used = content.contributions.filter((one) => machinesOf(one).includes(name));
    return [
      [title, h("small", {}, " ", h("code", {}, name))],
      description,
      numeral(epsilon.toExponential(1)),
      joined(used.map(({ id }) => link(`contribution/${id}`, id))),
    ];
  });
  const body = [
    h("h1", {}, "Machines"),
    h(
      "p",
      {},
      "Only the arithmetic is emulated: the length of a number, its rounding and range, and the way it was printed. Some of these rules were fitted to the book’s tables; the manual’s page on machines says which. Every procedure runs on every machine. The spacing is the largest relative gap between neighbouring numbers.",
    ),
    table("machines", ["Machine", "Arithmetic", "Spacing", "Examples in"], rows),
  ];
  return { title: "Machines", body };
}
