// What the benchmark suites share: settings, graphs, timing and Markdown tables.
#ifndef BERGE_BENCH_HARNESS_HPP
#define BERGE_BENCH_HARNESS_HPP

#include <berge/berge.h>

extern "C" {
#include "files/generate/families.h"
}

#include <cmath>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace bench
{

struct Settings {
  double scale = 1;              // --scale: multiplies the size of generated graphs
  int runs = 5;                  // --runs: the most runs behind a median
  size_t threads = 0;            // --threads
  uint64_t seed = 1;             // --seed
  bool cpu_clock = false;        // --clock cpu: processor time, for tuning on a busy machine
  bool peers = true;             // --no-peers: time Berge alone
  std::string baseline;          // --baseline: the shared library of another build, to time as well
  std::vector<std::string> only; // other arguments: run the instances whose name holds one

  Settings(int argc, char **argv);
  bool wants(const std::string &instance) const;
  uint32_t scaled(uint32_t size) const;
};

// Stops the benchmark unless the condition holds. Use it to compare each answer with the peer's.
void require(bool condition, const std::string &what);

// Owns anything that berge_free frees.
template <class T> using Owned = std::unique_ptr<T, void (*)(const void *)>;
template <class T> Owned<T> own(T *object)
{
  return Owned<T>(object, berge_free);
}
using Graph = Owned<berge_graph>;

// The graph of a list, which is freed.
Graph graph_of(berge_direction direction, edge_list list);

// A member of a family in src/files/generate; a degree of 0 is the family's default.
Graph generated(const Settings &settings, berge_direction direction, const char *family,
                uint32_t nodes, double degree = 0, bool shuffled = true);

// A row's name, with the arguments of `generated` that make its graph.
struct Family {
  const char *instance, *family;
  double degree;
  bool shuffled = true;
};

// The path of a file under ../shared/graphs, or "" (with a notice) if it is not there.
std::string shared_file(const std::string &name);

// The first graph in a file, without its numbers.
Graph read_graph(berge_direction direction, const std::string &path);

// Copies a graph into a LEMON SmartGraph or SmartDigraph; ids carry over.
template <class Lemon, class Add> void copy_graph(const berge_graph *graph, Lemon &copy, Add add)
{
  copy.reserveNode(int(berge_node_count(graph)));
  BERGE_FOR_NODES (v, graph) copy.addNode();
  BERGE_FOR_EDGES (e, graph)
    (copy.*add)(copy.nodeFromId(int(berge_source(graph, e))),
                copy.nodeFromId(int(berge_target(graph, e))));
}

// Seconds after which a first run is also the last.
const double SLOW_CALL = 10, SLOW_PEER = 1;

// The median time of a call. It runs `runs` times; three times if that took three seconds, and
// once if that was slow. With --no-peers, time_peer returns NaN.
double median_seconds(const Settings &settings, const std::function<void()> &call);
double time_peer(const Settings &settings, const std::function<void()> &call);

// The median time of a peer that returns a size, or infinity if one run outlasts the patience.
// It runs in a child process, so that it can be stopped.
double time_patiently(const Settings &settings, double patience, uint32_t size,
                      const std::function<int()> &peer);

struct Timing {
  double total, check;   // seconds, in the run of median total
  size_t peak_bytes;     // the most held at once, result included and graph not, in an untimed run
  double baseline = NAN; // the total of --baseline, if the suite has timed that
};

// A call of Berge, which passes the options on and frees its result.
using Call = std::function<berge_status(const berge_options *)>;

// Times a call in the same way. If there is a call of the baseline too, they take turns, so that a
// slow spell of the machine falls on both.
Timing time_berge(const Settings &settings, const Call &call, const Call &baseline = nullptr);

double geometric_mean(const std::vector<double> &values, double cap = INFINITY);
double median(std::vector<double> values);
std::string fixed(double value, int decimals); // "-" for NaN
void print_header(const std::string &title, const std::vector<std::string> &columns);
void print_row(const std::vector<std::string> &cells);

// The last two columns of a table, which it has only if the baseline is timed.
class Gains
{
public:
  static void add_columns(std::vector<std::string> &columns, Timing berge);
  void add_cells(std::vector<std::string> &cells, Timing berge);
  void finish() const; // prints their geometric mean and the least

private:
  std::vector<double> gains;
};

// A table of Berge against a peer, a row an instance, printed as it grows.
class Comparison
{
public:
  Comparison(const std::string &title, const std::string &peer,
             const std::vector<std::string> &more_columns = {});
  void add(const std::string &instance, const berge_graph *graph, Timing berge, double peer,
           const std::vector<std::string> &more_cells = {});
  // Prints the geometric mean of the ratios, each counted as `cap` at most, and the least.
  void finish(double cap = 1e300) const;

private:
  std::string title;
  std::vector<std::string> columns;
  std::vector<double> ratios;
  Gains gains;
};

} // namespace bench

#endif
