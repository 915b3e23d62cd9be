// The primitives for the standard streams. Only standard output is buffered.

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "object.h"
#include "system.h"

static char buffer[32 * KB];
static size_t buffered;

// As with a `PrintStream`, what cannot be written is dropped.
static void write_fully(int descriptor, const char *bytes, size_t count) {
  while (count > 0) {
    ssize_t written = write(descriptor, bytes, count);
    if (written < 0 && errno == EINTR) continue;
    if (written <= 0) return;
    bytes += written;
    count -= (size_t)written;
  }
}

void flush_output(void) {
  write_fully(STDOUT_FILENO, buffer, buffered);
  buffered = 0;
}

static bool is_watched(void) {
  static int terminal = -1;
  if (terminal < 0) terminal = isatty(STDOUT_FILENO);
  return terminal;
}

void grail_write(int32_t stream, const Array *bytes, int32_t offset, int32_t count) {
  if (!in_bounds(bytes, offset, count)) return;
  size_t size = (size_t)count;
  bool direct = stream == STDERR_FILENO || size > sizeof buffer || is_watched();
  if (direct || buffered + size > sizeof buffer) flush_output();
  if (direct) {
    write_fully(stream == STDERR_FILENO ? STDERR_FILENO : STDOUT_FILENO, bytes->elements + offset, size);
  } else {
    memcpy(buffer + buffered, bytes->elements + offset, size);
    buffered += size;
  }
}

int32_t grail_read(Array *bytes, int32_t offset, int32_t count) {
  if (!in_bounds(bytes, offset, count)) return -1;
  if (count == 0) return 0;
  flush_output();
  ssize_t got;
  do got = read(STDIN_FILENO, bytes->elements + offset, (size_t)count);
  while (got < 0 && errno == EINTR);
  return got > 0 ? (int32_t)got : -1;
}
