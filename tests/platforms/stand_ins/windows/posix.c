#include <stdio.h>

#ifdef _WIN32

#include "files/system/files.h"
#include "glob.h"
#include "posix.h"

#include <dirent.h>
#include <io.h>
#include <stdlib.h>
#include <string.h>

/* A stream in memory is a temporary file, which is copied out. Each thread may have a few. */
typedef struct memory_stream {
  FILE *file;
  char *buffer, **text; /* one of the two */
  size_t room, *size;
} memory_stream;

enum {
  MOST_STREAMS = 4
};

static _Thread_local memory_stream streams[MOST_STREAMS];

static memory_stream *stream_of(const FILE *file)
{
  for (size_t i = 0; i < MOST_STREAMS; i++)
    if (streams[i].file == file) return &streams[i];
  return NULL;
}

static FILE *open_stream(memory_stream wanted)
{
  memory_stream *s = stream_of(NULL);
  if (!s) return NULL;
  *s = wanted;
  return s->file = temporary_file();
}

FILE *fmemopen(void *buffer, size_t size, const char *mode)
{
  return strcmp(mode, "w") ? NULL : open_stream((memory_stream){.buffer = buffer, .room = size});
}

FILE *open_memstream(char **text, size_t *size)
{
  *text = NULL;
  return open_stream((memory_stream){.text = text, .size = size});
}

static void copy_out(memory_stream *s)
{
  const size_t length = (size_t)ftell(s->file);
  if (s->text) {
    *s->text = s->buffer = realloc(s->buffer, s->room = length + 1);
    *s->size = length;
  }
  rewind(s->file);
  s->buffer[fread(s->buffer, 1, s->room - 1, s->file)] = '\0';
  fseek(s->file, 0, SEEK_END);
}

/* The linker sends the calls of fflush and fclose here. */
int __real_fflush(FILE *file);
int __real_fclose(FILE *file);
int __wrap_fflush(FILE *file);
int __wrap_fclose(FILE *file);

int __wrap_fflush(FILE *file)
{
  const int result = __real_fflush(file);
  if (file && stream_of(file)) copy_out(stream_of(file));
  return result;
}

int __wrap_fclose(FILE *file)
{
  memory_stream *s = stream_of(file);
  if (s) {
    __wrap_fflush(file);
    s->file = NULL;
  }
  return __real_fclose(file);
}

char *mkdtemp(char *pattern)
{
  return _mktemp(pattern) && mkdir(pattern) == 0 ? pattern : NULL;
}

static void add_matches(const char *pattern, glob_t *found)
{
  const char *star = strchr(pattern, '*');
  if (!star) {
    found->gl_pathv = realloc(found->gl_pathv, (found->gl_pathc + 1) * sizeof *found->gl_pathv);
    found->gl_pathv[found->gl_pathc++] = strdup(pattern);
    return;
  }
  char path[1024];
  const int lead = (int)(star - pattern);
  snprintf(path, sizeof path, "%.*s", lead, pattern);
  DIR *folder = opendir(path);
  for (const struct dirent *entry; folder && (entry = readdir(folder));) {
    snprintf(path, sizeof path, "%.*s%s%s", lead, pattern, entry->d_name, star + 1);
    if (entry->d_name[0] != '.') add_matches(path, found);
  }
  if (folder) closedir(folder);
}

int glob(const char *pattern, int flags, void *on_error, glob_t *found)
{
  (void)flags, (void)on_error;
  *found = (glob_t){0};
  add_matches(pattern, found);
  return found->gl_pathc == 0;
}

void globfree(glob_t *found)
{
  for (size_t i = 0; i < found->gl_pathc; i++) free(found->gl_pathv[i]);
  free(found->gl_pathv);
}

#endif
