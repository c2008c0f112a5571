// The native peers of the benchmark. Prints one JSON object.
//   peers sort FILE     one run of libdivsufsort
//   peers query FILE    random queries on sdsl's run-length index, in nanoseconds each
#include <divsufsort.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <random>
#include <sdsl/suffix_arrays.hpp>
#include <sstream>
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

int main(int, char **argv) {
  std::stringstream file;
  file << std::ifstream(argv[2], std::ios::binary).rdbuf();
  std::string text = file.str();
  size_t n = text.size();
  if (std::string(argv[1]) == "sort") {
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
