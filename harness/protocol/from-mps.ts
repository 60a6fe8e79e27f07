/** From an MPS file to the reply of `lp`, in the file's own variables, sense and constant. */
import { toReal } from "../../procedures/drivers/input.js";
import type { MpsProgram } from "../files/mps/program.js";
import type { Settings, Solved } from "./from-data.js";
import { solveProblem } from "./problems.js";
import { encodeReal } from "./values.js";

export function solveMps(program: MpsProgram, { machine, progress }: Settings): Solved {
  const { request, maximise, constant, variables } = program;
  const reply = solveProblem("lp", request, machine, progress);
  const stated = { maximise, constant, variables };
  if (reply.status !== "optimal") return { problem: "lp", reply, stated };

  const least = toReal(machine, machine.fitsDouble ? reply.objective : String(reply.objective));
  const total = (maximise ? machine.sub : machine.add)(toReal(machine, constant), least);
  return { problem: "lp", reply: { ...reply, objective: encodeReal(machine, total) }, stated };
}
