import { expect, test } from "vitest";
import { examples } from "../../harness/book/contributions.js";
import { list, table } from "../../harness/conformance/oracles/dense.js";
import { parseMatrix } from "../../harness/files/parse.js";
import { solveFromData } from "../../harness/protocol/from-data.js";
import { partsOf } from "../../harness/protocol/parts.js";
import { cellsOf } from "../../harness/tables/cells.js";
import { truthOf } from "../../harness/tables/truth.js";
import { posedBy } from "../../harness/web/posed.js";
import { ieee } from "../../procedures/machines/index.js";

const posed = examples.filter(posedBy);

test("only the matrices of order 1000 and more are not written out", () => {
  expect(examples.filter((one) => !posedBy(one)).map(({ id }) => id)).toEqual([
    "I/5:example-c",
    "II/6:example-b",
    "II/6:example-b-reversed",
  ]);
});

/** Every number in the answer to the posed problem, which must be read without a doubt. */
function answerTo(example) {
  const { task, texts } = posedBy(example);
  const inputs = Object.entries(texts).map(([source, text]) => {
    const data = parseMatrix(text);
    expect(data.notes, example.id).toEqual([]);
    return [source, { ...data, source }];
  });
  const solved = solveFromData(task, Object.fromEntries(inputs), { machine: ieee });
  return partsOf(solved, ieee).flatMap(({ re, im = [] }) => [...re, ...im].flat());
}

const { cos, PI, sqrt } = Math;
const hilbertDeterminant = [360360 ** 7 / Number(2067909047925770649600000n)];
const membrane = table(
  9,
  9,
  (i, j) => 4 - 2 * cos(((i + 1) * PI) / 10) - 2 * cos(((j + 1) * PI) / 10),
);

/** Closed forms, for the examples that print something else than the answer, or scale it otherwise. */
const known = [
  [/^I\/[127]:determinant/, hilbertDeterminant],
  [/^I\/6:determinants/, list(7, (k) => (2 - 2 * cos(((k + 1) * PI) / 8)) ** 2)],
  [/^I\/6:(?!table-1)/, membrane.flat()],
  [/^I\/10:orthogonal-rows/, list(20, (k) => sqrt((k + 1) * (k + 2)))],
  [/^II\/11:matrix-c/, [-1, 1]],
  [/^II\/18:splitting/, [9, 19]],
];

/** Whether the answer holds the closed form, or the true values of a whole series. */
function isAnswered(example) {
  const found = answerTo(example);
  const stored = example.series.map((series) =>
    cellsOf(series).map(({ name, printed }) => truthOf(example.id, name)?.[0] ?? printed),
  );
  const closed = known.find(([ids]) => ids.test(example.id))?.[1];
  return (closed ? [closed] : stored).some((values) => {
    const sizes = values.map(Math.abs);
    const slack = 1e-7 * Math.max(...sizes);
    const isFound = (x) => found.some((y) => Math.abs(Math.abs(y) - x) <= 1e-4 * x + slack);
    return slack > 0 && sizes.every(isFound);
  });
}

test("the answer to each problem holds its example's true values", () => {
  // What these print is no part of the answer, or too coarse. The few rules among them serve others too.
  expect(posed.filter((one) => !one.of && !isAnswered(one)).map(({ id }) => id)).toEqual([
    "I/5:table-3",
    "I/5:table-3-continued",
    "I/7:complex-determinant",
    "I/10:cluster",
    "I/11:order-10",
    "II/2:table-1-a-tred1",
    "II/2:table-1-a-tred2",
    "II/2:table-1-b-tred1",
    "II/2:table-1-b-tred2",
    "II/2:table-3-a",
    "II/2:table-3-b",
    "II/3:table-2-b",
    "II/6:example-a-coarse",
    "II/10:table-1",
    "II/11:table-1",
    "II/11:back",
    "II/13:table-1",
    "II/13:table-2",
    "II/13:table-3",
    "II/13:table-4",
    "II/17:example-5",
    "II/18:table-3",
    "Francis:matrix-a",
  ]);
});

test("the rule for Frank's matrix gives the one that II/14 prints", () => {
  const [ruled, printed] = ["II/18:table-3", "II/14:table-4"].map((id) =>
    posedBy(examples.find((one) => one.id === id)),
  );
  expect(ruled).toEqual(printed);
});

test("a rerun poses the problem of its example", () => {
  const reruns = posed.filter(({ of }) => of);
  expect(reruns.length).toBeGreaterThan(0);
  for (const rerun of reruns)
    expect(posedBy(rerun)).toEqual(posedBy(examples.find(({ id }) => id === rerun.of)));
});
