/* Opening a file, with the system's libraries to unpack it. */
#include "files/system/files.h"
#include "files/system/unpackers.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct file {
  int descriptor;
  const char *name;
} file;

static berge_status read_file(void *context, char *bytes, size_t capacity, size_t *count,
                              read_error *error)
{
  file *f = context;
  const unsigned asked = capacity < INT_MAX ? (unsigned)capacity : INT_MAX;
  ssize_t got;
  do got = read(f->descriptor, bytes, asked);
  while (got < 0 && errno == EINTR);
  *count = got > 0 ? (size_t)got : 0;
  if (got >= 0) return BERGE_OK;
  return read_fail(error, BERGE_INVALID, f->name, 0, "cannot read: %s", strerror(errno));
}

static void close_file(void *context)
{
  file *f = context;
  if (f->descriptor != STDIN_FILENO) close(f->descriptor);
  free(f);
}

static berge_status open_unpacker(void *context, const char *kind, const byte_source *below,
                                  unpacker *made, read_error *error)
{
  (void)context;
  return strcmp(kind, "gzip") == 0 ? open_gzip(below, made, error)
                                   : open_archive(kind, below, made, error);
}

berge_status source_open(const char *path, byte_source *source, read_error *error)
{
  *source = (byte_source){0};
  bool standard = strcmp(path, "-") == 0;
  const char *name = standard ? "standard input" : path;
  file *f = calloc(1, sizeof *f);
  if (!f) return read_fail(error, BERGE_NO_MEMORY, name, 0, "out of memory");
  *f = (file){open_for_reading(path), name};
  if (f->descriptor < 0) {
    berge_status status = errno == ENOMEM ? BERGE_NO_MEMORY : BERGE_INVALID;
    read_fail(error, status, name, 0, "cannot open: %s", strerror(errno));
    free(f);
    return status;
  }
  *source = (byte_source){.read = read_file, .close = close_file, .context = f, .name = name};
  struct stat facts;
  if (fstat(f->descriptor, &facts) == 0 && S_ISREG(facts.st_mode))
    source->size = (uint64_t)facts.st_size;
  return source_unpack(source, &(unpack_tools){open_unpacker, NULL, xml_expat}, error);
}
