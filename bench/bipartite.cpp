// Bipartite matching against the faster of LEMON's MaxMatching and SuiteSparse's btf_maxtrans.
// Berge and btf_maxtrans are both told the sides. More columns time Berge without them, its solver
// for general graphs, and the two commands on one file.
#include "support/baseline.hpp"
#include "support/command.hpp"

#include <btf.h>
#include <cmath>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

using namespace bench;

namespace
{

const double PATIENCE = 5; // seconds for one run of a peer
const double RATIO_CAP = 30;

struct Instance {
  Graph graph;
  std::vector<uint8_t> side;
};

Instance of_matrix(edge_list list, uint32_t rows)
{
  std::vector<uint8_t> side(list.n, 1);
  std::fill_n(side.begin(), rows, 0);
  return {graph_of(BERGE_UNDIRECTED, list), side};
}

// Entries at random, `degree` to a row on average.
Instance random_matrix(const Settings &settings, uint32_t rows, uint32_t columns, uint32_t degree)
{
  rows = settings.scaled(rows);
  columns = settings.scaled(columns);
  random_source random = {settings.seed};
  edge_list list = {};
  list.n = rows + columns;
  for (uint32_t e = 0; e < degree * rows; e++) {
    berge_node row = random_below(&random, rows);
    edge_list_add(&list, row, rows + random_below(&random, columns));
  }
  return of_matrix(list, rows);
}

// The adjacency matrix of a graph, as rows against columns.
Instance adjacency_matrix(const Settings &settings, const char *family, bool shuffled = true)
{
  Graph graph = generated(settings, BERGE_UNDIRECTED, family, settings.scaled(500000), 0, shuffled);
  uint32_t n = berge_node_count(graph.get());
  edge_list list = {};
  list.n = 2 * n;
  BERGE_FOR_NODES (v, graph.get())
    BERGE_FOR_INCIDENT_EDGES (e, graph.get(), v)
      edge_list_add(&list, v, n + berge_opposite(graph.get(), v, e));
  return of_matrix(list, n);
}

Instance with_sides(Graph graph)
{
  berge_bipartite_result *found = nullptr;
  require(berge_bipartite(graph.get(), nullptr, &found, nullptr) == BERGE_OK && found->bipartite,
          "the graph has sides");
  std::vector<uint8_t> side(found->side, found->side + berge_node_count(graph.get()));
  berge_free(found);
  return {std::move(graph), side};
}

Instance with_sides(const Settings &settings, edge_list list, bool shuffled)
{
  random_source random = {settings.seed};
  if (shuffled) edge_list_shuffle(&list, &random);
  return with_sides(graph_of(BERGE_UNDIRECTED, list));
}

Instance grid(const Settings &settings, double degree, bool shuffled)
{
  return with_sides(
      generated(settings, BERGE_UNDIRECTED, "grid", settings.scaled(1000000), degree, shuffled));
}

// The cells of an Aztec diamond, joined where they touch. Its perfect matchings are frozen at the corners.
Instance aztec_diamond(const Settings &settings)
{
  const uint32_t order = uint32_t(std::sqrt(settings.scaled(500000)));
  edge_list list = {};
  for (uint32_t row = 0, first = 0; row < 2 * order; row++) {
    const uint32_t width = 2 * std::min(row + 1, 2 * order - row);
    for (uint32_t i = 0; i < width; i++) {
      if (i + 1 < width) edge_list_add(&list, first + i, first + i + 1);
      if (row + 1 <= order)
        edge_list_add(&list, first + i, first + width + i + (row + 1 < order));
      else if (i > 0 && i + 1 < width)
        edge_list_add(&list, first + i, first + width + i - 1);
    }
    first += width;
  }
  return with_sides(settings, list, true);
}

// Cherkassky, Goldberg, Martin, Setubal and Stolfi's family: in each group, row i meets the columns
// i - reach + 1 to i of its own group and of the next. It has just one perfect matching.
Instance hilo(const Settings &settings, uint32_t groups, uint32_t reach)
{
  const uint32_t size = settings.scaled(250000) / groups, rows = size * groups;
  edge_list list = {};
  for (uint32_t row = 0; row < rows; row++)
    for (uint32_t back = 0; back < reach && back <= row % size; back++) {
      edge_list_add(&list, row, rows + row - back);
      if (row + size < rows) edge_list_add(&list, row, rows + row - back + size);
    }
  return with_sides(settings, list, true);
}

Instance triangular_matrix(const Settings &settings, bool shuffled)
{
  const uint32_t rows = uint32_t(std::sqrt(settings.scaled(9000000)));
  edge_list list = {};
  for (uint32_t row = 0; row < rows; row++)
    for (uint32_t column = row; column < rows; column++) edge_list_add(&list, row, rows + column);
  return with_sides(settings, list, shuffled);
}

double time_lemon(const Settings &settings, const Instance &in, uint32_t size)
{
  lemon::SmartGraph copy;
  copy_graph(in.graph.get(), copy, &lemon::SmartGraph::addEdge);
  int found = -1;
  return time_patiently(settings, PATIENCE, size, [&] {
    lemon::MaxMatching<lemon::SmartGraph> matching(copy);
    matching.run();
    return found = found < 0 ? matching.matchingSize() : found;
  });
}

// Side 0 gives the columns, from which btf_maxtrans searches.
double time_btf(const Settings &settings, const Instance &in, double patience, uint32_t size)
{
  const berge_graph *graph = in.graph.get();
  std::vector<int> index(in.side.size()), start = {0}, entries;
  int count[2] = {0, 0};
  BERGE_FOR_NODES (v, graph) index[v] = count[in.side[v]]++;
  BERGE_FOR_NODES (v, graph) {
    if (in.side[v] != 0) continue;
    BERGE_FOR_INCIDENT_EDGES (e, graph, v) entries.push_back(index[berge_opposite(graph, v, e)]);
    start.push_back(int(entries.size()));
  }
  std::vector<int> match(size_t(count[1]) + 1), room(5 * size_t(count[0]));
  return time_patiently(settings, patience, size, [&] {
    double work = 0;
    return btf_maxtrans(count[1], count[0], start.data(), entries.data(), 0, &work, match.data(),
                        room.data());
  });
}

std::string milliseconds(double seconds)
{
  return std::isinf(seconds) ? "stopped" : fixed(1000 * seconds, 1);
}

// The median times of `berge bipartite-matching` and `berge matching`, which take turns.
std::pair<double, double> time_commands(const Settings &settings, const berge_graph *graph)
{
  const TemporaryFile file(graph);
  Settings once = settings;
  once.runs = 1;
  once.cpu_clock = false;
  std::vector<double> bipartite, general;
  for (int i = 0; i < settings.runs; i++) {
    bipartite.push_back(
        median_seconds(once, [&] { run_command(BERGE_PATH, "bipartite-matching", file); }));
    general.push_back(median_seconds(once, [&] { run_command(BERGE_PATH, "matching", file); }));
  }
  return {median(bipartite), median(general)};
}

void compare(const Settings &settings, Comparison &table, const char *name, const Instance &in)
{
  const berge_graph *graph = in.graph.get();
  uint32_t size = 0;
  const auto time_size = [&](const Settings &how,
                             const std::function<uint32_t(const Build &)> &solve) {
    berge_decimal value = {};
    return time_builds(how, graph, {}, value, [&](const Build &build) {
      const uint32_t found = solve(build);
      require(size == 0 || size == found, "all of Berge's calls agree");
      size = found;
      return berge_decimal_make(size, 0);
    });
  };
  Settings alone = settings;
  alone.baseline.clear();
  const Timing berge = time_size(settings, [&](const Build &build) {
    return SOLVE(build, berge_bipartite_matching, build.graph, in.side.data())->size;
  });
  const Timing no_sides = time_size(alone, [](const Build &build) {
    return SOLVE(build, berge_bipartite_matching, build.graph, nullptr)->size;
  });
  const Timing general = time_size(
      alone, [](const Build &build) { return SOLVE(build, berge_matching, build.graph)->size; });
  const auto [bipartite_command, general_command] = time_commands(settings, graph);
  // A peer is stopped once it has lost to the other; if both are, the patience is their time.
  double lemon = NAN, btf = NAN, best = NAN;
  if (settings.peers) {
    lemon = time_lemon(settings, in, size);
    btf = time_btf(settings, in, std::min(1.5 * lemon, PATIENCE), size);
    best = std::min({lemon, btf, PATIENCE});
  }
  table.add(name, in.graph.get(), berge, best,
            {milliseconds(lemon), milliseconds(btf), milliseconds(no_sides.total),
             milliseconds(general.total), milliseconds(bipartite_command),
             milliseconds(general_command)});
}

} // namespace

