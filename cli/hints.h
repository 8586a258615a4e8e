/* What to tell a user whose command or option does not exist: the likeliest thing that was meant. */
#ifndef BERGE_CLI_HINTS_H
#define BERGE_CLI_HINTS_H

#include "commands.h"

/* The second half of an error message, such as "did you mean matching?". */
typedef struct hint {
  char text[256];
} hint;

/* For a word that names no command. */
hint command_hint(const char *word);

/* For a word such as --name, --name=VALUE, -x or a bare name, which is no option of the command. */
hint option_hint(const command *c, const char *word);

#endif
