#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <vector>

#include "base/warnings.h"

// A compact binary form for plain structs. A struct takes part by a function beside it that lists
// its members, which serves for both directions:
//
//   void pack_members(auto& archive, Point& point) { archive(point.x, point.y); }
//
// Whole numbers are LEB128 with the sign in the lowest bit. A list is its length and its items. A
// string is 0, its length and its bytes; or, if it has come before, its number from 1.
namespace askew {

void pack_members(auto& archive, SourceLocation& where) { archive(where.file, where.line); }
void pack_members(auto& archive, Warning& warning) {
  archive(warning.where, warning.message, warning.kind, warning.subject);
}

}  // namespace askew

namespace askew::browser {

template <typename T>
concept WholeNumber = std::is_integral_v<T> || std::is_enum_v<T>;

class Packer {
 public:
  void operator()(auto&... values) { (put(values), ...); }
  std::string bytes() && { return std::move(bytes_); }

 private:
  void put_number(std::int64_t number);
  void put(std::string& text);

  template <typename T>
  void put(std::vector<T>& items) {
    put_number(std::ssize(items));
    for (T& item : items) put(item);
  }

  template <typename T>
  void put(T& value) {
    if constexpr (WholeNumber<T>) {
      put_number(static_cast<std::int64_t>(value));
    } else {
      pack_members(*this, value);
    }
  }

  std::string bytes_;
  std::unordered_map<std::string, std::int64_t> string_numbers_;
};

// Throws an Error if the bytes end early, or if what they hold would take more than `most_bytes`.
class Unpacker {
 public:
  Unpacker(std::string_view bytes, std::size_t most_bytes) : rest_(bytes), room_(most_bytes) {}

  void operator()(auto&... values) { (get(values), ...); }

 private:
  std::int64_t get_number();
  std::size_t get_length();
  void use_room(std::size_t bytes);
  void get(std::string& text);

  template <typename T>
  void get(std::vector<T>& items) {
    const std::size_t length = get_length();
    use_room(length * sizeof(T));
    items.resize(length);
    for (T& item : items) get(item);
  }

  template <typename T>
  void get(T& value) {
    if constexpr (WholeNumber<T>) {
      value = static_cast<T>(get_number());
    } else {
      pack_members(*this, value);
    }
  }

  std::string_view rest_;
  std::size_t room_;
  std::vector<std::string_view> strings_;
};

template <typename T>
std::string pack(T value) {
  Packer packer;
  packer(value);
  return std::move(packer).bytes();
}

template <typename T>
T unpack(std::string_view bytes, std::size_t most_bytes = SIZE_MAX) {
  T value;
  Unpacker(bytes, most_bytes)(value);
  return value;
}

// A zlib stream whose bytes are the same on every processor.
std::string zlib_compress(std::string_view bytes);
// Throws an Error if the stream is damaged, or holds more than `most_bytes`.
std::string zlib_decompress(std::string_view stream, std::size_t most_bytes);

}  // namespace askew::browser
