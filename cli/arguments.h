/* The command line, parsed. */
#ifndef BERGE_CLI_ARGUMENTS_H
#define BERGE_CLI_ARGUMENTS_H

#include "commands.h"
#include "files/option_text.h"

typedef struct arguments {
  command command;
  const char *operand[2];               /* NULL where left out */
  const char *value[OPT_OWN];           /* NULL if the option is not given; "" for a flag that is */
  option_text own[MAX_COMMAND_OPTIONS]; /* the options of a problem */
  size_t own_count;
} arguments;

/* The command of that name; else an error that suggests one. */
berge_status find_command(const char *name, command *c, read_error *error);

/* Parses words[0], the command, and what follows it up to NULL. */
berge_status parse_arguments(char **words, arguments *args, read_error *error);

/* The files that a command may read. */
enum {
  INPUT_GRAPH,
  INPUT_CERTIFICATE,
  INPUT_SUPPLIES,
  INPUT_CAPACITIES,
  INPUT_RECEIVERS,
  INPUT_SOURCES,
  INPUT_PAIRS, /* as after --start */
  INPUT_COUNT
};

/* Their paths, with NULL for those that the command line does not name. */
void list_input_paths(const arguments *args, const char *paths[INPUT_COUNT]);

#endif
