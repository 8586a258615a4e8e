// Minimum-cost flow against the faster of LEMON's network simplex and cost scaling, each with its
// default rule, in 64-bit integers. Building LEMON's graph and maps is not timed.
#include "support/baseline.hpp"
#include "support/networks.hpp"

#include <cmath>
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>

using namespace bench;
using Digraph = lemon::SmartDigraph;

namespace
{

template <class Solver>
double time_lemon(const Settings &settings, const Network &network, berge_decimal value)
{
  if (!settings.peers) return NAN;
  Digraph g;
  copy_graph(network.graph.get(), g, &Digraph::addArc);
  Digraph::ArcMap<int64_t> lower(g, 0), capacity(g), cost(g);
  Digraph::NodeMap<int64_t> supply(g);
  for (Digraph::NodeIt v(g); v != lemon::INVALID; ++v) supply[v] = network.supply->units[g.id(v)];
  for (Digraph::ArcIt a(g); a != lemon::INVALID; ++a) {
    if (network.lower) lower[a] = network.lower->units[g.id(a)];
    capacity[a] = network.capacity->units[g.id(a)];
    cost[a] = network.cost->units[g.id(a)];
  }
  return time_peer(settings, [&] {
    Solver solver(g);
    if (network.lower && network.lower->magnitude > 0) solver.lowerMap(lower);
    solver.upperMap(capacity).costMap(cost).supplyMap(supply);
    require(solver.run() == Solver::OPTIMAL && equals(value, solver.totalCost()),
            "the costs are equal");
  });
}

void compare(const Settings &settings, Comparison &table, const std::string &name,
             const Network &network)
{
  berge_decimal value = {};
  const std::vector<const berge_numbers *> numbers = {network.supply.get(), network.cost.get(),
                                                      network.capacity.get(), network.lower.get()};
  Timing berge = time_builds(settings, network.graph.get(), numbers, value, [](const Build &build) {
    const auto &set = build.numbers;
    return SOLVE(build, berge_min_cost_flow, build.graph, set[0], set[1], set[2], set[3])->value;
  });
  double simplex = time_lemon<lemon::NetworkSimplex<Digraph, int64_t>>(settings, network, value);
  double scaling = time_lemon<lemon::CostScaling<Digraph, int64_t>>(settings, network, value);
  table.add(name, network.graph.get(), berge, std::fmin(simplex, scaling),
            {fixed(1e3 * simplex, 1), fixed(1e3 * scaling, 1)});
}

void compare_file(const Settings &settings, Comparison &table, const std::string &name)
{
  if (!settings.wants(name)) return;
  std::string path = shared_file("dimacs-min/" + name + ".min");
  if (!path.empty()) compare(settings, table, name, network_in(path));
}

} // namespace

int main(int argc, char **argv)
{
  const Settings settings(argc, argv);
  const std::vector<std::string> columns = {"simplex ms", "cost scaling ms"};
  auto side = [&](uint32_t full) { return uint32_t(full * std::sqrt(settings.scale)) + 1; };
  auto run = [&](Comparison &table, const std::string &name, auto make, auto... sizes) {
    if (settings.wants(name))
      compare(settings, table, name, network_of(make(sizes..., settings.seed)));
  };

  Comparison sparse("Minimum-cost flow: NETGEN and random networks", "best peer", columns);
  compare_file(settings, sparse, "netgen_8_08a");
  compare_file(settings, sparse, "netgen_8_14a");
  run(sparse, "random, small", network_at_random, settings.scaled(8192), 8U);
  run(sparse, "random, large", network_at_random, settings.scaled(65536), 8U);
  sparse.finish();

  Comparison other("Minimum-cost flow: other networks", "best peer", columns);
  compare_file(settings, other, "AURV19V6");
  run(other, "dense", network_at_random, settings.scaled(4096), 64U);
  run(other, "grid", network_of_grid, side(127));
  run(other, "transport", network_of_transport, side(599));
  other.finish();
}
