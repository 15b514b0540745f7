#include "dom/encoding/index.h"

#include <array>
#include <cstdint>

namespace askew::dom {

Index::~Index() {
  if (is_open()) iconv_close(converter_);
}

bool Index::is_open() const { return reinterpret_cast<std::intptr_t>(converter_) != -1; }

std::string Index::look_up(std::initializer_list<int> bytes) {
  if (!is_open()) return {};
  std::string source(bytes.begin(), bytes.end());
  char* input = source.data();
  std::size_t input_left = source.size();
  std::array<char, 16> buffer{};
  char* output = buffer.data();
  std::size_t room = buffer.size();
  iconv(converter_, &input, &input_left, &output, &room);
  // Some converters hold a letter back, in case an accent follows.
  iconv(converter_, nullptr, nullptr, &output, &room);
  return input_left == 0 ? std::string(buffer.data(), output) : "";
}

}  // namespace askew::dom
