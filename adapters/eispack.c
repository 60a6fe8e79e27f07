/* Your own copy of EISPACK, in double precision, as a port. This file holds none of its code.
 *
 *   gfortran -o eispack eispack.c YOUR-EISPACK.f        (or -leispack)
 *   handbook check --plain -- ./eispack
 *
 * -DPREFIX=p_      if the symbol of hqr is p_hqr_
 * -DINTEGER=long   if INTEGER and LOGICAL have 64 bits
 * -DPARTIAL        declines what the copy lacks, by weak symbols. These draw nothing from a .a file.
 *
 * Storage and conventions are converted to the book's. What EISPACK does not compute, such as a
 * count of iterations, is left out. It has its own macheps and needs no tol, so those are not passed.
 */
#include <float.h>
#include <math.h>

#include "plain.h"

#ifndef PREFIX
#define PREFIX
#endif
#ifndef INTEGER
#define INTEGER int
#endif
typedef INTEGER integer;
typedef integer *I;
typedef double *R;

#define JOINED(prefix, name) prefix##name##_
#define SYMBOL(prefix, name) JOINED(prefix, name)
#define F(name) SYMBOL(PREFIX, name)
#ifdef PARTIAL
#define ROUTINE extern __attribute__((weak))
#define NEED(name) if (!F(name)) { puts("unsupported this copy has no " #name); return; }
#else
#define ROUTINE extern
#define NEED(name)
#endif
#define CALL(name, ...) do { NEED(name) F(name)(__VA_ARGS__); } while (0)

ROUTINE double F(pythag)(R, R);
ROUTINE void F(balanc)(I, I, R, I, I, R), F(balbak)(I, I, I, I, R, I, R),
  F(bandr)(I, I, I, R, R, R, R, I, R), F(bqr)(I, I, I, R, R, R, I, I, R),
  F(cdiv)(R, R, R, R, R, R), F(cg)(I, I, R, R, R, R, I, R, R, R, R, R, I),
  F(ch)(I, I, R, R, R, I, R, R, R, R, R, I), F(cinvit)(I, I, R, R, R, R, I, I, I, R, R, I, R, R, R, R),
  F(combak)(I, I, I, R, R, I, I, R, R), F(comhes)(I, I, I, I, R, R, I),
  F(comlr)(I, I, I, I, R, R, R, R, I), F(comlr2)(I, I, I, I, I, R, R, R, R, R, R, I),
  F(corth)(I, I, I, I, R, R, R, R), F(csroot)(R, R, R, R),
  F(elmbak)(I, I, I, R, I, I, R), F(elmhes)(I, I, I, I, R, I),
  F(eltran)(I, I, I, I, R, I, R), F(hqr)(I, I, I, I, R, R, R, I), F(hqr2)(I, I, I, I, R, R, R, R, I),
  F(imtql1)(I, R, R, I), F(imtql2)(I, I, R, R, R, I), F(invit)(I, I, R, R, R, I, I, I, R, I, R, R, R),
  F(minfit)(I, I, I, R, R, I, R, I, R), F(ortbak)(I, I, I, R, R, I, R), F(orthes)(I, I, I, I, R, R),
  F(ortran)(I, I, I, I, R, R, R), F(ratqr)(I, R, R, R, R, I, R, I, R, I, I, I),
  F(rebak)(I, I, R, R, I, R), F(rebakb)(I, I, R, R, I, R), F(reduc)(I, I, R, R, R, I),
  F(reduc2)(I, I, R, R, R, I), F(rg)(I, I, R, R, R, I, R, I, R, I), F(rs)(I, I, R, R, I, R, R, R, I),
  F(rsg)(I, I, R, R, R, I, R, R, R, I), F(svd)(I, I, I, R, R, I, R, I, R, I, R),
  F(tql1)(I, R, R, I), F(tql2)(I, I, R, R, R, I), F(trbak1)(I, I, R, R, I, R),
  F(trbak3)(I, I, I, R, I, R), F(tred1)(I, I, R, R, R, R), F(tred2)(I, I, R, R, R, R),
  F(tred3)(I, I, R, R, R, R), F(tridib)(I, R, R, R, R, R, R, I, I, R, I, I, R, R),
  F(tsturm)(I, I, R, R, R, R, R, R, I, I, R, R, I, R, R, R, R, R, R);

/* ---- Storage. Every array has room for nm × nm, and lasts until the reply is written. ---- */

