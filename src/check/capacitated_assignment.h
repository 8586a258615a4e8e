/* The verified checkers for assignments with capacities. The arrays may hold any values. */
#ifndef BERGE_CHECK_CAPACITATED_ASSIGNMENT_H
#define BERGE_CHECK_CAPACITATED_ASSIGNMENT_H

#include "shared/verdict.h"
#include "spec/capacitated_assignment.h"

/* The rules, in the order they are tested, and what a verdict's `at` holds for each. */
enum {
  BERGE_CHOICE_BAD_ENDS = 1, /* an edge: it is a loop, or an end of it is no node */
  BERGE_CHOICE_NODE,         /* a node: its bounds or its potential ask for other partners */
  BERGE_CHOICE_EDGE,         /* an edge: its weight asks for the other choice */
  BERGE_CHOICE_ENOUGH_ROOM   /* nothing: the needy nodes are not shown to be short */
};

/* clang-format off */
#define READABLE_BOUNDED_GRAPH                                                                     \
  (READABLE(source, m) && READABLE(target, m) && READABLE(least, n) && READABLE(greatest, n) &&    \
   READABLE(weight, m))
/* clang-format on */

/* Accepts if y proves that the chosen edges are best among all choices within the bounds. It then
 * leaves each node's number of partners in `count`. Takes O(n + m) time. */
/*@ requires READABLE_BOUNDED_GRAPH && READABLE(chosen, m) && READABLE(y, n) && WRITABLE(count, n);
    requires \separated(SPAN(count, n), \union(SPAN(source, m), SPAN(target, m), SPAN(least, n),
                                               SPAN(greatest, n)));
    requires \separated(SPAN(count, n), \union(SPAN(weight, m), SPAN(y, n)));
    requires \separated(SPAN(count, n), SPAN(chosen, m));
    terminates \true; assigns count[0 .. n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      choice_witness(n, m, source, target, least, greatest, weight, minimize, chosen, y);
    ensures best: \result.rule == BERGE_ACCEPTED ==>
      meets_bounds(n, m, source, target, least, greatest, weight, chosen) &&
      no_choice_better(n, m, source, target, least, greatest, weight, minimize, chosen);
    ensures any_length: \result.rule == BERGE_ACCEPTED ==>
      best_for_same_signs(n, m, source, target, least, greatest, weight, minimize, chosen, y);
    ensures counted: \result.rule == BERGE_ACCEPTED ==>
      \forall integer v; 0 <= v < n ==> count[v] == partners(source, target, chosen, v, m); */
berge_verdict berge_verify_bounded_choice(uint32_t n, uint32_t m, const uint32_t *source,
                                          const uint32_t *target, const uint32_t *least,
                                          const uint32_t *greatest, const int64_t *weight,
                                          int minimize, const uint8_t *chosen, const int64_t *y,
                                          uint64_t *count);

/* Accepts if the roles prove that no choice of edges is within the bounds. Takes O(n + m) time. */
/*@ requires READABLE_BOUNDED_GRAPH && READABLE(role, n);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      shortage_witness(n, m, source, target, least, greatest, weight, role);
    ensures none: \result.rule == BERGE_ACCEPTED ==>
      no_choice(n, m, source, target, least, greatest, weight); */
berge_verdict berge_verify_shortage(uint32_t n, uint32_t m, const uint32_t *source,
                                    const uint32_t *target, const uint32_t *least,
                                    const uint32_t *greatest, const int64_t *weight,
                                    const int8_t *role);

#endif
