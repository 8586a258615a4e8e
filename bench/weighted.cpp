// Weighted matching against LEMON: the heaviest matching, and the lightest perfect one.
#include "support/baseline.hpp"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>
#include <numeric>
#include <queue>
#include <sstream>

namespace
{
using namespace bench;
using Weights = std::vector<int64_t>;
using LemonWeights = lemon::SmartGraph::EdgeMap<int64_t>;

const Family families[] = {{"random", "random", 10},
                           {"cubic", "cubic", 0},
                           {"geometric", "geometric", 10},
                           {"preferential", "preferential", 6},
                           {"cubic-triangles", "cubic-triangles", 0}};
const uint32_t family_nodes = 200000;
const size_t neighbours = 10;

template <class Solver>
int64_t lemon_optimum(const lemon::SmartGraph &graph, const LemonWeights &weights)
{
  Solver solver(graph, weights);
  solver.run();
  return solver.matchingWeight();
}

void compare(const Settings &settings, Comparison &table, const std::string &instance,
             const berge_graph *graph, const Weights &weights, bool perfect)
{
  berge_numbers *made = nullptr;
  require(berge_numbers_from_int64(weights.data(), weights.size(), 0, nullptr, &made, nullptr) ==
              BERGE_OK,
          "the weights fit");
  auto numbers = own(made);
  unsigned flags = perfect ? BERGE_MATCHING_PERFECT | BERGE_MATCHING_MINIMIZE : 0;
  berge_decimal value = {};
  Timing berge = time_builds(settings, graph, {numbers.get()}, value, [&](const Build &build) {
    auto result = SOLVE(build, berge_weighted_matching, build.graph, build.numbers[0], flags);
    require(result->feasible, "Berge finds a matching");
    return result->value;
  });

  lemon::SmartGraph copy;
  copy_graph(graph, copy, &lemon::SmartGraph::addEdge);
  LemonWeights gains(copy);
  BERGE_FOR_EDGES (e, graph) gains[copy.edgeFromId(int(e))] = perfect ? -weights[e] : weights[e];
  double peer = time_peer(settings, [&] {
    using Heaviest = lemon::MaxWeightedMatching<lemon::SmartGraph, LemonWeights>;
    using Perfect = lemon::MaxWeightedPerfectMatching<lemon::SmartGraph, LemonWeights>;
    int64_t optimum =
        perfect ? -lemon_optimum<Perfect>(copy, gains) : lemon_optimum<Heaviest>(copy, gains);
    require(berge_decimal_compare(value, berge_decimal_make(optimum, 0)) == 0, "LEMON agrees");
  });
  table.add(instance, graph, berge, peer);
}

// The graph without its loops, which LEMON's solvers do not expect.
edge_list edges_of(const berge_graph *graph)
{
  edge_list list = {};
  list.n = berge_node_count(graph);
  BERGE_FOR_EDGES (e, graph)
    if (berge_source(graph, e) != berge_target(graph, e))
      edge_list_add(&list, berge_source(graph, e), berge_target(graph, e));
  return list;
}

// Adds the fewest edges that give a graph of even order a perfect matching.
void make_matchable(const berge_graph *graph, edge_list &list)
{
  berge_matching_result *made = nullptr;
  require(berge_matching(graph, nullptr, &made, nullptr) == BERGE_OK, "a matching is found");
  auto matching = own(made);
  std::vector<berge_node> exposed;
  BERGE_FOR_NODES (v, graph)
    if (matching->mate[v] == BERGE_NONE) exposed.push_back(v);
  for (size_t i = 0; i + 1 < exposed.size(); i += 2)
    edge_list_add(&list, exposed[i], exposed[i + 1]);
}

void compare_on_family(const Settings &settings, Comparison &table, Family family,
                       uint32_t heaviest, bool perfect)
{
  std::string instance = std::string(perfect ? "perfect " : "any ") + family.instance +
                         (heaviest == 10 ? ", to 10" : ", to 1e6");
  if (!settings.wants(instance)) return;
  Graph base = generated(settings, BERGE_UNDIRECTED, family.family,
                         settings.scaled(family_nodes) / 2 * 2, family.degree);
  edge_list list = edges_of(base.get());
  if (perfect) make_matchable(base.get(), list);
  random_source random = {settings.seed + heaviest};
  Weights weights(list.m);
  for (int64_t &weight : weights) weight = 1 + random_below(&random, heaviest);
  compare(settings, table, instance, graph_of(BERGE_UNDIRECTED, list).get(), weights, perfect);
}

struct Point {
  double x, y;
};

// The points of a TSPLIB file, less the last if their number is odd.
std::vector<Point> read_points(const std::string &path)
{
  std::vector<Point> points;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    Point p = {};
    int id = 0;
    if (std::istringstream(line) >> id >> p.x >> p.y) points.push_back(p);
  }
  points.resize(points.size() / 2 * 2);
  return points;
}

