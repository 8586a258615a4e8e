/* Lemmas: no rival beats a settled choice, and none exists beside a shortage.
 *
 * Both proofs add up a number for each end of a taken edge in two ways: edge by edge, and node by
 * node. The sums range over the first j edges, and over the ends below b. */
#ifndef BERGE_CHECK_LEMMAS_CAPACITATED_ASSIGNMENT_H
#define BERGE_CHECK_LEMMAS_CAPACITATED_ASSIGNMENT_H

#include "../spec/capacitated_assignment.h"

/*@
  // k times p, in a form that keeps the provers to linear arithmetic.
  logic integer repeated(integer p, integer k) = k <= 0 ? 0 : repeated(p, k - 1) + p;

  logic integer at_ends{L}(uint32_t *source, uint32_t *target, \list<integer> P, integer b,
                           integer e) =
    (source[e] < b ? \nth(P, source[e]) : 0) + (target[e] < b ? \nth(P, target[e]) : 0);

  // The potentials that the rival's edges collect, less those that the answer's do.
  logic integer extra_potential{L}(uint32_t *source, uint32_t *target, uint8_t *chosen,
                                   \list<integer> P, \list<integer> X, integer b, integer j) =
    j <= 0 ? 0 : extra_potential(source, target, chosen, P, X, b, j - 1)
      + (\nth(X, j - 1) != 0 ? at_ends(source, target, P, b, j - 1) : 0)
      - (chosen[j - 1] != 0 ? at_ends(source, target, P, b, j - 1) : 0);

  logic integer extra_at{L}(uint32_t *source, uint32_t *target, uint8_t *chosen, \list<integer> P,
                            \list<integer> X, integer v, integer j) =
    repeated(\nth(P, v), rival_partners(source, target, X, v, j))
      - repeated(\nth(P, v), partners(source, target, chosen, v, j));

  predicate lists_numbers{L}(\list<integer> M, int64_t *a, integer from, integer j) =
    \length(M) == j && \forall integer i; 0 <= i < j ==> \nth(M, i) == a[from + i];
*/

