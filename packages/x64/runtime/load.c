// The primitive `load`. The toolkit checks and links the code, in a process of its own, and sends back an image.
// src/linked/loading.ts writes what is read here.
//
// Every message is a 32-bit size and then that many bytes. The program first sends its addresses and its manifest. For
// each request it then gets a text, an offset into its room, and the image to put there, which is empty if there is nothing new.

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include "stack.h"
#include "system.h"

typedef struct {
  char *program, *script; // the command that starts the toolkit
  const char *addresses, *manifest, *manifest_end;
  char *room;
  size_t room_size;
} Loader;

// Only a loadable executable has one.
extern const Loader grail_loader __attribute__((weak));
extern char **environ;

// Fills a slot that no code has read so far.
typedef struct {
  StaticAddress vtable;
  int32_t itable; // its offset in the vtable, or 0 for a slot of the vtable itself
  int32_t slot;
  StaticAddress function;
} Patch;

typedef struct {
  Image image;
  const Patch *patches, *patches_end;
  Object *result;
} Header;

enum { TOOLKIT_DESCRIPTOR = 3, NOT_STARTED = -1, LOST = -2 };
static int channel = NOT_STARTED;

static bool transfer(void *start, size_t size, bool is_sending) {
  for (char *bytes = start; size > 0;) {
    ssize_t done = is_sending ? send(channel, bytes, size, MSG_NOSIGNAL) : recv(channel, bytes, size, 0);
    if (done < 0 && errno == EINTR) continue;
    if (done <= 0) return false;
    bytes += done;
    size -= (size_t)done;
  }
  return true;
}

static bool send_message(const char *start, const char *end) {
  uint32_t size = (uint32_t)(end - start);
  return transfer(&size, sizeof size, true) && transfer((void *)start, size, true);
}

static bool receive_message(void *into, size_t capacity, uint32_t *size) {
  return transfer(size, sizeof *size, false) && *size <= capacity && transfer(into, *size, false);
}

// The toolkit gets neither the program's input nor its output. It ends when the program does.
static bool start_toolkit(void) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) return false;
  char *chosen = getenv("GRAIL_TOOLKIT");
  char *usual[] = {grail_loader.program, grail_loader.script, "serve-loads", NULL};
  char **command = chosen && *chosen ? (char *[]){chosen, "serve-loads", NULL} : usual;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], TOOLKIT_DESCRIPTOR);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  bool started = posix_spawnp(NULL, command[0], &actions, NULL, command, environ) == 0;
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  // If a standard stream is closed, the socket has taken its place, and the program would read or write it.
  channel = fcntl(ends[0], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(ends[0]);
  return started && send_message(grail_loader.addresses, grail_loader.manifest) &&
         send_message(grail_loader.manifest, grail_loader.manifest_end);
}

// An image starts with the size of its code and the address of its header.
static bool install(char *start, Object **result) {
  const uint32_t *preamble = (const uint32_t *)start;
  if (mprotect(start, preamble[0], PROT_READ | PROT_EXEC) != 0) return false;
  Header *header = (Header *)at_address(preamble[1]);
  Image *last = &first_image;
  while (last->next) last = last->next;
  last->next = &header->image;
  for (const Patch *patch = header->patches; patch != header->patches_end; patch++) {
    char *table = (char *)at_address(patch->vtable);
    if (patch->itable) table = *(char **)(table + patch->itable);
    *(uint64_t *)(table + patch->slot) = patch->function;
  }
  *result = header->result;
  return true;
}

static bool ask(const Array *request, char *text, size_t capacity, uint32_t *length, Object **result) {
  uint32_t offset, size;
  return (channel != NOT_STARTED || start_toolkit()) &&
         send_message(request->elements, request->elements + request->length) &&
         receive_message(text, capacity, length) && receive_message(&offset, sizeof offset, &size) &&
         offset <= grail_loader.room_size &&
         receive_message(grail_loader.room + offset, grail_loader.room_size - offset, &size) &&
         (size == 0 || install(grail_loader.room + offset, result));
}

Object *grail_load(const Array *request, Array *reply) {
  static const char failure[] = "!LinkageError the toolkit cannot be reached to load code: set GRAIL_TOOLKIT to its command";
  static char text[64 * KB];
  if (!request || !reply || !&grail_loader) return NULL;
  flush_output();
  Object *result = NULL;
  uint32_t length;
  if (channel == LOST || !ask(request, text, sizeof text, &length, &result)) {
    if (channel >= 0) close(channel);
    channel = LOST;
    memcpy(text, failure, length = sizeof failure - 1);
  }
  memcpy(reply->elements, text, smaller(length, (size_t)reply->length));
  return result;
}
