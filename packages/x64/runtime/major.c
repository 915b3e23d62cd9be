// The major collection: marks the old generation's live words, then slides its objects down, in place and in order.
//
// An object's new address is a count of the live words before it, so one pass both moves objects and updates them.

#include "heap.h"

// A long array is scanned this many elements at a time, which keeps the work stack short.
enum { SLICE = 256 };

// The top of the work stack. It holds objects to mark, and the rest of an array as the array under an odd number.
static void **pending;

// Nothing below this address has anywhere to go.
static char *first_gap;

static inline size_t word_of(const void *address) { return (size_t)((const char *)address - heap.old.start) / WORD; }

static inline uint64_t bits_below(size_t count) { return ((uint64_t)1 << count) - 1; }

// Baseline x86-64 has no instruction for this.
static inline size_t count_bits(uint64_t bits) {
  bits -= bits >> 1 & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
  return ((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56;
}

static inline bool is_marked(const Object *object) {
  return heap.marks[word_of(object) / CARD_WORDS].live >> word_of(object) % CARD_WORDS & 1;
}

static inline void set_marks(const Object *object) {
  size_t first = word_of(object), end = first + size_of(object) / WORD;
  Marks *marks = &heap.marks[first / CARD_WORDS];
  uint64_t bits = ~bits_below(first % CARD_WORDS);
  for (; marks < &heap.marks[end / CARD_WORDS]; bits = ~(uint64_t)0) marks++->live |= bits;
  marks->live |= bits & bits_below(end % CARD_WORDS);
}

static inline void defer(Object **slot) {
  *pending = *slot;
  pending += contains(&heap.old, *slot);
}

static void defer_slice(Object *array, size_t from) {
  size_t length = (size_t)((Array *)array)->length, end = smaller(from + SLICE, length);
  if (end < length) {
    *pending++ = array;
    *pending++ = (void *)(2 * end + 1);
  }
  for (size_t i = from; i < end; i++) defer(&elements_of(array)[i]);
}

static void mark_from(Object **root) {
  pending = heap.work;
  defer(root);
  while (pending != heap.work) {
    void *next = *--pending;
    if ((uintptr_t)next % 2) {
      defer_slice(*--pending, (uintptr_t)next / 2);
    } else if (!is_marked(next)) {
      set_marks(next);
      if (vtable_of(next)->element) defer_slice(next, 0);
      else visit_references(next, defer);
    }
  }
}

static void plan_destinations(size_t cards) {
  char *destination = heap.old.start;
  for (Marks *marks = heap.marks; marks < heap.marks + cards; marks++) {
    marks->destination = destination;
    destination += count_bits(marks->live) * WORD;
  }
  size_t full = 0;
  while (!~heap.marks[full].live) full++;
  first_gap = heap.old.start + full * CARD + (size_t)__builtin_ctzll(~heap.marks[full].live) * WORD;
}

// String constants and null lie below the heap, so they stay as they are too.
static inline void update(Object **slot) {
  if ((uintptr_t)*slot < (uintptr_t)first_gap) return;
  size_t word = word_of(*slot);
  const Marks *marks = &heap.marks[word / CARD_WORDS];
  *slot = (Object *)(marks->destination + count_bits(marks->live & bits_below(word % CARD_WORDS)) * WORD);
}

// The first live object at or after an address, or the top of the generation.
static inline char *next_live(char *address, size_t cards) {
  size_t card = word_of(address) / CARD_WORDS;
  uint64_t live = heap.marks[card].live & ~bits_below(word_of(address) % CARD_WORDS);
  for (; !live; live = heap.marks[card].live)
    if (++card == cards) return heap.old.top;
  return heap.old.start + card * CARD + (size_t)__builtin_ctzll(live) * WORD;
}

static void slide(size_t cards) {
  char *to = heap.old.start;
  for (; to < first_gap; to += size_of((Object *)to)) visit_references((Object *)to, update);
  for (char *from = next_live(to, cards); from < heap.old.top;) {
    size_t size = size_of((Object *)from);
    visit_references((Object *)from, update);
    move_object(to, from, size);
    note_old_object(to, size);
    to += size;
    from = next_live(from + size, cards);
  }
  heap.old.top = to;
}

void collect_old(Frame top) {
  size_t cards = used(&heap.old) / CARD + 1;
  visit_roots(top, mark_from);
  plan_destinations(cards);
  // While the heap only grows, marking finds that there is nothing else to do.
  if (first_gap < heap.old.top) {
    visit_roots(top, update);
    slide(cards);
  }
  memset(heap.marks, 0, cards * sizeof(Marks));
}