/*@ ghost
  /@ terminates \true; decreases k; assigns \nothing;
     ensures \forall integer p, a, b; 0 <= a <= b <= k ==>
       (p >= 0 ==> repeated(p, a) <= repeated(p, b)) &&
       (p <= 0 ==> repeated(p, a) >= repeated(p, b)); @/
  void lemma_repeated(uint32_t k)
  {
    if (k == 0) return;
    lemma_repeated(k - 1);
    /@ assert \forall integer p; repeated(p, k) == repeated(p, k - 1) + p; @/
  }

  /@ terminates \true; decreases j; assigns \nothing;
     ensures answer: 0 <= partners(source, target, chosen, v, j) <= j;
     ensures rival: \forall \list<integer> X; 0 <= rival_partners(source, target, X, v, j) <= j; @/
  void lemma_counts(const uint32_t *source, const uint32_t *target, const uint8_t *chosen,
                    uint32_t v, uint32_t j)
  {
    if (j > 0) lemma_counts(source, target, chosen, v, j - 1);
  }

  /@ requires j > 0;
     terminates \true; assigns \nothing;
     ensures away: source[j - 1] != v && target[j - 1] != v ==> \forall \list<integer> P, X;
       extra_at(source, target, chosen, P, X, v, j) ==
         extra_at(source, target, chosen, P, X, v, j - 1);
     ensures here: source[j - 1] == v || target[j - 1] == v ==> \forall \list<integer> P, X;
       extra_at(source, target, chosen, P, X, v, j) ==
         extra_at(source, target, chosen, P, X, v, j - 1)
           + (\nth(X, j - 1) != 0 ? \nth(P, v) : 0) - (chosen[j - 1] != 0 ? \nth(P, v) : 0); @/
  void lemma_next_edge(const uint32_t *source, const uint32_t *target, const uint8_t *chosen,
                       uint32_t v, uint32_t j)
  {
    lemma_counts(source, target, chosen, v, j - 1);
  }

  /@ requires has_proper_ends(n, j, source, target);
     terminates \true; decreases j; assigns \nothing;
     ensures zero: \forall \list<integer> P, X;
       extra_potential(source, target, chosen, P, X, 0, j) == 0;
     ensures step: \forall \list<integer> P, X;
       extra_potential(source, target, chosen, P, X, b + 1, j) ==
         extra_potential(source, target, chosen, P, X, b, j)
           + extra_at(source, target, chosen, P, X, b, j); @/
  void lemma_next_node(uint32_t n, const uint32_t *source, const uint32_t *target,
                       const uint8_t *chosen, uint32_t b, uint32_t j)
  {
    if (j == 0) return;
    lemma_next_node(n, source, target, chosen, b, j - 1);
    lemma_next_edge(source, target, chosen, b, j);
    /@ assert ends: \forall \list<integer> P; at_ends(source, target, P, b + 1, j - 1) ==
         at_ends(source, target, P, b, j - 1)
           + (source[j - 1] == b || target[j - 1] == b ? \nth(P, b) : 0); @/
  }

  /@ requires node_is_settled(least[v], greatest[v], merit(minimize, y[v]),
                              partners(source, target, chosen, v, m));
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> P, X; same_sign(y[v], \nth(P, v)) &&
       least[v] <= rival_partners(source, target, X, v, m) <= greatest[v] ==>
         merit(minimize, extra_at(source, target, chosen, P, X, v, m)) <= 0; @/
  void lemma_one_node(uint32_t m, const uint32_t *source, const uint32_t *target,
                      const uint32_t *least, const uint32_t *greatest, int minimize,
                      const uint8_t *chosen, const int64_t *y, uint32_t v)
  {
    lemma_counts(source, target, chosen, v, m);
    lemma_repeated(m);
  }

  /@ requires choice_witness(n, m, source, target, least, greatest, weight, minimize, chosen, y);
     requires b <= n;
     terminates \true; decreases b; assigns \nothing;
     ensures \forall \list<integer> W, P, X;
       has_same_signs(n, m, source, target, weight, y, W, P) &&
       rival_meets_bounds(n, m, source, target, least, greatest, weight, X) ==>
         merit(minimize, extra_potential(source, target, chosen, P, X, b, m)) <= 0; @/
  void lemma_by_node(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                     const uint32_t *least, const uint32_t *greatest, const int64_t *weight,
                     int minimize, const uint8_t *chosen, const int64_t *y, uint32_t b)
  {
    if (b == 0) {
      lemma_next_node(n, source, target, chosen, 0, m);
      return;
    }
    lemma_by_node(n, m, source, target, least, greatest, weight, minimize, chosen, y, b - 1);
    lemma_next_node(n, source, target, chosen, b - 1, m);
    lemma_one_node(m, source, target, least, greatest, minimize, chosen, y, b - 1);
  }

  /@ requires choice_witness(n, m, source, target, least, greatest, weight, minimize, chosen, y);
     requires j <= m;
     terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> W, P, X;
       has_same_signs(n, m, source, target, weight, y, W, P) &&
       rival_meets_bounds(n, m, source, target, least, greatest, weight, X) ==>
         merit(minimize, extra_long_weight(W, chosen, X, j)) <=
           merit(minimize, extra_potential(source, target, chosen, P, X, n, j)); @/
  void lemma_by_edge(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                     const uint32_t *least, const uint32_t *greatest, const int64_t *weight,
                     int minimize, const uint8_t *chosen, const int64_t *y, uint32_t j)
  {
    if (j == 0) return;
    lemma_by_edge(n, m, source, target, least, greatest, weight, minimize, chosen, y, j - 1);
    /@ assert settled: edge_is_settled(source, target, weight, minimize, chosen, y, j - 1); @/
    /@ assert signs: \forall \list<integer> W, P;
         has_same_signs(n, m, source, target, weight, y, W, P) && is_present(weight[j - 1]) ==>
           same_sign(weight[j - 1] - y[source[j - 1]] - y[target[j - 1]],
                     \nth(W, j - 1) - at_ends(source, target, P, n, j - 1)); @/
  }

  /@ requires from + j <= UINT32_MAX;
     terminates \true; decreases j; assigns \nothing;
     ensures \exists \list<integer> M; lists_numbers(M, a, from, j); @/
  void lemma_list_numbers(const int64_t *a, uint32_t from, uint32_t j)
  {
    if (j == 0) {
      /@ assert lists_numbers(\Nil, a, from, j); @/
      return;
    }
    lemma_list_numbers(a, from + 1, j - 1);
    /@ assert \forall \list<integer> M; lists_numbers(M, a, from + 1, j - 1) ==>
         lists_numbers(\Cons((integer)a[from], M), a, from, j); @/
  }

  /@ requires j <= m;
     terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> W, X; lists_numbers(W, weight, 0, m) ==>
       extra_weight(weight, chosen, X, j) == extra_long_weight(W, chosen, X, j); @/
  void lemma_same_weights(uint32_t m, const int64_t *weight, const uint8_t *chosen, uint32_t j)
  {
    if (j > 0) lemma_same_weights(m, weight, chosen, j - 1);
  }

  /@ requires choice_witness(n, m, source, target, least, greatest, weight, minimize, chosen, y);
     terminates \true; assigns \nothing;
     ensures any_length:
       best_for_same_signs(n, m, source, target, least, greatest, weight, minimize, chosen, y);
     ensures best: no_choice_better(n, m, source, target, least, greatest, weight, minimize, chosen);
     ensures meets: meets_bounds(n, m, source, target, least, greatest, weight, chosen); @/
  void lemma_best_choice(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                         const uint32_t *least, const uint32_t *greatest, const int64_t *weight,
                         int minimize, const uint8_t *chosen, const int64_t *y)
  {
    lemma_by_node(n, m, source, target, least, greatest, weight, minimize, chosen, y, n);
    lemma_by_edge(n, m, source, target, least, greatest, weight, minimize, chosen, y, m);
    /@ assert any_length:
         best_for_same_signs(n, m, source, target, least, greatest, weight, minimize, chosen, y); @/
    lemma_list_numbers(weight, 0, m);
    lemma_list_numbers(y, 0, n);
    lemma_same_weights(m, weight, chosen, m);
    /@ assert own_signs: \forall \list<integer> W, P;
         lists_numbers(W, weight, 0, m) && lists_numbers(P, y, 0, n) ==>
           has_same_signs(n, m, source, target, weight, y, W, P); @/
    /@ assert settled: \forall integer e; 0 <= e < m && chosen[e] != 0 ==>
         edge_is_settled(source, target, weight, minimize, chosen, y, e); @/
  }
*/

