#include "commands.h"

#include "files/graph_writer.h"
#include "files/reading_options.h"
#include "problems/asking.h"

#include <string.h>

const char about_berge[] =
    "Berge solves graph problems and proves its answers. A solver finds the answer together with a "
    "witness: extra data from which it is easy to confirm that the answer is right. A separate, "
    "formally verified checker must accept the two before you see them. A certificate is an answer "
    "and its witness, saved in a file.";

const char about_input[] =
    "FILE is a graph in any usual format, plain or compressed (gz, bz2, xz, zst, zip); - is "
    "standard input. The simplest has a line for each edge, with the names of its two nodes and "
    "perhaps a weight. The format is found from content and name, and berge info FILE shows how a "
    "file is read. A file of many graphs gets one result a graph. Nodes are named as the input "
    "names them, and edges are numbered from 1.";

const char about_output[] = "By default a command prints a few lines: the answer, what proves it, "
                            "and how the file was read. These options give more. A file is written "
                            "whole or not at all, and - in place of its name is standard output.";

const problem_example first_examples[MAX_EXAMPLES] = {
    {"matching roads.gr.xz", "solve, check and sum up"},
    {"matching friends.csv -o pairs.csv --draw pairs.svg", "save the answer and a picture"},
    {"matching roads.gr.xz --certificate roads.cert", "save the answer with its witness"},
    {"check roads.gr.xz roads.cert", "check that later, or elsewhere"}};

const char *const exit_statuses[5] = {"answered, even if the answer is a proven \"no\"",
                                      "the certificate was rejected", "bad usage or input",
                                      "a stated limit, the memory or the disk was exceeded",
                                      "a fault in Berge"};

static const problem_example check_examples[MAX_EXAMPLES] = {
    {"pipes.max flow.cert --problem max-flow",
     "accept only a maximum flow between the file's own source and sink"},
    {"roads.gr.xz roads.cert", "check whatever the certificate claims, and show that"},
    {"routes.csv routes.cert --columns 3,5", "read the graph as the solver did"},
    {"map.txt path.cert --problem shortest-paths --source a --target z",
     "accept only a shortest path from a to z"}};

static const problem_example info_examples[MAX_EXAMPLES] = {
    {"roads.gr.xz", "see how a file is read"},
    {"trips.csv --columns from,to --weight km --json", "try out reading options"}};

static const problem_example convert_examples[MAX_EXAMPLES] = {
    {"karate.gml karate.graphml", "the name of the output gives its format"},
    {"roads.gr.xz --to csv", "write to standard output"}};

static const problem_example generate_examples[MAX_EXAMPLES] = {
    {"random 1000000 --degree 3 | berge matching -", "solve a random graph"},
    {"geometric 200 --max-weight 100 --seed 7 -o towns.csv", "save one with weights"}};

static const command tools[] = {
    {CHECK, "check", "FILE CERTIFICATE", 2, 2, "check a certificate from Berge or any other solver",
     "Checks a certificate, which is a saved answer with its witness, against the graph in FILE, "
     "and prints the claim that it verified. It trusts nothing in the certificate and runs no "
     "solver. Give the reading options that the certificate was made with, such as --columns or "
     "--weight. A certificate states which problem it answers, and with which options, and that "
     "may not be the question you have in mind. With --problem NAME it is accepted only if it "
     "answers exactly what berge NAME would answer with the same file and options; use that in "
     "scripts. Without --problem, it need only state the options that you give. A rejection names "
     "the node or edge at fault, and exits with status 1.",
     check_examples, NULL},
    {INFO, "info", "FILE", 1, 1, "how a file is read, and what graph it holds",
     "Shows the format, direction and columns that Berge finds in a file, with counts of nodes, "
     "edges, loops and parallel edges, and the ranges of degrees and numbers.",
     info_examples, NULL},
    {CONVERT, "convert", "FILE [OUTPUT]", 1, 2, "write a graph in another format",
     "Writes the graph in another format, keeping names and exact numbers, and says what that "
     "format cannot hold. Without OUTPUT or -o it writes to standard output.",
     convert_examples, NULL},
    {GENERATE, "generate", "FAMILY NODES", 2, 2, "write a graph of a given family and size",
     "Writes a graph with that many nodes, or of the nearest smaller size that the family has. The "
     "same arguments give the same graph. The format is DIMACS, unless --to or the name after -o "
     "asks for another.",
     generate_examples, NULL}};

bool command_at(size_t i, command *c)
{
  size_t count = 0;
  while (problems[count]) count++;
  if (i >= count + sizeof tools / sizeof tools[0]) return false;
  const problem *p = i < count ? problems[i] : NULL;
  *c = p ? (command){SOLVE, p->name, "FILE", 1, 1, p->summary, p->help, p->examples, p}
         : tools[i - count];
  return true;
}

