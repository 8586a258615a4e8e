// Maximum cardinality matching, by both solvers, against LEMON's MaxMatching. Instance names begin
// with their part: "generated", "real", "building", "scaling", "huge" or "vast".
#include "support/baseline.hpp"
#include "support/command.hpp"

extern "C" {
#include "core/lean_graph.h"
}

#include <algorithm>
#include <cmath>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

using namespace bench;

namespace
{

const double RATIO_CAP = 30;
const double PATIENCE = 20; // seconds for one run of LEMON, which needs minutes on some families

const Family families[] = {
    {"random, degree 3", "random", 3, true},
    {"random, degree 8", "random", 8, true},
    {"random cubic", "cubic", 0, true},
    {"lattice, 70%", "lattice", 4.2, true},
    {"lattice, 70%, unshuffled", "lattice", 4.2, false},
    {"full grid, unshuffled", "grid", 4, false},
    {"geometric, degree 8", "geometric", 8, true},
    {"preferential attachment", "preferential", 0, true},
    {"cubic of triangles", "cubic-triangles", 0, true},
    {"chain of triangles", "triangle-chain", 0, true},
    {"clique and paths", "clique-paths", 0, true},
};

const char *const real_graphs[] = {"pace/he161.gr.xz", "pace/he172.gr.xz", "pace/he181.gr.xz",
                                   "pace/he191.gr.xz", "edgelist/soc-Slashdot0902.txt.gz"};

Graph member(const Settings &settings, const Family &f, uint32_t nodes)
{
  return generated(settings, BERGE_UNDIRECTED, f.family, settings.scaled(nodes), f.degree,
                   f.shuffled);
}

berge_status solve(const berge_graph *graph, const berge_options *options, uint32_t *size,
                   berge_matching_solver solver = BERGE_MATCHING_TUNED)
{
  berge_matching_result *result = nullptr;
  berge_status status = berge_matching_by(graph, solver, nullptr, 0, options, &result, nullptr);
  if (status == BERGE_OK) {
    require(!result->fault, "the tuned solver's answer is accepted");
    *size = result->size;
  }
  berge_free(result);
  return status;
}

double time_lemon(const Settings &settings, const berge_graph *graph, uint32_t size)
{
  lemon::SmartGraph copy;
  copy_graph(graph, copy, &lemon::SmartGraph::addEdge);
  int found = -1; // counted in the first run only
  return time_patiently(settings, PATIENCE, size, [&] {
    lemon::MaxMatching<lemon::SmartGraph> matching(copy);
    matching.run();
    return found = found < 0 ? matching.matchingSize() : found;
  });
}

struct Table {
  Comparison rows;
  std::vector<double> verified_ratios;

