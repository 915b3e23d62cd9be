// The minor collection: copies what is live in the nursery to the end of the old generation.

#include "heap.h"

uint8_t grail_cards[CARD_PERIOD / CARD] __attribute__((aligned(WORD)));

// A vtable is aligned, so an odd header can mean "moved, to this address less one".
enum { FORWARDED = 1 };

// The top of the work stack, which holds slots that still point into the nursery.
static Object ***pending;

static inline void defer(Object **slot) {
  *pending = slot;
  pending += contains(&heap.nursery, *slot);
}

static inline Object *promote(Object *object) {
  if (object->header & FORWARDED) return (Object *)(object->header - FORWARDED);
  size_t size = size_of(object);
  Object *copy = (Object *)heap.old.top;
  heap.old.top += size;
  move_object(copy, object, size);
  note_old_object((char *)copy, size);
  object->header = (uintptr_t)copy + FORWARDED;
  visit_references(copy, defer);
  return copy;
}

// Depth first, so that a structure ends up lying much as the program will walk it.
static void evacuate_from(Object **root) {
  Object ***bottom = (Object ***)heap.work;
  pending = bottom;
  for (Object **slot = root;; slot = *--pending) {
    *slot = promote(*slot);
    if (pending == bottom) return;
  }
}

static inline void evacuate(Object **slot) {
  if (contains(&heap.nursery, *slot)) evacuate_from(slot);
}

// Of an array, only the part on the card is scanned.
static void scan_card(size_t offset, size_t old_size) {
  char *start = heap.old.start + offset;
  char *end = heap.old.start + smaller(offset + CARD, old_size);
  char *next = start - (size_t)heap.overhang[offset / CARD] * WORD;
  while (next < end) {
    Object *object = (Object *)next;
    next += size_of(object);
    if (vtable_of(object)->element) {
      Object **first = (Object **)larger((uintptr_t)elements_of(object), (uintptr_t)start);
      Object **last = (Object **)smaller((uintptr_t)next, (uintptr_t)end);
      for (Object **slot = first; slot < last; slot++) evacuate(slot);
    } else {
      visit_references(object, evacuate);
    }
  }
}

// Most cards are clean, so they are read a word at a time. Gives the number of bytes scanned.
static size_t scan_dirty_cards(size_t old_size) {
  size_t scanned = 0;
  for (size_t group = 0; group < smaller(old_size, CARD_PERIOD); group += WORD * CARD) {
    uint64_t *cards = (uint64_t *)card_at(heap.old.start + group);
    if (!*cards) continue;
    for (uint64_t dirty = *cards; dirty; dirty &= dirty - 1) {
      size_t first = group + (size_t)__builtin_ctzll(dirty) / 8 * CARD;
      for (size_t offset = first; offset < old_size; offset += CARD_PERIOD, scanned += CARD) scan_card(offset, old_size);
    }
    *cards = 0;
  }
  return scanned;
}

size_t collect_nursery(Frame top) {
  size_t old_size = used(&heap.old);
  visit_roots(top, evacuate);
  size_t scanned = scan_dirty_cards(old_size);
  return used(&heap.old) - old_size + scanned / 4 + stack_depth(top);
}

void dirty_cards(const void *start, size_t size) {
  for (uintptr_t card = (uintptr_t)start / CARD * CARD; card < (uintptr_t)start + size; card += CARD)
    *card_at((void *)card) = 1;
}
