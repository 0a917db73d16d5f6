/* Usage: peer-alleles CODES COUNT LOCI. Compares each pair of profiles once, in a scalar loop over
   32-bit allele codes, as cgmlst-dists does. Prints the loop's seconds and the sum of the distances. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  size_t count = atol(argv[2]), loci = atol(argv[3]);
  uint32_t *codes = malloc(count * loci * sizeof *codes);
  FILE *file = fopen(argv[1], "rb");
  if (!codes || !file || fread(codes, sizeof *codes, count * loci, file) != count * loci) return 1;

  unsigned long long sum = 0;
  double start = now();
  clock_t cpu = clock();
  for (size_t i = 0; i < count; i++) {
    for (size_t j = i + 1; j < count; j++) {
      const uint32_t *a = codes + i * loci, *b = codes + j * loci;
      unsigned distance = 0;
      for (size_t locus = 0; locus < loci; locus++) {
        /* With no branch, so that mispredictions do not slow the baseline. */
        distance += (a[locus] != b[locus]) & (a[locus] != 0) & (b[locus] != 0);
      }
      sum += distance;
    }
  }
  printf("%f %f %llu\n", now() - start, (double)(clock() - cpu) / CLOCKS_PER_SEC, sum);
  return 0;
}
