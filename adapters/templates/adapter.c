/* An adapter for handbook check. It answers one problem and one procedure: put your own in their place.
 *
 *   cc -o adapter adapter.c -lm
 *   handbook check --plain -- ./adapter
 *
 * `handbook show NAME` gives a procedure's parameters. Only replies may go to stdout.
 */
#include <math.h>

#include "plain.h"

/* The port. Writes L below the diagonal of a, and 1/L[i,i] in p. Returns 0 unless A is positive definite. */
static int factorise(int n, double *a, double *p) {
  for (int i = 0; i < n; i++) {
    for (int j = i; j < n; j++) {
      double x = a[i * n + j];
      for (int k = 0; k < i; k++) x -= a[i * n + k] * a[j * n + k];
      if (j > i) a[j * n + i] = x * p[i];
      else if (x > 0) p[i] = 1 / sqrt(x);
      else return 0;
    }
  }
  return 1;
}

/* A problem: any method will do, and where there is no answer the reply is an error. */
static void cholesky(void) {
  int n = get("a")->rows;
  double *a = get("a")->x, p[n];
  if (!factorise(n, a, p)) {
    puts("error the matrix is not positive definite");
    return;
  }
  for (int i = 0; i < n; i++)
    for (int j = i; j < n; j++) a[i * n + j] = j == i ? 1 / p[i] : 0;
  put_matrix("l", n, n, a, n, 1);
}

/* A procedure: the book's parameters by name, and the label that it leaves by. */
static void choldet1(void) {
  int n = (int)scalar("n"), d2 = 0;
  double *a = get("a")->x, p[n], d1 = 1;
  if (!factorise(n, a, p)) {
    puts("exit fail");
    return;
  }
  for (int i = 0; i < n; i++) {
    for (d1 = d1 / p[i] / p[i]; d1 >= 1 && isfinite(d1); d1 /= 16) d2 += 4;
    for (; d1 < 0.0625 && d1 > 0; d1 *= 16) d2 -= 4;
  }
  put_matrix("a", n, n, a, n, 1);
  put_vector("p", n, p);
  put_scalar("d1", d1);
  put_scalar("d2", d2);
}

int main(void) {
  while (next_request()) {
    if (asked("cholesky")) cholesky();
    else if (asked("I-1:choldet1")) choldet1();
    else puts("unsupported");
    end_reply();
  }
  return 0;
}