static integer nm, n, ierr, one = 1;
static void *held[64];
static int held_count;

#define AT(a, i, j) (a)[(i) + (j) * nm]
#define EACH(i, count) for (integer i = 0; i < (count); i++)

static void *hold(size_t size) {
  require((held[held_count] = calloc(nm * nm, size)) != NULL, "out of memory");
  return held[held_count++];
}

/* What EISPACK leaves alone goes back as NaN, which is "not set". */
static R reals(void) {
  R x = hold(sizeof(double));
  EACH(k, nm * nm) x[k] = NAN;
  return x;
}

static I integers(void) { return hold(sizeof(integer)); }

static integer whole(const char *name) { return (integer)scalar(name); }

static R vector(const char *name) {
  R x = reals();
  if (find(name)) EACH(k, get(name)->columns) x[k] = get(name)->x[k];
  return x;
}

static I whole_vector(const char *name) {
  R x = vector(name);
  I y = integers();
  EACH(k, nm) y[k] = isnan(x[k]) ? 0 : (integer)x[k];
  return y;
}

static R matrix(const char *name) {
  field *f = get(name);
  R a = reals();
  EACH(i, f->rows) EACH(j, f->columns) AT(a, i, j) = f->x[i * f->columns + j];
  return a;
}

static void put(const char *name, integer rows, integer columns, R a) {
  put_matrix(name, rows, columns, a, 1, nm);
}

/* An array that goes back in the shape that it came in. */
static void put_back(const char *name, R a) { put(name, get(name)->rows, get(name)->columns, a); }

static void put_integers(const char *name, I x) {
  R y = reals();
  EACH(k, n) if (x[k] != 0) y[k] = x[k];
  put_vector(name, n, y);
}

/* Each of these writes the reply, and returns true, if EISPACK has reported a failure. */
static int took_exit(void) { return ierr != 0 && puts("exit fail") >= 0; }
static int erred(void) { return ierr != 0 && printf("error ierr = %ld\n", (long)ierr) >= 0; }

/* ---- Problems, by the drivers ---- */

static integer wants_vectors(void) { return !find("vectors") || whole("vectors"); }

static void eig(void) {
  integer matz = wants_vectors();
  R a = matrix("a"), wr = reals(), wi = reals(), zr = reals(), zi = reals();
  if (find("ai")) {
    NEED(corth) /* Without it, a routine named cg is some other library's. */
    CALL(cg, &nm, &n, a, matrix("ai"), wr, wi, &matz, zr, zi, reals(), reals(), reals(), &ierr);
  } else {
    R z = reals();
    CALL(rg, &nm, &n, a, wr, wi, &matz, z, integers(), reals(), &ierr);
    /* A conjugate pair shares two real columns. */
    if (ierr == 0) EACH(j, n) EACH(i, n) {
      AT(zr, i, j) = AT(z, i, wi[j] < 0 ? j - 1 : j);
      AT(zi, i, j) = wi[j] > 0 ? AT(z, i, j + 1) : wi[j] < 0 ? -AT(z, i, j) : 0;
    }
  }
  if (erred()) return;
  put_vector("re", n, wr), put_vector("im", n, wi);
  if (matz) put("vectors.re", n, n, zr), put("vectors.im", n, n, zi);
}

static void symmetric_eig(void) {
  integer matz = wants_vectors();
  R a = matrix("a"), w = reals(), z = reals();
  if (find("b")) CALL(rsg, &nm, &n, a, matrix("b"), w, &matz, z, reals(), reals(), &ierr);
  else CALL(rs, &nm, &n, a, w, &matz, z, reals(), reals(), &ierr);
  if (erred()) return;
  put_vector("values", n, w);
  if (matz) put("vectors", n, n, z);
}

static void hermitian_eig(void) {
  integer matz = wants_vectors();
  R ai = find("ai") ? matrix("ai") : hold(sizeof(double)), w = reals(), zr = reals(), zi = reals();
  CALL(ch, &nm, &n, matrix("a"), ai, w, &matz, zr, zi, reals(), reals(), reals(), &ierr);
  if (erred()) return;
  put_vector("values", n, w);
  if (matz) put("vectors.re", n, n, zr), put("vectors.im", n, n, zi);
}

