/* What the C library of Windows lacks, and every other that Berge builds on has. On Windows the build
 * puts this file before each source of the toolkit, and of whatever links to that. */
#ifndef BERGE_FILES_SYSTEM_WINDOWS_LIBC_H
#define BERGE_FILES_SYSTEM_WINDOWS_LIBC_H

#include <errno.h>
#include <string.h>

#ifndef EDQUOT
#define EDQUOT EFBIG /* a full quota has no number of its own */
#endif

static inline char *stpcpy(char *to, const char *from)
{
  const size_t length = strlen(from);
  return (char *)memcpy(to, from, length + 1) + length;
}

static inline char *stpncpy(char *to, const char *from, size_t size)
{
  const size_t length = strnlen(from, size);
  memset(to + length, 0, size - length);
  return (char *)memcpy(to, from, length) + length;
}

static inline char *strsep(char **rest, const char *separators)
{
  char *word = *rest, *end = word ? strpbrk(word, separators) : NULL;
  if (end) *end++ = '\0';
  *rest = end;
  return word;
}

static inline void *memmem(const void *text, size_t length, const void *word, size_t word_length)
{
  for (size_t at = 0; at + word_length <= length; at++)
    if (memcmp((const char *)text + at, word, word_length) == 0) return (char *)text + at;
  return NULL;
}

#endif
