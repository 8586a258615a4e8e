#include "support/harness.hpp"

extern "C" {
#include "files/graph_file.h"
}

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

namespace bench
{
namespace
{

double now(const Settings &settings)
{
  timespec t{};
  clock_gettime(settings.cpu_clock ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC, &t);
  return double(t.tv_sec) + 1e-9 * double(t.tv_nsec);
}

bool enough(const Settings &settings, size_t runs, double spent, double slow = SLOW_CALL)
{
  return int(runs) >= settings.runs || (runs == 1 && spent > slow) || (runs == 3 && spent > 3);
}

double median_of_runs(const Settings &settings, const std::function<void()> &call, double slow)
{
  std::vector<double> seconds;
  double spent = 0;
  do {
    double start = now(settings);
    call();
    seconds.push_back(now(settings) - start);
    spent += seconds.back();
  } while (!enough(settings, seconds.size(), spent, slow));
  return median(seconds);
}

size_t peak_bytes(const Settings &settings, const Call &call)
{
  struct Ledger {
    size_t live = 0, peak = 0;
  } ledger;
  berge_allocator allocator = {[](void *context, size_t bytes) {
                                 auto *book = static_cast<Ledger *>(context);
                                 book->peak = std::max(book->peak, book->live += bytes);
                                 return malloc(bytes);
                               },
                               [](void *context, void *block, size_t bytes) {
                                 static_cast<Ledger *>(context)->live -= bytes;
                                 free(block);
                               },
                               &ledger};
  berge_options options = BERGE_OPTIONS_INIT;
  options.threads = settings.threads;
  options.allocator = &allocator;
  require(call(&options) == BERGE_OK, "Berge answers");
  return ledger.peak;
}

} // namespace

Settings::Settings(int argc, char **argv)
{
  for (int i = 1; i < argc; i++) {
    std::string word = argv[i];
    auto value = [&] {
      require(i + 1 < argc, word + " has a value");
      return std::string(argv[++i]);
    };
    if (word == "--scale")
      scale = std::stod(value());
    else if (word == "--runs")
      runs = std::stoi(value());
    else if (word == "--threads")
      threads = std::stoul(value());
    else if (word == "--seed")
      seed = std::stoull(value());
    else if (word == "--clock")
      cpu_clock = value() == "cpu";
    else if (word == "--baseline")
      baseline = value();
    else if (word == "--no-peers")
      peers = false;
    else
      only.push_back(word);
    require(only.empty() || only.back()[0] != '-', word + " is an option");
  }
}

bool Settings::wants(const std::string &instance) const
{
  return only.empty() || std::any_of(only.begin(), only.end(), [&](const std::string &part) {
           return instance.find(part) != std::string::npos;
         });
}

uint32_t Settings::scaled(uint32_t size) const
{
  return uint32_t(std::llround(scale * size));
}

void require(bool condition, const std::string &what)
{
  if (condition) return;
  fprintf(stderr, "benchmark stopped; this does not hold: %s\n", what.c_str());
  exit(1);
}

Graph graph_of(berge_direction direction, edge_list list)
{
  berge_graph *graph = nullptr;
  require(list.status == BERGE_OK &&
              berge_graph_from_edges(direction, list.n, list.m, list.source, list.target, nullptr,
                                     &graph, nullptr) == BERGE_OK,
          "the graph is built");
  edge_list_free(&list);
  return own(graph);
}

Graph generated(const Settings &settings, berge_direction direction, const char *family,
                uint32_t nodes, double degree, bool shuffled)
{
  const graph_family *named = graph_family_named(family);
  require(named != nullptr, std::string(family) + " is a family");
  return graph_of(direction, graph_family_generate(named, nodes, degree, settings.seed, shuffled));
}

std::string shared_file(const std::string &name)
{
  std::string path = SHARED_DIR "/graphs/" + name;
  if (access(path.c_str(), R_OK) == 0) return path;
  fprintf(stderr, "skipped: ../shared/graphs/%s is not there\n", name.c_str());
  return "";
}

Graph read_graph(berge_direction direction, const std::string &path)
{
  byte_source source{};
  read_options options{};
  read_error error{};
  graph_file *file = nullptr;
  graph_data *data = nullptr;
  berge_graph *graph = nullptr;
  bool read = source_open(path.c_str(), &source, &error) == BERGE_OK &&
              graph_file_open(&source, &options, &file, &error) == BERGE_OK &&
              graph_file_next(file, &data, &error) == BERGE_OK && data != nullptr &&
              berge_graph_from_edges(direction, data->nodes, data->edges, data->source,
                                     data->target, nullptr, &graph, nullptr) == BERGE_OK;
  require(read, path + " is read " + error.message);
  graph_file_close(file);
  source_close(&source);
  return own(graph);
}

double geometric_mean(const std::vector<double> &values, double cap)
{
  double logs = 0;
  for (double value : values) logs += std::log(std::min(value, cap));
  return std::exp(logs / double(values.size()));
}

double median(std::vector<double> values)
{
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

double median_seconds(const Settings &settings, const std::function<void()> &call)
{
  return median_of_runs(settings, call, SLOW_CALL);
}

double time_peer(const Settings &settings, const std::function<void()> &call)
{
  return settings.peers ? median_of_runs(settings, call, SLOW_PEER) : NAN;
}

double time_patiently(const Settings &settings, double patience, uint32_t size,
                      const std::function<int()> &peer)
{
  void *page = mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  fflush(stdout);
  pid_t child = page == MAP_FAILED ? -1 : fork();
  require(child >= 0, "the peer starts");
  auto *seconds = static_cast<double *>(page);
  if (child == 0) {
    const itimerval limit = {{}, {time_t(patience), suseconds_t(1e6 * std::fmod(patience, 1)) | 1}};
    *seconds = time_peer(settings, [&] {
      setitimer(ITIMER_PROF, &limit, nullptr);
      require(uint32_t(peer()) == size, "the peer's matching has the same size");
    });
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  require(status == 0 || (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF), "the peer runs");
  double result = status == 0 ? *seconds : double(INFINITY);
  munmap(page, 1);
  return result;
}

Timing time_berge(const Settings &settings, const Call &call, const Call &baseline)
{
  struct Watch {
    const Settings &settings;
    double check_began;
  } watch = {settings, NAN};
  berge_options options = BERGE_OPTIONS_INIT;
  options.threads = settings.threads;
  options.progress_context = &watch;
  options.progress = [](void *context, const berge_progress *progress) {
    auto *w = static_cast<Watch *>(context);
    if (progress->stage == BERGE_STAGE_CHECK && std::isnan(w->check_began))
      w->check_began = now(w->settings);
    return true;
  };

  const size_t peak = peak_bytes(settings, call);
  const auto run = [&](const Call &timed) {
    watch.check_began = NAN;
    const double start = now(settings);
    require(timed(&options) == BERGE_OK, "Berge answers");
    const double end = now(settings);
    return Timing{end - start, end - watch.check_began, peak};
  };
  if (baseline) peak_bytes(settings, baseline); // so that it too has had an untimed run
  std::vector<Timing> timings;
  std::vector<double> of_baseline;
  double spent = 0;
  do {
    timings.push_back(run(call));
    spent += timings.back().total;
    if (baseline) of_baseline.push_back(run(baseline).total);
  } while (!enough(settings, timings.size(), spent));
  std::sort(timings.begin(), timings.end(), [](Timing a, Timing b) { return a.total < b.total; });
  Timing middle = timings[timings.size() / 2];
  if (baseline) middle.baseline = median(of_baseline);
  return middle;
}

std::string fixed(double value, int decimals)
{
  char text[64];
  snprintf(text, sizeof text, "%.*f", decimals, value);
  return std::isnan(value) ? "-" : text;
}

void print_row(const std::vector<std::string> &cells)
{
  for (const std::string &cell : cells) printf("| %s ", cell.c_str());
  puts("|");
  fflush(stdout);
}

void print_header(const std::string &title, const std::vector<std::string> &columns)
{
  printf("\n### %s\n\n", title.c_str());
  print_row(columns);
  std::vector<std::string> rules(columns.size(), "--:");
  rules[0] = "---";
  print_row(rules);
}

void Gains::add_columns(std::vector<std::string> &columns, Timing berge)
{
  if (!std::isnan(berge.baseline)) columns.insert(columns.end(), {"baseline ms", "gain"});
}

void Gains::add_cells(std::vector<std::string> &cells, Timing berge)
{
  if (std::isnan(berge.baseline)) return;
  gains.push_back(berge.baseline / berge.total);
  cells.insert(cells.end(), {fixed(1e3 * berge.baseline, 1), fixed(gains.back(), 2)});
}

void Gains::finish() const
{
  if (gains.empty()) return;
  printf("\nGain on the baseline: geometric mean %.2f; least %.2f.\n", geometric_mean(gains),
         *std::min_element(gains.begin(), gains.end()));
}

Comparison::Comparison(const std::string &title, const std::string &peer,
                       const std::vector<std::string> &more_columns)
    : title(title), columns{"instance", "nodes",      "edges", "Berge ms",
                            "check ms", peer + " ms", "ratio", "work MB"}
{
  columns.insert(columns.end(), more_columns.begin(), more_columns.end());
}

void Comparison::add(const std::string &instance, const berge_graph *graph, Timing berge,
                     double peer, const std::vector<std::string> &more_cells)
{
  if (ratios.empty()) {
    Gains::add_columns(columns, berge);
    print_header(title, columns);
  }
  ratios.push_back(peer / berge.total);
  std::vector<std::string> cells = {instance,
                                    std::to_string(berge_node_count(graph)),
                                    std::to_string(berge_edge_count(graph)),
                                    fixed(1e3 * berge.total, 1),
                                    fixed(1e3 * berge.check, 1),
                                    fixed(1e3 * peer, 1),
                                    fixed(ratios.back(), 2),
                                    fixed(1e-6 * double(berge.peak_bytes), 1)};
  cells.insert(cells.end(), more_cells.begin(), more_cells.end());
  gains.add_cells(cells, berge);
  print_row(cells);
}

void Comparison::finish(double cap) const
{
  gains.finish();
  if (ratios.empty() || std::isnan(ratios[0])) return;
  printf("\nGeometric mean %.2f", geometric_mean(ratios, cap));
  if (cap < 1e300) printf(", counting each ratio as %g at most", cap);
  printf("; least ratio %.2f.\n", *std::min_element(ratios.begin(), ratios.end()));
}

} // namespace bench
