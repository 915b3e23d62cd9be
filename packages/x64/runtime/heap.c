// Allocation, and the policy: when to collect, how large each generation is, and when memory has run out.

#include "heap.h"

// The nursery is zeroed this much at a time, just ahead of the program, which so finds it in the fastest cache.
#define CHUNK (16 * KB)
#define SMALLEST_NURSERY (2 * MB)
// The nursery grows beyond this only in proportion to the live data.
#define ROOMY_NURSERY (32 * MB)
#define LARGEST_NURSERY (256 * MB)
// Young objects that do not fit in this are promoted early.
#define SURVIVORS (4 * MB)
// The least that the old generation may grow by between two major collections.
#define HEADROOM (24 * MB)
// A program that is out of memory gets this much nursery at a time, in which to make the error and handle it...
#define GRACE (64 * KB)
// ...and is ended if it holds on to this much beyond its limit.
#define OVERDRAFT (64 * MB)
// No object smaller than this is born old, so compiled code can initialise one without the barrier.
#define SMALL_OBJECT (16 * KB)

Heap heap;
// Compiled code allocates from its heap pointer up to here.
char *grail_allocation_limit;

static size_t limit;         // on live data
static size_t live;          // at the last major collection
static size_t major_trigger; // the size of the old generation at which the next is due
static size_t nursery_size;  // the part of the nursery's capacity in use
static size_t old_touched;   // beyond this the old generation is known to be zero

static Space empty_space(char *start, size_t capacity) { return (Space){start, start, capacity}; }

static bool reserve_heap(void) {
  size_t nursery = smaller(round_up(larger(limit / 4, SMALLEST_NURSERY), HUGE_PAGE), LARGEST_NURSERY);
  size_t young = SURVIVORS + nursery + SURVIVORS;
  size_t old = round_up(limit + OVERDRAFT + 2 * young, HUGE_PAGE);
  size_t marks = round_up((old / CARD + 1) * sizeof(Marks), HUGE_PAGE);
  size_t overhang = round_up(old / CARD * sizeof(uint32_t), HUGE_PAGE);
  char *start = reserve(young + old + marks + overhang + old);
  if (!start) return false;
  heap.survivors = empty_space(start, SURVIVORS);
  heap.nursery = empty_space(start + SURVIVORS, nursery);
  heap.spare = empty_space(start + SURVIVORS + nursery, SURVIVORS);
  heap.old = empty_space(start + young, old);
  heap.marks = (Marks *)(heap.old.start + old);
  heap.overhang = (uint32_t *)((char *)heap.marks + marks);
  heap.work = (void **)((char *)heap.overhang + overhang);
  // A short program should not wait for a huge page to be cleared.
  prefer_huge_pages(start, SURVIVORS);
  prefer_huge_pages(heap.nursery.start + HUGE_PAGE, nursery - HUGE_PAGE + SURVIVORS + old);
  return true;
}

void create_heap(void) {
  limit = size_setting("GRAIL_HEAP", grail_default_heap_limit ? grail_default_heap_limit : physical_memory() / 4);
  for (; !reserve_heap(); limit /= 2)
    if (limit < MB) die_of("OutOfMemoryError: no room for the heap");
  nursery_size = SMALLEST_NURSERY;
  major_trigger = smaller(HEADROOM, limit);
}

// A collection costs the same however much garbage there is, so a dear one calls for a larger nursery. After a cheap
// one, a smaller nursery is kinder to the cache.
static void resize_nursery(size_t work) {
  size_t size = nursery_size;
  if (work > size / 64) size *= 2;
  else if (work < size / 1024) size /= 2;
  size = smaller(larger(size, live / 8), larger(ROOMY_NURSERY, live / 2));
  nursery_size = smaller(round_up(size, SMALLEST_NURSERY), heap.nursery.capacity);
}

static size_t collect_minor(Frame top, bool promote_all) {
  size_t work = collect_young(top, promote_all);
  old_touched = larger(old_touched, used(&heap.old));
  return work;
}

