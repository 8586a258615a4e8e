/* signals.h on every system but Windows. */
#include "../signals.h"

#ifndef _WIN32

#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

enum {
  MAX_FILES = 8
};

static const int fatal[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU};
static _Atomic(const char *) files[MAX_FILES];
static atomic_bool on_terminal;

static sigset_t fatal_set(void)
{
  sigset_t set;
  sigemptyset(&set);
  for (size_t i = 0; i < sizeof fatal / sizeof fatal[0]; i++) sigaddset(&set, fatal[i]);
  return set;
}

static void stop(int number)
{
  for (size_t i = 0; i < MAX_FILES; i++) {
    const char *path = files[i];
    if (path) unlink(path);
  }
  static const char erase[] = "\r\033[K", message[] = "berge: interrupted\n";
  if (number == SIGINT && (!on_terminal || write(STDERR_FILENO, erase, sizeof erase - 1) > 0))
    (void)!write(STDERR_FILENO, message, sizeof message - 1);
  signal(number, SIG_DFL);
  raise(number);
}

void signals_install(void)
{
  on_terminal = isatty(STDERR_FILENO);
  struct sigaction action = {.sa_handler = stop, .sa_mask = fatal_set()}, old;
  for (size_t i = 0; i < sizeof fatal / sizeof fatal[0]; i++)
    if (sigaction(fatal[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
      sigaction(fatal[i], &action, NULL);
  signal(SIGXFSZ, SIG_IGN); /* the write fails instead, as on a full disk */
}

void signals_hold(bool held)
{
  sigset_t set = fatal_set();
  sigprocmask(held ? SIG_BLOCK : SIG_UNBLOCK, &set, NULL);
}

void signals_remove_file(const char *path, bool pending)
{
  for (size_t i = 0; i < MAX_FILES; i++) {
    if (files[i] != (pending ? NULL : path)) continue;
    files[i] = pending ? path : NULL;
    return;
  }
}

#endif
