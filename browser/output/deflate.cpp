#include "browser/output/deflate.h"

#include <endian.h>
#include <libdeflate.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <memory>

#include "browser/output/huffman.h"

namespace askew::browser {
namespace {

constexpr std::size_t kLongestCopy = 258;
constexpr std::size_t kFurthestCopy = 32768;
constexpr int kEndOfBlock = 256;
constexpr int kLiteralAndLengthSymbols = 286;
constexpr int kDistanceSymbols = 30;

// Bytes as they are, and then a copy of earlier ones.
struct Phrase {
  std::uint32_t literals = 0;
  std::uint16_t length = 0;  // 0 in the last phrase.
  std::uint16_t distance = 0;
};

std::uint64_t eight_bytes(const char* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return le64toh(word);
}

// Counts in whole words, so it may stop short of the end of the input.
std::size_t repeated_length(std::string_view input, std::size_t at, std::size_t distance) {
  const std::size_t last_word = std::min(input.size() - at - 8, kLongestCopy);
  const char* const here = input.data() + at;
  std::size_t length = 0;
  for (; length <= last_word; length += 8) {
    const std::uint64_t change = eight_bytes(here + length) ^ eight_bytes(here + length - distance);
    if (change == 0) continue;
    length += std::countr_zero(change) / 8;
    break;
  }
  return std::min(length, kLongestCopy);
}

// Takes the first copy that it finds: of the byte before, or of the last place that began alike.
std::vector<Phrase> find_phrases(std::string_view input) {
  constexpr int kHashBits = 13;
  constexpr std::uint32_t kGoldenRatio = 0x9E3779B1;
  std::vector<std::uint32_t> last_seen(1 << kHashBits);
  std::vector<Phrase> phrases;
  std::size_t done = 0;
  for (std::size_t at = 1; at + 8 <= input.size();) {
    const auto start_at = [&](std::size_t place) {
      return static_cast<std::uint32_t>(eight_bytes(input.data() + place));
    };
    const std::uint32_t start = start_at(at);
    std::uint32_t& seen = last_seen[start * kGoldenRatio >> (32 - kHashBits)];
    const std::size_t source = start == start_at(at - 1) ? at - 1 : seen;
    seen = static_cast<std::uint32_t>(at);
    if (start != start_at(source) || at - source > kFurthestCopy) {
      ++at;
      continue;
    }
    const std::size_t length = repeated_length(input, at, at - source);
    phrases.push_back({static_cast<std::uint32_t>(at - done), static_cast<std::uint16_t>(length),
                       static_cast<std::uint16_t>(at - source)});
    done = at += length;
  }
  phrases.push_back({.literals = static_cast<std::uint32_t>(input.size() - done)});
  return phrases;
}

// A number as the symbol of its range, and its place in that range.
struct Ranged {
  std::uint32_t symbol = 0;
  Bits extra;
};

// Each power of two is cut into 1 << `fineness` ranges.
[[gnu::always_inline]] inline Ranged in_ranges(std::uint32_t number, int fineness) {
  const int extra = std::max(static_cast<int>(std::bit_width(number)) - 1 - fineness, 0);
  return {(extra << fineness) + (number >> extra), {number & ((1U << extra) - 1), extra}};
}

inline Ranged length_of(const Phrase& phrase) {
  if (phrase.length == kLongestCopy) return {kLiteralAndLengthSymbols - 1};
  const Ranged range = in_ranges(phrase.length - 3, 2);
  return {kEndOfBlock + 1 + range.symbol, range.extra};
}

inline Ranged distance_of(const Phrase& phrase) { return in_ranges(phrase.distance - 1, 1); }

struct Codes {
  std::vector<Bits> literals_and_lengths;
  std::vector<Bits> distances;
};

Codes choose_codes(std::string_view input, std::span<const Phrase> phrases) {
  std::array<std::uint32_t, kLiteralAndLengthSymbols> literals_and_lengths{};
  std::array<std::uint32_t, kDistanceSymbols> distances{};
  literals_and_lengths[kEndOfBlock] = 1;
  for (const Phrase& phrase : phrases) {
    for (const unsigned char byte : input.substr(0, phrase.literals)) ++literals_and_lengths[byte];
    if (phrase.length == 0) break;
    ++literals_and_lengths[length_of(phrase).symbol];
    ++distances[distance_of(phrase).symbol];
    input.remove_prefix(phrase.literals + phrase.length);
  }
  return {huffman_codes(literals_and_lengths), huffman_codes(distances)};
}

// It overwrites up to eight bytes past what it was given.
class BitWriter {
 public:
  explicit BitWriter(char* output) : end_(output) {}