/* A wide matrix is transposed, so that U and V both have orthonormal columns. */
static void svd_problem(void) {
  integer rows = get("a")->rows, wide = rows < n, m = wide ? n : rows, k = wide ? rows : n;
  integer matz = wants_vectors();
  R given = matrix("a"), a = reals(), w = reals(), u = reals(), v = reals();
  EACH(i, m) EACH(j, k) AT(a, i, j) = wide ? AT(given, j, i) : AT(given, i, j);
  CALL(svd, &nm, &m, &k, a, w, &matz, u, &matz, v, &ierr, reals());
  if (erred()) return;
  put_vector("s", k, w);
  if (matz) put(wide ? "v" : "u", m, k, u), put(wide ? "u" : "v", k, k, v);
}

/* minfit leaves the rank, and the product of V, the reciprocals and UᵀB, to its caller. */
static void lstsq(void) {
  integer m = get("a")->rows, p = get("b")->columns;
  R v = matrix("a"), c = matrix("b"), w = reals(), x = reals();
  double negligible = 0;
  CALL(minfit, &nm, &m, &n, v, w, &p, c, &ierr, reals());
  if (erred()) return;
  EACH(k, n) negligible = fmax(negligible, (m > n ? m : n) * DBL_EPSILON * w[k]);
  EACH(i, n) EACH(j, p) {
    AT(x, i, j) = 0;
    EACH(k, n) if (w[k] > negligible) AT(x, i, j) += AT(v, i, k) * (AT(c, k, j) / w[k]);
  }
  put("x", n, p, x);
}

/* ---- I/10: singular values ---- */

static void svd(void) {
  integer m = whole("m"), withu = whole("withu"), withv = whole("withv");
  R q = reals(), u = reals(), v = reals();
  CALL(svd, &nm, &m, &n, matrix("a"), q, &withu, u, &withv, v, &ierr, reals());
  if (erred()) return;
  put_vector("q", n, q), put("u", m, n, u), put("v", n, n, v);
}

static void minfit(void) {
  integer m = whole("m"), p = whole("p");
  R ab = matrix("ab"), q = reals();
  CALL(minfit, &nm, &m, &n, ab, q, &p, &AT(ab, 0, n), &ierr, reals());
  if (!erred()) put_back("ab", ab), put_vector("q", n, q);
}

/* ---- II/2 to II/10, and tristurm: symmetric matrices ---- */

/* The book takes columns m1 to m2 of z, and EISPACK their number. */
static integer columns_of_z(void) { return whole("m2") - whole("m1") + 1; }

static void tred1(void) {
  R a = matrix("a"), d = reals(), e = reals(), e2 = reals();
  CALL(tred1, &nm, &n, a, d, e, e2);
  put_back("a", a), put_vector("d", n, d), put_vector("e", n, e), put_vector("e2", n, e2);
}

static void tred2(void) {
  R d = reals(), e = reals(), z = reals();
  CALL(tred2, &nm, &n, matrix("a"), d, e, z);
  put_vector("d", n, d), put_vector("e", n, e), put("z", n, n, z);
}

/* For the reflection I − uuᵀ/h the book keeps h in the diagonal place, and EISPACK its square root. */
#define DIAGONAL(a, i) (a)[((i) + 1) * ((i) + 2) / 2 - 1]

static void tred3(void) {
  integer nv = n * (n + 1) / 2;
  R a = vector("a"), d = reals(), e = reals(), e2 = reals();
  CALL(tred3, &n, &nv, a, d, e, e2);
  EACH(i, n) DIAGONAL(a, i) *= DIAGONAL(a, i);
  put_vector("a", nv, a), put_vector("d", n, d), put_vector("e", n, e), put_vector("e2", n, e2);
}

static void trbak1(void) {
  integer m = columns_of_z();
  R z = matrix("z");
  CALL(trbak1, &nm, &n, matrix("a"), vector("e"), &m, z);
  put_back("z", z);
}

static void trbak3(void) {
  integer m = columns_of_z(), nv = n * (n + 1) / 2;
  R a = vector("a"), z = matrix("z");
  EACH(i, n) DIAGONAL(a, i) = sqrt(DIAGONAL(a, i));
  CALL(trbak3, &nm, &n, &nv, a, &m, z);
  put_back("z", z);
}

static void ql(void) {
  R d = vector("d"), e = vector("e"), z = find("z") ? matrix("z") : NULL;
  if (asked("II-3:tql1")) CALL(tql1, &n, d, e, &ierr);
  if (asked("II-3:tql2")) CALL(tql2, &nm, &n, d, e, z, &ierr);
  if (asked("II-4:imtql1")) CALL(imtql1, &n, d, e, &ierr);
  if (asked("II-4:imtql2")) CALL(imtql2, &nm, &n, d, e, z, &ierr);
  if (took_exit()) return;
  put_vector("d", n, d);
  if (z) put_back("z", z);
}

