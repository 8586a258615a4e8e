/* files.h on Windows. */
#include "files/system/files.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum {
  MOST_VARIABLE_LENGTH = 32768 /* of any environment variable, with its terminator */
};

wchar_t *wide_text(const char *text)
{
  const int length = MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, text, -1, NULL, 0);
  wchar_t *wide = length > 0 ? malloc((size_t)length * sizeof *wide) : NULL;
  if (wide)
    MultiByteToWideChar(CP_UTF8, 0, text, -1, wide, length);
  else
    errno = length > 0 ? ENOMEM : EILSEQ;
  return wide;
}

int open_for_reading(const char *path)
{
  if (strcmp(path, "-") == 0) return _setmode(STDIN_FILENO, _O_BINARY) < 0 ? -1 : STDIN_FILENO;
  wchar_t *wide = wide_text(path);
  if (!wide) return -1;
  const int descriptor = _wopen(wide, _O_RDONLY | _O_BINARY | _O_NOINHERIT);
  int cause = errno;
  if (descriptor < 0) {
    const DWORD kind = GetFileAttributesW(wide);
    if (kind != INVALID_FILE_ATTRIBUTES && kind & FILE_ATTRIBUTE_DIRECTORY) cause = EISDIR;
  }
  free(wide);
  errno = cause;
  return descriptor;
}

/* The C library's tmpfile uses the root of the drive, where an ordinary user may not write. */
FILE *temporary_file(void)
{
  wchar_t folder[MAX_PATH + 1], path[MAX_PATH + 1];
  const DWORD length = GetTempPathW(MAX_PATH + 1, folder);
  if (length == 0 || length > MAX_PATH || !GetTempFileNameW(folder, L"brg", 0, path)) {
    errno = GetLastError() == ERROR_ACCESS_DENIED ? EACCES : ENOENT;
    return NULL;
  }
  const int descriptor = _wopen(path, _O_RDWR | _O_BINARY | _O_NOINHERIT | _O_TEMPORARY);
  FILE *file = descriptor < 0 ? NULL : _fdopen(descriptor, "w+b");
  if (descriptor < 0) DeleteFileW(path);
  if (descriptor >= 0 && !file) _close(descriptor);
  return file;
}

/* Looks on PATH alone. Windows by itself would first try the current folder, among the user's data. */
static bool find_program(const char *program, wchar_t found[MAX_PATH])
{
  wchar_t *name = wide_text(program), *folders = malloc(MOST_VARIABLE_LENGTH * sizeof *folders);
  DWORD length = 0;
  if (name && folders && GetEnvironmentVariableW(L"PATH", folders, MOST_VARIABLE_LENGTH) > 0)
    length = SearchPathW(folders, name, L".exe", MAX_PATH, found, NULL);
  free(name);
  free(folders);
  return length > 0 && length < MAX_PATH;
}

/* Starts the program with the files as its three standard streams, and with no other handle. */
static bool start(const wchar_t *path, wchar_t *line, FILE *const files[3],
                  PROCESS_INFORMATION *child)
{
  HANDLE handles[3];
  for (int i = 0; i < 3; i++) {
    handles[i] = (HANDLE)_get_osfhandle(_fileno(files[i]));
    if (!SetHandleInformation(handles[i], HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT)) return false;
  }
  SIZE_T bytes = 0;
  InitializeProcThreadAttributeList(NULL, 1, 0, &bytes);
  STARTUPINFOEXW how = {.StartupInfo = {.cb = sizeof how,
                                        .dwFlags = STARTF_USESTDHANDLES,
                                        .hStdInput = handles[0],
                                        .hStdOutput = handles[1],
                                        .hStdError = handles[2]},
                        .lpAttributeList = malloc(bytes)};
  bool started = false;
  if (how.lpAttributeList && InitializeProcThreadAttributeList(how.lpAttributeList, 1, 0, &bytes)) {
    started = UpdateProcThreadAttribute(how.lpAttributeList, 0, PROC_THREAD_ATTRIBUTE_HANDLE_LIST,
                                        handles, sizeof handles, NULL, NULL) &&
              CreateProcessW(path, line, NULL, NULL, TRUE,
                             EXTENDED_STARTUPINFO_PRESENT | CREATE_NO_WINDOW, NULL, NULL,
                             &how.StartupInfo, child);
    DeleteProcThreadAttributeList(how.lpAttributeList);
  }
  free(how.lpAttributeList);
  return started;
}

static const char *finish(PROCESS_INFORMATION child, FILE *reply, int patience_ms, char *output,
                          size_t size)
{
  const bool ended = WaitForSingleObject(child.hProcess, (DWORD)patience_ms) == WAIT_OBJECT_0;
  if (!ended) TerminateProcess(child.hProcess, 1);
  CloseHandle(child.hThread);
  CloseHandle(child.hProcess);
  rewind(reply);
  const size_t used = ended ? fread(output, 1, size, reply) : size;
  if (used == size) return "took too long";
  output[used] = '\0';
  return NULL;
}

const char *run_program(const char *program, const char *argument, FILE *input, int patience_ms,
                        char *output, size_t size)
{
  wchar_t path[MAX_PATH];
  if (!find_program(program, path)) return "is not installed";
  char words[MAX_PATH];
  snprintf(words, sizeof words, "%s %s", program, argument);
  wchar_t *line = wide_text(words);
  FILE *const files[3] = {input, temporary_file(), temporary_file()};
  PROCESS_INFORMATION child;
  const char *failure = "could not be started";
  if (line && files[1] && files[2] && fflush(input) == 0 && fseek(input, 0, SEEK_SET) == 0 &&
      start(path, line, files, &child))
    failure = finish(child, files[1], patience_ms, output, size);
  for (int i = 1; i < 3; i++)
    if (files[i]) fclose(files[i]);
  free(line);
  return failure;
}

#endif
