// The minor collection: copies the young objects that are live to the spare space or the end of the old generation.

#include "heap.h"

uint8_t grail_cards[CARD_PERIOD / CARD] __attribute__((aligned(WORD)));

// A vtable is aligned, so an odd header can mean "moved, to this address less one".
enum { FORWARDED = 1 };

// The nursery and the survivors, which lie side by side.
static Space condemned;
// How far the spare space may be filled.
static char *spare_end;
// The top of the work stack, which holds slots that still point to condemned objects.
static Object ***pending;

static inline void defer(Object **slot) {
  *pending = slot;
  pending += contains(&condemned, *slot);
}

static inline Object *allocate_copy(const Object *object, size_t size) {
  bool stays_young = size <= (size_t)(spare_end - heap.spare.top) && contains(&heap.nursery, object);
  Space *space = stays_young ? &heap.spare : &heap.old;
  char *copy = space->top;
  space->top += size;
  if (!stays_young) note_old_object(copy, size);
  return (Object *)copy;
}

static inline Object *forward(Object *object) {
  if (object->header & FORWARDED) return (Object *)(object->header - FORWARDED);
  size_t size = size_of(object);
  Object *copy = allocate_copy(object, size);
  move_object(copy, object, size);
  object->header = (uintptr_t)copy + FORWARDED;
  visit_references(copy, defer);
  return copy;
}

// An old object that still points to a young one must be scanned next time too.
static inline void remember(Object **slot) {
  if (contains(&heap.spare, *slot) && contains(&heap.old, slot)) *card_at(slot) = 1;
}

// Depth first, so that a structure ends up lying much as the program will walk it.
static void evacuate_from(Object **root) {
  Object ***bottom = (Object ***)heap.work;
  pending = bottom;
  for (Object **slot = root;; slot = *--pending) {
    *slot = forward(*slot);
    remember(slot);
    if (pending == bottom) return;
  }
}

static inline void evacuate(Object **slot) {
  if (contains(&condemned, *slot)) evacuate_from(slot);
  else remember(slot);
}

// Of an array, only the part on the card is scanned.
static void scan_card(size_t offset) {
  char *start = heap.old.start + offset;
  char *end = heap.old.start + smaller(offset + CARD, used(&heap.old));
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

// Most cards are clean, so they are read a word at a time. The old generation grows meanwhile, and a card that is
// cleaned must be scanned as far as it is filled by then. Gives the number of bytes scanned.
static size_t scan_dirty_cards(void) {
  size_t scanned = 0, end = smaller(used(&heap.old), CARD_PERIOD);
  for (size_t group = 0; group < end; group += WORD * CARD) {
    uint64_t *cards = (uint64_t *)card_at(heap.old.start + group), dirty = *cards;
    if (dirty) *cards = 0;
    for (; dirty; dirty &= dirty - 1) {
      size_t offset = group + (size_t)__builtin_ctzll(dirty) / 8 * CARD;
      for (; offset < used(&heap.old); offset += CARD_PERIOD, scanned += CARD) scan_card(offset);
    }
  }
  return scanned;
}

size_t collect_young(Frame top, bool promote_all) {
  size_t old_size = used(&heap.old);
  condemned.start = heap.survivors.start < heap.nursery.start ? heap.survivors.start : heap.nursery.start;
  condemned.capacity = heap.survivors.capacity + heap.nursery.capacity;
  heap.spare.top = heap.spare.start;
  spare_end = heap.spare.start + (promote_all ? 0 : heap.spare.capacity);
  size_t scanned = scan_dirty_cards();
  visit_roots(top, evacuate);
  Space vacated = heap.survivors;
  heap.survivors = heap.spare;
  heap.spare = vacated;
  if (grail_stress) memset(vacated.start, POISON, used(&vacated));
  return used(&heap.survivors) + used(&heap.old) - old_size + scanned / 4 + stack_depth(top);
}

void dirty_cards(const void *start, size_t size) {
  for (uintptr_t card = (uintptr_t)start / CARD * CARD; card < (uintptr_t)start + size; card += CARD)
    *card_at((void *)card) = 1;
}