/* The book's bisect is tridib. EISPACK's own bisect comes from tristurm. */
static void bisect(void) {
  integer m1 = whole("m1"), m = whole("m2") - m1 + 1;
  double eps1 = scalar("eps1"), lb, ub;
  R b = vector("b"), beta = vector("beta"), x = reals();
  b[0] = beta[0] = 0;
  CALL(tridib, &n, &eps1, vector("c"), b, memcpy(reals(), beta, n * sizeof *beta), &lb, &ub, &m1, &m,
       x, integers(), &ierr, reals(), reals());
  if (ierr != 0) puts("unsupported tridib cannot part equal roots at m1 or m2");
  else put_vector("b", n, b), put_vector("beta", n, beta), put_vector("x", m, x);
}

/* An ierr up to 6n tells of the book's irregular end, after which the results stand. */
static void ratqr(void) {
  integer m = whole("m"), idef = whole("posdef");
  double eps1 = scalar("dlam");
  R e = reals(), e2 = vector("b2"), w = reals(), bd = reals();
  EACH(i, n) e[i] = i > 0 ? sqrt(e2[i]) : 0;
  CALL(ratqr, &n, &eps1, vector("d"), e, e2, &m, w, integers(), bd, &one, &idef, &ierr);
  if (ierr > 6 * n && erred()) return;
  put_vector("d", n, w), put_vector("b2", n, bd);
}

/* Element (i, i + k) is the book's a[i,k], and EISPACK's a(i + k, mb − k). */
static R lower_band(integer mb) {
  R book = matrix("a"), a = reals();
  EACH(i, n) EACH(k, mb) if (i + k < n) AT(a, i + k, mb - 1 - k) = AT(book, i, k);
  return a;
}

static void bqr(void) {
  integer mb = whole("m") + 1, nv = 2 * mb * mb + 4 * mb - 3;
  double t = scalar("t"), r = scalar("r");
  R a = lower_band(mb), book = matrix("a");
  CALL(bqr, &nm, &n, &mb, a, &t, &r, &ierr, &nv, reals());
  if (took_exit()) return;
  EACH(i, n) EACH(k, mb) if (i + k < n) AT(book, i, k) = AT(a, i + k, mb - 1 - k);
  put_back("a", book), put_scalar("t", t), put_scalar("r", r);
}

static void bandrd(void) {
  integer mb = whole("m") + 1, matv = whole("matv");
  R j = reals(), e = reals(), v = reals();
  CALL(bandr, &nm, &n, &mb, lower_band(mb), j, e, reals(), &matv, v);
  EACH(i, n - 1) AT(j, i, 1) = e[i + 1];
  put_back("a", j), put("v", n * matv, n * matv, v);
}

static void reduc(void) {
  integer signed_n = whole("n");
  R a = matrix("a"), b = matrix("b"), dl = vector("dl");
  if (asked("II-10:reduc1")) CALL(reduc, &nm, &signed_n, a, b, dl, &ierr);
  else CALL(reduc2, &nm, &signed_n, a, b, dl, &ierr);
  if (!took_exit()) put_back("a", a), put_back("b", b), put_vector("dl", n, dl);
}

static void rebak(void) {
  integer m = columns_of_z();
  R b = matrix("b"), dl = vector("dl"), z = matrix("z");
  if (asked("II-10:rebaka")) CALL(rebak, &nm, &n, b, dl, &m, z);
  else CALL(rebakb, &nm, &n, b, dl, &m, z);
  put_back("z", z);
}

/* EISPACK marks a negligible element in its square alone; the book clears both. */
static void tristurm(void) {
  integer room = whole("m"), m = 0;
  double eps1 = scalar("eps1"), lb = scalar("lb"), ub = scalar("ub");
  R b = vector("b"), beta = vector("beta"), root = reals(), vec = reals();
  CALL(tsturm, &nm, &n, &eps1, vector("c"), b, beta, &lb, &ub, &room, &m, root, vec, &ierr,
       reals(), reals(), reals(), reals(), reals(), reals());
  if (took_exit()) return;
  EACH(i, n) if (beta[i] == 0) b[i] = 0;
  put_vector("b", n, b), put_vector("beta", n, beta), put_scalar("m", m);
  put_vector("root", m < 0 ? 0 : m, root), put("vec", n, m < 0 ? 0 : m, vec);
}