#define CHOICES(name, ...)                                                                         \
  static const char *name(size_t i)                                                                \
  {                                                                                                \
    static const char *const words[] = {__VA_ARGS__};                                              \
    return i < sizeof words / sizeof words[0] ? words[i] : NULL;                                   \
  }

CHOICES(header_choice, "yes", "no")
CHOICES(separator_choice, "comma", "semicolon", "tab", "space")
CHOICES(decimal_choice, "point", "comma")
CHOICES(encoding_choice, "utf-8", "utf-16le", "utf-16be", "windows-1252", "latin-1")
CHOICES(layout_choice, "choices", "ranks", "pairs")
CHOICES(sides_choice, "columns")
CHOICES(solver_choice, "tuned", "verified")

static const char *problem_choice(size_t i)
{
  command c;
  return command_at(i, &c) && c.problem ? c.name : NULL;
}

const char *const group_titles[GROUP_COUNT] = {"Options", "Output", "Reading", "Other"};

enum {
  ANSWERS = SOLVE | CHECK,
  READS = SOLVE | CHECK | INFO | CONVERT
};

const option common_options[OPT_OWN] = {
    [OPT_OUTPUT] = {"output", "FILE",
                    .help =
                        "write the whole answer as CSV; for convert and generate, write the graph",
                    GROUP_OUTPUT, ANSWERS | CONVERT | GENERATE, .letter = 'o'},
    [OPT_NODE_TABLE] = {"node-table", "FILE", .help = "write a CSV table with a row for each node",
                        GROUP_OUTPUT, ANSWERS},
    [OPT_CERTIFICATE] = {"certificate", "FILE",
                         .help = "write the answer and its witness, for berge check", GROUP_OUTPUT,
                         SOLVE},
    [OPT_DRAW] = {"draw", "FILE", .help = "draw the answer and its witness, as .svg or .dot",
                  GROUP_OUTPUT, ANSWERS},
    [OPT_JSON] = {"json", NULL, .help = "print one line of JSON for each graph", GROUP_OUTPUT,
                  ANSWERS | INFO},
    [OPT_FULL] = {"full", NULL, .help = "print JSON that holds the whole answer and witness",
                  GROUP_OUTPUT, ANSWERS},
    [OPT_TO] = {"to", "FORMAT", .help = "the format to write", GROUP_OUTPUT, CONVERT | GENERATE,
                .choice = graph_writer_name},
    [OPT_FORMAT] = {"format", "FORMAT", .help = "the format of the input", GROUP_READING, READS,
                    .choice = graph_format_name},
    [OPT_COLUMNS] = {"columns", "A,B",
                     .help = "the columns of the end nodes, by name or number from 1",
                     GROUP_READING, READS},
    [OPT_WEIGHT] = {"weight", "COLUMN", .help = "the column or attribute of the weights, or none",
                    GROUP_READING, READS},
    [OPT_CAPACITY] = {"capacity", "COLUMN", .help = "the column or attribute of the capacities",
                      GROUP_READING, READS},
    [OPT_COST] = {"cost", "COLUMN", .help = "the column or attribute of the costs", GROUP_READING,
                  READS},
    [OPT_LOWER] = {"lower", "COLUMN", .help = "the column or attribute of the lower bounds",
                   GROUP_READING, READS},
    [OPT_MISSING] = {"missing", "VALUE",
                     .help = "the number for an edge that lacks one, such as inf or 0",
                     GROUP_READING, READS},
    [OPT_SUPPLIES] = {"supplies", "FILE",
                      .help = "a table of nodes and supplies; a demand is negative", GROUP_READING,
                      READS},
    [OPT_CAPACITIES] = {"capacities", "FILE",
                        .help = "a table of how many partners each node may have: a name and a "
                                "maximum, or a name, a minimum and a maximum",
                        GROUP_READING, ANSWERS},
    [OPT_SOURCES] = {"sources", "FILE", .help = "a list of the nodes where the paths start",
                     GROUP_READING, ANSWERS},
    [OPT_RECEIVERS] = {"receivers", "FILE",
                       .help = "the preferences of the second side, or none if it has none",
                       GROUP_READING, ANSWERS},
    [OPT_RECEIVERS_SHEET] = {"receivers-sheet", "NAME",
                             .help = "the sheet of the workbook after --receivers", GROUP_READING,
                             ANSWERS},
    [OPT_LAYOUT] = {"layout", "WORD", .help = "what a row of the table of preferences holds",
                    GROUP_READING, ANSWERS, .choice = layout_choice},
    [OPT_RANKS] = {"ranks", "A,B",
                   .help = "in a table of pairs: the column with the rank that the first person "
                           "gives, and that with the rank that the second gives",
                   GROUP_READING, ANSWERS},
    [OPT_UNDIRECTED] =
        {"undirected", NULL,
         .help = "let each edge lead both ways, not only from its first node to its second",
         GROUP_READING, READS},
    [OPT_NAMES] = {"names", "ATTRIBUTE",
                   .help = "what names the nodes: id, label, or another of their attributes",
                   GROUP_READING, READS},
    [OPT_HEADER] = {"header", "WORD", .help = "whether a table has a header", GROUP_READING, READS,
                    .choice = header_choice},
    [OPT_ROW_NAMES] = {"row-names", "WORD", .help = "whether a table's first column names its rows",
                       GROUP_READING, READS, .choice = header_choice},
    [OPT_SHEET] = {"sheet", "NAME", .help = "the sheet of a workbook, by name or number",
                   GROUP_READING, READS},
    [OPT_SEPARATOR] = {"separator", "WORD",
                       .help = "the character between a table's columns, or its name",
                       GROUP_READING, READS, .choice = separator_choice},
    [OPT_DECIMAL] = {"decimal", "WORD", .help = "the decimal mark", GROUP_READING, READS,
                     .choice = decimal_choice},
    [OPT_ENCODING] = {"encoding", "NAME", .help = "the encoding of the text", GROUP_READING, READS,
                      .choice = encoding_choice},
    [OPT_GRAPH] = {"graph", "N", .help = "take only graph N, from 1, of a file of many",
                   GROUP_READING, READS},
    [OPT_PROBLEM] = {"problem", "NAME",
                     .help =
                         "accept only an answer to this problem, with exactly the options given",
                     GROUP_OWN, CHECK, .choice = problem_choice},
    [OPT_DEGREE] = {"degree", "D", .help = "the average degree, in a family that has a choice",
                    GROUP_OWN, GENERATE},
    [OPT_SEED] = {"seed", "N", .help = "the seed of the random choices; 1 by default", GROUP_OWN,
                  GENERATE},
    [OPT_SHUFFLE] = {"shuffle", NULL, .help = "renumber the nodes and reorder the edges at random",
                     GROUP_OWN, GENERATE},
    [OPT_MAX_WEIGHT] = {"max-weight", "W",
                        .help = "give the edges random whole weights from 1 to W", GROUP_OWN,
                        GENERATE},
    [OPT_EXACT] = {"exact", NULL, .help = "refuse numbers that would have to be rounded",
                   GROUP_OTHER, ANSWERS},
    [OPT_THREADS] = {"threads", "N", .help = "use at most N threads; it never changes an answer",
                     GROUP_OTHER, ANSWERS},
    [OPT_HELP] = {"help", NULL, .help = "show the help", GROUP_OTHER, READS | GENERATE,
                  .letter = 'h'},
};