// Comes right after a minor collection.
static void collect_major(Frame top) {
  if (used(&heap.survivors) > 0) collect_minor(top, true);
  size_t before = used(&heap.old);
  collect_old(top);
  live = used(&heap.old);
  if (grail_stress) memset(heap.old.top, POISON, before - live);
}

// Lets the old generation grow in proportion to what it holds, and gives back the memory that it will not reach.
static void resize_old(size_t request) {
  size_t wanted = live + request;
  major_trigger = smaller(wanted + larger(wanted / 4 * 3, HEADROOM), limit);
  size_t kept = round_up(larger(major_trigger, live) + ROOMY_NURSERY, HUGE_PAGE);
  if (old_touched <= kept) return;
  size_t spare = round_up(old_touched - kept, HUGE_PAGE);
  release(heap.old.start + kept, spare);
  release((char *)heap.marks, round_up(old_touched / CARD * sizeof(Marks), HUGE_PAGE));
  release((char *)heap.work, kept + spare);
  release(heap.nursery.start, heap.nursery.capacity);
  old_touched = kept;
}

// Empties the nursery. Tells whether the live data and `request` more bytes are within the limit.
static bool collect(Frame top, size_t request) {
  resize_nursery(collect_minor(top, false));
  if (grail_stress) memset(heap.nursery.start, POISON, used(&heap.nursery));
  heap.nursery.top = heap.nursery.start;
  if (used(&heap.old) + used(&heap.survivors) + request <= major_trigger) return true;
  collect_major(top);
  if (live > limit + OVERDRAFT) die_of("OutOfMemoryError: Java heap space");
  bool fits = live + request <= limit;
  resize_old(fits ? request : 0);
  if (live > limit) nursery_size = GRACE;
  return fits;
}

// Collects at every allocation while that is cheap, and otherwise in inverse proportion to the cost. The nursery
// is not rewound, so a stale pointer finds poison and not a newer object.
static void stress(Frame top) {
  static size_t since_minor, since_major;
  static char *poisoned;
  if (++since_minor <= stack_depth(top) / (2 * KB) + used(&heap.old) / MB) return;
  since_major += since_minor;
  since_minor = 0;
  collect_minor(top, false);
  if (!poisoned || poisoned > heap.nursery.top) poisoned = heap.nursery.start;
  memset(poisoned, POISON, (size_t)(heap.nursery.top - poisoned));
  poisoned = heap.nursery.top;
  // Some objects must stay old across a minor collection, or the barrier would go untested.
  if (since_major <= 2 + (used(&heap.old) + stack_depth(top)) / (KB / 2)) return;
  since_major = 0;
  collect_major(top);
}

static char *allocate_old(size_t size) {
  char *object = heap.old.top;
  memset(object, 0, smaller(size, old_touched - used(&heap.old)));
  heap.old.top += size;
  old_touched = larger(old_touched, used(&heap.old));
  note_old_object(object, size);
  grail_allocation_limit = heap.old.top;
  return object;
}

static char *allocate_young(size_t size) {
  char *room = heap.nursery.top;
  size_t granted = grail_stress ? size : larger(size, smaller(CHUNK, nursery_size - used(&heap.nursery)));
  grail_allocation_limit = heap.nursery.top += granted;
  return memset(room, 0, granted);
}

// The slow path of every allocation. Gives the new heap pointer, with at least `size` zeroed bytes between it and
// the allocation limit, or null if memory has run out.
char *grail_find_room(size_t size, Frame top) {
  grail_allocation_limit = NULL;
  if (size > larger(limit, SMALL_OBJECT)) return NULL;
  if (grail_stress) stress(top);
  if (size > larger(nursery_size / 4, SMALL_OBJECT)) {
    bool fits = used(&heap.old) + size <= major_trigger || collect(top, size);
    return fits ? allocate_old(size) : NULL;
  }
  bool fits = used(&heap.nursery) + size <= nursery_size || collect(top, 0);
  return fits || grail_faults > 0 ? allocate_young(size) : NULL;
}
