#pragma once

#include <span>
#include <vector>

#include "css/styled_node.h"

namespace askew::css {

// How one style of a node differs from the one before it.
class StyleDiff {
 public:
  StyleDiff() = default;
  StyleDiff(const Style& before, const Style& after);

  // Adds `id` if the two differ in it, and says whether they do.
  bool compare(PropertyId id, const Style& before, const Style& after);
  void restart_at_least(Restart stage);

  bool is_empty() const { return longhands_.empty() && !custom_properties_; }
  bool contains(PropertyId id) const;
  bool has_custom_properties() const { return custom_properties_; }
  const std::vector<PropertyId>& longhands() const { return longhands_; }

  // Whether any child could compute differently, even with no `inherit` in its declarations.
  bool reaches_children() const { return inherited_ || custom_properties_; }
  // Whether it changes the units that come from the root, such as rem, if this is the root.
  bool changes_font() const;
  // Whether all that can be seen of it is other colours or opacities.
  bool only_recolors() const { return only_recolors_ && restart_ < Restart::Layout; }
  Restart restart() const { return restart_; }

 private:
  std::vector<PropertyId> longhands_;
  Restart restart_ = Restart::Nothing;
  bool custom_properties_ = false;
  bool inherited_ = false;
  bool only_recolors_ = true;
};

}  // namespace askew::css
