import { findMachine, machineNames } from "../../procedures/machines/index.js";

/** All but the half precisions, which cannot hold the seeded inputs' 20 bits. */
export const fullMachineNames = machineNames.filter((name) => findMachine(name).epsilon < 1e-6);
