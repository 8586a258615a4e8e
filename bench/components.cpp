// Connected and strongly connected components against LEMON's.
#include "support/baseline.hpp"

#include <lemon/connectivity.h>
#include <lemon/smart_graph.h>

using namespace bench;

namespace
{

const Family families[] = {
    {"random, degree 1.5", "random", 1.5, true},
    {"random, degree 3", "random", 3, true},
    {"random, degree 8", "random", 8, true},
    {"lattice, 70%", "lattice", 4.2, true},
    {"lattice, 70%, unshuffled", "lattice", 4.2, false},
    {"geometric, degree 8", "geometric", 8, true},
    {"preferential attachment", "preferential", 0, true},
    {"path", "path", 0, true},
};

// A member of the family, with each edge given a direction at random.
Graph oriented(const Settings &settings, const Family &f)
{
  edge_list list = graph_family_generate(graph_family_named(f.family), settings.scaled(1000000),
                                         f.degree, settings.seed, f.shuffled);
  random_source random = {settings.seed};
  for (uint32_t e = 0; e < list.m; e++)
    if (random_below(&random, 2)) std::swap(list.source[e], list.target[e]);
  return graph_of(BERGE_DIRECTED, list);
}

Timing time_counting(const Settings &settings, const berge_graph *graph, uint32_t &count,
                     const std::function<uint32_t(const Build &)> &solve)
{
  berge_decimal value = {};
  return time_builds(settings, graph, {}, value, [&](const Build &build) {
    count = solve(build);
    return berge_decimal_make(count, 0);
  });
}

void compare_connected(const Settings &settings, Comparison &table, const Family &f)
{
  Graph graph = oriented(settings, f);
  uint32_t count = 0;
  Timing berge = time_counting(settings, graph.get(), count, [](const Build &build) {
    return SOLVE(build, berge_components, build.graph)->count;
  });
  lemon::SmartGraph copy;
  if (settings.peers) copy_graph(graph.get(), copy, &lemon::SmartGraph::addEdge);
  double peer = time_peer(settings, [&] {
    lemon::SmartGraph::NodeMap<int> component(copy);
    require(uint32_t(lemon::connectedComponents(copy, component)) == count, "the counts agree");
  });
  table.add(f.instance, graph.get(), berge, peer, {std::to_string(count)});
}

void compare_strong(const Settings &settings, Comparison &table, const Family &f)
{
  Graph graph = oriented(settings, f);
  uint32_t count = 0;
  Timing berge = time_counting(settings, graph.get(), count, [](const Build &build) {
    return SOLVE(build, berge_strong_components, build.graph)->count;
  });
  lemon::SmartDigraph copy;
  if (settings.peers) copy_graph(graph.get(), copy, &lemon::SmartDigraph::addArc);
  double peer = time_peer(settings, [&] {
    lemon::SmartDigraph::NodeMap<int> component(copy);
    require(uint32_t(lemon::stronglyConnectedComponents(copy, component)) == count,
            "the counts agree");
  });
  table.add(f.instance, graph.get(), berge, peer, {std::to_string(count)});
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  Comparison connected("Connected components", "LEMON", {"components"});
  for (const Family &f : families)
    if (settings.wants(std::string("connected ") + f.instance))
      compare_connected(settings, connected, f);
  connected.finish();

  Comparison strong("Strongly connected components", "LEMON", {"components"});
  for (const Family &f : families)
    if (settings.wants(std::string("strong ") + f.instance)) compare_strong(settings, strong, f);
  strong.finish();
}
