// Objects as compiled code lays them out. tables/src/memory/layout.ts is the other half of this contract.

#ifndef GRAIL_OBJECT_H
#define GRAIL_OBJECT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { WORD = 8 };

// The executable is not position-independent, so an address in it fits in 32 bits.
typedef uint32_t StaticAddress;

static inline const void *at_address(StaticAddress address) { return (const void *)(uintptr_t)address; }

typedef struct {
  const void *tag;
  const void *element; // null unless this is a class of arrays of references
  uint32_t size;       // of an instance, or 0 for an array
  union {
    StaticAddress references; // an instance's: the offsets of its reference fields, and then a 0
    uint32_t element_size;    // an array's
  };
} Vtable;

// The low half of the header is the vtable, and the high half is the identity hash, or 0 until it is asked for.
typedef struct {
  uint64_t header;
} Object;

typedef struct {
  uint64_t header;
  int64_t length;
  char elements[];
} Array;

static inline const Vtable *vtable_of(const Object *object) { return at_address((StaticAddress)object->header); }

static inline bool is_array(const Vtable *vtable) { return vtable->size == 0; }

static inline size_t round_up(size_t size, size_t unit) { return (size + unit - 1) / unit * unit; }

static inline size_t size_of(const Object *object) {
  const Vtable *vtable = vtable_of(object);
  if (!is_array(vtable)) return vtable->size;
  return round_up(sizeof(Array) + (size_t)((const Array *)object)->length * vtable->element_size, WORD);
}

// Whether `count` elements from `offset` on lie inside an array that is not null.
static inline bool in_bounds(const Array *array, int32_t offset, int32_t count) {
  return array && offset >= 0 && count >= 0 && (int64_t)offset + count <= array->length;
}

static inline Object **elements_of(Object *array) { return (Object **)((Array *)array)->elements; }

typedef void Visitor(Object **slot);

// Visits each word of an object that holds a reference or null. Inlining makes `visit` a direct call.
static inline __attribute__((always_inline)) void visit_references(Object *object, Visitor *visit) {
  const Vtable *vtable = vtable_of(object);
  if (!is_array(vtable)) {
    for (const uint32_t *offset = at_address(vtable->references); *offset; offset++)
      visit((Object **)((char *)object + *offset));
  } else if (vtable->element) {
    Object **end = elements_of(object) + ((Array *)object)->length;
    for (Object **slot = elements_of(object); slot < end; slot++) visit(slot);
  }
}

#endif