  explicit Table(const std::string &title)
      : rows(title, "LEMON", {"process s", "process MB", "verified ms", "verified ratio"})
  {
  }
  void finish(double cap = INFINITY) const
  {
    rows.finish(cap);
    if (verified_ratios.empty() || std::isnan(verified_ratios[0])) return;
    printf("For the verified solver, geometric mean %.2f; least ratio %.2f.\n",
           geometric_mean(verified_ratios, cap),
           *std::min_element(verified_ratios.begin(), verified_ratios.end()));
  }
};

void compare(const Settings &settings, Table &table, const std::string &instance,
             const berge_graph *graph)
{
  uint32_t size = 0;
  berge_decimal value = {};
  const Timing berge = time_builds(settings, graph, {}, value, [&](const Build &build) {
    const auto result = SOLVE(build, berge_matching, build.graph);
    require(build.baseline || !result->fault, "the tuned solver's answer is accepted");
    size = result->size;
    return berge_decimal_make(size, 0);
  });
  if (!settings.peers) return table.rows.add(instance, graph, berge, NAN, {"-", "-", "-", "-"});
  uint32_t verified_size = 0;
  Timing verified = time_berge(settings, [&](auto options) {
    return solve(graph, options, &verified_size, BERGE_MATCHING_VERIFIED);
  });
  require(verified_size == size, "both solvers find the same size");
  ProcessRun process = run_command(BERGE_PATH, "matching", TemporaryFile(graph));
  double lemon = time_lemon(settings, graph, size);
  const double peer = std::isinf(lemon) ? PATIENCE : lemon;
  table.verified_ratios.push_back(peer / verified.total);
  table.rows.add(instance + (std::isinf(lemon) ? " (LEMON stopped)" : ""), graph, berge, peer,
                 {fixed(process.seconds, 2), process.memory(), fixed(1e3 * verified.total, 1),
                  fixed(peer / verified.total, 2)});
}

void building(const Settings &settings)
{
  berge_options options = BERGE_OPTIONS_INIT;
  options.threads = settings.threads;
  const bool with_baseline = !settings.baseline.empty();
  std::vector<double> gains;
  for (const Family &f : families) {
    if (!f.shuffled || !settings.wants(std::string("building ") + f.instance)) continue;
    std::vector<std::string> columns = {"family", "edges", "in full ms", "for matching ms"};
    if (with_baseline)
      columns.insert(columns.end(), {"baseline ms", "gain in full", "gain for matching"});
    if (gains.empty()) print_header("Building a graph", columns);
    const Graph graph = member(settings, f, 1000000);
    const uint32_t n = berge_node_count(graph.get()), m = berge_edge_count(graph.get());
    const berge_node *source = nullptr, *target = nullptr;
    berge_edge_ends(graph.get(), &source, &target);
    const auto time = [&](auto build, auto release, auto... more) {
      return median_seconds(settings, [&] {
        berge_graph *built = nullptr;
        require(build(BERGE_UNDIRECTED, n, m, source, target, more..., &options, &built, nullptr) ==
                    BERGE_OK,
                "the graph is built");
        release(built);
      });
    };
    const double full = time(berge_graph_from_edges, berge_free);
    const double lean = time(berge_graph_over_edges, berge_free, GRAPH_NEIGHBORS);
    const double baseline = with_baseline ? time(BASELINE(settings, berge_graph_from_edges),
                                                 BASELINE(settings, berge_free))
                                          : NAN;
    gains.push_back(baseline / lean);
    std::vector<std::string> cells = {f.instance,
                                      std::to_string(m),
                                      fixed(1e3 * full, 1),
                                      fixed(1e3 * lean, 1),
                                      fixed(1e3 * baseline, 1),
                                      fixed(baseline / full, 2),
                                      fixed(gains.back(), 2)};
    cells.resize(columns.size());
    print_row(cells);
  }
  if (with_baseline && !gains.empty())
    printf("\nGain for matching: geometric mean %.2f.\n", geometric_mean(gains));
}

void scaling(const Settings &settings)
{
  berge_options options = BERGE_OPTIONS_INIT;
  options.threads = settings.threads;
  bool begun = false;
  for (const Family &f : families) {
    if (!settings.wants(std::string("scaling ") + f.instance)) continue;
    if (!begun)
      print_header("Matching at ten times the size",
                   {"family", "ms at 1/10", "growth", "ms", "growth", "ms at 10 times"});
    begun = true;
    std::vector<double> t;
    for (uint32_t nodes : {100000U, 1000000U, 10000000U}) {
      Graph graph = member(settings, f, nodes);
      uint32_t size = 0;
      t.push_back(median_seconds(settings, [&] {
        require(solve(graph.get(), &options, &size) == BERGE_OK, "Berge answers");
      }));
    }
    print_row({f.instance, fixed(1e3 * t[0], 1), fixed(t[1] / t[0], 1), fixed(1e3 * t[1], 1),
               fixed(t[2] / t[1], 1), fixed(1e3 * t[2], 1)});
  }
}

// The larger needs 11 GB of disk and 16 GB of memory, so it runs only when named.
void huge(const Settings &settings, uint32_t nodes)
{
  const TemporaryFile file(".dimacs");
  const std::string size = std::to_string(settings.scaled(nodes));
  const std::string generate =
      "'" BERGE_PATH "' generate random " + size + " --degree 8 --to dimacs -o '" + file.path + "'";
  require(std::system(generate.c_str()) == 0, "the graph is generated");
  const ProcessRun run = run_command(BERGE_PATH, "matching", file);
  print_header("Matching on a huge graph", {"instance", "nodes", "edges", "read s", "build s",
                                            "solve s", "check s", "process s", "process MB"});
  print_row({"random, degree 8", size, std::to_string(4 * settings.scaled(nodes)),
             fixed(run.stage("read"), 1), fixed(run.stage("build"), 1),
             fixed(run.stage("solve"), 1), fixed(run.stage("check"), 1), fixed(run.seconds, 1),
             run.memory()});
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  Table made("Matching on generated graphs");
  for (const Family &f : families)
    if (settings.wants(std::string("generated ") + f.instance))
      compare(settings, made, f.instance, member(settings, f, 1000000).get());
  made.finish(RATIO_CAP);

  Table real("Matching on real graphs");
  for (const std::string name : real_graphs) {
    std::string path = settings.wants("real " + name) ? shared_file(name) : "";
    if (!path.empty()) compare(settings, real, name, read_graph(BERGE_UNDIRECTED, path).get());
  }
  real.finish();

  building(settings);
  scaling(settings);
  if (settings.wants("huge")) huge(settings, 25000000);
  if (!settings.only.empty() && settings.wants("vast")) huge(settings, 125000000);
}
