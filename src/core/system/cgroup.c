/* The quota of CPU time that Linux gives a container. A process belongs to a control group, which is
 * a folder in a hierarchy. That group and each one above it may allow `quota` microseconds of work
 * in every `period`, and the least ratio binds. Threads beyond it would only be put to sleep. */
#include "core/system/processors.h"

#ifdef __linux__

#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
  MOST_PATH_BYTES = 1024,
  MOST_MEMBERSHIP_BYTES = 4096
};

#define NO_QUOTA UINT32_MAX

/* Reads as much of a file as fits, as a string, which is empty on failure. It allocates nothing. */
static void read_text(const char *path, char *text, size_t size)
{
  size_t used = 0;
  const int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file >= 0) {
    const ssize_t got = read(file, text, size - 1);
    if (got > 0) used = (size_t)got;
    close(file);
  }
  text[used] = '\0';
}

/* The first two numbers in a file of a group; 0 for one that is not there, such as "max". */
static void read_numbers(const char *group, const char *name, long long number[2])
{
  char path[MOST_PATH_BYTES + 32], text[64], *rest;
  snprintf(path, sizeof path, "%s/%s", group, name);
  read_text(path, text, sizeof text);
  number[0] = strtoll(text, &rest, 10);
  number[1] = strtoll(rest, NULL, 10);
}

/* Version 2 has "QUOTA PERIOD" in one file. Version 1 has a file for each, and -1 for no quota. */
static uint32_t quota_of_group(const char *group, bool version_1)
{
  long long number[2];
  read_numbers(group, version_1 ? "cpu.cfs_quota_us" : "cpu.max", number);
  const long long quota = number[0];
  if (quota <= 0) return NO_QUOTA;
  if (version_1) read_numbers(group, "cpu.cfs_period_us", number);
  const long long period = number[version_1 ? 0 : 1];
  if (period <= 0) return NO_QUOTA;
  const long long processors = (quota - 1) / period + 1;
  return processors < NO_QUOTA ? (uint32_t)processors : NO_QUOTA;
}

/* Whether a list of controllers, such as "cpu,cpuacct", has the one for CPU time. */
static bool has_cpu(const char *list)
{
  for (;; list++) {
    const size_t length = strcspn(list, ",:");
    if (length == 3 && memcmp(list, "cpu", 3) == 0) return true;
    list += length;
    if (*list != ',') return false;
  }
}

/* Each line is "NUMBER:CONTROLLERS:PATH". Returns the path of the version 1 line that has the cpu
 * controller; failing that, of the version 2 line, which lists none; or NULL. */
static const char *find_group(char *lines, bool *version_1)
{
  const char *unified = NULL;
  for (char *line = lines, *end; (end = strchr(line, '\n')); line = end + 1) {
    *end = '\0';
    const char *list = strchr(line, ':'), *path = list ? strchr(++list, ':') : NULL;
    if (!path) continue;
    *version_1 = has_cpu(list);
    if (*version_1) return path + 1;
    if (path == list) unified = path + 1;
  }
  return unified;
}

uint32_t berge_cgroup_quota(const char *membership, const char *hierarchies)
{
  char lines[MOST_MEMBERSHIP_BYTES], group[MOST_PATH_BYTES];
  read_text(membership, lines, sizeof lines);
  bool version_1 = false;
  const char *path = find_group(lines, &version_1);
  /* A path that starts with "/.." leads out of all that this process can see. */
  if (!path || path[0] != '/' || strncmp(path, "/..", 3) == 0) return NO_QUOTA;
  if (path[1] == '\0') path++;

  const size_t top =
      (size_t)snprintf(group, sizeof group, "%s%s", hierarchies, version_1 ? "/cpu" : "");
  if (top >= sizeof group) return NO_QUOTA;
  /* A container may be shown only its own part of the hierarchy, while its path still starts at the
   * host's root. So leading names are dropped until the rest is there. */
  for (;; path += 1 + strcspn(path + 1, "/")) {
    const size_t length = (size_t)snprintf(group + top, sizeof group - top, "%s", path);
    if (length == 0 || (top + length < sizeof group && access(group, F_OK) == 0)) break;
  }

  for (uint32_t least = NO_QUOTA;;) {
    const uint32_t quota = quota_of_group(group, version_1);
    if (quota < least) least = quota;
    char *slash = strrchr(group + top, '/');
    if (!slash) return least;
    *slash = '\0';
  }
}

#endif
