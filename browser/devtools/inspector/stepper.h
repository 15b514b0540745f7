#pragma once

#include <string>
#include <vector>

#include "browser/page/page.h"

namespace askew::browser {

// Shows one element's transform a function at a time. It is a way of looking, and no edit.
class Stepper {
 public:
  enum class Motion { Jump, Glide };

  explicit Stepper(Page& page) : page_(page) {}

  // How many of the node's steps apply, from the first; and how many it has.
  std::size_t shown(const css::StyledNode& node) const;
  std::size_t count(const css::StyledNode& node) const;
  // Going on from the last step starts again from none.
  void step(const css::StyledNode& node, int direction, Motion motion);
  void stop();

 private:
  struct Step {
    std::string property;
    std::string text;
  };

  std::vector<Step> steps_of(const css::StyledNode& node) const;

  Page& page_;
  const css::StyledNode* overridden_ = nullptr;
  const css::StyledNode* node_ = nullptr;  // The same, while some of its steps are left out.
  std::vector<Step> steps_;                // As they were when stepping began.
  std::size_t shown_ = 0;
};

}  // namespace askew::browser
