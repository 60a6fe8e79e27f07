/* The compiled baseline: lapack JOB N CALLS.
 * Reads A by columns and then b, as raw doubles. Writes the processor seconds of one call, two
 * vectors and three matrices, likewise.
 */
#include <lapacke.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  const char *job = argv[1];
  const int n = atoi(argv[2]), calls = atoi(argv[3]), by = LAPACK_COL_MAJOR;
  const size_t square = (size_t)n * n, given = square + n, found = 1 + 2 * n + 3 * square;
  double *in = calloc(given, sizeof *in), *out = calloc(found, sizeof *out);
  lapack_int *pivots = calloc(n, sizeof *pivots), info = 0;
  if (!in || !out || !pivots || fread(in, sizeof *in, given, stdin) != given) return 2;
  double *x = out + 1, *y = x + n, *a = y + n, *u = a + square, *v = u + square;

  const clock_t start = clock();
  for (int k = 0; k < calls && info == 0; k++) {
    memcpy(a, in, square * sizeof *a);
    memcpy(x, in + square, n * sizeof *x);
    if (!strcmp(job, "symmetricEig")) info = LAPACKE_dsyev(by, 'V', 'L', n, a, n, x);
    else if (!strcmp(job, "eig")) info = LAPACKE_dgeev(by, 'N', 'V', n, a, n, x, y, u, n, v, n);
    else if (!strcmp(job, "svd")) info = LAPACKE_dgesvd(by, 'S', 'S', n, n, a, n, x, u, n, v, n, y);
    else if (!strcmp(job, "choldet1")) info = LAPACKE_dpotrf(by, 'L', n, a, n);
    else if (!strcmp(job, "solve")) info = LAPACKE_dgesv(by, n, 1, a, n, pivots, x, n);
    else if (!strcmp(job, "inverse"))
      info = LAPACKE_dgetrf(by, n, n, a, n, pivots) || LAPACKE_dgetri(by, n, a, n, pivots);
    else return 2;
  }
  out[0] = (double)(clock() - start) / CLOCKS_PER_SEC / calls;
  return info != 0 || fwrite(out, sizeof *out, found, stdout) != found;
}
