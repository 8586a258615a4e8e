/* How many threads can make progress at once. */
#ifndef BERGE_CORE_SYSTEM_PROCESSORS_H
#define BERGE_CORE_SYSTEM_PROCESSORS_H

#include <stdint.h>

/* The processors that this thread may run on, or fewer if a quota of CPU time pays for fewer.
 * It asks the system anew at each call, which takes some microseconds. At least 1. */
uint32_t berge_processors(void);

/* On Linux: the least quota of this process's control group and those above it, in processors and
 * rounded up; UINT32_MAX if there is none. `membership` is the file /proc/self/cgroup, and
 * `hierarchies` the folder /sys/fs/cgroup. */
uint32_t berge_cgroup_quota(const char *membership, const char *hierarchies);

#endif
