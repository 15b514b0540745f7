#include "browser/output/packing.h"

#include <libdeflate.h>

#include <algorithm>
#include <array>

#include "base/error.h"
#include "base/handle.h"
#include "browser/output/deflate.h"

namespace askew::browser {
namespace {

constexpr unsigned kMoreBytesFollow = 0x80;

[[noreturn]] void fail_to_unpack() { throw Error("the packed data is damaged or too large"); }

}  // namespace

void Packer::put_number(std::int64_t number) {
  auto bits = static_cast<std::uint64_t>(number) << 1 ^ static_cast<std::uint64_t>(number >> 63);
  for (; bits >= kMoreBytesFollow; bits >>= 7) bytes_ += static_cast<char>(bits | kMoreBytesFollow);
  bytes_ += static_cast<char>(bits);
}

void Packer::put(std::string& text) {
  const auto [entry, is_new] = string_numbers_.try_emplace(text, std::ssize(string_numbers_) + 1);
  put_number(is_new ? 0 : entry->second);
  if (!is_new) return;
  put_number(std::ssize(text));
  bytes_ += text;
}

std::int64_t Unpacker::get_number() {
  std::uint64_t bits = 0;
  for (int shift = 0; shift < 64 && !rest_.empty(); shift += 7) {
    const auto byte = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    bits |= static_cast<std::uint64_t>(byte & ~kMoreBytesFollow) << shift;
    if (byte < kMoreBytesFollow) return static_cast<std::int64_t>(bits >> 1 ^ -(bits & 1));
  }
  fail_to_unpack();
}

// Each item of a list takes at least a byte.
std::size_t Unpacker::get_length() {
  const auto length = static_cast<std::size_t>(get_number());
  if (length > rest_.size()) fail_to_unpack();
  return length;
}

void Unpacker::use_room(std::size_t bytes) {
  if (bytes > room_) fail_to_unpack();
  room_ -= bytes;
}

void Unpacker::get(std::string& text) {
  auto number = static_cast<std::size_t>(get_number());
  if (number > strings_.size()) fail_to_unpack();
  if (number == 0) {
    const std::size_t length = get_length();
    strings_.push_back(rest_.substr(0, length));
    rest_.remove_prefix(length);
    number = strings_.size();
  }
  use_room(strings_[number - 1].size());
  text = strings_[number - 1];
}

std::string zlib_compress(std::string_view bytes) {
  return zlib_stream(std::array{deflate_part(bytes)});
}

std::string zlib_decompress(std::string_view stream, std::size_t most_bytes) {
  constexpr std::size_t kGrowth = 8;  // Above the usual ratio, so that one try is enough.
  const Handle<libdeflate_decompressor, libdeflate_free_decompressor> decoder(
      libdeflate_alloc_decompressor());
  for (std::size_t room = stream.size() + 1; room < most_bytes;) {
    room = std::min(room * kGrowth, most_bytes);
    std::string bytes(room, '\0');
    std::size_t size = 0;
    const libdeflate_result result = libdeflate_zlib_decompress(
        decoder.get(), stream.data(), stream.size(), bytes.data(), bytes.size(), &size);
    if (result == LIBDEFLATE_SUCCESS) return bytes.substr(0, size);
    if (result != LIBDEFLATE_INSUFFICIENT_SPACE) break;
  }
  fail_to_unpack();
}

}  // namespace askew::browser
