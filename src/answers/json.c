#include "answers/json.h"

#include "answers/notation.h"
#include "files/text_out.h"
#include "problems/trees.h"

static const notation json = {write_json_string, ',', "[", "]", "null", "null", true};

static void write_key(FILE *out, const char *before, const char *key)
{
  fputs(before, out);
  fputc('"', out);
  fputs(key, out);
  fputs("\":", out);
}

void json_write_singles(FILE *out, const question *q, const answer *a)
{
  FOR_FIELDS (i, q->problem) {
    const field *f = &q->problem->fields[i];
    if (f->shape != SINGLE || !answer_has(a, i)) continue;
    write_key(out, ",", f->name);
    write_value(out, &json, &q->in, f, &a->field[i], 0);
  }
}

static void write_array(FILE *out, const instance *in, const field *f, const column *c,
                        size_t begin, size_t end)
{
  fputc('[', out);
  for (size_t i = begin; i < end; i++) {
    if (i > begin) fputc(',', out);
    write_value(out, &json, in, f, c, i);
  }
  fputc(']', out);
}

/* What belongs to nodes is an object keyed by their names; all else is an array. */
static void write_field(FILE *out, const instance *in, const field *f, const column *c)
{
  bool by_node = f->shape == PER_NODE || f->shape == LISTS_BY_TAIL;
  if (!by_node && f->shape != LISTS) {
    write_array(out, in, f, c, 0, c->count);
    return;
  }
  fputc(by_node ? '{' : '[', out);
  for (size_t i = 0; i < (by_node ? in->nodes : c->lists); i++) {
    if (i > 0) fputc(',', out);
    if (by_node) {
      write_node(out, &json, in, (berge_node)i);
      fputc(':', out);
    }
    if (field_has_lists(f))
      write_array(out, in, f, c, c->first[i], c->first[i + 1]);
    else
      write_value(out, &json, in, f, c, i);
  }
  fputc(by_node ? '}' : ']', out);
}

/* Returns what goes before a further key. */
static const char *write_arrays(FILE *out, const question *q, const answer *a, const char *before)
{
  FOR_FIELDS (i, q->problem) {
    const field *f = &q->problem->fields[i];
    if (f->shape == SINGLE || !answer_has(a, i)) continue;
    write_key(out, before, f->name);
    write_field(out, &q->in, f, &a->field[i]);
    before = ",";
  }
  return before;
}

void json_write_tree(FILE *out, const question *q, const answer *tree)
{
  write_key(out, "{", "source");
  write_value(out, &json, &q->in, &q->problem->fields[TREE_ROOT], &tree->field[TREE_ROOT], 0);
  write_arrays(out, q, tree, ",");
  fputc('}', out);
}

void json_write_answer(FILE *out, const question *q, const answer *a, FILE *trees)
{
  fputs(",\"answer\":{", out);
  const char *before = write_arrays(out, q, a, "");
  if (trees && question_has_trees(q, a->status)) {
    write_key(out, before, "trees");
    fputc('[', out);
    rewind(trees);
    char block[1 << 14];
    for (size_t count; (count = fread(block, 1, sizeof block, trees)) > 0;)
      fwrite(block, 1, count, out);
    fputc(']', out);
  }
  fputc('}', out);
}