  void write(Bits bits) {
    pending_ |= std::uint64_t{bits.value} << pending_count_;
    pending_count_ += bits.count;
    const std::uint64_t bytes = htole64(pending_);
    std::memcpy(end_, &bytes, sizeof bytes);
    end_ += pending_count_ / 8;
    pending_ >>= pending_count_ / 8 * 8;
    pending_count_ %= 8;
  }
  void write(const Ranged& number, const Bits* codes) {
    const Bits code = codes[number.symbol];
    write({code.value | number.extra.value << code.count, code.count + number.extra.count});
  }
  void fill_byte() { write({0, static_cast<int>(-pending_count_ % 8)}); }
  char* end() const { return end_; }

 private:
  char* end_;
  std::uint64_t pending_ = 0;
  unsigned pending_count_ = 0;
};

// The codes' own lengths take four bits each; the three symbols that repeat one are not used.
void write_block_header(const Codes& codes, BitWriter& out) {
  constexpr int kRepeats = 3;
  constexpr int kLengths = 16;
  out.write({0b100, 3});  // It has codes of its own, and is not the last.
  out.write({kLiteralAndLengthSymbols - 257, 5});
  out.write({kDistanceSymbols - 1, 5});
  out.write({kRepeats + kLengths - 4, 4});
  for (int i = 0; i < kRepeats + kLengths; ++i) out.write({i < kRepeats ? 0U : 4U, 3});
  const std::vector<Bits> lengths = huffman_codes(std::vector<std::uint32_t>(kLengths, 1));
  for (const Bits& code : codes.literals_and_lengths) out.write(lengths[code.count]);
  for (const Bits& code : codes.distances) out.write(lengths[code.count]);
}

// Adler-32, from the checksums of two inputs.
std::uint32_t continued_checksum(std::uint32_t before, const DeflatedPart& part) {
  constexpr std::uint64_t kPrime = 65521;
  const std::uint64_t bytes_before = (before & 0xFFFF) + kPrime - 1;
  const std::uint64_t low = bytes_before + (part.input_checksum & 0xFFFF);
  const std::uint64_t high =
      (before >> 16) + (part.input_checksum >> 16) + bytes_before * part.input_size;
  return static_cast<std::uint32_t>(high % kPrime << 16 | low % kPrime);
}

}  // namespace

DeflatedPart deflate_part(std::string_view input) {
  const std::vector<Phrase> phrases = find_phrases(input);
  const Codes codes = choose_codes(input, phrases);
  // No literal takes more than 15 bits, and no copy more than 48.
  constexpr std::size_t kRoomForHeaders = 256;
  std::size_t most_bytes = kRoomForHeaders;
  for (const Phrase& phrase : phrases) most_bytes += std::size_t{2} * phrase.literals + 6;
  const auto room = std::make_unique_for_overwrite<char[]>(most_bytes);
  BitWriter out(room.get());
  write_block_header(codes, out);
  const Bits* const symbols = codes.literals_and_lengths.data();
  std::string_view rest = input;
  for (const Phrase& phrase : phrases) {
    for (const unsigned char byte : rest.substr(0, phrase.literals)) out.write(symbols[byte]);
    if (phrase.length == 0) break;
    out.write(length_of(phrase), symbols);
    out.write(distance_of(phrase), codes.distances.data());
    rest.remove_prefix(phrase.literals + phrase.length);
  }
  out.write(symbols[kEndOfBlock]);
  // An empty stored block brings the part to a whole byte.
  out.write({0b000, 3});
  out.fill_byte();
  out.write({0xFFFF0000, 32});
  return {{room.get(), out.end()}, input.size(), libdeflate_adler32(1, input.data(), input.size())};
}

std::string zlib_stream(std::span<const DeflatedPart> parts) {
  constexpr std::string_view kHeader = "\x78\x01";
  constexpr std::string_view kEmptyLastBlock{"\3\0", 2};
  std::string stream(kHeader);
  std::uint32_t checksum = 1;
  for (const DeflatedPart& part : parts) {
    stream += part.blocks;
    checksum = continued_checksum(checksum, part);
  }
  stream += kEmptyLastBlock;
  for (const int shift : {24, 16, 8, 0}) stream += static_cast<char>(checksum >> shift);
  return stream;
}

}  // namespace askew::browser
