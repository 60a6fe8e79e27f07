/**
 * Which procedure do I need? The advice of the book's two introductions, in our own words, for the
 * manual and the web edition. test/book/guide.test.ts runs each chain. It imports nothing.
 */

export interface Advice {
  id: string;
  problem: string;
  /** The ids of the procedures, in the order of the calls. The first chain is the usual one. */
  chains: string[][];
  remark: string;
}

export interface Topic {
  title: string;
  /** The sections of the introduction that it follows. */
  source: string;
  preface: string;
  rows: Advice[];
}

export const guidePreface =
  "Find the kind of problem, and call its procedures in the order given. Where a row has several chains, the first is the usual one. The advice is that of Wilkinson's introductions to the two parts of the book, in our own words; what it says of speed and storage was said of the machines of 1971.";

const row = (id: string, problem: string, chains: string[], remark: string): Advice => ({
  id,
  problem,
  chains: chains.map((chain) => chain.split(" ")),
  remark,
});

export const guide: readonly Topic[] = [
  {
    title: "Linear equations",
    source: "Part I, sections 3 to 5",
    preface:
      "Factorise once, and then solve for any number of right-hand sides. The factorisation gives the determinant too. Refinement brings a solution to working accuracy unless the matrix is almost singular, and its first correction shows how sensitive the problem is.",
    rows: [
      row(
        "definite",
        "Symmetric positive definite",
        ["I/1:choldet1 I/1:cholsol1", "I/1:choldet2 I/1:cholsol2", "I/1:symdet I/1:symsol"],
        "The second needs half the storage. The third takes no square roots.",
      ),
      row(
        "definite-refined",
        "Positive definite and ill-conditioned",
        ["I/2:choldet1 I/2:accSolve"],
        "Take the choldet1 of I/2. The residuals are summed in double length, without which refinement fails.",
      ),
      row(
        "definite-inverse",
        "The inverse of a positive definite matrix",
        ["I/1:cholinversion1", "I/3:gjdef1", "I/2:accInverse"],
        "The second works in place, and the third refines. Do not invert in order to solve.",
      ),
      row(
        "definite-band",
        "Positive definite band",
        ["I/4:chobanddet I/4:chobandsol"],
        "The factor stays within the band.",
      ),
      row(
        "definite-sparse",
        "Positive definite, and too large to store",
        ["I/5:cg"],
        "It needs only a way to form Ax. It saves storage, gains no accuracy, and starts afresh for each right-hand side.",
      ),
      row(
        "general",
        "Real: unsymmetric, or symmetric but indefinite",
        ["I/7:unsymdet I/7:unsymsol", "I/7:unsymdet I/7:unsymAccSolve"],
        "The second refines, and needs a copy of A.",
      ),
      row(
        "complex",
        "Complex",
        ["I/7:compdet I/7:compsol", "I/7:compdet I/7:cxAccSolve"],
        "The second refines, and needs a copy of A.",
      ),
      row(
        "band",
        "Any other real band matrix",
        ["I/6:bandet1 I/6:bansol1"],
        "The band may be wider on one side than on the other.",
      ),
    ],
  },
  {
    title: "Least squares and linear programming",
    source: "Part I, sections 6 and 7",
    preface:
      "If the rank is in any doubt, use the singular values: no simpler factorisation tells it as surely.",
    rows: [
      row(
        "least-squares",
        "Least squares, with independent columns",
        ["I/8:leastSquaresSolution", "I/9:ortholin1"],
        "They are about equally good. Both refine, which helps little when the residual is large.",
      ),
      row(
        "least-norm",
        "Least squares of any rank: the shortest solution",
        ["I/10:minfit"],
        "It gives V, the singular values and C = UᵀB. Divide each row of C by its singular value, or clear it if that is negligible, and multiply by V.",
      ),
      row(
        "singular-values",
        "Singular values, rank or pseudo-inverse",
        ["I/10:svd"],
        "A must have at least as many rows as columns.",
      ),
      row(
        "linear-program",
        "A linear program",
        ["I/11:lp"],
        "You state the task in a procedure of your own. The book's ap and p keep the matrices in full arrays.",
      ),
    ],
  },
  {
    title: "Eigenvalues of a symmetric matrix",
    source: "Part II, sections 3 to 7",
    preface:
      "These eigenvalues are always well determined. If more than about two fifths of them are wanted, find them all.",
    rows: [
      row(
        "symmetric-values",
        "All the eigenvalues",
        ["II/2:tred1 II/3:tql1", "II/2:tred1 II/4:imtql1", "II/2:tred3 II/3:tql1"],
        "The second keeps small eigenvalues better where the elements shrink down the diagonal. The third needs half the storage.",
      ),
      row(
        "symmetric-system",
        "All the eigenvalues and vectors",
        ["II/2:tred2 II/3:tql2", "II/2:tred2 II/4:imtql2", "II/1:jacobi"],
        "The vectors are orthogonal however close the eigenvalues. The third is the shortest program, but several times slower beyond order ten.",
      ),
      row(
        "symmetric-few",
        "A few of the smallest eigenvalues",
        ["II/2:tred1 II/6:ratqr", "II/2:tred1 II/5:bisect"],
        "The second is faster on a cluster, and finds eigenvalues by their numbers anywhere in the spectrum. For the largest, the first takes −A.",
      ),
      row(
        "symmetric-interval",
        "Those in an interval, with their vectors",
        ["II/2:tred1 II/18:tristurm II/2:trbak1"],
        "The vectors are as accurate as those of the full methods, but less nearly orthogonal.",
      ),
      row(
        "band-values",
        "Band: many eigenvalues",
        ["II/8:bandrd II/3:tql1"],
        "Any method for a tridiagonal matrix may follow the reduction.",
      ),
      row(
        "band-nearest",
        "Band: the eigenvalue nearest to a given number",
        ["II/7:bqr"],
        "Call it again for the next. That it is the nearest is very likely, but not certain.",
      ),
      row(
        "band-count",
        "Band: how many eigenvalues exceed a given number",
        ["I/6:bandet2"],
        "This confirms that none has been missed.",
      ),
      row(
        "band-vectors",
        "Band: a few eigenvalues, with their vectors",
        ["II/8:bandrd II/5:bisect I/6:symray"],
        "The last call takes a copy of the band, and improves the eigenvalues too.",
      ),
      row(
        "dominant",
        "Sparse: the eigenvalues of largest modulus, with their vectors",
        ["II/9:ritzit"],
        "It needs only a way to form Ax. Solve with A − tI instead for those nearest to t. Ask for the whole of a cluster.",
      ),
      row(
        "pencil",
        "Ax = λBx, with B positive definite",
        ["II/10:reduc1 II/2:tred2 II/3:tql2 II/10:rebaka"],
        "Any method for a full symmetric matrix may stand in the middle.",
      ),
      row(
        "product",
        "ABx = λx, with B positive definite",
        ["II/10:reduc2 II/2:tred2 II/3:tql2 II/10:rebaka"],
        "End with rebakb instead for the vectors of BA.",
      ),
      row(
        "band-pencil",
        "Ax = λBx with narrow bands: the largest eigenvalues",
        ["I/4:chobanddet II/9:ritzit"],
        "Factorise B = LLᵀ, and iterate with L⁻¹AL⁻ᵀ, a factor at a time so that the bands are kept.",
      ),
      row(
        "hermitian",
        "Hermitian, A + iB",
        ["II/2:tred2 II/3:tql2"],
        "Take the real matrix [A, −B; B, A]. Each eigenvalue comes twice, and a vector (u, v) stands for u + iv.",
      ),
    ],
  },
  {
    title: "Eigenvalues of an unsymmetric matrix",
    source: "Part II, sections 8 to 10",
    preface:
      "These eigenvalues may be very sensitive, and vectors that come out almost parallel are the sign of a defective matrix. Always balance a full real matrix: it costs little, and may save many digits.",
    rows: [
      row(
        "real-values",
        "Real: all the eigenvalues",
        [
          "II/11:balance II/13:elmhes II/14:hqr",
          "II/11:balance II/13:orthes II/14:hqr",
          "II/11:balance II/13:dirhes II/14:hqr",
        ],
        "The first profits from zeros. The second does twice the work in its reduction, but leaves each eigenvalue's condition as it was. The third sums in double length.",
      ),
      row(
        "real-system",
        "Real: all the eigenvalues and vectors",
        [
          "II/11:balance II/13:elmhes II/15:elmtrans II/15:hqr2 II/11:balbak",
          "II/11:balance II/13:orthes II/15:ortrans II/15:hqr2 II/11:balbak",
          "II/11:balance II/13:dirhes II/15:dirtrans II/15:hqr2 II/11:balbak",
        ],
        "Choose the reduction as above. Each residual is small, however inaccurate the eigenvalue.",
      ),
      row(
        "real-few",
        "Real: a few vectors",
        ["II/11:balance II/13:elmhes II/14:hqr II/18:invit II/13:elmbak II/11:balbak"],
        "Keep a copy of the Hessenberg matrix. For more than a quarter of the vectors, find them all.",
      ),
      row(
        "real-roots",
        "Real, with real eigenvalues, by a short program",
        ["II/11:balance II/12:eigen II/11:balbak"],
        "It is of Jacobi's kind. If some eigenvalues may be complex, use comeig instead.",
      ),
      row(
        "unsymmetric-band",
        "Real band: vectors for eigenvalues that are roughly known",
        ["I/6:unsray"],
        "It gives left and right vectors, and improves the eigenvalues. A coarser mesh may supply the guesses.",
      ),
      row(
        "complex-values",
        "Complex: all the eigenvalues",
        ["II/13:comhes II/16:comlr"],
        "The method is LR, which is simpler than QR, but not so sure to be stable.",
      ),
      row(
        "complex-system",
        "Complex: all the eigenvalues and vectors",
        ["II/13:comhes II/15:comlr2", "II/17:comeig"],
        "The second is of Jacobi's kind, and about as good.",
      ),
      row(
        "complex-few",
        "Complex: a few vectors",
        ["II/13:comhes II/16:comlr II/18:cxinvit II/13:combak"],
        "Keep a copy of the Hessenberg matrix. Close eigenvalues suit it badly.",
      ),
    ],
  },
];
