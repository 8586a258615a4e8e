/* What the spoilt results of tests/spoil cannot show: wrong lists, and a wrong extent. */
#include "check/nearby.h"
#include "support/support.h"

#define IDS(...) ((const uint32_t[]){__VA_ARGS__})

/* The path 0-1-2, with the weights 2 and 3. */
static const uint32_t ends[] = {0, 1, 2}, first[] = {0, 1, 3, 4}, edge[] = {0, 1, 0, 1};
static const uint32_t forth[] = {0, 1}, back[] = {2, 3};
static const wide weight[] = {{0, 2}, {0, 3}};
static const berge_edge_table path = {3, 2, 0, ends, ends + 1, NULL};
static const berge_edge_lists lists = {4, first, first + 1, edge, weight};

static int rule_for_lists(berge_edge_lists a, int64_t least)
{
  return berge_verify_edge_lists(path, a, wide_of(least), forth, back).rule;
}

static void wrong_lists(void **state)
{
  (void)state;
  assert_int_equal(rule_for_lists(lists, 2), BERGE_ACCEPTED);
  assert_int_equal(rule_for_lists(lists, 3), BERGE_LISTS_EDGE);
  assert_int_equal(rule_for_lists(lists, -1), BERGE_LISTS_RANGE);
  berge_edge_lists a = lists;
  a.end = IDS(1, 2, 4); /* node 1 lacks the edge back to 0 */
  assert_int_equal(rule_for_lists(a, 0), BERGE_LISTS_EDGE);
  a.end = IDS(1, 3, 5);
  assert_int_equal(rule_for_lists(a, 0), BERGE_LISTS_RANGE);
  a = lists;
  a.edge = IDS(0, 0, 0, 1);
  assert_int_equal(rule_for_lists(a, 0), BERGE_LISTS_EDGE);
  a.edge = IDS(0, 1, 0, 2);
  assert_int_equal(rule_for_lists(a, 0), BERGE_LISTS_RANGE);
  a = lists;
  a.weight = (const wide[]){{0, 2}, {-1, UINT64_MAX}};
  assert_int_equal(rule_for_lists(a, 0), BERGE_LISTS_EDGE);
}

/* For the ball of nodes 0 and 1, whose map has a stale position for node 2. */
static int rule_for_ball(int extent, int64_t radius)
{
  const berge_ball ball = {2,
                           extent,
                           IDS(0, 1),
                           IDS(0, 1, 1),
                           IDS(NO_PARENT, 0),
                           IDS(NO_PARENT, 0),
                           IDS(0, 1),
                           (const wide[]){{0, 0}, {0, 2}}};
  return berge_verify_ball(path, lists, wide_of(2), 0, ball, wide_of(radius)).rule;
}

static void each_extent(void **state)
{
  (void)state;
  assert_int_equal(rule_for_ball(BERGE_BALL_OPEN, 5), BERGE_ACCEPTED);
  assert_int_equal(rule_for_ball(BERGE_BALL_OPEN, 6), BERGE_BALL_MISSED);
  assert_int_equal(rule_for_ball(BERGE_BALL_CLOSED, 1), BERGE_BALL_ENTRY);
  assert_int_equal(rule_for_ball(BERGE_BALL_CLOSED, 4), BERGE_ACCEPTED);
  assert_int_equal(rule_for_ball(BERGE_BALL_CLOSED, 5), BERGE_BALL_MISSED);
  assert_int_equal(rule_for_ball(BERGE_BALL_WHOLE, 2), BERGE_BALL_MISSED);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(wrong_lists), cmocka_unit_test(each_extent)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
