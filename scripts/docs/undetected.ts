const textbook = "It is a textbook step, and no table is printed for it";

/**
 * The procedures in whose main result an error of 1e-6 passes `verify --machine ieee`, and why.
 * test/tables/sensitivity.test.ts holds the list to the facts, both ways.
 */
export const undetected: Record<string, string> = {
  "QR:unshiftedStep": textbook,
  "QR:singleShiftStep": textbook,
  "QR:doubleShiftStep": textbook,
  "QR:repeatStep": textbook,
};
