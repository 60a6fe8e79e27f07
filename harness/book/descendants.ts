/**
 * What became of the procedures, in the double-precision EISPACK of 1983 with its later corrections,
 * and in LAPACK 3.12.0. It is plain data, and imports nothing.
 */

export const libraries = ["EISPACK", "LAPACK"] as const;
export type Library = (typeof libraries)[number];

/** What holds for a whole library, and is not said again under each procedure. */
export const conventions: Record<Library, string[]> = {
  EISPACK: [
    "Most routines are translations, and name the ALGOL procedure in their comments.",
    "The row dimension nm of all two-dimensional arrays comes first.",
    "The integer ierr takes the place of a label.",
    "macheps is not passed: an element is negligible if adding it to a norm changes nothing, or else by the function epslon. tol is not passed either: a row or column is scaled before its squares are summed.",
    "Counts of iterations are not returned.",
  ],
  LAPACK: [
    "The routines are new code for the same tasks. Names are those in double precision; s and c for d and z give single precision.",
    "Each array has its own leading dimension, the caller gives the work space, and the integer info takes the place of a label.",
    "Complex numbers are of complex type, not two real arrays. The machine's constants come from dlamch.",
    "A reflection is I − τvvᵀ. One element of v is 1 and is not stored, and τ is in an array of its own. The book keeps u, with I − uuᵀ/h.",
    "The off-diagonal of a tridiagonal matrix is in e(1) to e(n − 1). The book and EISPACK have it in e[2] to e[n].",
    "The factorisations do not return the determinant.",
  ],
};

/** The routines, the nearest first, and what changed on the way. */
export type Heirs = readonly [routines: string, changes?: string];

export interface Descent {
  procedures: string[];
  EISPACK?: Heirs;
  LAPACK?: Heirs;
}

const REFINEMENT =
  "The first forms residuals in working precision, which lowers the backward error alone. The second, like the book, forms them in extra precision.";
const METHOD_ONLY = "It takes up the method, not the program.";

