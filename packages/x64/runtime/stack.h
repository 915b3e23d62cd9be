// The program's own stack, and the walk over its frames that the collector, exceptions and stack traces share.

#ifndef GRAIL_STACK_H
#define GRAIL_STACK_H

#include "program.h"

// A frame is known by where its return address lies: the one that returns *to* it. Its slots come right after.
typedef uintptr_t *Frame;

// How many calls of `Entries.stackOverflow` and `Entries.outOfMemory` are under way.
extern int32_t grail_faults;

// The executable, which leads to all that it has loaded.
extern Image first_image;

// Null if there is none with this number.
const Position *position_numbered(int32_t number);

void *create_stack(void);
size_t stack_depth(Frame top);

// Visits every root: the frames' from `top` outwards, the static fields, and the fields of string constants.
void visit_roots(Frame top, Visitor *visit);

// Stores the position of each frame from `top` outwards, inlined ones too, as many as fit. Gives how many.
size_t trace_stack(Frame top, int32_t *positions, size_t capacity);

#endif
