/** The matrices that may be turned, and the order of the work done on them. */
export interface Turning {
  readonly matrices: readonly string[];
  readonly work: string;
}

/** The procedures that run faster on transposed storage. */
export const turnings: Record<string, Turning> = {
  svd: { matrices: ["u", "v"], work: "m * n * n" },
  tred2: { matrices: ["z"], work: "n * n * n" },
  tql2: { matrices: ["z"], work: "n * n * n" },
  imtql2: { matrices: ["z"], work: "n * n * n" },
  ortrans: { matrices: ["v"], work: "n * n * n" },
  hqr2: { matrices: ["h", "vecs"], work: "n * n * n" },
  minfit: { matrices: ["ab"], work: "m * n * n" },
  bandrd: { matrices: ["v"], work: "n * n * n" },
};
