#include "files/reading_options.h"

#include <string.h>

enum {
  ANY_NUMBERS = READ_WEIGHTS | READ_CAPACITIES | READ_COSTS
};

#define TEXT(member) offsetof(intake, member), false
#define FLAG(member) offsetof(intake, member), true

const reading_option reading_options[] = {
    {"format", TEXT(options.format), 0},
    {"columns", TEXT(options.columns), 0},
    {"weight", TEXT(options.weight), ANY_NUMBERS},
    {"capacity", TEXT(options.capacity), READ_CAPACITIES},
    {"cost", TEXT(options.cost), READ_COSTS},
    {"lower", TEXT(options.lower), READ_COSTS},
    {"missing", TEXT(options.missing), ANY_NUMBERS},
    {"supplies", TEXT(supplies_path), READ_COSTS},
    {"capacities", TEXT(capacities_path), READ_PARTNERS},
    {"sources", TEXT(sources_path), READ_SOURCES},
    {"receivers", TEXT(receivers_path), READ_RANKS},
    {"receivers-sheet", TEXT(options.receivers_sheet), READ_RANKS},
    {"layout", TEXT(options.layout), READ_RANKS},
    {"ranks", TEXT(options.ranks), READ_RANKS},
    {"undirected", FLAG(options.undirected), READ_DIRECTION},
    {"names", TEXT(options.names), 0},
    {"header", TEXT(options.header), 0},
    {"row-names", TEXT(options.row_names), 0},
    {"sheet", TEXT(options.sheet), 0},
    {"separator", TEXT(options.separator), 0},
    {"decimal", TEXT(options.decimal), ANY_NUMBERS | READ_RANKS},
    {"encoding", TEXT(options.encoding), 0},
    {"graph", TEXT(only_text), 0},
    {"exact", FLAG(options.exact), ANY_NUMBERS},
    {NULL, 0, false, 0},
};

const reading_option *reading_option_named(const char *name)
{
  for (const reading_option *o = reading_options; o->name; o++)
    if (strcmp(o->name, name) == 0) return o;
  return NULL;
}

void intake_set(intake *in, const reading_option *o, const char *text)
{
  void *member = (char *)in + o->offset;
  if (o->is_flag)
    *(bool *)member = true;
  else
    *(const char **)member = text;
}

bool intake_has(const intake *in, const reading_option *o)
{
  const void *member = (const char *)in + o->offset;
  return o->is_flag ? *(const bool *)member : *(const char *const *)member != NULL;
}

void intake_for_no_problem(intake *in)
{
  unsigned wanted = READ_WEIGHTS;
  if (in->options.capacity) wanted |= READ_CAPACITIES;
  if (in->options.cost || in->options.lower || in->supplies_path) wanted |= READ_COSTS;
  in->options.wanted = wanted;
  in->options.lenient = true;
}
