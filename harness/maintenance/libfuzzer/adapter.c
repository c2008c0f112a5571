// The same index as a target of suffixcheck.
#include <stdio.h>

#include "index.h"

// Under a sanitizer, scanf and printf for each number would take longer than the index does.
static int read_number(void) {
  int value = 0, c;
  while ((c = getchar_unlocked()) == ' ') continue;
  for (; c >= '0'; c = getchar_unlocked()) value = 10 * value + c - '0';
  return value;
}

static void write_number(unsigned value) {
  if (value > 9) write_number(value / 10);
  putchar_unlocked('0' + value % 10);
}

int main(void) {
  int *sa = NULL, *lcp = NULL;
  uint8_t *text = NULL, *bwt = NULL;
  char request[16];
  puts("ready 1 queries=sa,lcp,bwt base=0");
  while (fflush(stdout) == 0 && scanf("%15s", request) == 1) {
    int count = read_number();
    if (strcmp(request, "text") == 0) {
      free(text), free(bwt), free(sa), free(lcp);
      text = NEW(uint8_t, count), bwt = NEW(uint8_t, count), sa = NEW(int, count), lcp = NEW(int, count);
      for (int i = 0; i < count; i++) text[i] = read_number();
      build_index(text, count, sa, lcp, bwt);
      puts("ok");
      continue;
    }
    while (count-- > 0) {
      int i = read_number();
      write_number(request[0] == 's' ? sa[i] : request[0] == 'l' ? lcp[i] : bwt[i]);
      putchar_unlocked(count > 0 ? ' ' : '\n');
    }
  }
  free(text), free(bwt), free(sa), free(lcp);
  return 0;
}