int main(int argc, char **argv)
{
  const Settings s(argc, argv);
  const std::pair<const char *, std::function<Instance()>> instances[] = {
      {"random, degree 3", [&] { return random_matrix(s, 500000, 500000, 3); }},
      {"random, degree 8", [&] { return random_matrix(s, 500000, 500000, 8); }},
      {"random, sides 2 to 3", [&] { return random_matrix(s, 400000, 600000, 4); }},
      {"matrix of a cubic graph", [&] { return adjacency_matrix(s, "cubic"); }},
      {"matrix of a geometric graph", [&] { return adjacency_matrix(s, "geometric"); }},
      {"matrix of preferential attachment", [&] { return adjacency_matrix(s, "preferential"); }},
      {"grid, 80%", [&] { return grid(s, 3.2, true); }},
      {"grid, 80%, unshuffled", [&] { return grid(s, 3.2, false); }},
      {"full grid", [&] { return grid(s, 4, true); }},
      {"full grid, unshuffled", [&] { return grid(s, 4, false); }},
      {"Aztec diamond", [&] { return aztec_diamond(s); }},
      {"HiLo", [&] { return hilo(s, 128, 5); }},
      {"triangular matrix", [&] { return triangular_matrix(s, true); }},
      {"triangular matrix, unshuffled", [&] { return triangular_matrix(s, false); }},
  };
  Comparison table("Bipartite matching", "best peer",
                   {"LEMON ms", "btf_maxtrans ms", "no sides ms", "general ms",
                    "bipartite command ms", "general command ms"});
  for (const auto &[name, make] : instances)
    if (s.wants(name)) compare(s, table, name, make());
  table.finish(RATIO_CAP);
}
