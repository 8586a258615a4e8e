#include "run.h"

#include "problems/pairs.h"
#include "session.h"

#include <stdlib.h>

/* The caller frees *pairs. */
static berge_status read_start(session *s, question *q, berge_edge **pairs, read_error *error)
{
  int i = question_pairs_option(q);
  if (i < 0) return BERGE_OK;
  if (s->input.many && graph_file_has_more(s->input.reader))
    return read_fail(error, BERGE_INVALID, s->input.name, 0,
                     "--%s is for one graph, and the file has many; choose one with --graph N",
                     q->problem->options[i].name);
  meter_enter(&s->meter, STAGE_READ);
  return question_read_pairs(q, i, pairs, error);
}

static berge_status solve_graph(session *s, question *q, read_error *error)
{
  berge_error fault;
  answer a;
  meter_enter(&s->meter, STAGE_SOLVE);
  berge_status status = session_expect_answer(s, q, &a, error);
  if (status != BERGE_OK) return status;
  if (question_bind(q, &fault) != BERGE_OK ||
      question_solve(q, &a, &s->options, &fault) != BERGE_OK)
    return session_explain_trees(
        s, question_explain(q, &fault, intake_place(&s->input).text, error), error);
  if (a.fault) notice(&s->meter, "warning", a.fault);
  const outcome o = {.input = &s->input, .question = q, .answer = &a};
  const bool shows_all = s->args->value[OPT_FULL] || s->args->value[OPT_NODE_TABLE];
  status = shows_all && question_confirm(q, &a, &s->options, &fault) != BERGE_OK
               ? question_explain(q, &fault, intake_place(&s->input).text, error)
               : session_deliver(s, &o, error);
  answer_clear(&a);
  return status;
}

berge_status run_solve(const arguments *args, read_error *error)
{
  session s;
  question q = {.problem = args->command.problem};
  berge_status status = question_give(&q, args->own, args->own_count, error);
  if (status != BERGE_OK) return status;
  status = session_begin(&s, args, error);
  for (bool more = true; more && status == BERGE_OK;) {
    berge_edge *pairs = NULL;
    q.in.graph = NULL;
    status = session_next(&s, &q, error);
    more = s.input.data != NULL;
    if (more && status == BERGE_OK) status = read_start(&s, &q, &pairs, error);
    if (more && status == BERGE_OK) status = solve_graph(&s, &q, error);
    free(pairs);
    berge_free(q.in.graph);
  }
  return session_end(&s, status, error);
}
