// Planarity against gp_Embed of the Edge Addition Planarity Suite (libplanarity), which also yields
// an embedding or a Kuratowski subgraph, but does not check it.
#include "support/baseline.hpp"

extern "C" {
#include "support/libplanarity.h"
}

#include <cmath>

using namespace bench;

namespace
{

// gp_Embed consumes its graph, so each run gets a new one, built off the clock.
double time_one_embed(Settings settings, const berge_graph *graph, bool planar)
{
  void *copy = libplanarity_copy(graph);
  require(copy, "libplanarity takes the graph");
  int answer = -1;
  settings.runs = 1;
  double seconds = time_peer(settings, [&] { answer = libplanarity_embed(copy); });
  libplanarity_free(copy);
  require(answer == int(planar), "libplanarity gives the same answer");
  return seconds;
}

double time_libplanarity(const Settings &settings, const berge_graph *graph, bool planar)
{
  if (!settings.peers) return NAN;
  std::vector<double> seconds = {time_one_embed(settings, graph, planar)};
  while (seconds[0] < SLOW_PEER && int(seconds.size()) < std::min(settings.runs, 3))
    seconds.push_back(time_one_embed(settings, graph, planar));
  return median(seconds);
}

void compare(const Settings &settings, Comparison &table, const std::string &instance,
             const std::function<Graph()> &make)
{
  if (!settings.wants(instance)) return;
  Graph graph = make();
  if (!graph) return;
  bool planar = false;
  berge_decimal verdict = {};
  Timing berge = time_builds(settings, graph.get(), {}, verdict, [&](const Build &build) {
    planar = SOLVE(build, berge_planarity, build.graph)->planar;
    return berge_decimal_make(planar, 0);
  });
  table.add(instance, graph.get(), berge, time_libplanarity(settings, graph.get(), planar),
            {planar ? "yes" : "no"});
}

// A triangular lattice, with an edge between two of its nodes chosen at random.
Graph stray_lattice(const Settings &settings, uint32_t nodes, bool shuffled)
{
  edge_list list =
      graph_family_generate(graph_family_named("lattice"), nodes, 6, settings.seed, false);
  random_source random = {settings.seed};
  berge_node u = random_below(&random, list.n / 3); // the two are rows apart
  edge_list_add(&list, u, list.n - 1 - random_below(&random, list.n / 3));
  if (shuffled) edge_list_shuffle(&list, &random);
  return graph_of(BERGE_UNDIRECTED, list);
}

const Family families[] = {{"maximal planar", "triangulation", 0},
                           {"triangular lattice", "lattice", 6},
                           {"square lattice", "grid", 4},
                           {"lattice, 70%", "lattice", 4.2}};

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  uint32_t nodes = std::max(settings.scaled(1000000), 100U);
  Comparison table("Planarity", "libplanarity", {"planar"});
  for (bool shuffled : {true, false}) {
    std::string order = shuffled ? ", shuffled" : ", in order";
    for (const Family &f : families)
      compare(settings, table, f.instance + order, [&] {
        return generated(settings, BERGE_UNDIRECTED, f.family, nodes, f.degree, shuffled);
      });
    compare(settings, table, "one stray edge" + order,
            [&] { return stray_lattice(settings, nodes, shuffled); });
  }
  for (std::string name : {"he161", "he172", "he191"})
    compare(settings, table, "roads " + name, [&] {
      std::string path = shared_file("pace/" + name + ".gr.xz");
      return path.empty() ? own<berge_graph>(nullptr) : read_graph(BERGE_UNDIRECTED, path);
    });
  table.finish();
}