/*@
  logic integer pull{L}(int8_t *role, integer b, integer v) =
    v >= b ? 0 : role[v] > 0 ? 1 : role[v] < 0 ? -1 : 0;

  // The rival's needy ends, less its scarce ones.
  logic integer total_pull{L}(uint32_t *source, uint32_t *target, int8_t *role, \list<integer> X,
                              integer b, integer j) =
    j <= 0 ? 0 : total_pull(source, target, role, X, b, j - 1)
      + (\nth(X, j - 1) != 0 ? pull(role, b, source[j - 1]) + pull(role, b, target[j - 1]) : 0);
*/

/*@ ghost
  /@ requires has_proper_ends(n, j, source, target);
     terminates \true; decreases j; assigns \nothing;
     ensures zero: \forall \list<integer> X; total_pull(source, target, role, X, 0, j) == 0;
     ensures step: \forall \list<integer> X;
       total_pull(source, target, role, X, b + 1, j) == total_pull(source, target, role, X, b, j)
         + (role[b] > 0 ? rival_partners(source, target, X, b, j) :
            role[b] < 0 ? -rival_partners(source, target, X, b, j) : 0); @/
  void lemma_pull_of_node(uint32_t n, const uint32_t *source, const uint32_t *target,
                          const int8_t *role, uint32_t b, uint32_t j)
  {
    if (j > 0) lemma_pull_of_node(n, source, target, role, b, j - 1);
  }

  /@ requires has_proper_ends(n, m, source, target) && b <= n;
     terminates \true; decreases b; assigns \nothing;
     ensures \forall \list<integer> X;
       rival_meets_bounds(n, m, source, target, least, greatest, weight, X) ==>
         total_pull(source, target, role, X, b, m) >=
           total_need(least, role, b) - total_room(greatest, role, b); @/
  void lemma_pull_by_node(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                          const uint32_t *least, const uint32_t *greatest, const int64_t *weight,
                          const int8_t *role, uint32_t b)
  {
    if (b == 0) {
      lemma_pull_of_node(n, source, target, role, 0, m);
      return;
    }
    lemma_pull_by_node(n, m, source, target, least, greatest, weight, role, b - 1);
    lemma_pull_of_node(n, source, target, role, b - 1, m);
  }

  /@ requires has_proper_ends(n, m, source, target) && j <= m;
     terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> X;
       rival_meets_bounds(n, m, source, target, least, greatest, weight, X) ==>
         total_pull(source, target, role, X, n, j) <= total_free(source, target, weight, role, j); @/
  void lemma_pull_by_edge(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                          const uint32_t *least, const uint32_t *greatest, const int64_t *weight,
                          const int8_t *role, uint32_t j)
  {
    if (j > 0) lemma_pull_by_edge(n, m, source, target, least, greatest, weight, role, j - 1);
  }

  /@ requires shortage_witness(n, m, source, target, least, greatest, weight, role);
     terminates \true; assigns \nothing;
     ensures no_choice(n, m, source, target, least, greatest, weight); @/
  void lemma_no_choice(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                       const uint32_t *least, const uint32_t *greatest, const int64_t *weight,
                       const int8_t *role)
  {
    lemma_pull_by_node(n, m, source, target, least, greatest, weight, role, n);
    lemma_pull_by_edge(n, m, source, target, least, greatest, weight, role, m);
  }
*/

#endif
