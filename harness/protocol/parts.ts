/** A problem's reply as named matrices and remarks: what is printed, saved or put on a page. */
import { Big, Decimal } from "../../procedures/machines/libraries.js";
import type { Place } from "../../procedures/drivers/types.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { Solved } from "./from-data.js";
import type { Replies, Value } from "./problems.js";
import { LongNumber } from "./values.js";

export interface Part {
  /** `out` is the main part of the answer. */
  key: "out" | "vectors" | "u" | "v" | "objective";
  title: string;
  re: Value[][];
  /** Absent if it would be all zero. */
  im?: Value[][];
  /** Of the rows, if the input gave them. */
  names?: string[];
}

const isZero = (x: Value): boolean => String(x) === "0";

function part(key: Part["key"], title: string, re: Value[][], im?: Value[][]): Part {
  return { key, title, re, ...(im?.some((row) => !row.every(isZero)) && { im }) };
}

const asColumn = (values: Value[]): Value[][] => values.map((x) => [x]);

/** How many significant digits are worth showing. Files and JSON have every bit. */
export function digitsOf(machine: Machine): number {
  const digits = -Math.log10(machine.epsilon);
  if (machine.radix === 10) return Math.round(digits) + 1;
  return machine.fitsDouble ? Math.min(15, Math.ceil(digits)) : Math.ceil(digits);
}

export function shown(x: Value, machine: Machine): string {
  if (x === 0) return "0";
  const rounded = new Decimal(String(x)).toSignificantDigits(digitsOf(machine));
  return rounded.e < -5 || rounded.e >= Math.max(digitsOf(machine), 6)
    ? rounded.toExponential()
    : rounded.toFixed();
}

function determinant({ mantissa, exponent, value }: Replies["det"], machine: Machine): Value {
  if (value !== undefined) return value;
  const Long = Decimal.clone({ defaults: true, precision: digitsOf(machine) + 5 });
  return new LongNumber(
    Long.pow(2, exponent)
      .times(machine.exact(machine.parse(String(mantissa))))
      .toString(),
  );
}

/** An interval that holds no eigenvalue has no parts. */
function eigensystem(re: Value[], im?: Value[], vectors?: Pick<Part, "re" | "im">): Part[] {
  if (re.length === 0) return [];
  const values = part("out", "Eigenvalues", asColumn(re), im && asColumn(im));
  if (!vectors) return [values];
  return [values, part("vectors", "Eigenvectors, by columns", vectors.re, vectors.im)];
}

/** What `--json` prints. A script finds `re` and `im` there, whatever kind of matrix `eig` was given. */
export function jsonOf({ reply, stated }: Solved): object {
  if (stated) return { ...reply, maximise: stated.maximise, variables: stated.variables };
  if (!("values" in reply)) return reply;
  return { ...reply, re: reply.values, im: reply.values.map(() => 0) };
}

export function partsOf({ problem, reply, stated }: Solved, machine: Machine): Part[] {
  switch (problem) {
    case "eig":
      return eigensystem(reply.re, reply.im, reply.vectors);
    case "symmetric-eig":
      return eigensystem(reply.values, undefined, reply.vectors && { re: reply.vectors });
    case "hermitian-eig":
      return eigensystem(reply.values, undefined, reply.vectors);
    case "svd":
      return [
        part("out", "Singular values", asColumn(reply.s)),
        ...(reply.u && reply.v ? [part("u", "U", reply.u), part("v", "V", reply.v)] : []),
      ];
    case "solve":
      return [part("out", "Solution", reply.x, reply.xi)];
    case "lstsq":
      return [part("out", "Least squares solution", reply.x)];
    case "inverse":
      return [part("out", "Inverse", reply.x, reply.xi)];
    case "cholesky":
      return [part("out", "Cholesky factor L", reply.l)];
    case "det":
      return [part("out", "Determinant", [[determinant(reply, machine)]])];
    case "lp":
      if (reply.status !== "optimal") return [];
      return [
        { ...part("out", "Solution", asColumn(reply.x)), names: stated?.variables },
        part("objective", stated?.maximise ? "Maximum" : "Minimum", [[reply.objective]]),
      ];
  }
}

/** Why a linear program has no minimum; undefined for any other reply. */
export function verdictOf({ problem, reply, stated }: Solved): string | undefined {
  if (problem !== "lp" || reply.status === "optimal") return undefined;
  return reply.status === "infeasible"
    ? "the program is infeasible: no x meets all the constraints"
    : `the program is unbounded: c·x has no ${stated?.maximise ? "greatest" : "least"} value`;
}

/** The most unsettled values that are named in the text. The JSON has them all. */
const MOST_NAMED = 20;

function placeInWords({ part, row, column }: Place): string {
  if (row === undefined) return column === undefined ? part : `column ${column + 1} of ${part}`;
  return `${part}[${row + 1}${column === undefined ? "" : `,${column + 1}`}]`;
}

/** What `accurate` came to, as a label and a text. */
export function accuracyOf({ bits, unsettled = [] }: Solved["reply"]): [string, string] {
  if (unsettled.length === 0) return ["Accurate", `every value is settled, at ${bits} bits`];
  const named = unsettled.slice(0, MOST_NAMED).map(placeInWords).join(", ");
  const rest = unsettled.length > MOST_NAMED ? `, and ${unsettled.length - MOST_NAMED} more` : "";
  return ["Not settled", `at the limit of ${bits} bits: ${named}${rest}`];
}

/** How the answer was found and how good it is, as labels and texts. */
export function remarksOf(
  { problem, reply, stated }: Solved,
  machine: Machine,
): [string, string][] {
  const remarks: [string, string][] = [];
  if ("values" in reply && reply.first !== undefined) {
    const { first, values } = reply;
    const places = values.length === 1 ? `${first}` : `${first} to ${first + values.length - 1}`;
    const none = "none: no eigenvalue lies in the interval";
    remarks.push(["Chosen", values.length > 0 ? `${places}, counted from the least` : none]);
  }
  if (problem === "lstsq") remarks.push(["Rank", String(reply.rank)]);
  if (problem === "lp") remarks.push(["Status", reply.status]);
  if (stated && problem === "lp" && reply.status === "optimal" && Number(stated.constant) !== 0) {
    const rest = shown(
      new LongNumber(String(Big(String(reply.objective)).minus(stated.constant))),
      machine,
    );
    remarks.push(["Constant", `${stated.constant}; without it the objective is ${rest}`]);
  }
  if (problem === "det" && isZero(reply.mantissa)) {
    const how = reply.bits ? "exactly singular" : `singular to the precision of ${machine.name}`;
    remarks.push(["Note", `the matrix is ${how}`]);
  }
  if ("nearlySingular" in reply) {
    remarks.push(["Note", "the matrix is nearly singular: the last digits of its entries matter"]);
  }
  if ("longer" in reply) remarks.push(["Settled in", String(reply.longer)]);
  if (reply.unsettled) remarks.push(accuracyOf(reply));
  remarks.push(["Machine", `${machine.name} (${machine.description})`]);
  for (const route of reply.abandoned) remarks.push(["Given up", route]);
  remarks.push(["Route", reply.route.join(", ")]);
  // That of an accurate answer is taken before it is rounded, and would mislead here.
  if (reply.residual !== undefined && !reply.bits) {
    const size = reply.residual === 0 ? "0" : reply.residual.toExponential(1);
    remarks.push(["Residual", `${size} (relative; ε = ${machine.epsilon.toExponential(1)})`]);
  }
  return remarks;
}
