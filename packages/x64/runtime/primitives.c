// The primitives of model/src/base/runtime.ts, but for the streams and those that are libm's functions as they stand.

#include <math.h>
#include <stdio.h>
#include <time.h>

#include "heap.h"

static int64_t nanoseconds(clockid_t clock) {
  struct timespec now;
  clock_gettime(clock, &now);
  return now.tv_sec * 1000000000 + now.tv_nsec;
}

int64_t grail_nanoTime(void) { return nanoseconds(CLOCK_MONOTONIC); }

int64_t grail_currentTimeMillis(void) { return nanoseconds(CLOCK_REALTIME) / 1000000; }

// Copies as much of `text` as fits after the first `length` bytes. Gives the length of the whole.
static int32_t append(Array *into, int32_t length, const char *text) {
  for (; *text; text++, length++)
    if (in_bounds(into, length, 1)) into->elements[length] = *text;
  return length;
}

int32_t grail_argument(int32_t index, Array *into) {
  return index >= 0 && index < argument_count ? append(into, 0, arguments[index]) : -1;
}

// The nth object to be asked gets the nth number of the interpreters' sequence, so that every run is the same.
int32_t grail_identityHash(Object *object) {
  static uint32_t count;
  if (!object) return 0;
  while (!(object->header >> 32)) object->header |= (uint64_t)(++count * 0x9e3779b1 >> 1) << 32;
  return (int32_t)(object->header >> 32);
}

int32_t grail_copyArray(Object *from, int32_t from_offset, Object *to, int32_t to_offset, int32_t count) {
  if (!from || !to) return false;
  const Vtable *source = vtable_of(from), *target = vtable_of(to);
  bool compatible = source == target ? is_array(source) : source->element && target == grail_object_array;
  if (!compatible || !in_bounds((Array *)from, from_offset, count) || !in_bounds((Array *)to, to_offset, count))
    return false;
  size_t unit = source->element_size;
  char *destination = ((Array *)to)->elements + (size_t)to_offset * unit;
  memmove(destination, ((Array *)from)->elements + (size_t)from_offset * unit, (size_t)count * unit);
  if (source->element && contains(&heap.old, to)) dirty_cards(destination, (size_t)count * unit);
  return true;
}

int32_t grail_backtrace(Array *into, Frame top) {
  return into ? (int32_t)trace_stack(top, (int32_t *)into->elements, (size_t)into->length) : 0;
}

int32_t grail_frameText(int32_t number, Array *into) {
  const Position *position = position_numbered(number);
  if (!position) return -1;
  const char *file = at_address(position->file);
  char line[16] = "";
  if (*file && position->line >= 0) snprintf(line, sizeof line, ":%d", position->line);
  const char *pieces[] = {at_address(position->method), "(", *file ? file : "Unknown Source", line, ")"};
  int32_t length = 0;
  for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++) length = append(into, length, pieces[i]);
  return length;
}

// C says that 1 to any power is 1, and so is -1 to an infinite one.
double grail_pow(double (*power)(double, double), double base, double exponent) {
  return isnan(exponent) || (fabs(base) == 1 && isinf(exponent)) ? NAN : power(base, exponent);
}

double grail_widened(long double (*function)(long double), double x) { return (double)function(x); }