double distance(Point a, Point b)
{
  return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

// Joins each point to its nearest neighbours, which a sweep outwards along x finds.
edge_list nearest_neighbour_graph(const std::vector<Point> &points)
{
  std::vector<berge_node> by_x(points.size());
  std::iota(by_x.begin(), by_x.end(), 0);
  std::stable_sort(by_x.begin(), by_x.end(),
                   [&](berge_node u, berge_node v) { return points[u].x < points[v].x; });
  std::vector<std::pair<berge_node, berge_node>> pairs;
  for (size_t i = 0; i < by_x.size(); i++) {
    Point p = points[by_x[i]];
    std::priority_queue<std::pair<double, berge_node>> nearest;
    auto consider = [&](size_t j) {
      if (j >= by_x.size()) return false;
      Point q = points[by_x[j]];
      if (nearest.size() == neighbours && std::abs(q.x - p.x) > nearest.top().first) return false;
      if (nearest.size() < neighbours || distance(p, q) < nearest.top().first)
        nearest.emplace(distance(p, q), by_x[j]);
      if (nearest.size() > neighbours) nearest.pop();
      return true;
    };
    for (size_t step = 1; int(consider(i + step)) + int(consider(i - step)) > 0;) step++;
    for (; !nearest.empty(); nearest.pop())
      pairs.emplace_back(std::minmax(by_x[i], nearest.top().second));
  }
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  edge_list list = {};
  for (auto [u, v] : pairs) edge_list_add(&list, u, v);
  return list;
}

void compare_on_points(const Settings &settings, Comparison &table, const std::string &name,
                       bool perfect)
{
  std::string instance = (perfect ? "perfect " : "any ") + name;
  std::string path = settings.wants(instance) ? shared_file("tsplib/" + name + ".tsp") : "";
  if (path.empty()) return;
  std::vector<Point> points = read_points(path);
  Graph base = graph_of(BERGE_UNDIRECTED, nearest_neighbour_graph(points));
  edge_list list = edges_of(base.get());
  if (perfect) make_matchable(base.get(), list);
  Weights weights(list.m);
  for (berge_edge e = 0; e < list.m; e++)
    weights[e] = std::llround(distance(points[list.source[e]], points[list.target[e]]));
  compare(settings, table, instance, graph_of(BERGE_UNDIRECTED, list).get(), weights, perfect);
}

} // namespace

int main(int argc, char **argv)
{
  Settings settings(argc, argv);
  for (bool perfect : {false, true}) {
    Comparison table(perfect ? "Lightest perfect matching" : "Heaviest matching", "LEMON");
    for (Family family : families)
      for (uint32_t heaviest : {1000000U, 10U})
        compare_on_family(settings, table, family, heaviest, perfect);
    for (const char *name : {"usa13509", "pla85900"})
      compare_on_points(settings, table, name, perfect);
    table.finish();
  }
}
