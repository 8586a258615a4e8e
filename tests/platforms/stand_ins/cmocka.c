#include "cmocka.h"

#include <setjmp.h>
#include <string.h>

typedef enum ending {
  PASSED,
  FAILED,
  SKIPPED,
  ENDINGS
} ending;

static jmp_buf leave;
static bool in_test;

static void end_test(ending how)
{
  if (!in_test) exit(EXIT_FAILURE); /* a fixture failed */
  longjmp(leave, (int)how);
}

void skip_test(void)
{
  end_test(SKIPPED);
}

/* NOLINTBEGIN(bugprone-reserved-identifier) */
void _fail(const char *file, int line)
{
  printf("%s:%d: failure\n", file, line);
  end_test(FAILED);
}

void _assert_true(uintmax_t holds, const char *claim, const char *file, int line)
{
  if (holds) return;
  printf("untrue: %s\n", claim);
  _fail(file, line);
}

void _assert_int_equal(uintmax_t a, uintmax_t b, const char *file, int line)
{
  if (a == b) return;
  printf("%ju is not %ju\n", a, b);
  _fail(file, line);
}

void _assert_in_range(uintmax_t x, uintmax_t least, uintmax_t most, const char *file, int line)
{
  if (least <= x && x <= most) return;
  printf("%ju is not from %ju to %ju\n", x, least, most);
  _fail(file, line);
}

void _assert_string_equal(const char *a, const char *b, const char *file, int line)
{
  if (strcmp(a, b) == 0) return;
  printf("\"%s\" is not \"%s\"\n", a, b);
  _fail(file, line);
}

void _assert_memory_equal(const void *a, const void *b, size_t size, const char *file, int line)
{
  _assert_true(size == 0 || memcmp(a, b, size) == 0, "the bytes are equal", file, line);
}
/* NOLINTEND(bugprone-reserved-identifier) */

static bool is_left_out(const char *name)
{
  for (const char *word = getenv("SKIP_TESTS"); word && *word; word += *word == ' ') {
    const size_t length = strcspn(word, " ");
    if (length == strlen(name) && memcmp(word, name, length) == 0) return true;
    word += length;
  }
  return false;
}

static ending run_test(const struct CMUnitTest *test, void **state)
{
  switch (setjmp(leave)) {
  case 0: test->run(state); return PASSED;
  case SKIPPED: return SKIPPED;
  default: return FAILED;
  }
}

int run_tests(const struct CMUnitTest *tests, size_t count, test_fixture setup,
              test_fixture teardown)
{
  static const char *const words[ENDINGS] = {"passed", "failed", "skipped"};
  int tally[ENDINGS] = {0};
  void *state = NULL;
  if (setup && setup(&state) != 0) return 1;
  for (const struct CMUnitTest *test = tests; test < tests + count; test++) {
    in_test = true;
    ending how = is_left_out(test->name) ? SKIPPED : run_test(test, &state);
    in_test = false;
    if (test->teardown && test->teardown(&state) != 0) how = FAILED;
    tally[how]++;
    printf("[%s] %s\n", words[how], test->name);
    fflush(stdout);
  }
  return tally[FAILED] + (teardown && teardown(&state) != 0);
}
