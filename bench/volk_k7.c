/* Times VOLK's K = 7 add-compare-select kernel, with a plain traceback, on frames of argv[1] bits. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <volk/volk.h>

enum { TAIL = 6, STATES = 64, REPEATS = 9000 };
static const int GENERATORS[2] = {0x4F, 0x6D};

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
  int bits = argc > 1 ? atoi(argv[1]) : 0;
  if (bits <= TAIL) return 2;
  unsigned char *costs = volk_malloc(2 * STATES, 64), *branches = volk_malloc(STATES, 64);
  unsigned char *symbols = volk_malloc(2 * bits, 64), *sent = malloc(bits), *decoded = malloc(bits);
  uint64_t *decisions = volk_malloc(8 * bits, 64);
  for (int k = 0; k < STATES; k++) branches[k] = __builtin_parity(2 * (k % 32) & GENERATORS[k / 32]) ? 255 : 0;
  for (int n = 0, inputs = 0; n < bits; n++) {
    sent[n] = n < bits - TAIL ? rand() & 1 : 0;
    inputs = (2 * inputs + sent[n]) & 127;
    for (int k = 0; k < 2; k++) symbols[2 * n + k] = (__builtin_parity(inputs & GENERATORS[k]) ? 160 : 32) + rand() % 64;
  }

  double start = seconds();
  for (int repeat = 0; repeat < REPEATS; repeat++) {
    memset(costs, 63, STATES);
    costs[0] = 0;
    memset(decisions, 0, 8 * bits);
    volk_8u_x4_conv_k7_r2_8u(costs + STATES, costs, symbols, (unsigned char *)decisions, bits - TAIL, TAIL, branches);
    for (int n = bits - 1, state = 0; n >= 0; n--) {
      decoded[n] = state & 1;
      state = state >> 1 | (int)(decisions[n] >> state & 1) << 5;
    }
  }
  double taken = seconds() - start;
  if (memcmp(sent, decoded, bits) != 0) {
    fprintf(stderr, "VOLK did not decode the message\n");
    return 1;
  }
  printf("%.1f Mbit/s\n", (double)bits * REPEATS / taken / 1e6);
  return 0;
}
