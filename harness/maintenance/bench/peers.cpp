// The native peers of the benchmark. Prints one JSON object.
//   peers sort FILE         one run of libdivsufsort
//   peers certify FILE...   divsufsort and then sufcheck on each
//   peers write FILE SA     writes the suffix array
//   peers check FILE SA     sufcheck on that
//   peers query FILE        random queries on sdsl's run-length index, in nanoseconds each
#include <divsufsort.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <random>
#include <sdsl/suffix_arrays.hpp>
#include <vector>

template <class Work>
static double seconds(Work work) {
  auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

static volatile size_t sink;

template <class Query>
static double nanoseconds(size_t n, size_t count, Query query) {
  std::mt19937 random(1);
  std::vector<uint32_t> positions(count);
  for (auto &position : positions) position = random() % n;
  return 1e9 / count * seconds([&] {
    size_t sum = 0;
    for (auto position : positions) sum += query(position);
    sink = sum;
  });
}

template <class Entry>
static std::vector<Entry> read_file(const char *path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<Entry> entries(file.tellg() / sizeof(Entry));
  file.seekg(0).read(reinterpret_cast<char *>(entries.data()), entries.size() * sizeof(Entry));
  return entries;
}

static std::vector<saidx_t> sorted(const std::vector<sauchar_t> &text) {
  std::vector<saidx_t> sa(text.size());
  divsufsort(text.data(), sa.data(), text.size());
  return sa;
}

static void expect_right(const std::vector<sauchar_t> &text, const std::vector<saidx_t> &sa) {
  if (sufcheck(text.data(), sa.data(), text.size(), 0) != 0) abort();
}

static double judge(const std::string &job, char **files) {
  double time = 0;
  if (job == "check") expect_right(read_file<sauchar_t>(files[0]), read_file<saidx_t>(files[1]));
  if (job == "write") {
    auto sa = sorted(read_file<sauchar_t>(files[0]));
    std::ofstream(files[1], std::ios::binary).write(reinterpret_cast<char *>(sa.data()), sa.size() * sizeof sa[0]);
  }
  for (; job == "certify" && *files; files++) {
    auto text = read_file<sauchar_t>(*files);
    time += seconds([&] { expect_right(text, sorted(text)); });
  }
  return time;
}

int main(int, char **argv) {
  const std::string job = argv[1];
  if (job != "sort" && job != "query") {
    std::cout << "{\"seconds\":" << judge(job, argv + 2) << "}\n";
    return 0;
  }
  auto bytes = read_file<char>(argv[2]);
  std::string text(bytes.begin(), bytes.end());
  size_t n = text.size();
  if (job == "sort") {
    // The allocation is timed too, as it is for suffixArray.
    double time = seconds([&] {
      auto sa = static_cast<saidx_t *>(malloc(n * sizeof(saidx_t)));
      divsufsort(reinterpret_cast<const sauchar_t *>(text.data()), sa, n);
      sink = sa[n / 2];
    });
    std::cout << "{\"seconds\":" << time << ",\"bytes\":" << n * sizeof(saidx_t) << "}\n";
    return 0;
  }
  sdsl::csa_wt<sdsl::wt_rlmn<>, 32, 32> csa;
  sdsl::construct_im(csa, text, 1);
  std::cout << "{\"bytes\":" << sdsl::size_in_bytes(csa)
            << ",\"lf\":" << nanoseconds(n, 2000000, [&](size_t i) { return csa.lf[i]; })
            << ",\"ilf\":" << nanoseconds(n, 2000000, [&](size_t i) { return csa.psi[i]; })
            << ",\"bwt\":" << nanoseconds(n, 2000000, [&](size_t i) { return csa.bwt[i]; })
            << ",\"sa\":" << nanoseconds(n, 100000, [&](size_t i) { return csa[i]; })
            << ",\"isa\":" << nanoseconds(n, 100000, [&](size_t i) { return csa.isa[i]; }) << "}\n";
}
