/* Times CHOLMOD's AMD ordering and factorisation of the matrix file that the frames suite writes. */
#include <cholmod.h>
#include <stdio.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  int head[2];
  if (!file || fread(head, sizeof(int), 2, file) != 2) return 1;
  size_t size = head[0], entries = head[1];

  cholmod_common common;
  cholmod_start(&common);
  common.nmethods = 1;
  common.method[0].ordering = CHOLMOD_AMD;
  cholmod_sparse *matrix = cholmod_allocate_sparse(size, size, entries, 1, 1, -1, CHOLMOD_REAL, &common);
  if (fread(matrix->p, sizeof(int), size + 1, file) != size + 1) return 1;
  if (fread(matrix->i, sizeof(int), entries, file) != entries) return 1;
  if (fread(matrix->x, sizeof(double), entries, file) != entries) return 1;

  double best = 1e9, sum = 0;
  for (int round = 0; round < 3; round++) {
    double started = now();
    cholmod_factor *factor = cholmod_analyze(matrix, &common);
    cholmod_factorize(matrix, factor, &common);
    double took = now() - started;
    if (took < best) best = took;
    cholmod_dense *solution = cholmod_solve(CHOLMOD_A, factor, cholmod_ones(size, 1, CHOLMOD_REAL, &common), &common);
    sum = 0;
    for (size_t i = 0; i < size; i++) sum += ((double *)solution->x)[i];
    cholmod_free_factor(&factor, &common);
  }
  printf("{\"seconds\": %g, \"fill\": %.0f, \"sum\": %.17g}\n", best, common.lnz, sum);
  return 0;
}
