/* LAPACK as a port.
 *   cc -O2 -o lapack adapters/lapack.c -llapacke -lm && handbook check -- ./lapack
 * With -DSINGLE it calls the single-precision routines: check that with --single.
 */
#define _POSIX_C_SOURCE 200809L
#include <complex.h>
#include <float.h>
#include <lapacke.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef SINGLE
typedef float real;
typedef float complex cplx;
#define EPS FLT_EPSILON
#define REAL(name, ...) LAPACKE_s##name(LAPACK_ROW_MAJOR, __VA_ARGS__)
#define CPLX(name, ...) LAPACKE_c##name(LAPACK_ROW_MAJOR, __VA_ARGS__)
#else
typedef double real;
typedef double complex cplx;
#define EPS DBL_EPSILON
#define REAL(name, ...) LAPACKE_d##name(LAPACK_ROW_MAJOR, __VA_ARGS__)
#define CPLX(name, ...) LAPACKE_z##name(LAPACK_ROW_MAJOR, __VA_ARGS__)
#endif

enum { MOST = 128 }; /* The checker's matrices are smaller than this. */
typedef struct { int rows, columns; real x[MOST * MOST]; } matrix;

static matrix a, ai, b, bi;
static real u[MOST * MOST], v[MOST * MOST], s[MOST], t[MOST];
static cplx za[MOST * MOST], zb[MOST * MOST], zs[MOST];
static lapack_int pivots[MOST];
static char job; /* 'N' if the request has "vectors":false, otherwise 'V'. */

/* The checker writes no spaces, so a search for the key will do. A missing matrix has no rows. */
static void get(const char *line, const char *key, matrix *m) {
  char *p = strstr(line, key);
  int count = 0;
  m->rows = 0;
  if (!p) return;
  p += strlen(key);
  do {
    for (p++; *p != ']' && count < MOST * MOST;) m->x[count++] = strtod(p + 1, &p);
    m->rows++;
  } while (*++p == ',');
  m->columns = count / m->rows;
}

/* With 0 rows, a flat list. A step of 2 picks one part of complex numbers. */
static void put(const char *before, const real *x, int rows, int columns, int step) {
  printf("%s%s", before, rows ? "[" : "");
  for (int i = 0; i < (rows ? rows : 1); i++) {
    printf(i ? ",[" : "[");
    for (int j = 0; j < columns; j++) printf("%s%.17g", j ? "," : "", x[(i * columns + j) * step]);
    printf("]");
  }
  if (rows) printf("]");
}

static void put_vectors(const cplx *z, int n) {
  if (job == 'N') return;
  put(",\"vectors\":{\"re\":", (const real *)z, n, n, 2);
  put(",\"im\":", (const real *)z + 1, n, n, 2);
  printf("}");
}

static void join(const matrix *re, const matrix *im, cplx *z) {
  for (int k = 0; k < re->rows * re->columns; k++) z[k] = re->x[k] + (im->rows ? im->x[k] : 0) * I;
}

/* Each of these writes its reply but for the last brace, or returns LAPACK's info. */

static int eig(int n) {
  int info;
  if (ai.rows) {
    join(&a, &ai, za);
    if ((info = CPLX(geev, 'N', job, n, za, n, zs, NULL, n, zb, n))) return info;
  } else {
    if ((info = REAL(geev, 'N', job, n, a.x, n, s, t, NULL, n, v, n))) return info;
    for (int j = 0; j < n; j++) { /* A conjugate pair shares two real columns. */
      zs[j] = s[j] + t[j] * I;
      for (int k = j; k < n * n; k += n)
        zb[k] = t[j] > 0 ? v[k] + v[k + 1] * I : t[j] < 0 ? v[k - 1] - v[k] * I : v[k];
    }
  }
  put("{\"re\":", (real *)zs, 0, n, 2);
  put(",\"im\":", (real *)zs + 1, 0, n, 2);
  put_vectors(zb, n);
  return 0;
}

static int symmetric_eig(int n) {
  int info = b.rows ? REAL(sygv, 1, job, 'L', n, a.x, n, b.x, n, s) : REAL(syev, job, 'L', n, a.x, n, s);
  if (info) return info;
  put("{\"values\":", s, 0, n, 1);
  if (job == 'V') put(",\"vectors\":", a.x, n, n, 1);
  return 0;
}

