#include "answers/table.h"

#include "answers/notation.h"
#include "files/csv_field.h"
#include "files/text_out.h"
#include "problems/report.h"

static const notation csv = {csv_write_name, ',', "", "", "", ",,", false};

enum {
  EDGE_NUMBERS = 7
};
static const char *const number_names[EDGE_NUMBERS] = {
    "weight", "lower", "capacity", "cost", "time", "source_rank", "target_rank"};

static const berge_numbers *edge_numbers(const instance *in, int i)
{
  const berge_numbers *sets[EDGE_NUMBERS] = {in->weight, in->lower,   in->capacity, in->cost,
                                             in->time,   in->rank[0], in->rank[1]};
  return sets[i];
}

/* The columns, in their order. */
typedef struct columns {
  bool node, edge;
  unsigned lists;  /* the fields whose rows show which list they are in */
  unsigned fields; /* the fields that have a column */
} columns;

/* Whether the rows that a field decides are nodes, or are edges. Else they are just its values. */
static bool gives_nodes(const field *f)
{
  return f->shape == PER_NODE || (f->shape != PER_EDGE && f->type == TYPE_NODE);
}

static bool gives_edges(const field *f)
{
  return f->shape == PER_EDGE || (f->shape != PER_NODE && field_holds_edges(f));
}

static bool belongs(table_kind kind, const field *f)
{
  return kind == TABLE_OF_NODES ? f->shape == PER_NODE : (f->use & IN_TABLE) != 0;
}

/* Whether field i has a column of its own beside the rows that field `rows` decides. */
static bool adds_column(const question *q, const answer *a, int rows, int i)
{
  const field *r = &q->problem->fields[rows], *f = &q->problem->fields[i];
  if (f->shape == PER_NODE) return gives_nodes(r);
  if (f->shape == PER_EDGE) return gives_edges(r);
  if (gives_nodes(f) || gives_edges(f)) return false;
  return f->shape == r->shape && a->field[i].count == a->field[rows].count;
}

/* The field that decides the rows, or -1; and the columns that have values in them. */
static int plan(table_kind kind, const question *q, const answer *a, columns *used)
{
  int rows = -1;
  *used = (columns){.node = true};
  FOR_FIELDS (i, q->problem) {
    const field *f = &q->problem->fields[i];
    if (!belongs(kind, f) || !answer_has(a, i)) continue;
    if (rows < 0) {
      rows = i;
      *used = (columns){gives_nodes(f), gives_edges(f), f->shape == LISTS ? BIT(i) : 0, 0};
    }
    if (adds_column(q, a, rows, i)) used->fields |= BIT(i);
  }
  return rows;
}

/* The columns that an answer of any status could use. */
static columns all_columns(table_kind kind, const question *q)
{
  columns all = {.node = kind == TABLE_OF_NODES};
  FOR_FIELDS (i, q->problem) {
    const field *f = &q->problem->fields[i];
    bool occurs = false;
    FOR_STATUSES (s, q->problem) occurs |= question_has_field(q, s, i);
    if (!belongs(kind, f) || !occurs) continue;
    all.node |= gives_nodes(f);
    all.edge |= gives_edges(f);
    if (f->shape == LISTS) all.lists |= BIT(i);
    if (f->shape == PER_NODE || f->shape == PER_EDGE || !(gives_nodes(f) || gives_edges(f)))
      all.fields |= BIT(i);
  }
  return all;
}

typedef struct table {
  FILE *out;
  const question *q;
  const answer *a;
  columns shown, used;
  bool pairs_sides, row_begun;
} table;

static FILE *next_cell(table *t)
{
  if (t->row_begun) fputc(',', t->out);
  t->row_begun = true;
  return t->out;
}

static void end_row(table *t)
{
  fputc('\n', t->out);
  t->row_begun = false;
}

static void write_header(table *t, bool many)
{
  const problem *p = t->q->problem;
  if (many) fputs("graph,status", next_cell(t));
  if (t->shown.node) fputs("node", next_cell(t));
  if (t->shown.edge) fputs("source,target,edge", next_cell(t));
  for (int i = 0; t->shown.edge && i < EDGE_NUMBERS; i++)
    if (edge_numbers(&t->q->in, i)) fputs(number_names[i], next_cell(t));
  FOR_FIELDS (i, p) {
    const char *name = p->fields[i].name;
    if (t->shown.lists & BIT(i)) fputs(name, next_cell(t));
    if (!(t->shown.fields & BIT(i))) continue;
    if (field_holds_edges(&p->fields[i]))
      fprintf(next_cell(t), "%s_source,%s_target,%s_edge", name, name, name);
    else
      fprintf(next_cell(t), "%s%s", name, t->shown.lists & BIT(i) ? "_value" : "");
  }
  end_row(t);
}

