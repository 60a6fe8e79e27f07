/** Kept apart from the machines, so that a list of them loads none. */
export const machineNames = [
  "ieee",
  "kdf9",
  "tr4",
  "cdc1604",
  "b5000",
  "univac1108",
  "elliott503",
  "ibm360",
  "ibm360-guard",
  "decimal",
  "float32",
  "float16",
  "bfloat16",
  "double-double",
] as const;

export type MachineName = (typeof machineNames)[number];
