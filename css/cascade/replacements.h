#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <utility>

namespace askew::css {

// Parts of style sheets that stand in for others, for the tools that edit a page. A replacement is
// never freed, because caches know it by its address.
template <typename Part>
class Replacements {
 public:
  void set(const Part& original, std::optional<Part> replacement) {
    in_use_.erase(&original);
    if (replacement) in_use_[&original] = &kept_.emplace_back(std::move(*replacement));
  }

  const Part* use(const Part* original) const {
    if (in_use_.empty()) return original;
    const auto found = in_use_.find(original);
    return found == in_use_.end() ? original : found->second;
  }

 private:
  std::deque<Part> kept_;
  std::unordered_map<const Part*, const Part*> in_use_;
};

}  // namespace askew::css
