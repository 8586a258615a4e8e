/* files.h on every system but Windows. */
#include "files/system/files.h"

#ifndef _WIN32

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

int open_for_reading(const char *path)
{
  return strcmp(path, "-") == 0 ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
}

FILE *temporary_file(void)
{
  FILE *file = tmpfile();
  if (file) fcntl(fileno(file), F_SETFD, FD_CLOEXEC);
  return file;
}

#ifdef __EMSCRIPTEN__ /* a web page can run no program */

const char *run_program(const char *program, const char *argument, FILE *input, int patience_ms,
                        char *output, size_t size)
{
  (void)program, (void)argument, (void)input, (void)patience_ms, (void)output, (void)size;
  return "is not installed";
}

#else

extern char **environ; /* NOLINT(readability-redundant-declaration): not every unistd.h has it */

/* Starts the program between the two descriptors; returns 0 or an error number. */
static int start(char *const *words, int input, int output, pid_t *child)
{
  posix_spawn_file_actions_t actions;
  int failure = posix_spawn_file_actions_init(&actions);
  if (failure) return failure;
  failure = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
  if (!failure) failure = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  if (!failure)
    failure = posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  if (!failure) failure = posix_spawnp(child, words[0], &actions, NULL, words, environ);
  posix_spawn_file_actions_destroy(&actions);
  return failure;
}

/* Reads to the end and adds a terminator; false if that takes too long or too much room. */
static bool collect(int descriptor, int patience_ms, char *text, size_t size)
{
  for (size_t used = 0; used + 1 < size;) {
    int ready = poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, patience_ms);
    ssize_t count = ready > 0 ? read(descriptor, text + used, size - 1 - used) : -1;
    if (ready == 0 || (count < 0 && errno != EINTR)) return false;
    text[used += count > 0 ? (size_t)count : 0] = '\0';
    if (count == 0) return true;
  }
  return false;
}

const char *run_program(const char *program, const char *argument, FILE *input, int patience_ms,
                        char *output, size_t size)
{
  int ends[2];
  if (fflush(input) != 0 || fseek(input, 0, SEEK_SET) != 0 || pipe(ends) != 0)
    return "could not be started";
  for (int i = 0; i < 2; i++) fcntl(ends[i], F_SETFD, FD_CLOEXEC);
  pid_t child = 0;
  char *const words[] = {(char *)program, (char *)argument, NULL};
  int failure = start(words, fileno(input), ends[1], &child);
  close(ends[1]);
  bool complete = !failure && collect(ends[0], patience_ms, output, size);
  close(ends[0]);
  if (failure) return failure == ENOENT ? "is not installed" : "could not be started";
  if (!complete) kill(child, SIGKILL);
  while (waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
  return complete ? NULL : "took too long";
}

#endif
#endif
