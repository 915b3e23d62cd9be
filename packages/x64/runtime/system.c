// Memory from the operating system, settings from the environment, and the end of the process.

#include "system.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "object.h"

char *reserve(size_t size) {
  int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE;
  char *start = mmap(NULL, size + HUGE_PAGE, PROT_READ | PROT_WRITE, flags, -1, 0);
  return start == MAP_FAILED ? NULL : (char *)round_up((uintptr_t)start, HUGE_PAGE);
}

void prefer_huge_pages(char *start, size_t size) { madvise(start, size, MADV_HUGEPAGE); }

void release(char *start, size_t size) {
  if (madvise(start, size, MADV_DONTNEED) != 0) memset(start, 0, size);
}

size_t physical_memory(void) { return (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE); }

size_t size_setting(const char *variable, size_t otherwise) {
  const char *text = getenv(variable);
  if (!text || !*text) return otherwise;
  char *rest;
  size_t number = strtoull(text, &rest, 10);
  int letter = tolower((unsigned char)*rest);
  size_t unit = letter == 'k' ? KB : letter == 'm' ? MB : letter == 'g' ? GB : 1;
  if (unit > 1) rest++;
  if (isdigit((unsigned char)*text) && !*rest && number > 0 && number <= 1024 * GB / unit) return number * unit;
  fprintf(stderr, "error: %s must be a size such as 512k, 64m or 2g, up to 1024g, not \"%s\"\n", variable, text);
  exit(2);
}

void grail_exit(int32_t status) {
  flush_output();
  exit(status);
}

void die_of(const char *error) {
  flush_output();
  fprintf(stderr, "Exception in thread \"main\" java.lang.%s\n", error);
  exit(1);
}