export const descents: readonly Descent[] = [
  {
    procedures: ["I/1:choldet1", "I/2:choldet1"],
    LAPACK: [
      "dpotrf",
      "The factor overwrites the triangle that held A, with its own diagonal. The book keeps A, and the reciprocals of that diagonal in p.",
    ],
  },
  {
    procedures: ["I/1:cholsol1", "I/2:cholsol1"],
    LAPACK: ["dpotrs", "The solution overwrites B."],
  },
  {
    procedures: ["I/1:cholinversion1", "I/2:cholinversion1"],
    LAPACK: ["dpotri", "It starts from the factor, and needs no extra row."],
  },
  {
    procedures: ["I/1:choldet2"],
    LAPACK: [
      "dpptrf",
      "The book's lower triangle by rows is the upper triangle by columns, uplo = 'U'. The diagonal places hold the factor's elements, not their reciprocals.",
    ],
  },
  { procedures: ["I/1:cholsol2"], LAPACK: ["dpptrs"] },
  { procedures: ["I/1:cholinversion2"], LAPACK: ["dpptri", "It starts from the factor."] },
  {
    procedures: ["I/1:symdet"],
    LAPACK: [
      "dsytrf",
      "It pivots, and D has blocks of order 1 and 2, so that it is safe for an indefinite matrix.",
    ],
  },
  { procedures: ["I/1:symsol"], LAPACK: ["dsytrs dsytrs2"] },
  { procedures: ["I/1:syminversion"], LAPACK: ["dsytri", "It starts from the factors."] },
  { procedures: ["I/2:accSolve"], LAPACK: ["dporfs dporfsx", REFINEMENT] },
  {
    procedures: ["I/4:chobanddet"],
    LAPACK: [
      "dpbtrf",
      "Each diagonal is a row of the array, not a column. The factor overwrites A, and its diagonal is not inverted.",
    ],
  },
  { procedures: ["I/4:chobandsol"], LAPACK: ["dpbtrs"] },
  {
    procedures: ["I/6:bandet1"],
    LAPACK: [
      "dgbtrf",
      "Each diagonal is a row of one array, which takes the multipliers too. There is no shift, and a zero pivot is reported, never replaced.",
    ],
  },
  { procedures: ["I/6:bansol1"], LAPACK: ["dgbtrs"] },
  {
    procedures: ["I/6:symray"],
    EISPACK: [
      "bandv",
      "It does the same task and is no translation. It gives vectors by inverse iteration, and does not improve the eigenvalues.",
    ],
  },
  {
    procedures: ["I/7:unsymdet"],
    LAPACK: [
      "dgetrf",
      "L has the unit diagonal, where in the book U has it. The pivot is the largest element, with no weighting by the norms of the rows.",
    ],
  },
  { procedures: ["I/7:unsymsol"], LAPACK: ["dgetrs"] },
  { procedures: ["I/7:unsymAccSolve"], LAPACK: ["dgerfs dgerfsx", REFINEMENT] },
  {
    procedures: ["I/7:compdet"],
    LAPACK: ["zgetrf", "L has the unit diagonal, where in the book U has it."],
  },
  { procedures: ["I/7:compsol"], LAPACK: ["zgetrs"] },
  { procedures: ["I/7:cxAccSolve"], LAPACK: ["zgerfs zgerfsx", REFINEMENT] },
  {
    procedures: ["I/8:leastSquaresSolution"],
    LAPACK: [
      "dgeqp3",
      "It gives the factorisation with column pivoting alone. Its driver allows for deficient rank, and does not refine the solution.",
    ],
  },
  {
    procedures: ["I/10:svd"],
    EISPACK: ["svd", "It gives up after 30 iterations for one value; the book has no limit."],
    LAPACK: [
      "dgebrd dbdsqr dorgbr",
      "The values are in descending order, and Vᵀ is returned in place of V. A step without a shift keeps small values of the bidiagonal matrix to high relative accuracy.",
    ],
  },
  {
    procedures: ["I/10:minfit"],
    EISPACK: [
      "minfit",
      "A and B are two arrays, not one. It gives up after 30 iterations for one value.",
    ],
    LAPACK: ["dgelss", "It goes on to the solution of least norm, with the rank set by rcond."],
  },
  {
    procedures: ["II/2:tred1"],
    EISPACK: ["tred1 htridi", "The storage is the book's. htridi is for a Hermitian matrix."],
    LAPACK: [
      "dsytrd zhetrd",
      "The book's order, from the last row up, is that of uplo = 'U'. T also overwrites the diagonal of A.",
    ],
  },
  {
    procedures: ["II/2:tred2"],
    EISPACK: ["tred2"],
    LAPACK: ["dsytrd dorgtr", "The reduction and the forming of Z are two calls."],
  },
  {
    procedures: ["II/2:tred3"],
    EISPACK: [
      "tred3 htrid3",
      "The diagonal place of each row holds √h, where the book keeps h. htrid3 is for a Hermitian matrix in one square array.",
    ],
    LAPACK: [
      "dsptrd zhptrd",
      "The book's lower triangle by rows is the upper triangle by columns, uplo = 'U'.",
    ],
  },
  {
    procedures: ["II/2:trbak1"],
    EISPACK: ["trbak1 htribk", "It takes the first m columns, not columns m1 to m2."],
    LAPACK: ["dormtr zunmtr"],
  },
  {
    procedures: ["II/2:trbak3"],
    EISPACK: [
      "trbak3 htrib3",
      "It expects √h in the diagonal places, where the book has h, and takes the first m columns.",
    ],
    LAPACK: ["dopmtr zupmtr"],
  },
  {
    procedures: ["II/3:tql1"],
    EISPACK: [
      "tql1 tqlrat",
      "tqlrat is Reinsch's later form without square roots, and takes the squares of e.",
    ],
    LAPACK: [
      "dsterf",
      "It is free of square roots, chooses QL or QR for each block, and allows 30n iterations in all, not 30 for each root.",
    ],
  },
  {
    procedures: ["II/3:tql2"],
    EISPACK: ["tql2"],
    LAPACK: ["dsteqr zsteqr", "The shifts are implicit, as in imtql2."],
  },
  {
    procedures: ["II/4:imtql1"],
    EISPACK: [
      "imtql1 imtqlv",
      "imtqlv keeps the matrix, and tells tinvit which block each root belongs to.",
    ],
    LAPACK: ["dsteqr", "With compz = 'N'. The drivers call dsterf when no vectors are wanted."],
  },
  {
    procedures: ["II/4:imtql2"],
    EISPACK: ["imtql2"],
    LAPACK: [
      "dsteqr zsteqr",
      "It chooses QL or QR for each block, and allows 30n iterations in all, not 30 for each root.",
    ],
  },
  {
    procedures: ["II/5:bisect"],
    EISPACK: [
      "tridib",
      "EISPACK's bisect is another routine, from tristurm. tridib takes the first index and the number of roots, returns neither eps2 nor z, and refuses a range that would part equal roots.",
    ],
    LAPACK: ["dstebz", "With range = 'I'. It takes no squares of the off-diagonal."],
  },
  {
    procedures: ["II/6:ratqr"],
    EISPACK: [
      "ratqr",
      "It takes the off-diagonal as well as its squares, puts the roots and bounds in arrays of their own, and can find the highest roots too. An irregular end is reported in ierr.",
    ],
  },
  {
    procedures: ["II/7:bqr"],
    EISPACK: [
      "bqr",
      "The lower triangle is stored, in mb = m + 1 columns with the main diagonal last: the book's a[i,k] is a(i + k, mb − k).",
    ],
  },
  {
    procedures: ["II/8:bandrd"],
    EISPACK: [
      "bandr",
      "The book's a[i,k] is a(i + k, mb − k), with mb = m + 1. The result is in d, e and e2, and a diagonal matrix is allowed.",
    ],
    LAPACK: [
      "dsbtrd",
      "Each diagonal is a row of the array: with uplo = 'L', the book's a[i,k] is ab(k + 1, i).",
    ],
  },
  {
    procedures: ["II/10:reduc1"],
    EISPACK: ["reduc", "As in the book, a negative n says that L is given."],
    LAPACK: [
      "dsygst",
      "With itype = 1. B must have been factorised by dpotrf, and the result overwrites the triangle that held A.",
    ],
  },
  {
    procedures: ["II/10:reduc2"],
    EISPACK: ["reduc2"],
    LAPACK: ["dsygst", "With itype = 2 or 3, after dpotrf."],
  },
  {
    procedures: ["II/10:rebaka"],
    EISPACK: ["rebak", "It takes the first m columns, not columns m1 to m2."],
    LAPACK: ["dsygv", "There is no routine for this step: the driver calls dtrsm."],
  },
  {
    procedures: ["II/10:rebakb"],
    EISPACK: ["rebakb", "It takes the first m columns, not columns m1 to m2."],
    LAPACK: ["dsygv", "There is no routine for this step: with itype = 3 the driver calls dtrmm."],
  },
  {
    procedures: ["II/11:balance"],
    EISPACK: [
      "balanc cbal",
      "The radix is always 16. If every root is isolated it gives low = igh = 1, where the book has hi = 0. cbal is for a complex matrix.",
    ],
    LAPACK: [
      "dgebal zgebal",
      "It is based on balanc. The radix is 2, and it compares Euclidean norms that include the diagonal, not sums of moduli that leave it out. Isolating and scaling can be asked for apart.",
    ],
  },
  {
    procedures: ["II/11:balbak"],
    EISPACK: ["balbak cbabk2", "For right vectors only."],
    LAPACK: ["dgebak zgebak", "For right or left vectors."],
  },
  {
    procedures: ["II/13:elmhes"],
    EISPACK: ["elmhes", "The book's k and l are low and igh."],
    LAPACK: [
      "dgehrd",
      "It uses reflections, as orthes does. There is no reduction by elimination.",
    ],
  },
  { procedures: ["II/13:elmbak"], EISPACK: ["elmbak"], LAPACK: ["dormhr", "After dgehrd."] },
  {
    procedures: ["II/13:orthes"],
    EISPACK: ["orthes corth", "The book's d is ort. corth is for a complex matrix."],
    LAPACK: ["dgehrd zgehrd"],
  },
  { procedures: ["II/13:ortbak"], EISPACK: ["ortbak cortb"], LAPACK: ["dormhr zunmhr"] },
  {
    procedures: ["II/13:comhes"],
    EISPACK: ["comhes", "The driver cg uses corth in its place."],
    LAPACK: ["zgehrd", "It uses reflections, not elimination."],
  },
  { procedures: ["II/13:combak"], EISPACK: ["combak"], LAPACK: ["zunmhr", "After zgehrd."] },
  {
    procedures: ["II/13:cabs"],
    EISPACK: ["pythag", "It iterates, and takes no square root."],
    LAPACK: ["dlapy2"],
  },
  {
    procedures: ["II/13:cdiv"],
    EISPACK: ["cdiv", "It first divides all four parts by |yr| + |yi|."],
    LAPACK: ["dladiv"],
  },
  { procedures: ["II/13:csqrt"], EISPACK: ["csroot"] },
  {
    procedures: ["II/14:hqr"],
    EISPACK: [
      "hqr",
      "It takes low and igh from balanc, has no cnt, and allows 30n iterations in all, not 30 for each root. Where two diagonal neighbours are zero, the test for a small element uses the norm of H.",
    ],
    LAPACK: [
      "dhseqr dlahqr dlaqr0",
      "dlahqr keeps the double step and the exceptional shift's constants 0.75 and −0.4375. For large matrices dlaqr0 takes many shifts at once, and deflates early.",
    ],
  },
  {
    procedures: ["II/15:hqr2"],
    EISPACK: [
      "hqr2",
      "It has no cnt, allows 30n iterations in all, and rescales a vector that threatens to overflow. A complex vector lies in two columns, as in the book.",
    ],
    LAPACK: [
      "dhseqr dtrevc3",
      "The Schur form and the back substitution are two calls. A block of order 2 is given equal diagonal elements, and the vectors are normalised.",
    ],
  },
  { procedures: ["II/15:elmtrans"], EISPACK: ["eltran"], LAPACK: ["dorghr", "After dgehrd."] },
  {
    procedures: ["II/15:ortrans"],
    EISPACK: ["ortran"],
    LAPACK: ["dorghr zunghr", "The matrix overwrites the reflections."],
  },
  {
    procedures: ["II/15:comlr2"],
    EISPACK: [
      "comlr2 comqr2",
      "Both allow 30n iterations in all. comqr2 takes QR steps for LR steps, after corth.",
    ],
    LAPACK: ["zhseqr ztrevc3", "It takes QR steps, and the back substitution is a second call."],
  },
  {
    procedures: ["II/16:comlr"],
    EISPACK: [
      "comlr comqr",
      "Both take low and igh, and allow 30n iterations in all. comqr takes QR steps for LR steps.",
    ],
    LAPACK: ["zhseqr zlahqr", "It takes QR steps."],
  },
  {
    procedures: ["II/18:tristurm"],
    EISPACK: [
      "tsturm bisect tinvit",
      "bisect and tinvit are its two halves. The room mm and the number of roots m are two parameters, there is no count, and a negligible element is cleared in its square alone.",
    ],
    LAPACK: [
      "dstebz dstein",
      "With range = 'V'. The interval holds its upper end and not its lower, the reverse of the book's.",
    ],
  },
  {
    procedures: ["II/18:invit"],
    EISPACK: [
      "invit",
      "Either root of a pair may be chosen, and a vector that is not accepted is reported in ierr. A block of norm 0 is taken to have norm 1.",
    ],
    LAPACK: ["dhsein dlaein", "It gives left vectors too, and takes starting vectors."],
  },
  {
    procedures: ["II/18:cxinvit"],
    EISPACK: ["cinvit", "A vector that is not accepted is reported in ierr."],
    LAPACK: ["zhsein zlaein", "It gives left vectors too, and takes starting vectors."],
  },
  {
    procedures: ["Francis:qrIteration1", "Francis:qrMethod1"],
    EISPACK: ["comqr", METHOD_ONLY],
    LAPACK: ["zlahqr", METHOD_ONLY],
  },
  {
    procedures: ["Francis:qrIteration2", "Francis:qrMethod2"],
    EISPACK: ["hqr", "By way of the book's hqr."],
    LAPACK: ["dlahqr", METHOD_ONLY],
  },
];

