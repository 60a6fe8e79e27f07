/* The plain form of the protocol, version 1, for an adapter in C or C++.
 * Read with next_request. Reply with the put_ functions or a line such as "exit fail", then end_reply.
 */
#ifndef PLAIN_H
#define PLAIN_H
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The values lie row by row. A vector is one row, a Boolean 1 or 0, and an unset element NaN. */
typedef struct { char name[64]; int rows, columns; double *x; } field;

enum { MOST_FIELDS = 64 };
static char subject[64];
static field fields[MOST_FIELDS];
static int field_count;

static inline void require(int holds, const char *otherwise) {
  if (holds) return;
  fprintf(stderr, "%s\n", otherwise);
  exit(2);
}

/* Returns 0 at the end of the input. */
static inline int next_request(void) {
  int version = 0, count = 0;
  while (field_count > 0) free(fields[--field_count].x);
  int got = scanf(" plain %d %*s %63s %d", &version, subject, &count);
  if (got == EOF) return 0;
  require(got == 3 && version == 1, "this adapter reads the plain form, version 1: give --plain");
  require(count <= MOST_FIELDS, "the request has too many fields");
  while (field_count < count) {
    field *f = &fields[field_count++];
    got = scanf("%*s %63s %d %d", f->name, &f->rows, &f->columns);
    require(got == 3 && f->rows >= 0 && f->columns >= 0, "a field has a bad heading");
    size_t size = (size_t)f->rows * f->columns;
    f->x = (double *)calloc(size + 1, sizeof(double));
    require(f->x != NULL, "out of memory");
    for (size_t k = 0; k < size; k++) require(scanf("%lf", &f->x[k]) == 1, "a value is missing");
  }
  require(scanf(" end%*[^\n]") != EOF, "the request has no end");
  return 1;
}

/* Whether the request is for this problem ("eig") or procedure ("II-14:hqr"). */
static inline int asked(const char *name) { return strcmp(subject, name) == 0; }

/* NULL if the request has no such field. */
static inline field *find(const char *name) {
  for (int k = 0; k < field_count; k++)
    if (strcmp(fields[k].name, name) == 0) return &fields[k];
  return NULL;
}

static inline field *get(const char *name) {
  if (!find(name)) fprintf(stderr, "%s: ", name);
  require(find(name) != NULL, "the request has no such field");
  return find(name);
}

static inline double scalar(const char *name) { return get(name)->x[0]; }

static inline void put_scalar(const char *name, double x) { printf("scalar %s 1 1 %.17g\n", name, x); }

static inline void put_vector(const char *name, int n, const double *x) {
  printf("vector %s 1 %d\n", name, n);
  for (int k = 0; k < n; k++) printf(" %.17g", x[k]);
  printf("\n");
}

/* Element (i, j), from 0, is x[i * down + j * across]: steps of (columns, 1) in C, (1, rows) in Fortran. */
static inline void put_matrix(const char *name, int rows, int columns, const double *x, int down, int across) {
  printf("matrix %s %d %d\n", name, rows, columns);
  for (int i = 0; i < rows; i++, printf("\n"))
    for (int j = 0; j < columns; j++) printf(" %.17g", x[i * down + j * across]);
}

static inline void end_reply(void) {
  puts("end");
  fflush(stdout);
}
#endif
