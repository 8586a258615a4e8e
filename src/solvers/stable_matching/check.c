/* Hands a run of deferred acceptance to the verified checker, and words its verdict. */
#include "check/stable_matching.h"
#include "solvers/stable_matching/market.h"

#include <string.h>

static berge_status reject_edge(berge_run *run, berge_edge e, const char *cause)
{
  return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, e, "%s", cause);
}

/* Sets time[e] to the step that names e, or to BERGE_NONE. */
static berge_status invert(berge_run *run, uint32_t m, const berge_edge *edge, uint32_t steps,
                           uint32_t *time, const char *twice)
{
  memset(time, 0xFF, m * sizeof *time);
  for (uint32_t t = 0; t < steps; t++) {
    const berge_edge e = edge[t];
    if (e == BERGE_NONE) continue;
    if (e >= m) return reject_edge(run, BERGE_NONE, "a step names an edge that does not exist");
    if (time[e] != BERGE_NONE) return reject_edge(run, e, twice);
    time[e] = t;
  }
  return BERGE_OK;
}

static berge_status mark_edges(berge_run *run, uint32_t m, const berge_edge *edges, uint32_t size,
                               uint8_t *chosen)
{
  for (uint32_t i = 0; i < size; i++) {
    if (edges[i] >= m)
      return reject_edge(run, BERGE_NONE, "the matching names an edge that does not exist");
    if (chosen[edges[i]]) return reject_edge(run, edges[i], "the matching lists an edge twice");
    chosen[edges[i]] = 1;
  }
  return BERGE_OK;
}

/* What a node has in a matching. */
typedef struct {
  uint32_t count;
  berge_edge worst;
} holding;

static void hold(holding *h, const int64_t *rank, berge_edge e)
{
  if (h->count++ == 0 || is_preferred(rank, h->worst, e)) h->worst = e;
}

static bool would_take(holding h, uint32_t capacity, const int64_t *rank, berge_edge e)
{
  return h.count < capacity || (h.count > 0 && is_preferred(rank, e, h.worst));
}

/* A fault of the matching itself tells the user more than one of its witness. This returns BERGE_OK
 * if it finds none, and only ever chooses the words of a rejection. */
static berge_status find_instability(berge_run *run, const berge_market *g, const uint8_t *chosen)
{
  holding *has = SCRATCH_ZEROED(run, holding, g->n);
  if (!has) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < g->m; e++) {
    if (!chosen[e]) continue;
    if (!edge_is_acceptable(g, e))
      return reject_edge(run, e, "an edge of the matching is not acceptable to both of its ends");
    hold(&has[g->proposer[e]], g->proposer_rank, e);
    hold(&has[g->receiver[e]], g->receiver_rank, e);
  }
  for (berge_node v = 0; v < g->n; v++)
    if (has[v].count > g->capacity[v])
      return FAIL_AT(run->error, BERGE_REJECTED, v, BERGE_NONE,
                     "a node has more partners than its capacity");
  for (berge_edge e = 0; e < g->m; e++) {
    const berge_node p = g->proposer[e], r = g->receiver[e];
    if (!chosen[e] && edge_is_acceptable(g, e) &&
        would_take(has[p], g->capacity[p], g->proposer_rank, e) &&
        would_take(has[r], g->capacity[r], g->receiver_rank, e))
      return reject_edge(run, e, "the matching is not stable: both ends of an edge would take it");
  }
  return BERGE_OK;
}

static const char *broken_history(const berge_market *g, const berge_courtship *c, berge_edge e)
{
  if (c->made[e] > c->ended[e]) return "an edge is rejected before it is proposed";
  if (c->made[e] == BERGE_NONE) return "an edge of the matching is never proposed";
  if (!edge_is_acceptable(g, e)) return "an edge is proposed that is not acceptable";
  return c->ended[e] == BERGE_NONE
             ? "the matching lacks an edge that is proposed and never rejected"
             : "an edge of the matching is rejected";
}

static berge_status word(berge_run *run, const berge_market *g, const berge_courtship *c,
                         berge_verdict v)
{
  const char *cause = NULL;
  switch (v.rule) {
  case BERGE_STABLE_HISTORY: cause = broken_history(g, c, v.at); break;
  case BERGE_STABLE_OUT_OF_ORDER: cause = "a proposer passes over an edge for a worse one"; break;
  case BERGE_STABLE_KEEPS_WORSE: cause = "a receiver holds an edge and rejects a better one"; break;
  case BERGE_STABLE_NO_ROOM: cause = "an edge is proposed while its proposer is full"; break;
  case BERGE_STABLE_NOT_FULL: cause = "an edge is rejected while its receiver has room"; break;
  default: /* the other rules hold if the steps were inverted, and the matching is stable */
    return FAIL(run->error, BERGE_REJECTED, "the steps break the checker's rule %d", v.rule);
  }
  return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, v.at,
                 "the steps do not show that the matching is best for the proposers: %s", cause);
}

berge_status berge_check_courtship(berge_run *run, const berge_market *g,
                                   const berge_stable_matching_result *claim, bool sorted)
{
  uint32_t *made = SCRATCH_ARRAY(run, uint32_t, g->m), *ended = SCRATCH_ARRAY(run, uint32_t, g->m);
  uint8_t *chosen = SCRATCH_ZEROED(run, uint8_t, g->m);
  uint64_t *scratch = SCRATCH_ARRAY(run, uint64_t, g->n);
  berge_edge *ascending = SCRATCH_ARRAY(run, berge_edge, sorted ? 0 : claim->size);
  if (!made || !ended || !chosen || !scratch || !ascending) return BERGE_NO_MEMORY;
  berge_status status = mark_edges(run, g->m, claim->edges, claim->size, chosen);
  if (status == BERGE_OK)
    status = invert(run, g->m, claim->proposal, claim->steps, made, "an edge is proposed twice");
  if (status == BERGE_OK)
    status = invert(run, g->m, claim->rejection, claim->steps, ended, "an edge is rejected twice");
  if (status != BERGE_OK) return status;
  for (uint32_t e = 0, count = 0; !sorted && e < g->m; e++)
    if (chosen[e]) ascending[count++] = e;
  if (!berge_verify_chosen_edges(g->m, chosen, sorted ? claim->edges : ascending, claim->size))
    return reject_edge(run, BERGE_NONE, "the edges of the matching do not ascend");

  const berge_courtship c = {claim->steps, claim->proposal, claim->rejection, made, ended};
  const berge_verdict v = berge_verify_stable_matching(*g, c, chosen, scratch);
  if (v.rule == BERGE_ACCEPTED) return BERGE_OK;
  status = find_instability(run, g, chosen);
  return status != BERGE_OK ? status : word(run, g, &c, v);
}