/* A row: its place among the rows, the list it is in, and its node or dart or BERGE_NONE. */
typedef struct row {
  size_t index, list;
  uint32_t node, dart;
} row;

/* Where the columns show the sides, the names need not. */
static void write_ends(FILE *out, const instance *in, uint32_t dart)
{
  berge_node ends[] = {instance_source(in, dart / 2), instance_target(in, dart / 2)};
  if (!in->side || !in->name_in_side || in->side[ends[0]] == in->side[ends[1]]) {
    write_dart(out, &csv, in, dart);
    return;
  }
  for (int side = 0; side < 2; side++) {
    name_buffer buffer;
    csv_write_name(out,
                   in->name_in_side(in->names.context, ends[in->side[ends[0]] != side], &buffer));
    fputc(',', out);
  }
  write_whole(out, dart / 2 + 1);
}

static void write_subject(table *t, row r)
{
  const instance *in = &t->q->in;
  if (t->shown.node) next_cell(t);
  if (r.node != BERGE_NONE) write_node(t->out, &csv, in, r.node);
  if (!t->shown.edge) return;
  if (r.dart != BERGE_NONE && t->pairs_sides)
    write_ends(next_cell(t), in, r.dart);
  else if (r.dart != BERGE_NONE)
    write_dart(next_cell(t), &csv, in, r.dart);
  else
    fputs(csv.no_edge, next_cell(t));
  for (int i = 0; i < EDGE_NUMBERS; i++)
    if (edge_numbers(in, i))
      fputs(r.dart != BERGE_NONE ? number_phrase(edge_numbers(in, i), r.dart / 2).text : "",
            next_cell(t));
}

static void write_fields(table *t, row r)
{
  FOR_FIELDS (i, t->q->problem) {
    const field *f = &t->q->problem->fields[i];
    if (t->shown.lists & BIT(i)) next_cell(t);
    if (t->used.lists & BIT(i)) write_whole(t->out, r.list);
    if (!(t->shown.fields & BIT(i))) continue;
    size_t at = f->shape == PER_NODE ? r.node : f->shape == PER_EDGE ? r.dart / 2 : r.index;
    if ((t->used.fields & BIT(i)) && at < t->a->field[i].count)
      write_value(next_cell(t), &csv, &t->q->in, f, &t->a->field[i], at);
    else
      fputs(field_holds_edges(f) ? csv.no_edge : "", next_cell(t));
  }
}

static row row_at(const field *f, const column *c, size_t index, size_t list)
{
  row r = {index, list, BERGE_NONE, BERGE_NONE};
  while (f->shape == LISTS && c->first[r.list + 1] <= index) r.list++;
  bool listed = f->shape != PER_NODE && f->shape != PER_EDGE;
  uint32_t subject = (uint32_t)(listed ? (size_t)field_value(f, c, index) : index);
  if (gives_nodes(f)) r.node = subject;
  if (gives_edges(f) && subject != BERGE_NONE)
    r.dart = listed && f->type == TYPE_DART ? subject : 2 * subject;
  return r;
}

void table_write(FILE *out, table_kind kind, const question *q, const answer *a, bool header,
                 uint64_t graph)
{
  static const field all_nodes = {.shape = PER_NODE};
  table t = {.out = out, .q = q, .a = a, .pairs_sides = question_wanted(q) & READ_SIDES};
  int rows = plan(kind, q, a, &t.used);
  t.shown = graph > 0 ? all_columns(kind, q) : t.used;
  if (header) write_header(&t, graph > 0);
  if (rows < 0 && kind == TABLE_OF_ANSWER) return;

  const field *f = rows < 0 ? &all_nodes : &q->problem->fields[rows];
  const column *c = rows < 0 ? &(column){.count = q->in.nodes} : &a->field[rows];
  row r = {0};
  for (size_t i = 0; i < c->count; i++) {
    r = row_at(f, c, i, r.list);
    if (graph > 0) {
      write_whole(next_cell(&t), graph);
      fputs(q->problem->statuses[a->status], next_cell(&t));
    }
    write_subject(&t, r);
    write_fields(&t, r);
    end_row(&t);
  }
}
