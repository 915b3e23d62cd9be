// What the compiler emits for the runtime to read. src/data.ts and src/sites.ts write it, and src/stubs.ts calls in.

#ifndef GRAIL_PROGRAM_H
#define GRAIL_PROGRAM_H

#include "object.h"

// Roots are counted in words from the frame's stack pointer. Below it lie the registers that an allocation saved,
// and numbers from ARGUMENT_ROOT on stand for words of the argument area.
typedef struct {
  int32_t frame_words;
  int32_t count;
  int32_t roots[];
} StackMap;

enum { ARGUMENT_ROOT = 1 << 20 };

// A return address, and all that there is to know about the frame that it returns to.
typedef struct {
  StaticAddress address;
  StaticAddress handler; // or 0
  StaticAddress map;
  int32_t position; // or NO_POSITION
} Site;

// One line of a stack trace.
typedef struct {
  StaticAddress method;
  StaticAddress file;
  int32_t line;   // or -1
  int32_t caller; // the position of the call that was inlined, or NO_POSITION
} Position;

enum { NO_POSITION = -1 };

// Sites are sorted by address.
extern const Site grail_sites[], grail_sites_end[];
extern const Position grail_positions[], grail_positions_end[];

// The static fields that hold references, and the string constants, which lie end to end.
extern Object *grail_references[], *grail_references_end[];
extern char grail_strings[], grail_strings_end[];
extern Object *grail_arguments[];

// The same tables, for the executable or for code that it has loaded. Each image lies above the one before it, and its
// positions are numbered on from that one's.
typedef struct Image {
  const Site *sites, *sites_end;
  const Position *positions, *positions_end;
  Object **references, **references_end;
  char *strings, *strings_end;
  struct Image *next;
} Image;

extern const Vtable *const grail_object_array; // or null, if the program makes none

// Settings chosen at build time. A heap limit of 0 leaves the choice to the runtime.
extern const uint64_t grail_default_heap_limit;
extern const bool grail_stress;

// Runs the program on another stack, and exits.
_Noreturn void grail_enter(void *stack_top);

#endif
