/* A step of the build: writes the manual page and the completions for bash and zsh.
 *
 *   berge_manual MANUAL BASH ZSH */
#include "help.h"

#include "files/generate/families.h"

#include <ctype.h>
#include <string.h>

/* Writes text that troff will not take for requests or escapes. */
static void roff(FILE *out, const char *text, bool literal)
{
  fputs("\\&", out);
  for (const char *c = text; *c; c++) {
    bool minus = *c == '-' && (literal || c == text || !isalnum((unsigned char)c[-1]));
    if (*c == '\\' || *c == '\'' || minus)
      fputs(*c == '\\' ? "\\e" : minus ? "\\-" : "\\(aq", out);
    else
      fputc(*c, out);
  }
}

static void man_paragraph(FILE *out, const char *text)
{
  fputs(".PP\n", out);
  roff(out, text, false);
  fputc('\n', out);
}

static void man_entry(FILE *out, entry e)
{
  fputs(".TP\n\\fB", out);
  roff(out, e.term, true);
  fputs("\\fR\n", out);
  roff(out, e.meaning, false);
  fputc('\n', out);
}

static void man_examples(FILE *out, const char *name, const problem_example *examples)
{
  for (size_t i = 0; i < MAX_EXAMPLES && examples[i].arguments; i++) {
    fputs(".TP\n\\fBberge ", out);
    roff(out, name, true);
    if (*name) fputc(' ', out);
    roff(out, examples[i].arguments, true);
    fputs("\\fR\n", out);
    roff(out, examples[i].effect, false);
    fputc('\n', out);
  }
}

static void man_command(FILE *out, const command *c)
{
  fputs(".SS berge ", out);
  roff(out, c->name, true);
  fprintf(out, " %s\n", c->operands);
  man_paragraph(out, c->help);
  if (c->problem) {
    FOR_STATUSES (s, c->problem) {
      fputs(s == 0 ? ".PP\nStatus: " : ", ", out);
      roff(out, c->problem->statuses[s], true);
    }
    fputs(".\n", out);
  }
  option_list list;
  command_options(c, false, &list);
  for (size_t i = 0; i < list.count; i++)
    if (list.at[i].group == GROUP_OWN) man_entry(out, option_entry(&list.at[i]));
  for (const help_section *section = help_sections; section->title; section++) {
    entry e;
    if (!section->list(c, 0, &e)) continue;
    fprintf(out, ".PP\n%s:\n", section->title);
    for (size_t i = 0; section->list(c, i, &e); i++) man_entry(out, e);
    if (section->note) man_paragraph(out, section->note);
  }
  fputs(".PP\nExamples:\n", out);
  man_examples(out, c->name, c->examples);
}

static void write_manual(FILE *out)
{
  fprintf(out, ".TH BERGE 1 \"\" \"Berge %s\" \"User Commands\"\n.nh\n.ad l\n", berge_version());
  fputs(".SH NAME\nberge \\- graph algorithms that prove their answers\n"
        ".SH SYNOPSIS\n.B berge\n.I COMMAND FILE\n.RI [ options ]\n.br\n"
        ".B berge\n.RI [ COMMAND ]\n.B \\-\\-help\n.br\n.B berge \\-\\-version\n.SH DESCRIPTION\n",
        out);
  man_paragraph(out, about_berge);
  man_paragraph(out, about_input);
  man_paragraph(out, about_output);
  fputs(".SH OPTIONS\n", out);
  for (option_group group = GROUP_OUTPUT; group < GROUP_COUNT; group++) {
    fprintf(out, ".SS %s\n", group_titles[group]);
    for (option_id id = 0; id < OPT_OWN; id++)
      if (common_options[id].group == group) man_entry(out, option_entry(&common_options[id]));
  }
  fputs(".SH COMMANDS\n", out);
  command c;
  for (size_t i = 0; command_at(i, &c); i++) man_command(out, &c);
  fputs(".SH EXIT STATUS\n", out);
  for (size_t i = 0; i < sizeof exit_statuses / sizeof exit_statuses[0]; i++)
    fprintf(out, ".TP\n.B %zu\n%s\n", i, exit_statuses[i]);
  fputs(".SH EXAMPLES\n", out);
  man_examples(out, "", first_examples);
  fputs(".SH SEE ALSO\n.BR dot (1)\n", out);
}

static const char *family_name(size_t i)
{
  return graph_families[i].name;
}

static const char *command_name(size_t i)
{
  command c;
  return command_at(i, &c) ? c.name : NULL;
}

static void write_choices(FILE *out, choices choice)
{
  for (size_t i = 0; choice(i); i++) fprintf(out, "%s%s", i > 0 ? " " : "", choice(i));
}

