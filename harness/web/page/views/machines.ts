import { machineRules, standingOf, type MachineRules } from "../../../book/machine-rules.js";
import type { MachineName } from "../../../../procedures/machines/names.js";
import { content, machinesOf } from "../content.js";
import { runIn } from "../defects.js";
import { h, joined, type Child } from "../dom.js";
import { numeral } from "../figures.js";
import { link, type Route, type View } from "../routes.js";
import { capital, prose, quiet, section, table, turn } from "../typography.js";

const rulesOf: Partial<Record<string, MachineRules>> = machineRules;

const STANDARD =
  "It follows the rules of IEEE 754, with gradual underflow, two zeros, and infinity on overflow. Division by zero and the root of a negative number halt. A double-length sum is kept in two doubles.";

/** The machines of today are defined, and need no evidence. */
const definitions: Record<Exclude<MachineName, keyof typeof machineRules>, string> = {
  ieee: `These are the host’s own doubles. ${STANDARD}`,
  float32: STANDARD,
  float16: `${STANDARD} Its range ends at 65,504, which many of the book’s examples exceed.`,
  bfloat16: `It has the range of single precision, and a third of the bits. ${STANDARD}`,
  "double-double":
    "A number is the sum of two doubles. A result is formed to about 104 bits and then rounded, so it is within 0.7 of a unit in the last place. It is the quickest way beyond a double’s precision.",
  decimal:
    "Each result is rounded to 50 digits, and sums of products are kept to twice as many. One tenth is exact. It is by far the slowest of the machines.",
};

const usedIn = (name: string): Child =>
  joined(
    content.contributions
      .filter((one) => machinesOf(one).includes(name))
      .map(({ id }) => link(`contribution/${id}`, id)),
  );

function standings({ rules }: MachineRules): Child {
  return (["documented", "fitted", "assumed"] as const).map((standing) => {
    const { length } = rules.filter((rule) => rule.standing === standing);
    return length > 0 && h("span", { class: "standing" }, `${length} ${standing} `);
  });
}

const meanings = (): Child =>
  h(
    "p",
    {},
    "A ",
    h("i", {}, "documented"),
    " rule was read in a manual or in the original software. A ",
    h("i", {}, "fitted"),
    " one was chosen because it gives printed digits, and the more candidates were tried, the less a match proves. An ",
    h("i", {}, "assumed"),
    " one is tested by no table.",
  );

export function machines(): View {
  const cells = content.machines.map(({ name, title, description, epsilon }) => ({
    name,
    row: [
      [link(`machine/${name}`, title), h("small", {}, " ", h("code", {}, name))],
      description,
      numeral(epsilon.toExponential(1)),
    ],
  }));
  const heads = ["Machine", "Arithmetic", "Spacing"];
  const old = cells.flatMap(({ name, row }) =>
    rulesOf[name] ? [[...row, standings(rulesOf[name]), usedIn(name)]] : [],
  );
  const modern = cells.flatMap(({ name, row }) => (rulesOf[name] ? [] : [row]));
  const body = [
    h("h1", {}, "Machines"),
    h(
      "p",
      {},
      "Only the arithmetic is emulated: the length of a number, its rounding and range, and the way it was printed. Every procedure runs on every machine. The spacing is the largest relative gap between neighbouring numbers. Each machine’s page gives its rules, and the evidence for them.",
    ),
    section("The machines that printed the tables", [
      meanings(),
      table("machines", [...heads, "Rules", "Examples in"], old),
    ]),
    section("Arithmetics of today", [table("machines", heads, modern)]),
  ];
  return { title: "Machines", body };
}

function ruleSections({ preface = [], rules, open }: MachineRules): Child {
  return [
    preface.map((text) => h("p", {}, prose(text))),
    section("Rules", [
      meanings(),
      rules.map((rule) =>
        h(
          "article",
          { class: "entry", "data-standing": rule.standing },
          h("h3", {}, rule.operation, " ", h("small", { class: "tag" }, standingOf(rule))),
          h("p", {}, prose(rule.rule)),
          runIn("Evidence", prose(rule.evidence)),
        ),
      ),
      h("h3", {}, "All else ", h("small", { class: "tag" }, "assumed")),
      h(
        "p",
        {},
        "Where no rule above says otherwise, constants, data and output are rounded to nearest, and a double-length sum is exact. Overflow and division by zero halt, and underflow gives zero. No table comes near the ends of the range.",
      ),
    ]),
    section(
      "What is left open",
      open.map((text) => h("p", {}, prose(text.replaceAll("`", "")))),
    ),
  ];
}

export function machine({ id }: Route): View | undefined {
  const all = content.machines.map((one) => ({ ...one, id: one.name }));
  const found = all.find((one) => one.id === id);
  if (!found) return undefined;
  const { title, description, macheps, tol } = found;
  const rules = rulesOf[id];
  const body = [
    h("p", { class: "running-head" }, link("machines", "Machines")),
    h("h1", {}, title),
    h(
      "p",
      {},
      `${capital(description)}. The book’s `,
      h("i", {}, "macheps"),
      " is about ",
      numeral(macheps),
      ", and its ",
      h("i", {}, "tol"),
      " about ",
      numeral(tol),
      ".",
    ),
    rules
      ? [quiet("It printed tables in ", usedIn(id), "."), ruleSections(rules)]
      : h("p", {}, definitions[id as keyof typeof definitions], " Nothing in it is fitted."),
    turn("machine", all, found, (one) => one.title),
  ];
  return { title, body };
}
