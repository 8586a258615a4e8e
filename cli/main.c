/* The berge command. See docs/command.md. */
#include "files/text_out.h"
#include "help.h"
#include "output.h"
#include "run.h"
#include "signals.h"

#include <string.h>

static int exit_status(berge_status status)
{
  switch (status) {
  case BERGE_OK: return 0;
  case BERGE_REJECTED: return 1;
  case BERGE_INVALID: return 2;
  case BERGE_LIMIT:
  case BERGE_NO_MEMORY: return 3;
  default: return 4;
  }
}

static berge_status require_one_standard_input(const arguments *args, read_error *error)
{
  const char *paths[INPUT_COUNT];
  list_input_paths(args, paths);
  int uses = 0;
  for (size_t i = 0; i < INPUT_COUNT; i++) uses += paths[i] && strcmp(paths[i], "-") == 0;
  return uses > 1 ? USAGE(error, "only one file can come from standard input") : BERGE_OK;
}

static berge_status run_command(char **words, read_error *error)
{
  arguments args;
  berge_status status = parse_arguments(words, &args, error);
  if (status == BERGE_OK && args.value[OPT_HELP]) {
    print_command_help(stdout, &args.command);
    return BERGE_OK;
  }
  if (status == BERGE_OK) status = require_one_standard_input(&args, error);
  if (status != BERGE_OK) return status;
  switch (args.command.kind) {
  case SOLVE: return run_solve(&args, error);
  case CHECK: return run_check(&args, error);
  case INFO: return run_info(&args, error);
  case CONVERT: return run_convert(&args, error);
  default: return run_generate(&args, error);
  }
}

static berge_status run(char **words, read_error *error)
{
  if (!words[0]) {
    print_overview(stderr);
    return BERGE_INVALID;
  }
  if (strcmp(words[0], "--version") == 0) {
    printf("berge %s\n", berge_version());
    return BERGE_OK;
  }
  if (strcmp(words[0], "--help") != 0 && strcmp(words[0], "-h") != 0 &&
      strcmp(words[0], "help") != 0)
    return run_command(words, error);
  if (words[1]) return run_command((char *[]){words[1], "--help", NULL}, error);
  print_overview(stdout);
  return BERGE_OK;
}

int main(int argc, char **argv)
{
  static char output_buffer[1 << 16], error_buffer[1 << 12];
  if (!reserve_standard_descriptors()) return exit_status(BERGE_INVALID);
  setvbuf(stdout, output_buffer, _IOFBF, sizeof output_buffer);
  setvbuf(stderr, error_buffer, _IOLBF, sizeof error_buffer);
  signals_install();

  read_error error = {0}, flush_error;
  berge_status status = run(argv + (argc > 0), &error);
  berge_status flushed = stream_status(stdout, "-", true, &flush_error);
  if (status == BERGE_OK && flushed != BERGE_OK) {
    status = flushed;
    error = flush_error;
  }
  if (status != BERGE_OK && error.code != BERGE_OK) {
    fputs("berge: ", stderr);
    write_visible(stderr, error.message);
    fputc('\n', stderr);
  }
  return exit_status(status);
}