/* ---- II/11 to II/18: unsymmetric matrices ---- */

/* With every root isolated the book has hi = 0 and d[1] = 1, and EISPACK a block of order 1. */
static void balance(void) {
  integer low, igh;
  R a = matrix("a"), d = reals();
  if (whole("b") != 16) {
    puts("unsupported the radix of balanc is 16");
    return;
  }
  CALL(balanc, &nm, &n, a, &low, &igh, d);
  put_back("a", a), put_scalar("low", low), put_scalar("hi", igh == 1 ? 0 : igh), put_vector("d", n, d);
}

/* The upper end of the block, which in EISPACK is never empty. */
static integer upper(const char *name) { return whole(name) > 0 ? whole(name) : 1; }

static void balbak(void) {
  integer low = whole("low"), igh = upper("hi"), m = whole("m");
  R z = matrix("z");
  CALL(balbak, &nm, &n, &low, &igh, vector("d"), &m, z);
  put_back("z", z);
}

static void elmhes(void) {
  integer low = whole("k"), igh = upper("l");
  R a = matrix("a");
  I interchanges = integers();
  CALL(elmhes, &nm, &n, &low, &igh, a, interchanges);
  put_back("a", a), put_integers("int", interchanges);
}

static void orthes(void) {
  integer low = whole("k"), igh = upper("l");
  R a = matrix("a"), d = reals();
  CALL(orthes, &nm, &n, &low, &igh, a, d);
  put_back("a", a), put_vector("d", n, d);
}

static void comhes(void) {
  integer low = whole("k"), igh = upper("l");
  R ar = matrix("ar"), ai = matrix("ai");
  I interchanges = integers();
  CALL(comhes, &nm, &n, &low, &igh, ar, ai, interchanges);
  put_back("ar", ar), put_back("ai", ai), put_integers("int", interchanges);
}

static void hessenberg_back(void) {
  integer low = whole("k"), igh = upper("l"), m = whole("r");
  R a = matrix("a"), z = matrix("z");
  if (asked("II-13:elmbak")) CALL(elmbak, &nm, &low, &igh, a, whole_vector("int"), &m, z);
  else CALL(ortbak, &nm, &low, &igh, a, vector("d"), &m, z);
  put_back("z", z);
}

static void combak(void) {
  integer low = whole("k"), igh = upper("l"), m = whole("r");
  R zr = matrix("zr"), zi = matrix("zi");
  CALL(combak, &nm, &low, &igh, matrix("ar"), matrix("ai"), whole_vector("int"), &m, zr, zi);
  put_back("zr", zr), put_back("zi", zi);
}

static void transformation(void) {
  integer low = whole("low"), igh = upper("upp");
  R h = matrix("h"), v = reals();
  if (asked("II-15:elmtrans")) CALL(eltran, &nm, &n, &low, &igh, h, whole_vector("int"), v);
  else CALL(ortran, &nm, &n, &low, &igh, h, vector("d"), v);
  put("v", n, n, v);
}

static void complex_modulus(void) {
  NEED(pythag)
  put_scalar("cabs", F(pythag)(get("xr")->x, get("xi")->x));
}

static void complex_quotient(void) {
  double zr, zi;
  CALL(cdiv, get("xr")->x, get("xi")->x, get("yr")->x, get("yi")->x, &zr, &zi);
  put_scalar("zr", zr), put_scalar("zi", zi);
}

static void complex_root(void) {
  double yr, yi;
  CALL(csroot, get("xr")->x, get("xi")->x, &yr, &yi);
  put_scalar("yr", yr), put_scalar("yi", yi);
}

static void hqr(void) {
  R wr = reals(), wi = reals();
  CALL(hqr, &nm, &n, &one, &n, matrix("h"), wr, wi, &ierr);
  if (!took_exit()) put_vector("wr", n, wr), put_vector("wi", n, wi);
}

static void hqr2(void) {
  integer low = whole("low"), igh = upper("upp");
  R h = matrix("h"), vecs = matrix("vecs"), wr = reals(), wi = reals();
  CALL(hqr2, &nm, &n, &low, &igh, h, wr, wi, vecs, &ierr);
  if (took_exit()) return;
  put_back("h", h), put_back("vecs", vecs), put_vector("wr", n, wr), put_vector("wi", n, wi);
}

