// c++ -O2 sdsl.cpp -lsdsl -ldivsufsort -ldivsufsort64 -o sdsl && suffixcheck fuzz --target ./sdsl
#include <iostream>
#include <sdsl/lcp.hpp>
#include <sdsl/suffix_arrays.hpp>
#include <string>

// sdsl ends every text with the byte 0, which the protocol writes as -1.
static long symbol(unsigned char c) { return c == 0 ? -1 : c; }

int main() {
  sdsl::csa_wt<sdsl::wt_rlmn<>, 32, 32> csa;
  sdsl::lcp_bitcompressed<> lcp;
  std::cout << "ready 1 queries=access,sa,isa,lcp,bwt,lf,ilf base=0 sentinel=smallest symbols=1..255"
            << " length=1..200000" << std::endl;
  std::string request;
  for (size_t count, i; std::cin >> request >> count; std::cout << std::endl) {
    if (request == "text") {
      std::string text;
      while (count-- > 0 && std::cin >> i) text += static_cast<char>(i);
      sdsl::construct_im(csa, text, 1);
      sdsl::construct_im(lcp, text, 1);
      std::cout << "ok";
      continue;
    }
    while (count-- > 0 && std::cin >> i) {
      if (request == "access") std::cout << symbol(csa.text[i]);
      if (request == "sa") std::cout << csa[i];
      if (request == "isa") std::cout << csa.isa[i];
      if (request == "lcp") std::cout << lcp[i];
      if (request == "bwt") std::cout << symbol(csa.bwt[i]);
      if (request == "lf") std::cout << csa.lf[i];
      if (request == "ilf") std::cout << csa.psi[i];
      std::cout << ' ';
    }
  }
}