static int hermitian_eig(int n) {
  join(&a, &ai, za);
  int info = CPLX(heev, job, 'L', n, za, n, s);
  if (info) return info;
  put("{\"values\":", s, 0, n, 1);
  put_vectors(za, n);
  return 0;
}

static int svd(int n) {
  static real vt[MOST * MOST];
  int m = a.rows, k = m < n ? m : n;
  char thin = job == 'V' ? 'S' : 'N';
  int info = REAL(gesvd, thin, thin, m, n, a.x, n, s, u, k, vt, n, t);
  if (info) return info;
  put("{\"s\":", s, 0, k, 1);
  if (job == 'N') return 0;
  for (int i = 0; i < n * k; i++) v[i] = vt[i % k * n + i / k];
  put(",\"u\":", u, m, k, 1);
  put(",\"v\":", v, n, k, 1);
  return 0;
}

static int solve(int n) {
  int info, r = b.columns;
  if (!ai.rows && !bi.rows) {
    if (!(info = REAL(gesv, n, r, a.x, n, pivots, b.x, r))) put("{\"x\":", b.x, n, r, 1);
    return info;
  }
  join(&a, &ai, za);
  join(&b, &bi, zb);
  if ((info = CPLX(gesv, n, r, za, n, pivots, zb, r))) return info;
  put("{\"x\":", (real *)zb, n, r, 2);
  put(",\"xi\":", (real *)zb + 1, n, r, 2);
  return 0;
}

static int lstsq(int n) {
  lapack_int rank;
  int m = a.rows, r = b.columns;
  int info = REAL(gelsd, m, n, r, a.x, n, b.x, r, s, (m > n ? m : n) * EPS, &rank);
  if (!info) put("{\"x\":", b.x, n, r, 1);
  return info;
}

static int inverse(int n) {
  int info = REAL(getrf, n, n, a.x, n, pivots);
  if (!info && !(info = REAL(getri, n, a.x, n, pivots))) put("{\"x\":", a.x, n, n, 1);
  return info;
}

static int cholesky(int n) {
  int info = REAL(potrf, 'L', n, a.x, n);
  for (int k = 0; k < n * n; k++) if (k % n > k / n) a.x[k] = 0;
  if (!info) put("{\"l\":", a.x, n, n, 1);
  return info;
}

static int det(int n) {
  double mantissa = 1;
  int exponent = 0, e;
  REAL(getrf, n, n, a.x, n, pivots); /* A zero pivot is an answer here. */
  for (int i = 0; i < n; i++, exponent += e)
    mantissa = frexp(mantissa * a.x[i * n + i] * (pivots[i] == i + 1 ? 1 : -1), &e);
  printf("{\"mantissa\":%.17g,\"exponent\":%d", mantissa, exponent);
  return 0;
}

#define PROBLEM(name, answer) {"\"problem\":\"" name "\"", answer}
static const struct { const char *key; int (*answer)(int); } problems[] = {
  PROBLEM("eig", eig), PROBLEM("symmetric-eig", symmetric_eig), PROBLEM("svd", svd),
  PROBLEM("solve", solve), PROBLEM("lstsq", lstsq), PROBLEM("inverse", inverse),
  PROBLEM("cholesky", cholesky), PROBLEM("det", det), PROBLEM("hermitian-eig", hermitian_eig),
  {NULL, NULL},
};

int main(void) {
  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, stdin) > 0; fflush(stdout)) {
    int k = 0;
    while (problems[k].key && !strstr(line, problems[k].key)) k++;
    if (!problems[k].key) {
      puts("{\"unsupported\":true}");
      continue;
    }
    job = strstr(line, "\"vectors\":false") ? 'N' : 'V';
    get(line, "\"a\":", &a);
    get(line, "\"ai\":", &ai);
    get(line, "\"b\":", &b);
    get(line, "\"bi\":", &bi);
    int info = problems[k].answer(a.columns);
    if (info) printf("{\"error\":\"info = %d\"", info);
    puts("}");
  }
  free(line);
  return 0;
}
