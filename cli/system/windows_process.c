/* How the command starts and is stopped on Windows: main gets its arguments in UTF-8, the standard
 * streams pass bytes unchanged, and signals.h rests on the console's Ctrl+C. */
#include "../signals.h"

#ifdef _WIN32

#include "files/system/files.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

enum {
  MAX_FILES = 8,
  EXIT_NO_MEMORY = 3
};

/* The handler runs on a thread of its own, so a lock holds it back. */
static SRWLOCK lock = SRWLOCK_INIT;
static const char *files[MAX_FILES];

/* The console belongs to the shell, and gets its settings back. */
static UINT usual_code_page;
static DWORD usual_mode;
static bool has_console;

static void prepare_console(void)
{
  usual_code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
  has_console = GetConsoleMode(console, &usual_mode) &&
                SetConsoleMode(console, usual_mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
  if (!has_console) _putenv("TERM=dumb"); /* the line of progress could not be erased */
}

static void restore_console(void)
{
  if (usual_code_page) SetConsoleOutputCP(usual_code_page);
  if (has_console) SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), usual_mode);
}

/* Returning FALSE lets Windows end the process. The lock is kept, so no further file appears. */
static BOOL WINAPI stop(DWORD event)
{
  AcquireSRWLockExclusive(&lock);
  for (size_t i = 0; i < MAX_FILES; i++) {
    wchar_t *path = files[i] ? wide_text(files[i]) : NULL;
    if (path) DeleteFileW(path);
    free(path);
  }
  static const char erase[] = "\r\033[K", message[] = "berge: interrupted\n";
  if (event == CTRL_C_EVENT) {
    if (has_console) _write(STDERR_FILENO, erase, sizeof erase - 1);
    _write(STDERR_FILENO, message, sizeof message - 1);
  }
  restore_console();
  return FALSE;
}

void signals_install(void)
{
  SetConsoleCtrlHandler(stop, TRUE);
}

void signals_hold(bool held)
{
  (held ? AcquireSRWLockExclusive : ReleaseSRWLockExclusive)(&lock);
}

void signals_remove_file(const char *path, bool pending)
{
  for (size_t i = 0; i < MAX_FILES; i++) {
    if (files[i] != (pending ? NULL : path)) continue;
    files[i] = pending ? path : NULL;
    return;
  }
}

int main(int argc, char **argv);
int wmain(int count, wchar_t **words);

/* The linker's -municode makes this the entry. The arguments last until the process ends. */
int wmain(int count, wchar_t **words)
{
  char **arguments = calloc((size_t)count + 1, sizeof *arguments);
  if (!arguments) return EXIT_NO_MEMORY;
  for (int i = 0; i < count; i++) {
    const int size = WideCharToMultiByte(CP_UTF8, 0, words[i], -1, NULL, 0, NULL, NULL);
    arguments[i] = malloc((size_t)size);
    if (!arguments[i]) return EXIT_NO_MEMORY;
    WideCharToMultiByte(CP_UTF8, 0, words[i], -1, arguments[i], size, NULL, NULL);
  }
  _setmode(STDOUT_FILENO, _O_BINARY);
  _setmode(STDERR_FILENO, _O_BINARY);
  prepare_console();
  const int status = main(count, arguments);
  fflush(NULL);
  restore_console();
  return status;
}

#endif
