#include "browser/devtools/inspector/stepper.h"

#include <map>
#include <utility>

#include "transforms/element_matrix.h"

namespace askew::browser {

std::vector<Stepper::Step> Stepper::steps_of(const css::StyledNode& node) const {
  if (&node == node_) return steps_;
  const css::Style& style = node.style();
  std::vector<Step> steps;
  if (style.translate) steps.push_back({"translate", css::serialize(style.translate)});
  if (style.rotate) steps.push_back({"rotate", css::serialize(style.rotate)});
  if (style.scale) steps.push_back({"scale", css::serialize(style.scale)});
  const auto placements = page_.scene().placements_of(node);
  const Size box =
      placements.empty() ? Size{} : transforms::reference_box(*placements[0]->fragment).size();
  for (const css::TransformFunction& function : style.transform) {
    const bool is_mix = function.name == css::TransformFunction::Name::Mix;
    steps.push_back({"transform", is_mix ? css::serialize(css::to_matrix(function, box))
                                         : css::serialize(function)});
  }
  return steps;
}

std::size_t Stepper::count(const css::StyledNode& node) const { return steps_of(node).size(); }

std::size_t Stepper::shown(const css::StyledNode& node) const {
  return &node == node_ ? shown_ : count(node);
}

void Stepper::step(const css::StyledNode& node, int direction, Motion motion) {
  if (&node != overridden_) stop();
  const std::size_t places = count(node) + 1;
  if (places == 1) return;
  shown_ = (shown(node) + (direction > 0 ? 1 : places - 1)) % places;
  steps_ = steps_of(node);
  node_ = &node;

  std::string text = motion == Motion::Glide
                         ? "transition: transform .4s, translate .4s, rotate .4s, scale .4s;"
                         : "transition: none;";
  // The last step is the page's own style, which goes on answering its controls.
  if (shown_ < steps_.size()) {
    std::map<std::string, std::string> values;
    for (std::size_t i = 0; i < steps_.size(); ++i) {
      values[steps_[i].property] += i < shown_ ? " " + steps_[i].text : "";
    }
    // With no function left, will-change keeps it a containing block and a stacking context.
    text += "animation: none; will-change: transform;";
    for (const auto& [property, value] : values) {
      text.append(property).append(":").append(value.empty() ? "none" : value).append(";");
    }
  } else {
    node_ = nullptr;
  }
  overridden_ = &node;
  page_.set_override(node, text);
}

void Stepper::stop() {
  node_ = nullptr;
  const css::StyledNode* node = std::exchange(overridden_, nullptr);
  if (!node) return;
  page_.set_override(*node, "transition: none");
  page_.set_override(*node, "");
}

}  // namespace askew::browser