bool option_takes_file(const option *o)
{
  return o->value && (strcmp(o->value, "FILE") == 0 || strcmp(o->value, "PAIRS") == 0);
}

bool has_option(const option_list *list, const char *name)
{
  for (size_t i = 0; i < list->count; i++)
    if (strcmp(list->at[i].name, name) == 0) return true;
  return false;
}

static void add_own(option_list *list, const problem_option *own, const char *help)
{
  if (has_option(list, own->name)) return;
  const char *value = option_names_node(own)       ? "NODE"
                      : own->kind == OPTION_PAIRS  ? "PAIRS"
                      : own->kind == OPTION_TIME   ? "COLUMN"
                      : own->kind == OPTION_SIDES  ? "columns"
                      : own->kind == OPTION_SOLVER ? "SOLVER"
                                                   : NULL;
  const choices choice = own->kind == OPTION_SIDES    ? sides_choice
                         : own->kind == OPTION_SOLVER ? solver_choice
                                                      : NULL;
  list->at[list->count++] =
      (option){own->name, value, help, GROUP_OWN, .id = OPT_OWN, .choice = choice};
}

static void add_common(option_list *list, option_id id)
{
  list->at[list->count] = common_options[id];
  list->at[list->count++].id = id;
}

void command_options(const command *c, bool all, option_list *list)
{
  list->count = 0;
  if (c->kind == CHECK) add_common(list, OPT_PROBLEM); /* before the options that go with it */
  unsigned wanted = c->problem ? c->problem->wanted : ~0U;
  for (const problem *const *p = problems; *p; p++) {
    FOR_OPTIONS (i, *p) {
      const problem_option *own = &(*p)->options[i];
      if (*p == c->problem) wanted |= own->wanted;
      if (*p == c->problem) add_own(list, own, own->help);
      if (c->kind == CHECK && (all || option_is_claimed(own)))
        add_own(list, own, "accept only a certificate that was made with this option");
    }
  }
  for (option_id id = 0; id < OPT_OWN; id++) {
    const option *o = &common_options[id];
    const reading_option *reading = all ? NULL : reading_option_named(o->name);
    if (!(o->kinds & c->kind) || (reading && !reading_option_matters(reading, wanted))) continue;
    if (id != OPT_PROBLEM) add_common(list, id);
  }
}
