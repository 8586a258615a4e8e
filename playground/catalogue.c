/* The problems with their options and records, as JSON. The page makes its form from this, so it
 * has no list of its own. */
#include "../cli/help.h"

#include "answers/certificate.h"
#include "answers/record_pattern.h"
#include "files/text_out.h"
#include "problems/asking.h"

/* Prints the catalogue. The worker calls it in place of main. */
void print_catalogue(void);

static void print_member(const char *before, const char *key, const char *text)
{
  printf("%s\"%s\":", before, key);
  if (text)
    write_json_string(stdout, text);
  else
    fputs("null", stdout);
}

static const char *group_of(const problem *p, const option *o)
{
  if (o->id != OPT_OWN) return o->group == GROUP_READING ? "reading" : "other";
  return option_is_claimed(&p->options[problem_option_named(p, o->name)]) ? "question" : "hint";
}

static void print_option(const problem *p, const option *o)
{
  print_member("{", "name", o->name);
  print_member(",", "value", o->value);
  print_member(",", "help", option_entry(o).meaning);
  print_member(",", "group", group_of(p, o));
  printf(",\"file\":%s,\"choices\":[", option_takes_file(o) ? "true" : "false");
  for (size_t i = 0; o->choice && o->choice(i); i++) {
    if (i > 0) putchar(',');
    write_json_string(stdout, o->choice(i));
  }
  fputs("]}", stdout);
}

static entry record_help(const problem *p, int record)
{
  entry e = {"", ""};
  for (int k = record; k <= record_end(p, record); k++) {
    append_text(e.meaning, sizeof e.meaning, k > record ? "; then " : "");
    append_text(e.meaning, sizeof e.meaning, p->fields[k].help ? p->fields[k].help : "");
  }
  return e;
}

static void print_problem(const command *c)
{
  print_member("{", "name", c->name);
  print_member(",", "summary", c->summary);
  print_member(",", "help", c->help);
  fputs(",\"options\":[", stdout);
  option_list list;
  command_options(c, false, &list);
  for (size_t i = 0; i < list.count; i++) {
    if (i > 0) putchar(',');
    print_option(c->problem, &list.at[i]);
  }
  fputs("],\"records\":[", stdout);
  const char *before = "{";
  FOR_FIELDS (i, c->problem) {
    if (!is_record(&c->problem->fields[i])) continue;
    print_member(before, "pattern", record_pattern(c->problem, i).text);
    print_member(",", "help", record_help(c->problem, i).meaning);
    putchar('}');
    before = ",{";
  }
  fputs("]}", stdout);
}

void print_catalogue(void)
{
  print_member("{", "version", berge_version());
  fputs(",\"problems\":[", stdout);
  command c;
  for (size_t i = 0; command_at(i, &c) && c.problem; i++) {
    if (i > 0) putchar(',');
    print_problem(&c);
  }
  puts("]}");
  fflush(stdout);
}
