#include "answers/trees.h"

#include "answers/certificate.h"
#include "answers/json.h"
#include "answers/notation.h"
#include "answers/table.h"
#include "files/csv_field.h"
#include "files/text_out.h"

static const notation csv = {csv_write_name, ',', "", "", "", ",,", false};

static void write_table_head(const tree_writer *w)
{
  if (w->table && w->header)
    fprintf(w->table, "%ssource,target,distance,predecessor\n",
            w->graph > 0 ? "graph,status," : "");
}

static void write_heads(tree_writer *w, const question *q)
{
  const answer head = {.field[ALL_PAIRS_SOURCE] = w->whole->field[ALL_PAIRS_SOURCE]};
  if (w->certificate) certificate_write(w->certificate, q, &head);
  write_table_head(w);
  w->begun = true;
}

static void write_rows(const tree_writer *w, const question *q, const answer *tree)
{
  const field *fields = q->problem->fields;
  FILE *out = w->table;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    if (w->graph > 0) {
      write_whole(out, w->graph);
      fputs(",optimal,", out);
    }
    write_value(out, &csv, &q->in, &fields[TREE_ROOT], &tree->field[TREE_ROOT], 0);
    fputc(',', out);
    write_node(out, &csv, &q->in, v);
    fputc(',', out);
    write_value(out, &csv, &q->in, &fields[TREE_DISTANCE], &tree->field[TREE_DISTANCE], v);
    fputc(',', out);
    write_value(out, &csv, &q->in, &fields[TREE_PREDECESSOR], &tree->field[TREE_PREDECESSOR], v);
    fputc('\n', out);
  }
}

static bool write_tree(void *context, const question *q, const answer *tree)
{
  tree_writer *w = context;
  if (w->json && w->begun) fputc(',', w->json);
  if (!w->begun) write_heads(w, q);
  if (w->table) write_rows(w, q, tree);
  if (w->certificate) certificate_write_records(w->certificate, q, tree);
  if (w->json) json_write_tree(w->json, q, tree);
  FILE *const streams[] = {w->table, w->certificate, w->json};
  for (size_t i = 0; i < sizeof streams / sizeof(FILE *); i++)
    if (streams[i] && ferror(streams[i])) return false;
  return true;
}

const tree_sink *tree_writer_sink(tree_writer *w)
{
  w->sink = (tree_sink){write_tree, w, .wants_predecessors = w->table || w->json};
  return &w->sink;
}

void tree_writer_end(tree_writer *w, const question *q)
{
  if (question_has_trees(q, w->whole->status)) {
    if (!w->begun) write_heads(w, q);
    return;
  }
  /* Among many graphs, the rows of a cycle would not fit the columns of the others' trees. */
  if (w->graph > 0 && question_has_trees(q, 0))
    write_table_head(w);
  else if (w->table)
    table_write(w->table, TABLE_OF_ANSWER, q, w->whole, w->header, w->graph);
  if (w->certificate) certificate_write(w->certificate, q, w->whole);
}

berge_status tree_writer_replay(tree_writer *w, const question *q, const berge_options *options,
                                berge_error *error)
{
  const tree_sink *sink = tree_writer_sink(w);
  w->sink.is_all = true;
  const berge_status status = replay_trees(q, w->whole, sink, options, error);
  if (status == BERGE_OK) tree_writer_end(w, q);
  return status;
}
