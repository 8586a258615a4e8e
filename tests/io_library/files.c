#include "files.h"

#include <glob.h>
#include <unistd.h>

static char folder[4096], written[1 << 16];

int enter_new_folder(void **state)
{
  (void)state;
  const char *base = getenv("TMPDIR");
  snprintf(folder, sizeof folder, "%s/berge-io-XXXXXX", base ? base : "/tmp");
  return mkdtemp(folder) ? chdir(folder) : -1;
}

int remove_folder(void **state)
{
  (void)state;
  char pattern[sizeof folder + 2];
  snprintf(pattern, sizeof pattern, "%s/*", folder);
  glob_t files = {0};
  glob(pattern, 0, NULL, &files);
  for (size_t i = 0; i < files.gl_pathc; i++) unlink(files.gl_pathv[i]);
  globfree(&files);
  return chdir("..") || rmdir(folder);
}

const char *file_of(const char *name, const char *text)
{
  FILE *out = fopen(name, "wb");
  require(out && fputs(text, out) >= 0 && fclose(out) == 0);
  return name;
}

static void assert_done(berge_status status, const berge_error *error)
{
  if (status != BERGE_OK) print_error("%s\n", error->message);
  assert_ok(status);
}

berge_io_input *input_of(const char *path, const char *problem, const berge_io_setting *settings)
{
  berge_io_input *input = NULL;
  berge_error error;
  assert_done(berge_io_read(path, problem, settings, NULL, &input, &error), &error);
  return input;
}

berge_io_answer *answer_of(const berge_io_input *input, const char *problem,
                           const berge_io_setting *settings)
{
  berge_io_answer *answer = NULL;
  berge_error error;
  assert_done(berge_io_solve(input, problem, settings, NULL, &answer, &error), &error);
  return answer;
}

static FILE *open_written(void)
{
  written[0] = '\0';
  FILE *out = fmemopen(written, sizeof written, "w");
  require(out);
  return out;
}

const char *text_of_answer(const berge_io_answer *answer, const char *form)
{
  berge_error error;
  FILE *out = open_written();
  assert_done(berge_io_write_answer(answer, form, out, NULL, &error), &error);
  fclose(out);
  return written;
}

const char *text_of_graph(const berge_io_input *input, const char *format)
{
  berge_error error;
  FILE *out = open_written();
  assert_done(berge_io_write_graph(input, format, out, NULL, &error), &error);
  fclose(out);
  return written;
}

void assert_value(berge_io_answer *answer, const char *value)
{
  char text[BERGE_DECIMAL_TEXT_SIZE];
  const berge_io_answer_facts *facts = berge_io_about_answer(answer);
  require(facts && facts->has_value);
  berge_decimal_format(facts->value, text);
  assert_string_equal(text, value);
  berge_free(answer);
}

void assert_holds(const char *text, const char *part)
{
  require(text);
  if (!strstr(text, part)) fail_msg("\"%s\" is not in \"%s\"", part, text);
}
