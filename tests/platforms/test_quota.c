/* The default number of threads: quotas in files laid out as Linux has them, and the affinity mask. */
#include "core/parallel.h"
#include "core/system/processors.h"
#include "support/support.h"

#ifdef __linux__

#include <ftw.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define NONE UINT32_MAX

static void write_file(const char *path, const char *text)
{
  char folder[256];
  for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
    snprintf(folder, sizeof folder, "%.*s", (int)(slash - path), path);
    mkdir(folder, 0700);
  }
  FILE *out = fopen(path, "w");
  require(out && fputs(text, out) >= 0 && fclose(out) == 0);
}

static int remove_entry(const char *path, const struct stat *facts, int kind, struct FTW *place)
{
  (void)facts, (void)kind, (void)place;
  return remove(path);
}

/* `files` holds a path below the folder of the hierarchies, its text, and so on, then NULL. */
static uint32_t quota_among(const char *membership, const char *const *files)
{
  const char *base = getenv("TMPDIR");
  char top[128], path[256];
  snprintf(top, sizeof top, "%s/berge-quota-XXXXXX", base ? base : "/tmp");
  require(mkdtemp(top));
  for (; *files; files += 2) {
    snprintf(path, sizeof path, "%s/%s", top, files[0]);
    write_file(path, files[1]);
  }
  snprintf(path, sizeof path, "%s/membership", top);
  if (membership) write_file(path, membership);
  const uint32_t quota = berge_cgroup_quota(path, top);
  require(nftw(top, remove_entry, 8, FTW_DEPTH | FTW_PHYS) == 0);
  return quota;
}

#define QUOTA(membership, ...) quota_among(membership, (const char *const[]){__VA_ARGS__, NULL})
#define VERSION_1(group, quota)                                                                    \
  "cpu" group "/cpu.cfs_quota_us", quota "\n", "cpu" group "/cpu.cfs_period_us", "100000\n"

static void a_quota_is_rounded_up_to_whole_processors(void **state)
{
  (void)state;
  assert_int_equal(QUOTA("0::/\n", "cpu.max", "200000 100000\n"), 2);
  assert_int_equal(QUOTA("0::/\n", "cpu.max", "200001 100000\n"), 3);
  assert_int_equal(QUOTA("0::/\n", "cpu.max", "1000 100000\n"), 1);
  assert_int_equal(QUOTA("0::/\n", "cpu.max", "200000 50000\n"), 4);
  assert_int_equal(QUOTA("0::/\n", "cpu.max", "max 100000\n"), NONE);
  assert_int_equal(QUOTA("3:cpu,cpuacct:/\n", VERSION_1("", "250000")), 3);
  assert_int_equal(QUOTA("3:cpu,cpuacct:/\n", VERSION_1("", "-1")), NONE);
}

static void the_least_quota_above_the_process_binds(void **state)
{
  (void)state;
  assert_int_equal(QUOTA("0::/a/b/c\n", "cpu.max", "9 1", "a/cpu.max", "3 1", "a/b/cpu.max",
                         "max 1", "a/b/c/cpu.max", "5 1", "a/b/c/below/cpu.max", "1 1",
                         "a/beside/cpu.max", "1 1"),
                   3);
  assert_int_equal(QUOTA("0::/a/b:c\n", "a/cpu.max", "3 1", "a/b:c/cpu.max", "2 1"), 2);
  assert_int_equal(QUOTA("2:cpu:/a/b\n", VERSION_1("/a", "400000"), VERSION_1("/a/b", "-1")), 4);
}

static void a_container_may_see_only_its_own_groups(void **state)
{
  (void)state;
  assert_int_equal(QUOTA("4:cpuacct,cpu:/docker/1f\n", VERSION_1("", "200000")), 2);
  assert_int_equal(
      QUOTA("4:cpu:/docker/1f/job\n", VERSION_1("", "400000"), VERSION_1("/job", "100000")), 1);
  assert_int_equal(QUOTA("0::/../other\n", "cpu.max", "1 1"), NONE);
}

static void only_the_cpu_controller_counts(void **state)
{
  (void)state;
  assert_int_equal(QUOTA("5:cpuset:/x\n4:cpu:/y\n3:cpuacct:/x\n0::/x\n", VERSION_1("/x", "100000"),
                         VERSION_1("/y", "200000"), "x/cpu.max", "1 1"),
                   2);
  assert_int_equal(QUOTA("0::/x\n5:cpuset:/\n", VERSION_1("", "100000"), "x/cpu.max", "6 1"), 6);
}

static void what_cannot_be_read_is_no_quota(void **state)
{
  (void)state;
  static const char *const limits[] = {"",     "5",    "5 0",    "0 5",
                                       "-5 1", "5 -1", "five 1", "99999999999999999999999 1"};
  for (size_t i = 0; i < COUNT(limits); i++)
    assert_int_equal(QUOTA("0::/\n", "cpu.max", limits[i]), NONE);
  static const char *const memberships[] = {NULL, "", "\n", "0\n", "0:\n", "0::\n", "0::/cut"};
  for (size_t i = 0; i < COUNT(memberships); i++)
    assert_int_equal(QUOTA(memberships[i], "cpu.max", "1 1"), NONE);

  char deep[3000] = "0::/";
  memset(deep + 4, 'x', sizeof deep - 6);
  deep[sizeof deep - 2] = '\n';
  assert_int_equal(QUOTA(deep, "cpu.max", "2 1"), 2);
}

static void the_affinity_mask_binds_unless_the_caller_names_a_number(void **state)
{
  (void)state;
  cpu_set_t usual, one;
  require(sched_getaffinity(0, sizeof usual, &usual) == 0);
  CPU_ZERO(&one);
  for (size_t cpu = 0; CPU_COUNT(&one) == 0; cpu++)
    if (CPU_ISSET(cpu, &usual)) CPU_SET(cpu, &one);

  const berge_options three = on_threads(3);
  berge_run plain, asked;
  assert_ok(berge_run_begin(&plain, NULL, NULL));
  assert_ok(berge_run_begin(&asked, &three, NULL));
  require(sched_setaffinity(0, sizeof one, &one) == 0);
  const size_t counts[] = {berge_thread_count(&plain), berge_thread_count(&asked)};
  require(sched_setaffinity(0, sizeof usual, &usual) == 0);
  assert_int_equal(counts[0], 1);
  assert_int_equal(counts[1], 3);
}

#endif

static void do_nothing(void *context, uint32_t i)
{
  (void)context, (void)i;
}

static void only_large_work_asks_the_system(void **state)
{
  (void)state;
  berge_run run;
  assert_ok(berge_run_begin(&run, NULL, NULL));
  berge_parallel(&run, false, 2, do_nothing, NULL);
  berge_parallel(&run, true, 1, do_nothing, NULL);
  assert_int_equal(run.processors, 0);
  berge_parallel(&run, true, 2, do_nothing, NULL);
  assert_in_range(run.processors, 1, berge_processors());
}

int main(void)
{
  const struct CMUnitTest tests[] = {
#ifdef __linux__
      cmocka_unit_test(a_quota_is_rounded_up_to_whole_processors),
      cmocka_unit_test(the_least_quota_above_the_process_binds),
      cmocka_unit_test(a_container_may_see_only_its_own_groups),
      cmocka_unit_test(only_the_cpu_controller_counts),
      cmocka_unit_test(what_cannot_be_read_is_no_quota),
      cmocka_unit_test(the_affinity_mask_binds_unless_the_caller_names_a_number),
#endif
      cmocka_unit_test(only_large_work_asks_the_system),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
