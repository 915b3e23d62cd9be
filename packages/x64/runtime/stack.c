// The stack: its limit, and finding roots, handlers and positions in it by return address.

#include "stack.h"

#include "system.h"

#define DEFAULT_STACK (8 * MB)
// Each fault under way may use this much below the limit, to make its exception.
#define FAULT_RESERVE (128 * KB)
#define MOST_FAULTS 3
// For the frames that do not check the limit: small ones, and those of the runtime and libc.
#define UNCHECKED_RESERVE (128 * KB)

char *grail_stack_limit;
int32_t grail_faults;
// The frame of `grail_enter`, where every walk ends.
static Frame outermost;

Image first_image = {grail_sites,      grail_sites_end,      grail_positions, grail_positions_end,
                     grail_references, grail_references_end, grail_strings,   grail_strings_end,   NULL};

const Position *position_numbered(int32_t number) {
  for (const Image *image = &first_image; image && number >= 0; image = image->next) {
    if (number < image->positions_end - image->positions) return &image->positions[number];
    number -= (int32_t)(image->positions_end - image->positions);
  }
  return NULL;
}

void *create_stack(void) {
  size_t reserves = UNCHECKED_RESERVE + MOST_FAULTS * FAULT_RESERVE;
  size_t size = round_up(size_setting("GRAIL_STACK", DEFAULT_STACK), 64 * KB);
  char *bottom = reserve(reserves + size + WORD);
  if (!bottom) die_of("OutOfMemoryError: no room for the stack");
  grail_stack_limit = bottom + reserves;
  outermost = (Frame)(grail_stack_limit + size) - 1;
  return outermost + 1;
}

size_t stack_depth(Frame top) { return (size_t)(outermost - top) * WORD; }

void grail_begin_fault(bool is_overflow) {
  if (++grail_faults > MOST_FAULTS) die_of(is_overflow ? "StackOverflowError" : "OutOfMemoryError");
  grail_stack_limit -= FAULT_RESERVE;
}

void grail_end_fault(void) {
  grail_faults--;
  grail_stack_limit += FAULT_RESERVE;
}

static const Site *search_sites(uintptr_t address) {
  const Image *image = &first_image;
  // An image's strings lie after its code.
  while (image->next && address > (uintptr_t)image->strings) image = image->next;
  const Site *site = image->sites;
  for (size_t count = (size_t)(image->sites_end - site); count > 1; count -= count / 2)
    if (site[count / 2].address <= address) site += count / 2;
  return site;
}

// The table is sorted, so it needs no work at start-up, and a cache spares nearly every search.
static inline const Site *site_of(Frame frame) {
  enum { CACHED = 2048 };
  static Site cache[CACHED];
  Site *cached = &cache[*frame / 4 % CACHED];
  if (cached->address != *frame) *cached = *search_sites(*frame);
  return cached;
}

static inline const StackMap *map_of(const Site *site) { return at_address(site->map); }

static inline Frame caller_of(Frame frame, const Site *site) { return frame + 1 + map_of(site)->frame_words; }

void visit_roots(Frame top, Visitor *visit) {
  for (Frame frame = top; frame != outermost;) {
    const Site *site = site_of(frame);
    const StackMap *map = map_of(site);
    for (int32_t i = 0; i < map->count; i++) {
      int32_t root = map->roots[i];
      bool is_slot = root >= 0 && root < ARGUMENT_ROOT;
      // Further out, an allocation is one that failed and is about to throw, so only its slots still matter.
      if (!is_slot && frame != top) continue;
      visit(root >= ARGUMENT_ROOT ? &grail_arguments[root - ARGUMENT_ROOT] : (Object **)(frame + 1 + root));
    }
    frame = caller_of(frame, site);
  }
  for (const Image *image = &first_image; image; image = image->next) {
    for (Object **global = image->references; global != image->references_end; global++) visit(global);
    for (char *string = image->strings; string != image->strings_end; string += size_of((Object *)string))
      visit_references((Object *)string, visit);
  }
}

// The ABI returns this in %rax and %rdx.
typedef struct {
  uintptr_t handler;
  uintptr_t *stack_pointer;
} Landing;

// The search always ends, because `grail_enter` has a handler.
Landing grail_find_handler(Frame frame) {
  const Site *site = site_of(frame);
  for (; !site->handler; site = site_of(frame)) frame = caller_of(frame, site);
  return (Landing){site->handler, frame + 1};
}

size_t trace_stack(Frame top, int32_t *positions, size_t capacity) {
  size_t count = 0;
  for (Frame frame = top; frame != outermost && count < capacity;) {
    const Site *site = site_of(frame);
    for (int32_t at = site->position; at != NO_POSITION && count < capacity; at = position_numbered(at)->caller)
      positions[count++] = at;
    frame = caller_of(frame, site);
  }
  return count;
}
