/* The help, and the pieces that the manual page shares with it. */
#ifndef BERGE_CLI_HELP_H
#define BERGE_CLI_HELP_H

#include "commands.h"

#include <stdio.h>

void print_overview(FILE *out);
void print_command_help(FILE *out, const command *c);

/* A term and what it means. */
typedef struct entry {
  char term[96], meaning[512];
} entry;

entry option_entry(const option *o);

/* The i-th entry of a list that belongs to a command; false past the last. */
typedef bool (*entry_list)(const command *c, size_t i, entry *e);

typedef struct help_section {
  const char *title;
  entry_list list;
  const char *note; /* a paragraph that explains the list, or NULL */
} help_section;

/* Those lists, which may be empty; they end with a NULL title. */
extern const help_section help_sections[];

#endif
