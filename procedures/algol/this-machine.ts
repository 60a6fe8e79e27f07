import { ieee } from "../machines/ieee.js";
import type { Machine } from "../machines/machine.js";
import type { real } from "./types.js";

/** The arithmetic that these procedures run in. The build puts each machine here in turn. */
export const machine: Machine<real> = ieee;
