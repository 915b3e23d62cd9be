// The heap's two generations and its side tables, as the collector's three files share them.
//
// Objects are born in the nursery. A minor collection copies those that live to a small space for survivors, and if
// they live through another, to the old generation. A major collection slides the old generation's live objects
// together. Large arrays are born old.
//
//   | survivors | nursery | spare | old ...        The first and the third change places at each minor collection.

#ifndef GRAIL_HEAP_H
#define GRAIL_HEAP_H

#include <string.h>

#include "stack.h"
#include "system.h"

// A card is 64 words, so its mark bits fill one word. The write barrier dirties the card of each word that it stores.
enum { CARD = 512, CARD_WORDS = CARD / WORD };

// What stress mode fills freed memory with.
enum { POISON = 0xdb };

// The barrier keeps only the low 32 bits of an address, so one fixed table serves the heap and the string constants,
// wherever they lie. Addresses this far apart share a card, which at worst costs a needless scan.
#define CARD_PERIOD (4 * GB)
extern uint8_t grail_cards[CARD_PERIOD / CARD];

static inline uint8_t *card_at(const void *address) { return &grail_cards[(uint32_t)(uintptr_t)address / CARD]; }

// The objects of a space lie from `start` up to `top`.
typedef struct {
  char *start, *top;
  size_t capacity;
} Space;

static inline size_t used(const Space *space) { return (size_t)(space->top - space->start); }

static inline bool contains(const Space *space, const void *address) {
  return (uintptr_t)address - (uintptr_t)space->start < space->capacity;
}

// What a major collection knows of a card of the old generation.
typedef struct {
  uint64_t live;     // a bit for each word of a live object
  char *destination; // where the first of those words is going
} Marks;

typedef struct {
  Space nursery, survivors, spare, old;
  uint32_t *overhang; // for each old card, how many words before it the object that covers its first word starts
  Marks *marks;       // for each old card; all zero between collections
  void **work;        // the stack that takes the place of recursion, with room for every word of the heap
} Heap;

extern Heap heap;

// Records where an old object lies, so that a dirty card can be scanned without its neighbours.
static inline void note_old_object(const char *object, size_t size) {
  size_t offset = (size_t)(object - heap.old.start);
  for (size_t card = round_up(offset, CARD); card < offset + size; card += CARD)
    heap.overhang[card / CARD] = (uint32_t)((card - offset) / WORD);
}

// Most objects are a few words, for which a call costs more than the copy. The two may overlap if `to` is lower.
static inline void move_object(void *to, const void *from, size_t size) {
  if (size > 16 * WORD) {
    memmove(to, from, size);
    return;
  }
  for (size_t i = 0; i < size / WORD; i++) ((volatile uint64_t *)to)[i] = ((const uint64_t *)from)[i];
}

void create_heap(void);

// Leaves nothing live in the nursery, and with `promote_all` nothing young at all. Gives a measure of the work, in
// bytes copied or scanned.
size_t collect_young(Frame top, bool promote_all);

// Compacts the old generation. No young object may be live.
void collect_old(Frame top);

// The write barrier, for a run of words.
void dirty_cards(const void *start, size_t size);

#endif