/** Which of the routines above, and of the other drivers, each driver calls directly. */
export const drivers: Record<Library, Record<string, string>> = {
  EISPACK: {
    cg: "cbal corth comqr comqr2 cbabk2",
    ch: "htridi tqlrat tql2 htribk",
    rg: "balanc elmhes hqr eltran hqr2 balbak",
    rs: "tred1 tql1 tred2 tql2",
    rsb: "bandr tqlrat tql2",
    rsg: "reduc tred1 tqlrat tred2 tql2 rebak",
    rsgab: "reduc2 tred1 tqlrat tred2 tql2 rebak",
    rsgba: "reduc2 tred1 tqlrat tred2 tql2 rebakb",
    rsm: "tred1 tqlrat imtqlv tinvit trbak1",
    rsp: "tred3 tqlrat tql2 trbak3",
    rst: "imtql1 imtql2",
    rt: "imtql1 imtql2",
  },
  LAPACK: {
    dposv: "dpotrf dpotrs",
    dposvx: "dporfs dpotrf dpotrs",
    dposvxx: "dporfsx dpotrf dpotrs",
    dppsv: "dpptrf dpptrs",
    dpbsv: "dpbtrf dpbtrs",
    dsysv: "dsytrf dsytrs dsytrs2",
    dgbsv: "dgbtrf dgbtrs",
    dgesv: "dgetrf dgetrs",
    dgesvx: "dgerfs dgetrf dgetrs",
    dgesvxx: "dgerfsx dgetrf dgetrs",
    zgesv: "zgetrf zgetrs",
    zgesvx: "zgerfs zgetrf zgetrs",
    zgesvxx: "zgerfsx zgetrf zgetrs",
    dgelsy: "dgeqp3",
    dgelss: "dbdsqr dgebrd dorgbr",
    dgesvd: "dbdsqr dgebrd dorgbr",
    dgesdd: "dgebrd dorgbr",
    dsyev: "dorgtr dsteqr dsterf dsytrd",
    dsyevd: "dormtr dsterf dsytrd",
    dsyevr: "dormtr dstebz dstein dsterf dsytrd",
    dsyevx: "dorgtr dormtr dstebz dstein dsteqr dsterf dsytrd",
    dspev: "dsptrd dsteqr dsterf",
    dspevx: "dopmtr dsptrd dstebz dstein dsteqr dsterf",
    dsbev: "dsbtrd dsteqr dsterf",
    dsbevx: "dsbtrd dstebz dstein dsteqr dsterf",
    dstev: "dsteqr dsterf",
    dstevx: "dstebz dstein dsteqr dsterf",
    dsygv: "dpotrf dsyev dsygst",
    dsygvx: "dpotrf dsyevx dsygst",
    zheev: "dsterf zhetrd zsteqr",
    zheevx: "dstebz dsterf zhetrd zsteqr zunmtr",
    zhpev: "dsterf zhptrd zsteqr",
    zhpevx: "dstebz dsterf zhptrd zsteqr zupmtr",
    dgeev: "dgebak dgebal dgehrd dhseqr dorghr dtrevc3",
    dgeevx: "dgebak dgebal dgehrd dhseqr dorghr dtrevc3",
    dgees: "dgebak dgebal dgehrd dhseqr dorghr",
    zgeev: "zgebak zgebal zgehrd zhseqr ztrevc3 zunghr",
    zgeevx: "zgebak zgebal zgehrd zhseqr ztrevc3 zunghr",
    zgees: "zgebak zgebal zgehrd zhseqr zunghr",
  },
};
