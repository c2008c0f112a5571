// The index under libFuzzer. It gets a full check of all three arrays in linear time, so that it sees every fault
// that suffixcheck would see on the same text.
#include "index.h"

// The check is left without instrumentation, which would only slow it.
__attribute__((no_sanitize("address", "undefined", "coverage"), noinline)) static int
is_right(const uint8_t *text, int n, const int *sa, const int *lcp, const uint8_t *bwt, int *row) {
  for (int i = 0; i < n; i++) {
    if (sa[i] < 0 || sa[i] >= n || row[sa[i]] != 0 || bwt[i] != text[(sa[i] + n - 1) % n]) return 0;
    row[sa[i]] = i + 1;
  }
  for (int i = 1; i < n; i++) {
    int a = sa[i - 1], b = sa[i];
    if (text[a] != text[b] ? text[a] > text[b] : row[a + 1] > row[b + 1]) return 0;
  }
  for (int j = 0, length = 0; j < n; j++, length -= length > 0) {
    int other = row[j] > 1 ? sa[row[j] - 2] : n;
    if (other == n) length = 0;
    while (j + length < n && other + length < n && text[j + length] == text[other + length]) length++;
    if (lcp[row[j] - 1] != length) return 0;
  }
  return 1;
}

int LLVMFuzzerTestOneInput(const uint8_t *text, size_t n) {
  if (n == 0) return 0;
  int *sa = NEW(int, n), *lcp = NEW(int, n), *row = NEW(int, n + 1);
  uint8_t *bwt = NEW(uint8_t, n);
  build_index(text, n, sa, lcp, bwt);
  if (!is_right(text, n, sa, lcp, bwt, row)) abort();
  free(sa), free(lcp), free(row), free(bwt);
  return 0;
}
