/** From an MPS file to the reply of `lp`, in the file's own variables, sense and constant. */
import { toReal } from "../../procedures/drivers/input.js";
import { rounded } from "../../procedures/drivers/longer.js";
import { decimal } from "../../procedures/machines/decimal.js";
import type { MpsProgram } from "../files/mps/program.js";
import type { Settings, Solved } from "./from-data.js";
import { digitsOf } from "./parts.js";
import { solveProblem } from "./problems.js";
import { encodeReal } from "./values.js";

export function solveMps(program: MpsProgram, settings: Settings): Solved {
  const { machine, progress, accurate } = settings;
  const { request, maximise, constant, variables } = program;
  const reply = solveProblem("lp", { ...request, accurate }, machine, progress);
  const stated = { maximise, constant, variables };
  if (reply.status !== "optimal") return { problem: "lp", reply, stated };

  // The constant may cancel the leading digits, so an accurate minimum is found again with more.
  const long = accurate && Number(constant) !== 0 ? decimal(digitsOf(machine) + 20) : machine;
  const { objective } =
    long === machine ? reply : solveProblem("lp", { ...request, accurate }, long, progress);
  const least = toReal(long, long.fitsDouble ? objective : String(objective));
  const sum = (maximise ? long.sub : long.add)(toReal(long, constant), least);
  const total = long === machine ? sum : rounded(sum, long, machine);
  return { problem: "lp", reply: { ...reply, objective: encodeReal(machine, total) }, stated };
}
