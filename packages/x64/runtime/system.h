// What the runtime asks of the operating system: memory, settings, standard streams and a way out.

#ifndef GRAIL_SYSTEM_H
#define GRAIL_SYSTEM_H

#include <stddef.h>
#include <stdint.h>

#define KB ((size_t)1 << 10)
#define MB ((size_t)1 << 20)
#define GB ((size_t)1 << 30)
#define HUGE_PAGE (2 * MB)

static inline size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static inline size_t larger(size_t a, size_t b) { return a > b ? a : b; }

// Zeroed memory that costs nothing until it is touched, aligned to a huge page. Null if there is not that much.
char *reserve(size_t size);
void prefer_huge_pages(char *start, size_t size);
// Gives whole pages back. They read as zero afterwards.
void release(char *start, size_t size);
size_t physical_memory(void);

// A size such as `512m` from an environment variable.
size_t size_setting(const char *variable, size_t otherwise);

_Noreturn void grail_exit(int32_t status);
// Ends the program as an uncaught error of this class would, when there is no room left even to throw one.
_Noreturn void die_of(const char *error);

void flush_output(void);

extern int argument_count;
extern char **arguments;

#endif
