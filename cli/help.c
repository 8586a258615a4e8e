#include "help.h"

#include "answers/certificate.h"
#include "answers/record_pattern.h"
#include "files/generate/families.h"
#include "files/text_out.h"

#include <string.h>

enum {
  WIDTH = 80,
  MEANING_COLUMN = 24
};

#define APPEND(text, more) append_text(text, sizeof(text), more)

entry option_entry(const option *o)
{
  entry e = {"", ""};
  if (o->letter) snprintf(e.term, sizeof e.term, "-%c, ", o->letter);
  APPEND(e.term, "--");
  APPEND(e.term, o->name);
  APPEND(e.term, o->value ? " " : "");
  APPEND(e.term, o->value ? o->value : "");
  APPEND(e.meaning, o->help);
  for (size_t i = 0; o->choice && o->choice(1) && o->choice(i); i++) {
    APPEND(e.meaning, i == 0 ? ": " : ", ");
    APPEND(e.meaning, o->choice(i));
  }
  return e;
}

static void append_meaning(entry *e, const problem *p, const field *f)
{
  APPEND(e->meaning, f->help ? f->help : f->name);
  const char *before = " (if ";
  FOR_STATUSES (s, p) {
    if (!(f->statuses & BIT(s))) continue;
    APPEND(e->meaning, before);
    APPEND(e->meaning, p->statuses[s]);
    before = " or ";
  }
  if (f->statuses) APPEND(e->meaning, ")");
  FOR_OPTIONS (i, p) {
    if (!((f->with | f->without) & BIT(i))) continue;
    APPEND(e->meaning, f->with & BIT(i) ? " (with --" : " (without --");
    APPEND(e->meaning, p->options[i].name);
    APPEND(e->meaning, ")");
  }
}

static bool record_entry(const command *c, size_t i, entry *e)
{
  const problem *p = c->problem;
  if (!p) return false;
  FOR_FIELDS (record, p) {
    if (!is_record(&p->fields[record]) || i-- > 0) continue;
    *e = (entry){"", ""};
    APPEND(e->term, record_pattern(p, record).text);
    append_meaning(e, p, &p->fields[record]);
    for (int k = record + 1; k <= record_end(p, record); k++) {
      APPEND(e->meaning, "; then ");
      APPEND(e->meaning, p->fields[k].help ? p->fields[k].help : p->fields[k].name);
    }
    return true;
  }
  return false;
}

static bool derived_entry(const command *c, size_t i, entry *e)
{
  const problem *p = c->problem;
  if (!p) return false;
  FOR_FIELDS (k, p) {
    if ((p->fields[k].use & IN_CERTIFICATE) || i-- > 0) continue;
    *e = (entry){"", ""};
    APPEND(e->term, p->fields[k].name);
    append_meaning(e, p, &p->fields[k]);
    return true;
  }
  return false;
}

static bool family_entry(const command *c, size_t i, entry *e)
{
  if (c->kind != GENERATE || !graph_families[i].name) return false;
  const graph_family *family = &graph_families[i];
  snprintf(e->term, sizeof e->term, "%s", family->name);
  snprintf(e->meaning, sizeof e->meaning, family->degree > 0 ? "%s (degree %g by default)" : "%s",
           family->summary, family->degree);
  return true;
}

const help_section help_sections[] = {
    {"Families", family_entry, NULL},
    {"Records of the certificate", record_entry,
     "A record is one line of the file that --certificate writes. U V K stands for an edge: its "
     "two nodes, and its number in the input. LABEL is a whole number, and I counts up from 0."},
    {"Further fields of the answer", derived_entry, NULL},
    {NULL, NULL, NULL}};

/* Writes text from the column `at` on, and breaks its lines back to `indent`. */
static void wrap(FILE *out, size_t at, size_t indent, const char *text)
{
  for (bool first = true; *text; first = false) {
    size_t length = strcspn(text, " ");
    if (!first && at + 1 + length > WIDTH) {
      fprintf(out, "\n%*s", (int)indent, "");
      at = indent;
    } else if (!first) {
      fputc(' ', out);
      at++;
    }
    fwrite(text, 1, length, out);
    at += length;
    text += length + strspn(text + length, " ");
  }
  fputc('\n', out);
}

static void print_paragraph(FILE *out, const char *text)
{
  fputc('\n', out);
  wrap(out, 0, 0, text);
}

static void print_entry(FILE *out, const char *term, const char *meaning)
{
  if (strlen(term) + 4 > MEANING_COLUMN)
    fprintf(out, "  %s\n%*s", term, MEANING_COLUMN, "");
  else
    fprintf(out, "  %-*s", MEANING_COLUMN - 2, term);
  wrap(out, MEANING_COLUMN, MEANING_COLUMN, meaning);
}

static void print_examples(FILE *out, const char *name, const problem_example *examples)
{
  fputs("\nExamples:\n", out);
  for (size_t i = 0; i < MAX_EXAMPLES && examples[i].arguments; i++) {
    fprintf(out, "  berge %s%s%s\n      ", name, *name ? " " : "", examples[i].arguments);
    wrap(out, 6, 6, examples[i].effect);
  }
}

void print_overview(FILE *out)
{
  fputs(
      "Usage: berge COMMAND FILE [options]\n       berge COMMAND --help\n       berge --version\n",
      out);
  print_paragraph(out, about_berge);
  fputs("\nCommands:\n", out);
  command c;
  for (size_t i = 0; command_at(i, &c); i++) print_entry(out, c.name, c.summary);
  print_paragraph(out, about_input);
  print_paragraph(out, about_output);
  for (option_id id = 0; id < OPT_OWN; id++) {
    if (common_options[id].group != GROUP_OUTPUT || !(common_options[id].kinds & SOLVE)) continue;
    entry e = option_entry(&common_options[id]);
    print_entry(out, e.term, e.meaning);
  }
  print_examples(out, "", first_examples);
  fputs("\nExit status:\n", out);
  for (size_t i = 0; i < sizeof exit_statuses / sizeof exit_statuses[0]; i++)
    fprintf(out, "  %zu  %s\n", i, exit_statuses[i]);
}

static void print_options(FILE *out, const option_list *list, option_group group)
{
  for (size_t i = 0, shown = 0; i < list->count; i++) {
    if (list->at[i].group != group) continue;
    if (shown++ == 0) fprintf(out, "\n%s:\n", group_titles[group]);
    entry e = option_entry(&list->at[i]);
    print_entry(out, e.term, e.meaning);
  }
}

void print_command_help(FILE *out, const command *c)
{
  fprintf(out, "Usage: berge %s %s [options]\n", c->name, c->operands);
  print_paragraph(out, c->help);
  if (c->problem) fprintf(out, "\nStatus: %s.\n", status_names(c->problem).text);
  print_examples(out, c->name, c->examples);
  option_list list;
  command_options(c, false, &list);
  for (option_group group = 0; group < GROUP_COUNT; group++) print_options(out, &list, group);
  for (const help_section *section = help_sections; section->title; section++) {
    entry e;
    if (!section->list(c, 0, &e)) continue;
    fprintf(out, "\n%s:\n", section->title);
    for (size_t i = 0; section->list(c, i, &e); i++) print_entry(out, e.term, e.meaning);
    if (section->note) print_paragraph(out, section->note);
  }
}
