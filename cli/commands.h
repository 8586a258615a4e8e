/* The commands and their options: the one source of the parser, the help, the manual page and the
 * shell completions. */
#ifndef BERGE_CLI_COMMANDS_H
#define BERGE_CLI_COMMANDS_H

#include "problems/problem.h"

typedef enum command_kind {
  SOLVE = 1,
  CHECK = 2,
  INFO = 4,
  CONVERT = 8,
  GENERATE = 16
} command_kind;

typedef struct command {
  command_kind kind;
  const char *name;
  const char *operands; /* as the usage shows them */
  size_t least_operands, most_operands;
  const char *summary, *help;
  const problem_example *examples; /* MAX_EXAMPLES of them, or up to one without arguments */
  const problem *problem;          /* of SOLVE */
} command;

/* Sets *c to the i-th command, or returns false past the last. */
bool command_at(size_t i, command *c);

typedef enum option_id {
  OPT_OUTPUT,
  OPT_NODE_TABLE,
  OPT_CERTIFICATE,
  OPT_DRAW,
  OPT_JSON,
  OPT_FULL,
  OPT_TO,
  OPT_FORMAT,
  OPT_COLUMNS,
  OPT_WEIGHT,
  OPT_CAPACITY,
  OPT_COST,
  OPT_LOWER,
  OPT_MISSING,
  OPT_SUPPLIES,
  OPT_CAPACITIES,
  OPT_SOURCES,
  OPT_RECEIVERS,
  OPT_RECEIVERS_SHEET,
  OPT_LAYOUT,
  OPT_RANKS,
  OPT_UNDIRECTED,
  OPT_NAMES,
  OPT_HEADER,
  OPT_ROW_NAMES,
  OPT_SHEET,
  OPT_SEPARATOR,
  OPT_DECIMAL,
  OPT_ENCODING,
  OPT_GRAPH,
  OPT_PROBLEM,
  OPT_DEGREE,
  OPT_SEED,
  OPT_SHUFFLE,
  OPT_MAX_WEIGHT,
  OPT_EXACT,
  OPT_THREADS,
  OPT_HELP,
  OPT_OWN /* an option of a problem; also the number of the others */
} option_id;

typedef enum option_group {
  GROUP_OWN,
  GROUP_OUTPUT,
  GROUP_READING,
  GROUP_OTHER,
  GROUP_COUNT
} option_group;

extern const char *const group_titles[GROUP_COUNT];

/* The i-th of the words that an option takes, or NULL past the last. */
typedef const char *(*choices)(size_t i);

typedef struct option {
  const char *name;
  const char *value; /* such as "FILE"; NULL for a flag */
  const char *help;
  option_group group;
  unsigned kinds; /* the commands that take it */
  choices choice;
  char letter;
  option_id id;
} option;

enum {
  MAX_COMMAND_OPTIONS = 64
};

typedef struct option_list {
  size_t count;
  option at[MAX_COMMAND_OPTIONS];
} option_list;

/* The options that the command takes. Unless `all`, those that have no effect are left out. */
void command_options(const command *c, bool all, option_list *list);

bool has_option(const option_list *list, const char *name);

/* The options that belong to no one problem. Those for reading take effect through their rows in
 * files/reading_options.c. */
extern const option common_options[OPT_OWN];

bool option_takes_file(const option *o);

/* Paragraphs on the command as a whole. */
extern const char about_berge[], about_input[], about_output[];
extern const problem_example first_examples[MAX_EXAMPLES];
extern const char *const exit_statuses[5];

#endif