static void comlr(void) {
  R wr = reals(), wi = reals();
  CALL(comlr, &nm, &n, &one, &n, matrix("hr"), matrix("hi"), wr, wi, &ierr);
  if (!took_exit()) put_vector("wr", n, wr), put_vector("wi", n, wi);
}

static void comlr2(void) {
  integer low = whole("low"), igh = upper("upp");
  R hr = matrix("hr"), hi = matrix("hi"), wr = reals(), wi = reals(), vr = reals(), vi = reals();
  CALL(comlr2, &nm, &n, &low, &igh, whole_vector("int"), hr, hi, wr, wi, vr, vi, &ierr);
  if (took_exit()) return;
  put_back("hr", hr), put_back("hi", hi), put_vector("wr", n, wr), put_vector("wi", n, wi);
  put("vr", n, n, vr), put("vi", n, n, vi);
}

/* A vector that is not accepted is zero, as in the book, so ierr tells nothing more. */
static void invit(void) {
  integer room = 0, m;
  I select = whole_vector("c");
  R wr = vector("wr"), wi = vector("wi"), zr = reals(), zi = reals();
  EACH(i, n) room += select[i];
  if (asked("II-18:invit")) {
    CALL(invit, &nm, &n, matrix("a"), wr, wi, select, &room, &m, zr, &ierr, reals(), reals(), reals());
    put("z", n, room, zr);
  } else {
    CALL(cinvit, &nm, &n, matrix("ar"), matrix("ai"), wr, wi, select, &room, &m, zr, zi, &ierr,
         reals(), reals(), reals(), reals());
    put("zr", n, room, zr), put("zi", n, room, zi);
  }
  put_vector("wr", n, wr);
}

static const struct { const char *subject; void (*answer)(void); } answers[] = {
  {"eig", eig}, {"symmetric-eig", symmetric_eig}, {"hermitian-eig", hermitian_eig},
  {"svd", svd_problem}, {"lstsq", lstsq},
  {"I-10:svd", svd}, {"I-10:minfit", minfit},
  {"II-2:tred1", tred1}, {"II-2:tred2", tred2}, {"II-2:tred3", tred3},
  {"II-2:trbak1", trbak1}, {"II-2:trbak3", trbak3},
  {"II-3:tql1", ql}, {"II-3:tql2", ql}, {"II-4:imtql1", ql}, {"II-4:imtql2", ql},
  {"II-5:bisect", bisect}, {"II-6:ratqr", ratqr}, {"II-7:bqr", bqr}, {"II-8:bandrd", bandrd},
  {"II-10:reduc1", reduc}, {"II-10:reduc2", reduc}, {"II-10:rebaka", rebak}, {"II-10:rebakb", rebak},
  {"II-11:balance", balance}, {"II-11:balbak", balbak},
  {"II-13:elmhes", elmhes}, {"II-13:orthes", orthes}, {"II-13:comhes", comhes},
  {"II-13:elmbak", hessenberg_back}, {"II-13:ortbak", hessenberg_back}, {"II-13:combak", combak},
  {"II-13:cabs", complex_modulus}, {"II-13:cdiv", complex_quotient}, {"II-13:csqrt", complex_root},
  {"II-14:hqr", hqr}, {"II-15:hqr2", hqr2}, {"II-15:comlr2", comlr2},
  {"II-15:elmtrans", transformation}, {"II-15:ortrans", transformation}, {"II-16:comlr", comlr},
  {"II-18:tristurm", tristurm}, {"II-18:invit", invit}, {"II-18:cxinvit", invit},
  {NULL, NULL},
};

/* Twice the largest dimension leaves room for bqr's work space. A packed triangle fits as it is. */
static void measure(void) {
  int packed = asked("II-2:tred3") || asked("II-2:trbak3");
  nm = n = find("n") ? labs(whole("n")) : find("a") ? get("a")->columns : 0;
  EACH(k, field_count) {
    if (packed && &fields[k] == find("a")) continue;
    if (fields[k].rows > nm) nm = fields[k].rows;
    if (fields[k].columns > nm) nm = fields[k].columns;
  }
  nm = 2 * nm + 2;
}

int main(void) {
  while (next_request()) {
    int k = 0;
    while (answers[k].subject && !asked(answers[k].subject)) k++;
    ierr = 0;
    measure();
    if (answers[k].answer) answers[k].answer();
    else puts("unsupported");
    end_reply();
    while (held_count > 0) free(held[--held_count]);
  }
  return 0;
}
