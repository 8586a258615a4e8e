/* Reads the one or two tables that hold preferences. */
#include "files/preferences/preferences.h"

#include "files/formats/formats.h"
#include "files/xlsx/workbook.h"

#include <stdlib.h>

bool add_to_second_side(reader *r, span name)
{
  berge_node same = name_table_find(&r->store->names, name), v;
  return same == BERGE_NONE ? add_named_node(r, name, &v) : add_copy_of_node(r, same, &v);
}

/* The rows are ragged, so those with one cell may have outvoted the separator. `options` are the
 * reader's own. */
static bool open_ragged_table(table *t, reader *r, read_options *options)
{
  if (!options->row_names) options->row_names = "no"; /* a short header lacks no corner here */
  if (!table_open(t, r)) return false;
  if (t->separator != SPACES || options->separator || options->format) return true;
  static const char *const marks[] = {"\t", ";", ","};
  for (size_t i = 0; i < sizeof marks / sizeof *marks; i++)
    for (size_t k = 0; k < t->rows.count; k++) {
      if (!span_holds(span_trimmed(t->rows.items[k].raw), marks[i][0])) continue;
      options->separator = marks[i];
      table_close(t);
      return table_open(t, r);
    }
  return true;
}

static void describe_preferences(const table *t, const preference_columns *c, bool is_first)
{
  static const char *const layouts[] = {[ROWS_OF_CHOICES] = "a row of choices for each person",
                                        [GRID_OF_RANKS] = "a row of ranks for each person",
                                        [ONE_RANK_A_ROW] = "a row for each choice",
                                        [TWO_RANKS_A_ROW] = "a row for each pair"};
  reader *r = t->r;
  const byte_source *source = r->in.decoder.source;
  if (!is_first) note_detail(r, "the second side from %.100s", source->name ? source->name : "");
  if (is_first)
    r->store->data.format = source->workbook         ? "xlsx"
                            : t->separator == SPACES ? "edgelist"
                            : t->separator == '\t'   ? "tsv"
                                                     : "csv";
  if (source->workbook)
    note_detail(r, "the sheet \"%.60s\"", workbook_sheet_name(source->workbook));
  note_detail(r, "%s%s", layouts[c->layout], t->header ? ", a header" : "");
}

/* Sets *is_whole if the table had both sides' ranks, and has gone into the store. */
static bool read_one_table(reader *r, uint8_t side, listing *l, bool *is_whole)
{
  const read_options *given = r->options;
  read_options options = *given;
  r->options = &options;
  table t;
  preference_columns c = {0};
  bool ok = open_ragged_table(&t, r, &options) && find_preference_columns(&t, &c);
  if (ok) describe_preferences(&t, &c, side != 1);
  *is_whole = ok && c.layout == TWO_RANKS_A_ROW;
  if (*is_whole && side != UNKNOWN_SIDE)
    ok = REFUSE_FILE(&r->in, "this table has the ranks of both sides, so --receivers has no use; "
                             "if a row is a person and its choices, give --layout choices");
  else if (ok)
    ok = *is_whole ? read_ranked_pairs(&t, &c) : collect_rows(&t, &c, side, l);
  free(c.skipped.items);
  table_close(&t);
  r->options = given;
  return ok;
}

/* A workbook does not know which option chooses its sheet. */
static void name_second_sheet_option(read_error *error)
{
  const read_error said = *error;
  const char *option = strstr(said.cause, "--sheet ");
  if (option)
    read_fail(error, said.code, said.file, said.line, "%.*s--receivers-%s",
              (int)(option - said.cause), said.cause, option + 2);
}

static bool read_second_table(reader *r, listing *l)
{
  read_options options = *r->options;
  options.sheet = options.receivers_sheet;
  options.format = NULL;
  options.progress = NULL;
  reader *second = calloc(1, sizeof *second);
  if (!second) return NO_MEMORY(&r->in);
  second->options = &options;
  second->store = r->store;
  input_open(&second->in, options.receivers, &options);
  bool is_whole = false;
  if (!input_ok(&second->in) || !read_one_table(second, 1, l, &is_whole)) {
    r->in.status = second->in.status;
    r->in.error = second->in.error;
    name_second_sheet_option(&r->in.error);
  }
  input_close(&second->in);
  free(second);
  return input_ok(&r->in);
}

bool read_preferences(reader *r)
{
  const read_options *o = r->options;
  if (o->receivers_sheet && !o->receivers)
    return REFUSE_FILE(&r->in, "--receivers-sheet needs --receivers, which may be this workbook");
  if (!o->allow_empty && !input_find_content(&r->in, '\n'))
    return REFUSE_FILE(&r->in, "the file is empty");
  const bool has_both = !o->receivers && !o->indifferent;
  listing l = {0};
  bool is_whole = false;
  bool ok = read_one_table(r, has_both ? UNKNOWN_SIDE : 0, &l, &is_whole);
  if (ok && o->receivers) ok = read_second_table(r, &l);
  if (ok && l.rows.count > 0 && l.rows.items[0].side == UNKNOWN_SIDE) ok = infer_sides(r, &l);
  if (ok && !is_whole) ok = store_lists(r, &l, o->indifferent);
  for (int s = 0; s < 2; s++) r->store->data.rank[s] = r->store->rank[s];
  name_table_free(&l.names);
  name_table_free(&l.side_words);
  free(l.rows.items);
  free(l.choice.items);
  free(l.rank.items);
  return ok;
}
