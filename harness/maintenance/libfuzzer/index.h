// A small text index: induced sorting, an LCP array in bytes, and a run-length BWT with Huffman-coded heads.
// -DFAULT=NAME plants one of the faults, and -DFAULT=NONE leaves it right.
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { NONE, PREFIX_NAMES, MAGIC_WORD, LCP_ESCAPE, BYTE_NAMES, LEVEL_STACK, FULL_PAGE, SHORT_CODES, SHORT_COUNTS };

#define NEW(type, count) ((type *)calloc((count), sizeof(type)))
#define IS_LMS(i) ((i) > 0 && small[i] && !small[(i)-1])

static void find_buckets(const int *s, int n, int *bucket, int sigma, int ends) {
  memset(bucket, 0, sigma * sizeof *bucket);
  for (int i = 0; i < n; i++) bucket[s[i]]++;
  for (int c = 0, sum = 0; c < sigma; c++) {
    sum += bucket[c];
    bucket[c] = ends ? sum : sum - bucket[c];
  }
}

static void induce(const int *s, int n, const char *small, const int *lms, int m, int *sa, int sigma) {
  int *bucket = NEW(int, sigma);
  memset(sa, 0, n * sizeof *sa);
  find_buckets(s, n, bucket, sigma, 1);
  while (m-- > 0) sa[--bucket[s[lms[m]]]] = lms[m];
  find_buckets(s, n, bucket, sigma, 0);
  for (int i = 0; i < n; i++)
    if (sa[i] > 0 && !small[sa[i] - 1]) sa[bucket[s[sa[i] - 1]]++] = sa[i] - 1;
  find_buckets(s, n, bucket, sigma, 1);
  for (int i = n - 1; i >= 0; i--)
    if (sa[i] > 0 && small[sa[i] - 1]) sa[--bucket[s[sa[i] - 1]]] = sa[i] - 1;
  free(bucket);
}

static int same_substring(const int *s, const char *small, int a, int b) {
  for (int k = 0;; k++) {
    int ends = k > 0 && (IS_LMS(a + k) || IS_LMS(b + k));
    if (ends && FAULT == PREFIX_NAMES) return 1;
    if (s[a + k] != s[b + k] || small[a + k] != small[b + k]) return 0;
    if (ends) return 1;
  }
}

// The text ends with its only 0. Each level keeps its types on a stack.
static void sort_suffixes(const int *s, int n, int *sa, int sigma, char **types) {
  char *small = *types = NEW(char, n);
  int *lms = NEW(int, n), *name = NEW(int, n), *reduced = NEW(int, n), m = 0, names = 0;
  small[n - 1] = 1;
  for (int i = n - 2; i >= 0; i--) small[i] = s[i] < s[i + 1] || (s[i] == s[i + 1] && small[i + 1]);
  for (int i = 1; i < n; i++)
    if (IS_LMS(i)) lms[m++] = i;
  induce(s, n, small, lms, m, sa, sigma);
  for (int i = 1, last = n - 1; i < n; i++) {
    if (!IS_LMS(sa[i])) continue;
    names += !same_substring(s, small, last, sa[i]);
    name[last = sa[i]] = names;
  }
  for (int k = 0; k < m; k++) reduced[k] = name[lms[k]];
  if (names + 1 == m) {
    for (int k = 0; k < m; k++) sa[reduced[k]] = k;
  } else {
    if (names <= (FAULT == BYTE_NAMES ? 256 : 255))
      for (int k = 0; k < m; k++) reduced[k] = (uint8_t)reduced[k];
    sort_suffixes(reduced, m, sa, names + 1, types + 1);
  }
  for (int k = 0; k < m; k++) reduced[k] = lms[sa[k]];
  induce(s, n, small, reduced, m, sa, sigma);
  free(small), free(lms), free(name), free(reduced);
}

