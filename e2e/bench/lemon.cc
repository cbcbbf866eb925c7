// Solves the set-off problem of a generated debts file, or a DIMACS network, with LEMON and prints one JSON line.
// usage: lemon FILE simplex|scaling circulation|remainder|dimacs [POOL_PERCENT]
// `seconds` covers the solver alone: reading the file and building the graph are left out.
#include <lemon/cost_scaling.h>
#include <lemon/dimacs.h>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <fstream>
#include <map>
#include <string>
#include <tuple>
#include <vector>

using Graph = lemon::SmartDigraph;
using Int = long long;

struct Problem {
  Graph graph;
  Graph::ArcMap<Int> upper{graph}, cost{graph}, flow{graph};
  Graph::NodeMap<Int> supply{graph, 0};

  Graph::Arc add(int from, int to, Int capacity, Int price) {
    Graph::Arc arc = graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to));
    upper[arc] = capacity;
    cost[arc] = price;
    return arc;
  }
};

template <class Solver>
double solve(Problem& p) {
  auto start = std::chrono::steady_clock::now();
  Solver solver(p.graph);
  if (solver.upperMap(p.upper).costMap(p.cost).supplyMap(p.supply).run() != Solver::OPTIMAL) exit(1);
  solver.flowMap(p.flow);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

double solveBy(const std::string& algorithm, Problem& p) {
  return algorithm == "simplex" ? solve<lemon::NetworkSimplex<Graph, Int, Int>>(p)
                                : solve<lemon::CostScaling<Graph, Int, Int>>(p);
}

// Lower bounds must be zero.
void solveDimacs(const char* path, const char* algorithm) {
  Problem p;
  Graph::ArcMap<Int> lower(p.graph);
  std::ifstream file(path);
  lemon::readDimacsMin(file, p.graph, lower, p.upper, p.cost, p.supply);
  const double seconds = solveBy(algorithm, p);
  Int objective = 0;
  for (Graph::ArcIt arc(p.graph); arc != lemon::INVALID; ++arc) objective += p.cost[arc] * p.flow[arc];
  printf("{\"seconds\":%.4f,\"objective\":\"%lld\"}\n", seconds, objective);
}

int main(int argc, char** argv) {
  FILE* file = argc > 3 ? fopen(argv[1], "r") : nullptr;
  if (!file) return fputs("usage: lemon FILE simplex|scaling FORMULATION [POOL_PERCENT]\n", stderr), 2;
  if (std::string(argv[3]) == "dimacs") return solveDimacs(argv[1], argv[2]), 0;
  // The remainder form routes what stays unpaid, at positive cost; the circulation form, what is paid.
  const bool remainder = std::string(argv[3]) == "remainder";

  std::map<std::tuple<int, int, int>, Int> debts;
  int nodes = 0;
  Int total = 0;
  char line[256];
  while (fgets(line, sizeof line, file)) {
    int debtor, creditor, weight = 1;
    double amount;
    if (sscanf(line, "E%d,E%d,%lf,%d", &debtor, &creditor, &amount, &weight) < 3) continue;
    debts[{debtor, creditor, weight}] += llround(amount * 100);
    total += llround(amount * 100);
    nodes = std::max({nodes, debtor + 1, creditor + 1});
  }
  const Int pool = argc > 4 ? total * atoi(argv[4]) / 100 : 0;

  Problem p;
  for (int i = 0; i < nodes + 2; i++) p.graph.addNode();
  std::vector<Int> balance(nodes);
  std::vector<Graph::Arc> debtArcs;
  for (auto& [key, amount] : debts) {
    auto [debtor, creditor, weight] = key;
    debtArcs.push_back(p.add(debtor, creditor, amount, remainder ? weight : -weight));
    balance[debtor] += amount;
    balance[creditor] -= amount;
  }
  if (remainder)
    for (int i = 0; i < nodes; i++) p.supply[p.graph.nodeFromId(i)] = balance[i];

  const int bankOut = nodes, bankIn = nodes + 1;
  auto addBank = [&](int from, int to, Int capacity, Int price) {
    return remainder ? p.add(to, from, capacity, price) : p.add(from, to, capacity, price);
  };
  Graph::Arc poolArc = addBank(bankIn, bankOut, pool, 1);
  for (int i = 0; pool && i < nodes; i++) {
    if (balance[i] > 0) addBank(bankOut, i, balance[i], 0);
    if (balance[i] < 0) addBank(i, bankIn, -balance[i], 0);
  }

  const double seconds = solveBy(argv[2], p);
  Int cleared = 0, objective = -p.flow[poolArc];
  for (Graph::Arc arc : debtArcs) {
    Int paid = remainder ? p.upper[arc] - p.flow[arc] : p.flow[arc];
    cleared += paid;
    objective += paid * llabs(p.cost[arc]);
  }
  printf("{\"seconds\":%.4f,\"total\":\"%lld.%02lld\",\"cleared\":\"%lld.%02lld\",\"objective\":\"%lld.%02lld\"}\n", seconds,
         total / 100, total % 100, cleared / 100, cleared % 100, objective / 100, objective % 100);
}
