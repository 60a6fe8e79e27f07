import { abs, halt, inout, input, procedure, vector } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** How `lp` reaches the factors of its basis: the book's `p`, or one for other storage. */
export type P = (which: integer, ind: integer, x: Vector) => void;

/**
 * I/11. Keeps the decomposition L × basis = R in rl = (R, L, L × right-hand sides), and does all
 * that `lp` asks of it. The strict lower triangle of R is neither read nor written.
 *
 * `which` is the book's `case`. Its globals m, rs and rl follow its parameters; `lpStorage` binds
 * them for `lp`.
 */
export function p(
  which: integer,
  ind: integer,
  x: Vector,
  m: integer,
  rs: integer,
  rl: Matrix,
): void {
  if ((which === 4 || which === 7) && ind > rs)
    halt(`there is no right-hand side ${ind}, since rs = ${rs}`);
  const h = vector(m);
  const m2: integer = 2 * m + rs;
  const p21 = (): void => {
    for (let i: integer = 1; i <= m; i++) x[i] = h[i];
  };
  pend: switch (which) {
    case 1: // p1: R = L = I, and no right-hand side.
      for (let i: integer = 1; i <= m; i++) {
        for (let k: integer = i + 1; k <= m2; k++) rl[i][k] = 0;
        rl[i][i] = rl[i][m + i] = 1;
      }
      break pend;

    case 2: // p2: x := Lx, or a column of L.
      if (ind === 0) {
        for (let i: integer = 1; i <= m; i++) h[i] = 0;
        for (let k: integer = 1; k <= m; k++) {
          if (x[k] !== 0) for (let i: integer = 1; i <= m; i++) h[i] = h[i] + rl[i][k + m] * x[k];
        }
      } else {
        ind = ind + m;
        for (let i: integer = 1; i <= m; i++) x[i] = rl[i][ind];
        break pend;
      }
      p21();
      break pend;

    case 3: // p3: x := Lᵀx.
      for (let i: integer = 1; i <= m; i++) h[i] = 0;
      for (let k: integer = 1; k <= m; k++) {
        if (x[k] !== 0) for (let i: integer = 1; i <= m; i++) h[i] = h[i] + x[k] * rl[k][i + m];
      }
      p21();
      break pend;

    case 4: // p4: back-substitution with R.
      if (ind !== 0) {
        ind = ind >= 0 ? 2 * m + ind : m - ind;
        for (let i: integer = 1; i <= m; i++) x[i] = rl[i][ind];
      }
      for (let i: integer = m; i >= 1; i--) {
        for (let k: integer = i + 1; k <= m; k++) x[i] = x[i] - rl[i][k] * x[k];
        x[i] = x[i] / rl[i][i];
      }
      break pend;

    case 5: {
      // p5: forward substitution with Rᵀ, from row ind or the first element that is not zero.
      let j: integer;
      p51: {
        for (j = 1; j <= m; j++) if (x[j] !== 0) break p51;
        break pend;
      }
      if (ind < j) ind = j;
      for (let i: integer = ind; i <= m; i++) {
        for (let k: integer = i - 1; k >= j; k--) x[i] = x[i] - rl[k][i] * x[k];
        x[i] = x[i] / rl[i][i];
      }
      break pend;
    }

    case 6: // p6: the columns after ind move left, and elimination restores the triangle.
      for (let k: integer = ind; k <= m - 1; k++) {
        for (let i: integer = 1; i <= k; i++) rl[i][k] = rl[i][k + 1];
        if (rl[k + 1][k + 1] !== 0) {
          if (abs(rl[k][k]) > abs(rl[k + 1][k + 1])) {
            const piv: real = rl[k + 1][k + 1] / rl[k][k];
            for (let i: integer = k + 1; i <= m2; i++) rl[k + 1][i] = rl[k + 1][i] - piv * rl[k][i];
            x[k + 1] = x[k + 1] - piv * x[k];
          } else {
            const piv: real = rl[k][k] / rl[k + 1][k + 1];
            rl[k][k] = rl[k + 1][k + 1];
            let h1: real;
            for (let i: integer = k + 1; i <= m2; i++) {
              h1 = rl[k][i];
              rl[k][i] = rl[k + 1][i];
              rl[k + 1][i] = h1 - piv * rl[k][i];
            }
            h1 = x[k];
            x[k] = x[k + 1];
            x[k + 1] = h1 - piv * x[k];
          }
        }
      }
      for (let i: integer = 1; i <= m; i++) rl[i][m] = x[i];
      break pend;

    case 7: // p7
      for (let i: integer = 1; i <= m; i++) rl[i][2 * m + ind] = x[i];
  }
}

export default procedure(p, {
  id: "I/11:p",
  purpose: "Keeps and uses the triangular decomposition of lp's basis",
  parameters: {
    case: input(
      "integer",
      "1 initialise; 2 x := Lx; 3 x := Lᵀx; 4 solve with R; 5 solve with Rᵀ; 6 exchange a column of R for x; 7 store x as a right-hand side",
      { must: "case >= 1 && case <= 7" },
    ),
    ind: input(
      "integer",
      "in case 2, a column of L to fetch, or 0; in 4, 0 for x, a right-hand side, or minus a column of L; in 5, the first element not yet solved for; in 6, the column that leaves; in 7, the right-hand side",
      {
        must: "case == 1 || case == 3 || (ind >= (case == 2 ? 0 : case == 4 ? -m : 1) && ind <= (case == 4 || case == 7 ? rs : m + (case == 5)))",
      },
    ),
    x: inout("real[m]", "the operand and the result; case 6 overwrites it", {
      used: "case != 1",
      reads: "(case != 2 && case != 4) || ind == 0",
    }),
    m: input("integer", "the number of rows (a global in the book)", { must: "m >= 1" }),
    rs: input("integer", "the number of right-hand sides (a global)", { must: "rs >= 1" }),
    rl: inout(
      "real[m, 2 * m + rs]",
      "R, L and L × the right-hand sides, side by side, where L × basis = R; below the diagonal of R nothing is read or written (a global)",
      {
        reads: "case != 1 && case != 7 && j >= i",
      },
    ),
  },
});