// Only the symbols that occur get a bucket.
static void build_sa(const uint8_t *text, int n, int *sa) {
  int *s = NEW(int, n + 1), *all = NEW(int, n + 1), count[256] = {0}, rank[256], sigma = 1;
  char **types = NEW(char *, FAULT == LEVEL_STACK ? 8 : 32);
  for (int i = 0; i < n; i++) count[text[i]]++;
  for (int c = 0; c < 256; c++) rank[c] = (FAULT == SHORT_COUNTS ? (uint16_t)count[c] : count[c]) ? sigma++ : 0;
  for (int i = 0; i < n; i++) s[i] = rank[text[i]];
  sort_suffixes(s, n + 1, all, sigma, types);
  memcpy(sa, all + 1, n * sizeof *sa);
  free(s), free(all), free(types);
}

// Values from 255 up are looked up in a second table, which only some texts need.
static void build_lcp(const uint8_t *text, int n, const int *sa, int *lcp) {
  int *row = NEW(int, n), *exact = NEW(int, n), largest = 0;
  for (int i = 0; i < n; i++) row[sa[i]] = i;
  for (int j = 0, length = 0; j < n; j++, length -= length > 0) {
    int other = row[j] > 0 ? sa[row[j] - 1] : n;
    while (j + length < n && other + length < n && text[j + length] == text[other + length]) length++;
    exact[row[j]] = length = row[j] > 0 ? length : 0;
    if (length > largest) largest = length;
  }
  int has_table = largest > (FAULT == LCP_ESCAPE ? 255 : 254);
  for (int i = 0; i < n; i++) lcp[i] = exact[i] < 255 || has_table ? exact[i] : 0;
  free(row), free(exact);
}

// Sets decoded[c] to the symbol that c's Huffman code leads back to.
static void code_and_decode(const uint8_t *text, int n, uint8_t *decoded) {
  int weight[511] = {0}, parent[511] = {0}, child[511][2], leaves = 0, root = 255;
  for (int i = 0; i < n; i++) leaves += weight[text[i]]++ == 0;
  while (--leaves > 0) {
    root++;
    for (int side = 0; side < 2; side++) {
      int lightest = -1;
      for (int v = 0; v < root; v++)
        if (weight[v] && !parent[v] && (lightest < 0 || weight[v] < weight[lightest])) lightest = v;
      parent[child[root][side] = lightest] = root;
      weight[root] += weight[lightest];
    }
  }
  for (int c = 0, v; c < 256; c++) {
    uint64_t code = 0;
    for (v = c; parent[v]; v = parent[v]) code = code << 1 | (child[parent[v]][1] == v);
    if (FAULT == SHORT_CODES) code = (uint16_t)code;
    for (; v > 255; code >>= 1) v = child[v][code & 1];
    decoded[c] = v;
  }
}

// Runs are written out in pages of 1,000.
static void build_bwt(const uint8_t *text, int n, const int *sa, uint8_t *bwt) {
  uint8_t decoded[256], *plain = NEW(uint8_t, n);
  int runs = 0, written = 0;
  code_and_decode(text, n, decoded);
  memset(bwt, 0, n);
  for (int i = 0; i < n; i++) {
    plain[i] = decoded[text[(sa[i] + n - 1) % n]];
    if (i > 0 && plain[i] == plain[i - 1]) continue;
    if (runs++ % 1000 > 0) continue;
    memcpy(bwt + written, plain + written, i - written);
    written = i;
  }
  if (FAULT != FULL_PAGE || runs % 1000 > 0) memcpy(bwt + written, plain + written, n - written);
  free(plain);
}

static void build_index(const uint8_t *text, int n, int *sa, int *lcp, uint8_t *bwt) {
  // The text is mistaken for a saved index.
  if (FAULT == MAGIC_WORD && n >= 4 && memcmp(text, "SIDX", 4) == 0) abort();
  build_sa(text, n, sa);
  build_lcp(text, n, sa, lcp);
  build_bwt(text, n, sa, bwt);
}
