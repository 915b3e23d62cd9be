// Sets up the heap and the stack, and runs the program.

#include "heap.h"
#include "stack.h"

int argument_count;
char **arguments;

int main(int argc, char **argv) {
  argument_count = argc - 1;
  arguments = argv + 1;
  void *stack_top = create_stack();
  create_heap();
  grail_enter(stack_top);
}
