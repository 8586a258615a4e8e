/* Checks a minimum cut for the weights as given.
 *
 * The verified checkers of cuts accept its form, on weights and amounts that are all zero. This
 * file then tests the other clauses of `sweep_witness`, in spec/min_cut.h, on signs that the
 * verified checker of long sums finds. The theorem about that predicate holds for integers of any
 * size. */
#include "core/arguments.h"
#include "solvers/wide/ledger.h"
#include "solvers/wide/min_cut.h"

typedef struct {
  berge_run *run;
  berge_edge_table g; /* with zeros for weights */
  const berge_long *weight;
  berge_long bound;
  outflows ends; /* at each node: the weights of its edges behind, and negated, of those ahead */
} wide_check;

/* What the pushes so far add up to, by the names of the specification. */
typedef struct {
  ledger book;
  berge_long *pushed, *held, *borrowed;
} sums;

static berge_node giver_of(berge_edge_table g, berge_sweep s, uint32_t t)
{
  return (s.dart[t] % 2 ? g.target : g.source)[s.dart[t] / 2];
}

/* Adds push t to the sums, and returns the rule that it breaks. */
static int apply_push(const wide_check *c, berge_sweep s, uint32_t t, berge_long x, sums *all)
{
  const berge_edge e = s.dart[t] / 2;
  const berge_node giver = giver_of(c->g, s, t), taker = c->g.source[e] ^ c->g.target[e] ^ giver;
  const uint32_t turn = s.position[s.node[t]];
  if (SIGN_OF_SUM(x) < 0) return BERGE_SWEEP_UNSOUND_PUSH;
  berge_ledger_add(&all->book, &all->pushed[e], s.dart[t] % 2 ? long_negated(x) : x);
  if (SIGN_OF_SUM(c->weight[e], all->pushed[e]) < 0 ||
      SIGN_OF_SUM(c->weight[e], long_negated(all->pushed[e])) < 0)
    return BERGE_SWEEP_OVERFULL;
  if (turn < s.position[giver]) berge_ledger_add(&all->book, &all->held[giver], long_negated(x));
  if (turn < s.position[taker]) berge_ledger_add(&all->book, &all->held[taker], x);
  const berge_node elder = s.position[giver] < s.position[taker] ? giver : taker;
  if (turn <= s.position[elder])
    berge_ledger_add(&all->book, &all->borrowed[elder], elder == taker ? x : long_negated(x));

  if (t + 1 < s.count && s.node[t + 1] == s.node[t]) return BERGE_ACCEPTED;
  for (uint32_t k = t + 1; k > 0 && s.node[k - 1] == s.node[t]; k--)
    if (SIGN_OF_SUM(all->held[giver_of(c->g, s, k - 1)]) < 0) return BERGE_SWEEP_DEBT;
  return BERGE_ACCEPTED;
}

/* This rearranges the node's terms, so it may be asked only once of a node. */
static bool is_tied(const wide_check *c, berge_node v, berge_long loan)
{
  berge_long *term = c->ends.term + c->ends.first[v];
  const size_t count = c->ends.first[v + 1] - c->ends.first[v];
  size_t behind = SPARE_TERMS;
  for (size_t i = SPARE_TERMS; i < count; i++) {
    const berge_long x = term[i];
    if (x.negative) continue;
    term[i] = term[behind];
    term[behind++] = x;
  }
  term[0] = long_negated(c->bound);
  term[1] = long_sign(loan) > 0 ? loan : (berge_long){0};
  if (berge_sign_of_sum(term, behind) >= 0) return true;
  term[1] = (berge_long){0};
  if (berge_sign_of_sum(term + SPARE_TERMS, count - SPARE_TERMS) < 0) return false;
  for (size_t i = behind; i < count; i++) term[i] = long_negated(term[i]);
  return berge_sign_of_sum(term, count) >= 0;
}

static berge_verdict replay(const wide_check *c, berge_sweep s, const berge_long *amount,
                            uint32_t from, uint32_t to, sums *all)
{
  for (uint32_t t = 0; t < s.count; t++) {
    const int rule = apply_push(c, s, t, amount[t], all);
    if (rule != BERGE_ACCEPTED) return verdict(rule, t);
  }
  for (berge_node v = 0; v < c->g.n; v++)
    if (from <= s.position[v] && s.position[v] < to && !is_tied(c, v, all->borrowed[v]))
      return verdict(BERGE_SWEEP_UNTIED, v);
  return verdict(BERGE_ACCEPTED, 0);
}

static berge_status confirm_sweep(const wide_check *c, berge_sweep s, const berge_long *amount,
                                  uint32_t from, uint32_t to)
{
  berge_run *run = c->run;
  sums all = {.pushed = SCRATCH_ZEROED(run, berge_long, c->g.m),
              .held = SCRATCH_ZEROED(run, berge_long, c->g.n),
              .borrowed = SCRATCH_ZEROED(run, berge_long, c->g.n)};
  s.amount = SCRATCH_ZEROED(run, int64_t, s.count);
  if (!all.pushed || !all.held || !all.borrowed || !s.amount) return BERGE_NO_MEMORY;
  berge_status status = berge_confirm_sweep(run, c->g, s, 0, from, to);
  if (status != BERGE_OK) return status;
  berge_ledger_open(&all.book, run);
  const berge_verdict v = replay(c, s, amount, from, to, &all);
  RELEASE(run, all.pushed, all.held, all.borrowed, s.amount);
  return berge_ledger_close(&all.book,
                            v.rule == BERGE_ACCEPTED ? BERGE_OK : berge_reject_sweep(run, s, v));
}

