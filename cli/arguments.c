#include "arguments.h"

#include <string.h>

enum {
  LONGEST_NAME = 32,
  FAR = 3 /* edits, from which on a name is no likely meaning of a word */
};

/* The edit distance; but 1 if the word is a good part of the name. */
static size_t distance(const char *word, size_t length, const char *name)
{
  size_t width = strlen(name), row[LONGEST_NAME + 1];
  if (width > LONGEST_NAME) return FAR;
  if (length >= 4 && memmem(name, width, word, length)) return 1;
  for (size_t j = 0; j <= width; j++) row[j] = j;
  for (size_t i = 0; i < length; i++) {
    size_t diagonal = row[0]++;
    for (size_t j = 0; j < width; j++) {
      size_t replaced = diagonal + (word[i] != name[j]);
      diagonal = row[j + 1];
      size_t shifted = 1 + (row[j] < diagonal ? row[j] : diagonal);
      row[j + 1] = replaced < shifted ? replaced : shifted;
    }
  }
  return row[width];
}

typedef struct guess {
  const char *name;
  size_t distance;
} guess;

static void consider(guess *best, const char *word, size_t length, const char *name)
{
  size_t d = distance(word, length, name);
  if (d < best->distance && d < length) *best = (guess){name, d};
}

berge_status find_command(const char *name, command *c, read_error *error)
{
  guess best = {NULL, FAR};
  for (size_t i = 0; command_at(i, c); i++) {
    if (strcmp(c->name, name) == 0) return BERGE_OK;
    consider(&best, name, strlen(name), c->name);
  }
  if (best.name) return USAGE(error, "unknown command %s; did you mean %s?", name, best.name);
  return USAGE(error, "unknown command %s; berge --help lists them", name);
}

/* Finds the option that a word such as --name, --name=VALUE, -x or -xVALUE gives. */
static berge_status find_option(const command *c, const option_list *list, const char *word,
                                const option **found, const char **value, read_error *error)
{
  bool is_long = word[1] == '-';
  size_t length = strcspn(word + 2, "=");
  guess best = {NULL, FAR};
  for (size_t i = 0; i < list->count; i++) {
    const option *o = *found = &list->at[i];
    if (is_long && strlen(o->name) == length && strncmp(o->name, word + 2, length) == 0) {
      *value = word[2 + length] ? word + 3 + length : NULL;
      return BERGE_OK;
    }
    if (!is_long && o->letter == word[1]) {
      *value = word[2] ? word + 2 : NULL;
      return BERGE_OK;
    }
    consider(&best, word + 1 + is_long, length + !is_long, o->name);
  }
  if (best.name)
    return USAGE(error, "%s has no option %s; did you mean --%s?", c->name, word, best.name);
  return USAGE(error, "%s has no option %s; see berge %s --help", c->name, word, c->name);
}

static berge_status store(arguments *args, const option *o, const char *value, read_error *error)
{
  if (o->value && !value)
    return USAGE(error, "--%s needs a value: --%s %s", o->name, o->name, o->value);
  if (!o->value && value) return USAGE(error, "--%s takes no value", o->name);
  if (option_takes_file(o) && value && !*value)
    return USAGE(error, "--%s needs the name of a file", o->name);
  bool repeated = o->id != OPT_OWN && args->value[o->id];
  for (size_t i = 0; i < args->own_count; i++) repeated |= args->own[i].name == o->name;
  if (repeated) return value ? USAGE(error, "--%s is given twice", o->name) : BERGE_OK;
  if (o->id != OPT_OWN) {
    args->value[o->id] = value ? value : "";
  } else {
    args->own[args->own_count].name = o->name;
    args->own[args->own_count++].text = value;
  }
  return BERGE_OK;
}

berge_status parse_arguments(char **words, arguments *args, read_error *error)
{
  *args = (arguments){0};
  const command *c = &args->command;
  berge_status status = find_command(*words++, &args->command, error);
  if (status != BERGE_OK) return status;
  option_list list;
  command_options(c, true, &list);
  size_t operands = 0;
  for (bool options_ended = false; *words && status == BERGE_OK && !args->value[OPT_HELP];) {
    const char *word = *words++, *value = NULL;
    const option *o = NULL;
    if (options_ended || word[0] != '-' || word[1] == '\0') {
      if (operands == c->most_operands)
        return USAGE(error, "%s is one argument too many: berge %s %s", word, c->name, c->operands);
      args->operand[operands++] = word;
    } else if (strcmp(word, "--") == 0) {
      options_ended = true;
    } else if ((status = find_option(c, &list, word, &o, &value, error)) == BERGE_OK) {
      if (o->value && !value && *words) value = *words++;
      status = store(args, o, value, error);
    }
  }
  if (status == BERGE_OK && operands < c->least_operands && !args->value[OPT_HELP])
    return USAGE(error, "usage: berge %s %s [options]; see berge %s --help", c->name, c->operands,
                 c->name);
  return status;
}

void list_input_paths(const arguments *args, const char *paths[INPUT_COUNT])
{
  const command_kind kind = args->command.kind;
  paths[INPUT_GRAPH] = kind == GENERATE ? NULL : args->operand[0];
  paths[INPUT_CERTIFICATE] = kind == CHECK ? args->operand[1] : NULL;
  paths[INPUT_SUPPLIES] = args->value[OPT_SUPPLIES];
  paths[INPUT_CAPACITIES] = args->value[OPT_CAPACITIES];
  paths[INPUT_RECEIVERS] = args->value[OPT_RECEIVERS];
  paths[INPUT_SOURCES] = args->value[OPT_SOURCES];
  paths[INPUT_PAIRS] = NULL;
  for (size_t i = 0; kind == SOLVE && i < args->own_count; i++) {
    const problem *p = args->command.problem;
    if (p->options[problem_option_named(p, args->own[i].name)].kind == OPTION_PAIRS)
      paths[INPUT_PAIRS] = args->own[i].text;
  }
}
