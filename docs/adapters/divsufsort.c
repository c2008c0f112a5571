// cc -O2 divsufsort.c -ldivsufsort -o divsufsort && suffixcheck fuzz --target ./divsufsort
#include <divsufsort.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
  unsigned char *text = NULL;
  saidx_t *sa = NULL;
  char request[16];
  int count, rank;
  puts("ready 1 queries=sa base=0");
  // Every reply has to be flushed, or the harness waits for it and reports a hang.
  while (fflush(stdout) == 0 && scanf("%15s %d", request, &count) == 2) {
    if (strcmp(request, "text") == 0) {
      text = realloc(text, count);
      sa = realloc(sa, count * sizeof *sa);
      for (int i = 0; i < count; i++)
        if (scanf("%hhu", &text[i]) != 1) return 1;
      if (divsufsort(text, sa, count) != 0) return 1;
      puts("ok");
    } else {
      while (count-- > 0 && scanf("%d", &rank) == 1) printf("%d ", sa[rank]);
      puts("");
    }
  }
  return 0;
}