static berge_status confirm_repeated(const void *context, const sweep_task *task, berge_sweep s)
{
  berge_run *run = task->run;
  berge_long *amount = SCRATCH_ZEROED(run, berge_long, s.count);
  if (!amount) return BERGE_NO_MEMORY;
  ledger book;
  long_sum sum = {0};
  berge_ledger_open(&book, run);
  for (uint32_t t = 0; t < s.count; t++) {
    berge_sum_add_words(&sum, &task->weights, s.amount + (size_t)t * task->weights.width);
    berge_ledger_add(&book, &amount[t], berge_sum_take(&sum));
  }
  const berge_status status = confirm_sweep(context, s, amount, task->from, task->to);
  RELEASE(run, amount);
  return berge_ledger_close(&book, status);
}

static berge_status list_ends(wide_check *c, const uint32_t *position)
{
  const berge_edge_table g = c->g;
  const berge_graph ends = {
      .n = g.n, .m = g.m, .source = (berge_node *)g.source, .target = (berge_node *)g.target};
  berge_long *back = SCRATCH_ZEROED(c->run, berge_long, g.m);
  if (!back) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < g.m; e++) {
    const uint32_t p = position[g.source[e]], q = position[g.target[e]];
    if (p != q) back[e] = p > q ? c->weight[e] : long_negated(c->weight[e]);
  }
  const berge_status status = berge_list_outflows(c->run, &ends, back, &c->ends);
  RELEASE(c->run, back);
  return status;
}

static berge_status check_bound(wide_check *c, const cut_question *q,
                                const berge_cut_witness *witness, const berge_numbers *amounts)
{
  berge_run *run = c->run;
  berge_sweep s;
  berge_long *amount = NULL;
  berge_status status = berge_sweep_of(run, c->g.n, witness, &s);
  if (status == BERGE_OK)
    status = berge_list_witness(run, amounts, s.count, false, "push", &amount);
  if (status == BERGE_OK) status = list_ends(c, s.position);
  if (status != BERGE_OK) return status;
  int64_t bound[MOST_WORDS];
  sweep_task task = berge_wide_sweep_task(run, q, c->g, c->weight, c->bound, bound);
  task.from = first_omitted(witness, c->g.n);
  status = confirm_sweep(c, s, amount, 1, task.from);
  if (status != BERGE_OK) return status;
  return berge_check_omitted_turns(task, s, (turn_checker){berge_wide_sweep, confirm_repeated, c});
}

berge_status berge_check_wide_cut(berge_run *run, const cut_question *q, berge_edge_table g,
                                  const berge_min_cut_result *claim, const berge_numbers *amounts,
                                  berge_proved_value *proved)
{
  berge_long *weight = NULL;
  berge_status status = berge_list_cut_weights(run, q, &weight);
  if (status != BERGE_OK) return status;
  wide_check c = {.run = run, .g = g, .weight = weight};
  c.g.weight = SCRATCH_ZEROED(run, int64_t, g.m);
  if (!c.g.weight) return BERGE_NO_MEMORY;
  status = berge_confirm_cut(run, c.g, claim->side, claim->edges, claim->size, 0);
  if (status == BERGE_OK) status = berge_require_finite_cut(run, g, claim->edges, claim->size);
  if (status != BERGE_OK) return status;

  ledger book;
  berge_ledger_open(&book, run);
  for (uint32_t i = 0; i < claim->size; i++)
    berge_ledger_add(&book, &c.bound, weight[claim->edges[i]]);
  status = check_bound(&c, q, &claim->witness, amounts);
  if (status == BERGE_OK && book.status == BERGE_OK) berge_set_proved(c.bound, proved);
  return berge_ledger_close(&book, status);
}

static berge_status check_outside(berge_run *run, const cut_question *q, berge_min_cut_result claim,
                                  const berge_numbers *amounts, berge_proved_value *proved)
{
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  berge_edge_table g;
  berge_status status = berge_cut_table(run, q, &g);
  if (status != BERGE_OK) return status;
  if (!berge_list_cut(g, claim.side, &run->scratch, &claim.edges, &claim.size))
    return BERGE_NO_MEMORY;
  return berge_check_wide_cut(run, q, g, &claim, amounts, proved);
}

berge_status berge_check_unrounded_min_cut(const berge_graph *graph, const berge_numbers *weights,
                                           const uint8_t *side, const berge_cut_witness *witness,
                                           const berge_numbers *amounts,
                                           const berge_options *options, berge_proved_value *proved,
                                           berge_error *error)
{
  if (!witness) return FAIL_NULL(error);
  if (REQUIRE_UNUSED(witness, error) != BERGE_OK) return BERGE_INVALID;
  if (!side) { /* whether there is a cut does not depend on the digits, and needs no push */
    const berge_cut_witness bare = {.order = witness->order, .omitted = witness->omitted};
    if (proved) *proved = (berge_proved_value){.exact = true};
    return berge_check_min_cut(graph, weights, NULL, &bare, options, NULL, error);
  }
  const cut_question q = {.graph = graph, .weights = weights};
  const berge_min_cut_result claim = {.side = side, .witness = *witness};
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_outside(&run, &q, claim, amounts, proved);
  berge_run_end(&run, status);
  return status;
}
