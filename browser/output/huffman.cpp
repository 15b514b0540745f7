#include "browser/output/huffman.h"

#include <algorithm>
#include <array>
#include <queue>

namespace askew::browser {
namespace {

constexpr int kLongestCode = 15;

// How deep each symbol lies in Huffman's tree.
std::vector<int> depths_for(const std::vector<std::uint64_t>& weights) {
  using WeighedNode = std::pair<std::uint64_t, std::size_t>;
  std::priority_queue<WeighedNode, std::vector<WeighedNode>, std::greater<>> lightest;
  for (std::size_t symbol = 0; symbol < weights.size(); ++symbol) {
    if (weights[symbol] > 0) lightest.emplace(weights[symbol], symbol);
  }
  std::vector<std::size_t> parents(weights.size());  // 0 for none.
  while (lightest.size() > 1) {
    WeighedNode joined{0, parents.size()};
    for (int child = 0; child < 2; ++child) {
      joined.first += lightest.top().first;
      parents[lightest.top().second] = joined.second;
      lightest.pop();
    }
    parents.push_back(0);
    lightest.push(joined);
  }
  std::vector<int> depths(parents.size());
  for (std::size_t node = parents.size(); node-- > 0;) {
    if (parents[node] != 0) depths[node] = depths[parents[node]] + 1;
  }
  depths.resize(weights.size());
  return depths;
}

std::vector<int> code_lengths(std::span<const std::uint32_t> occurrences) {
  std::vector<std::uint64_t> weights(occurrences.begin(), occurrences.end());
  // A code needs two symbols.
  const auto occurs = [](std::uint64_t weight) { return weight > 0; };
  while (std::ranges::count_if(weights, occurs) < 2) *std::ranges::find(weights, 0) = 1;
  while (true) {
    std::vector<int> depths = depths_for(weights);
    if (std::ranges::max(depths) <= kLongestCode) return depths;
    // Weights that are more even make a shallower tree.
    for (std::uint64_t& weight : weights) weight = (weight + 3) / 4;
  }
}

Bits highest_first(std::uint32_t code, int length) {
  Bits bits{0, length};
  for (int i = 0; i < length; ++i) bits.value = bits.value << 1 | (code >> i & 1);
  return bits;
}

}  // namespace

std::vector<Bits> huffman_codes(std::span<const std::uint32_t> occurrences) {
  const std::vector<int> lengths = code_lengths(occurrences);
  std::vector<Bits> codes(lengths.size());
  std::array<std::uint32_t, kLongestCode + 1> counts{};
  for (const int length : lengths) ++counts[length];
  std::array<std::uint32_t, kLongestCode + 1> next{};
  for (int length = 1; length < kLongestCode; ++length) {
    next[length + 1] = 2 * (next[length] + counts[length]);
  }
  for (std::size_t symbol = 0; symbol < lengths.size(); ++symbol) {
    codes[symbol] = highest_first(next[lengths[symbol]]++, lengths[symbol]);
  }
  return codes;
}

}  // namespace askew::browser
