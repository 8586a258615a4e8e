/* places.h on every system but Windows. */
#include "places.h"

#ifndef _WIN32

#include "../signals.h"
#include "files/text_out.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  MAX_LINKS = 40
};

/* The path of `name` in the folder that holds `path`, or NULL. */
static char *sibling(const char *path, const char *name)
{
  const char *slash = name[0] == '/' ? NULL : strrchr(path, '/');
  char *joined = NULL;
  int folder = slash ? (int)(slash - path) + 1 : 0;
  return asprintf(&joined, "%.*s%s", folder, path, name) < 0 ? NULL : joined;
}

static const char *last_part(const char *path)
{
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

static bool same_file(const struct stat *a, const struct stat *b)
{
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

typedef enum path_kind {
  ORDINARY,
  OWN_DESCRIPTOR,  /* /dev/fd/N */
  OTHER_DESCRIPTOR /* /proc/PID/fd/N */
} path_kind;

static path_kind kind_of(const char *path)
{
  uint64_t number;
  if (!parse_count(last_part(path), &number) || number > INT_MAX) return ORDINARY;
  char *beside = sibling(path, ".");
  struct stat folder, own, link;
  bool known = beside && stat(beside, &folder) == 0 &&
               (stat("/proc/self/fd", &own) == 0 || stat("/dev/fd", &own) == 0);
  free(beside);
  if (!known || folder.st_dev != own.st_dev) return ORDINARY;
  if (same_file(&folder, &own)) return OWN_DESCRIPTOR;
  return lstat(path, &link) == 0 && S_ISLNK(link.st_mode) ? OTHER_DESCRIPTOR : ORDINARY;
}

/* Where the path leads through symbolic links, whether or not a file is there; or NULL. It stops at
 * a descriptor: to replace the file behind one would cut off those who have it open. */
static char *follow_links(const char *path)
{
  char *target = strdup(path), link[PATH_MAX];
  for (int i = 0; target && i < MAX_LINKS && kind_of(target) == ORDINARY; i++) {
    ssize_t length = readlink(target, link, sizeof link - 1);
    if (length < 0) break;
    link[length] = '\0';
    char *next = sibling(target, link);
    free(target);
    target = next;
  }
  return target;
}

static mode_t usual_mode(void)
{
  mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

static bool open_temporary(output *o, mode_t mode)
{
  char *temporary = sibling(o->target, ".berge-XXXXXX");
  if (!temporary) return false;
  signals_hold(true);
  int descriptor = mkostemp(temporary, O_CLOEXEC);
  if (descriptor >= 0) signals_remove_file(o->temporary = temporary, true);
  signals_hold(false);
  if (descriptor >= 0) {
    fchmod(descriptor, mode); /* a file system without modes refuses, which does no harm */
    o->stream = fdopen(descriptor, "w");
  }
  if (o->stream) return true;
  int cause = errno;
  if (descriptor >= 0)
    close(descriptor);
  else
    free(temporary);
  errno = cause;
  return false;
}

bool is_regular_file(const char *path)
{
  struct stat file;
  return stat(path, &file) == 0 && S_ISREG(file.st_mode);
}

bool is_same_regular_file(const char *path, const char *input)
{
  struct stat file, other;
  return stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
         (strcmp(input, "-") == 0 ? fstat(STDIN_FILENO, &other) : stat(input, &other)) == 0 &&
         same_file(&file, &other);
}

/* A stream on a descriptor that the command was started with; or NULL, with errno set. Those that it
 * opens itself are told apart by FD_CLOEXEC, which no inherited one has. */
static FILE *stream_of_descriptor(int descriptor)
{
  int flags = fcntl(descriptor, F_GETFL);
  if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY || fcntl(descriptor, F_GETFD) & FD_CLOEXEC) {
    errno = EBADF;
    return NULL;
  }
  if (descriptor == STDOUT_FILENO) return stdout;
  if (descriptor == STDERR_FILENO) return stderr;
  int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
  FILE *stream = copy < 0 ? NULL : fdopen(copy, "w");
  if (copy >= 0 && !stream) close(copy);
  return stream;
}

static bool is_written_by(const struct stat *file, int descriptor)
{
  struct stat behind;
  return S_ISREG(file->st_mode) && fstat(descriptor, &behind) == 0 && same_file(file, &behind);
}

bool place_open(output *o)
{
  o->target = follow_links(o->path);
  if (!o->target) return false;
  path_kind kind = kind_of(o->target);
  struct stat file;
  if (stat(o->path, &file) != 0) {
    if (kind != ORDINARY && errno == ENOENT) errno = EBADF;
    return errno == ENOENT && open_temporary(o, usual_mode());
  }
  if (is_written_by(&file, STDOUT_FILENO))
    o->stream = stdout;
  else if (is_written_by(&file, STDERR_FILENO))
    o->stream = stderr;
  else if (kind == OWN_DESCRIPTOR)
    o->stream = stream_of_descriptor((int)strtol(last_part(o->target), NULL, 10));
  else if (kind == OTHER_DESCRIPTOR || !S_ISREG(file.st_mode))
    o->stream = fopen(o->path, S_ISREG(file.st_mode) ? "ae" : "we");
  else if (access(o->path, W_OK) == 0)
    return open_temporary(o, file.st_mode & 0777);
  return o->stream != NULL;
}

/* Whether `a` is written directly to the regular file that `b` writes to or will replace. */
static bool shares_file(const output *a, const output *b)
{
  struct stat file;
  return a->stream && b->stream && !a->temporary &&
         (b->temporary ? stat(b->target, &file) : fstat(fileno(b->stream), &file)) == 0 &&
         is_written_by(&file, fileno(a->stream));
}

/* Two targets lie in one folder if the temporary file of the one is found beside the other. */
bool places_collide(const output *a, const output *b)
{
  if (!a->temporary || !b->temporary)
    return a->stream == b->stream || shares_file(a, b) || shares_file(b, a);
  if (strcmp(last_part(a->target), last_part(b->target)) != 0) return false;
  char *beside = sibling(b->target, last_part(a->temporary));
  bool found = beside && access(beside, F_OK) == 0;
  free(beside);
  return found;
}

bool reserve_standard_descriptors(void)
{
  for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
    if (fcntl(descriptor, F_GETFD) < 0 &&
        open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY) != descriptor)
      return false;
  return true;
}

bool place_sync(const output *o)
{
  return fsync(fileno(o->stream)) == 0 || errno == EINVAL;
}

bool place_commit(const output *o)
{
  return rename(o->temporary, o->target) == 0;
}

void place_abandon(const output *o)
{
  unlink(o->temporary);
}

#endif
