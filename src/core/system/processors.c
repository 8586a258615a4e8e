#include "core/system/processors.h"

#if defined BERGE_NO_THREADS

uint32_t berge_processors(void)
{
  return 1;
}

#elif defined _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

uint32_t berge_processors(void)
{
  DWORD_PTR allowed, all;
  /* The mask is empty if the process spans several groups of 64 processors. */
  if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all) && allowed != 0)
    return (uint32_t)__builtin_popcountll(allowed);
  SYSTEM_INFO system;
  GetSystemInfo(&system);
  return system.dwNumberOfProcessors;
}

#else

#include <sched.h>
#include <unistd.h>

static uint32_t online(void)
{
  long count = sysconf(_SC_NPROCESSORS_ONLN);
  return count > 0 ? (uint32_t)count : 1;
}

uint32_t berge_processors(void)
{
#ifdef __linux__
  cpu_set_t mask;
  const uint32_t allowed =
      sched_getaffinity(0, sizeof mask, &mask) == 0 ? (uint32_t)CPU_COUNT(&mask) : online();
  const uint32_t quota =
      allowed > 1 ? berge_cgroup_quota("/proc/self/cgroup", "/sys/fs/cgroup") : 1;
  return quota < allowed ? quota : allowed;
#else
  return online();
#endif
}

#endif
