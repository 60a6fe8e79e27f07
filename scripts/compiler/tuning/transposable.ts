/** The matrices that may be transposed, and the order of the work done on them. */
export interface Transposable {
  readonly matrices: readonly string[];
  readonly work: string;
}

/** The procedures that run faster on transposed storage. */
export const transposable: Record<string, Transposable> = {
  svd: { matrices: ["u", "v"], work: "m * n * n" },
  tred2: { matrices: ["z"], work: "n * n * n" },
  tql2: { matrices: ["z"], work: "n * n * n" },
  imtql2: { matrices: ["z"], work: "n * n * n" },
  ortrans: { matrices: ["v"], work: "n * n * n" },
  hqr2: { matrices: ["h", "vecs"], work: "n * n * n" },
  minfit: { matrices: ["ab"], work: "m * n * n" },
  bandrd: { matrices: ["v"], work: "n * n * n" },
};
