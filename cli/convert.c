#include "run.h"

#include "files/graph_writer.h"
#include "intake.h"
#include "output.h"

#include <string.h>

berge_status choose_writer(const arguments *args, const char *path, const char *otherwise,
                           const char **format, read_error *error)
{
  const char *asked = args->value[OPT_TO];
  *format = asked ? NULL : graph_writer_for_path(path);
  if (!asked && !*format) *format = otherwise;
  char known[200] = "";
  for (size_t i = 0; graph_writer_name(i); i++) {
    if (asked && strcmp(asked, graph_writer_name(i)) == 0) *format = asked;
    size_t used = strlen(known);
    snprintf(known + used, sizeof known - used, "%s%s", i > 0 ? ", " : "", graph_writer_name(i));
  }
  if (*format) return BERGE_OK;
  if (asked) return USAGE(error, "--to %s: the formats that Berge writes are %s", asked, known);
  if (strcmp(path, "-") != 0)
    return USAGE(error,
                 "the name %s does not end like a format that Berge writes; choose the format to "
                 "write with --to: %s",
                 path, known);
  return USAGE(error, "choose the format to write with --to: %s", known);
}

void tell_losses(const char *path, write_losses *losses)
{
  char *rest = losses->text;
  for (const char *line; (line = strsep(&rest, "\n"));)
    if (*line) notice(NULL, strcmp(path, "-") == 0 ? "standard output" : path, line);
}

berge_status run_convert(const arguments *args, read_error *error)
{
  if (args->operand[1] && args->value[OPT_OUTPUT])
    return USAGE(error, "the output is named twice: as the second argument, and after -o");
  const char *path = args->operand[1] ? args->operand[1] : args->value[OPT_OUTPUT], *format = NULL;
  if (!path) path = "-";
  meter m;
  intake in = {0};
  output out = {0};
  write_losses losses = {""};
  meter_start(&m);
  berge_status status = choose_writer(args, path, NULL, &format, error);
  if (status == BERGE_OK) status = outputs_open(&out, &path, 1, args, error);
  if (status == BERGE_OK) status = intake_open(&in, args, NULL, READ_VERBATIM, &m, error);
  if (status == BERGE_OK) status = intake_lone_graph(&in, error);
  meter_hide(&m);
  if (status == BERGE_OK) status = graph_write(out.stream, format, in.data, &losses, error);
  status = outputs_close(&out, 1, status, error);
  if (status == BERGE_OK) tell_losses(path, &losses);
  intake_close(&in);
  return status;
}
