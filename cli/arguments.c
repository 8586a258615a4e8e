#include "arguments.h"

#include "files/text_out.h"
#include "hints.h"

#include <string.h>

berge_status find_command(const char *name, command *c, read_error *error)
{
  for (size_t i = 0; command_at(i, c); i++)
    if (strcmp(c->name, name) == 0) return BERGE_OK;
  return USAGE(error, "unknown command %s; %s", name, command_hint(name).text);
}

/* Finds the option that a word such as --name, --name=VALUE, -x or -xVALUE gives. */
static berge_status find_option(const command *c, const option_list *list, const char *word,
                                const option **found, const char **value, read_error *error)
{
  bool is_long = word[1] == '-';
  size_t length = strcspn(word + 2, "=");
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
  }
  return USAGE(error, "%s has no option %s; %s", c->name, word, option_hint(c, word).text);
}

static berge_status ask_for_value(const option *o, read_error *error)
{
  char words[400] = "";
  for (size_t i = 0; o->choice && o->choice(1) && o->choice(i); i++) {
    append_text(words, sizeof words, i == 0 ? "; it takes " : ", ");
    append_text(words, sizeof words, o->choice(i));
  }
  return USAGE(error, "--%s needs a value: --%s %s%s", o->name, o->name, o->value, words);
}

/* `hungry` is NULL, or an earlier option whose value looks like another option. Its own value was
 * then probably forgotten, and `word` was meant for the other. */
static berge_status refuse_operand(const command *c, const char *word, const option *hungry,
                                   read_error *error)
{
  if (hungry)
    return USAGE(error, "%s is one argument too many; is the value of --%s missing?", word,
                 hungry->name);
  return USAGE(error,
               "%s is one argument too many: berge %s %s; anything else needs an option before it, "
               "see berge %s --help",
               word, c->name, c->operands, c->name);
}

static berge_status store(arguments *args, const option *o, const char *value, read_error *error)
{
  if (o->value && !value) return ask_for_value(o, error);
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
  const option *hungry = NULL;
  for (bool options_ended = false; *words && status == BERGE_OK && !args->value[OPT_HELP];) {
    const char *word = *words++, *value = NULL;
    const option *o = NULL;
    if (options_ended || word[0] != '-' || word[1] == '\0') {
      if (operands == c->most_operands) return refuse_operand(c, word, hungry, error);
      args->operand[operands++] = word;
    } else if (strcmp(word, "--") == 0) {
      options_ended = true;
    } else if ((status = find_option(c, &list, word, &o, &value, error)) == BERGE_OK) {
      if (o->value && !value && *words) value = *words++;
      if (value && strncmp(value, "--", 2) == 0) hungry = o;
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
