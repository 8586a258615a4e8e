#include "hints.h"

#include "files/text_out.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum {
  LONGEST_NAME = 32,
  SHORTEST_PART = 4, /* letters, from which on a part of a name is taken to stand for it */
  FAR = 3            /* edits, from which on a name is no likely meaning of a word */
};

#define APPEND(h, more) append_text((h).text, sizeof(h).text, more)

/* A word that other programs or textbooks use, and what Berge calls the same thing. */
typedef struct synonym {
  const char *theirs, *ours;
} synonym;

static const synonym command_synonyms[] = {{"blossom", "matching"},
                                           {"hopcroft-karp", "bipartite-matching"},
                                           {"hungarian", "assignment"},
                                           {"gale-shapley", "stable-matching"},
                                           {"stable-marriage", "stable-matching"},
                                           {"connected-components", "components"},
                                           {"scc", "components --strong"},
                                           {"bridges", "blocks"},
                                           {"articulation-points", "blocks"},
                                           {"biconnected-components", "blocks"},
                                           {"toposort", "topological-order"},
                                           {"topological-sort", "topological-order"},
                                           {"dijkstra", "shortest-paths"},
                                           {"bellman-ford", "shortest-paths"},
                                           {"bfs", "shortest-paths --weight none"},
                                           {"floyd-warshall", "all-pairs"},
                                           {"mst", "spanning-tree"},
                                           {"kruskal", "spanning-tree"},
                                           {"prim", "spanning-tree"},
                                           {"verify", "check"},
                                           {"version", "--version"},
                                           {"-v", "--version"},
                                           {"-V", "--version"},
                                           {NULL, NULL}};

/* The first that the command has is suggested. */
static const synonym option_synonyms[] = {{"from", "source"},
                                          {"start", "source"},
                                          {"to", "target"},
                                          {"to", "sink"},
                                          {"target", "sink"},
                                          {"sink", "target"},
                                          {"out", "output"},
                                          {"source", "root"},
                                          {"supply", "supplies"},
                                          {"capacity", "capacities"},
                                          {"capacities", "capacity"},
                                          {"cost", "weight"},
                                          {"sep", "separator"},
                                          {"delimiter", "separator"},
                                          {NULL, NULL}};

__attribute__((format(printf, 1, 2))) static hint hint_of(const char *format, ...)
{
  hint h;
  va_list values;
  va_start(values, format);
  vsnprintf(h.text, sizeof h.text, format, values);
  va_end(values);
  return h;
}

/* The edit distance; but 1 if the word is a good part of the name. */
static size_t distance(const char *word, const char *name)
{
  size_t length = strlen(word), width = strlen(name), row[LONGEST_NAME + 1];
  if (width > LONGEST_NAME) return FAR;
  if (length >= SHORTEST_PART && strstr(name, word)) return 1;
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

/* The nearest name so far, or NULL. */
typedef struct guess {
  const char *name;
  size_t distance;
} guess;

static void consider(guess *best, const char *word, const char *name)
{
  size_t d = distance(word, name);
  if (d < best->distance && d < strlen(word)) *best = (guess){name, d};
}

hint command_hint(const char *word)
{
  for (const synonym *s = command_synonyms; s->theirs; s++)
    if (strcmp(word, s->theirs) == 0) return hint_of("did you mean %s?", s->ours);
  if (word[0] == '-' || strpbrk(word, "./"))
    return hint_of("the command comes first, as in berge matching FILE; berge --help lists them");
  guess best = {NULL, FAR};
  command c;
  for (size_t i = 0; command_at(i, &c); i++) consider(&best, word, c.name);
  return best.name ? hint_of("did you mean %s?", best.name) : hint_of("berge --help lists them");
}

/* For an option that asks for what the command does anyway, why it is not needed; else NULL.
 * The nearest spelling would be its very opposite. */
static const char *needless(const command *c, const option_list *list, const char *name)
{
  if (strncmp(name, "minimi", strlen("minimi")) == 0 && has_option(list, "maximize"))
    return "it seeks the least unless you give --maximize";
  if (strncmp(name, "maximi", strlen("maximi")) == 0 && has_option(list, "minimize"))
    return "it seeks the greatest unless you give --minimize";
  if (strcmp(name, "directed") == 0)
    return has_option(list, "undirected")
               ? "edges are directed unless the file or --undirected says otherwise"
               : "it ignores direction";
  if (strcmp(name, "certificate") == 0 && c->kind == CHECK)
    return "the certificate is its second argument: berge check FILE CERTIFICATE";
  return NULL;
}

/* The problems that have an option of this name, with commas between them. */
static hint owners_of(const char *name)
{
  hint owners = {""};
  for (const problem *const *p = problems; *p; p++) {
    if (problem_option_named(*p, name) < 0) continue;
    if (owners.text[0]) APPEND(owners, ", ");
    APPEND(owners, (*p)->name);
  }
  return owners;
}

hint option_hint(const command *c, const char *word)
{
  const char *bare = word + strspn(word, "-");
  const hint given = hint_of("%.*s", (int)strcspn(bare, "="), bare);
  const char *name = given.text;
  option_list list;
  command_options(c, false, &list);

  const char *why = needless(c, &list, name);
  if (why) return hint_of("%s", why);
  for (const synonym *s = option_synonyms; s->theirs; s++)
    if (strcmp(name, s->theirs) == 0 && has_option(&list, s->ours))
      return hint_of("did you mean --%s?", s->ours);
  guess best = {NULL, FAR};
  for (size_t i = 0; i < list.count; i++) consider(&best, name, list.at[i].name);
  if (best.name) return hint_of("did you mean --%s?", best.name);
  const hint owners = owners_of(name);
  if (owners.text[0])
    return hint_of("that is an option of %s; see berge %s --help", owners.text, c->name);
  return hint_of("see berge %s --help", c->name);
}
