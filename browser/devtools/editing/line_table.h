#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

namespace askew::browser {

// Where the lines of a text start. They count from 1.
class LineTable {
 public:
  explicit LineTable(std::string_view text) : size_(text.size()) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (i == 0 || text[i - 1] == '\n') starts_.push_back(i);
    }
  }

  int count() const { return static_cast<int>(starts_.size()); }
  int line_at(std::size_t offset) const {
    return static_cast<int>(std::ranges::upper_bound(starts_, offset) - starts_.begin());
  }
  // The end of the text, for a line past the last.
  std::size_t start_of(int line) const { return line > count() ? size_ : starts_[line - 1]; }

 private:
  std::vector<std::size_t> starts_;
  std::size_t size_;
};

}  // namespace askew::browser