static void bash_command(FILE *out, const command *c)
{
  option_list list;
  command_options(c, false, &list);
  fprintf(out, "    %s)\n      options='", c->name);
  for (size_t i = 0; i < list.count; i++) fprintf(out, "%s--%s", i > 0 ? " " : "", list.at[i].name);
  fputs("'\n", out);
  if (c->kind == GENERATE) {
    fputs("      files=\n      ((COMP_CWORD == 2)) && words='", out);
    write_choices(out, family_name);
    fputs("'\n", out);
  }
  fputs("      case $previous in\n", out);
  for (const option *o = list.at; o < list.at + list.count; o++) {
    if (!o->value) continue;
    fprintf(out, "        --%s", o->name);
    if (o->letter) fprintf(out, " | -%c", o->letter);
    fprintf(out, ") files=%s words='", option_takes_file(o) ? "yes" : "''");
    if (o->choice) write_choices(out, o->choice);
    fputs("' ;;\n", out);
  }
  fputs("      esac\n      ;;\n", out);
}

static void write_bash(FILE *out)
{
  fputs("# Completion of berge for bash.\n\n_berge() {\n"
        "  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
        "  local options='--help --version' words='' files=yes\n"
        "  [[ $word == = ]] && word=\n"
        "  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
        "  if ((COMP_CWORD == 1)); then\n    files='' words='",
        out);
  write_choices(out, command_name);
  fputs("'\n  else\n    case ${COMP_WORDS[1]} in\n", out);
  command c;
  for (size_t i = 0; command_at(i, &c); i++) bash_command(out, &c);
  fputs("    esac\n  fi\n"
        "  [[ $word == -* ]] && files='' words=$options\n"
        "  mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n"
        "  if [[ $files ]]; then compopt -o default 2>/dev/null; fi\n"
        "}\n\ncomplete -F _berge berge\n",
        out);
}

/* Writes text within single quotes, as a description for _arguments or _describe. */
static void zsh_text(FILE *out, const char *text)
{
  for (const char *c = text; *c; c++) {
    if (strchr("[]:\\", *c)) fputc('\\', out);
    if (*c == '\'')
      fputs("'\\''", out);
    else
      fputc(*c, out);
  }
}

static void zsh_option(FILE *out, const option *o, bool by_letter)
{
  if (by_letter)
    fprintf(out, " \\\n        '-%c%s[", o->letter, o->value ? "+" : "");
  else
    fprintf(out, " \\\n        '--%s%s[", o->name, o->value ? "=" : "");
  zsh_text(out, o->help);
  fputc(']', out);
  if (o->value)
    fprintf(out, ":%s:%s", o->value, option_takes_file(o) ? "_files" : o->choice ? "(" : " ");
  if (o->choice) write_choices(out, o->choice);
  fputs(o->choice ? ")'" : "'", out);
}

static void zsh_command(FILE *out, const command *c)
{
  option_list list;
  command_options(c, false, &list);
  fprintf(out, "  %s)\n    _arguments -S", c->name);
  for (const option *o = list.at; o < list.at + list.count; o++) {
    zsh_option(out, o, false);
    if (o->letter) zsh_option(out, o, true);
  }
  if (c->kind == GENERATE) {
    fputs(" \\\n        ':family:(", out);
    write_choices(out, family_name);
    fputs(")' ':nodes: '", out);
  }
  for (size_t i = 0; c->kind != GENERATE && i < c->most_operands; i++)
    fputs(" ':file:_files'", out);
  fputs("\n    ;;\n", out);
}

static void write_zsh(FILE *out)
{
  command c;
  fputs("#compdef berge\n\nif ((CURRENT == 2)); then\n  local -a names=(\n", out);
  for (size_t i = 0; command_at(i, &c); i++) {
    fprintf(out, "    '%s:", c.name);
    zsh_text(out, c.summary);
    fputs("'\n", out);
  }
  fputs(
      "  )\n  [[ $PREFIX == -* ]] && names=('--help:show the help' '--version:show the version')\n"
      "  _describe command names\n  return\nfi\n\nshift words\n((CURRENT--))\ncase $words[1] in\n",
      out);
  for (size_t i = 0; command_at(i, &c); i++) zsh_command(out, &c);
  fputs("esac\n", out);
}

int main(int argc, char **argv)
{
  void (*const writers[])(FILE *) = {write_manual, write_bash, write_zsh};
  if (argc != 4) {
    fputs("usage: berge_manual MANUAL BASH ZSH\n", stderr);
    return 2;
  }
  for (int i = 1; i < argc; i++) {
    FILE *out = fopen(argv[i], "w");
    if (out) writers[i - 1](out);
    if (!out || (ferror(out) | fclose(out))) {
      perror(argv[i]);
      return 1;
    }
  }
  return 0;
}
