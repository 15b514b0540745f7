#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "css/animation/scroll_timeline.h"
#include "css/cascade/cascade.h"
#include "css/container_sizes.h"

namespace askew::css {

// Seconds since load. Nothing stands for the settled page: finite animations have ended, and
// endless ones and SMIL are at their start.
using Moment = std::optional<double>;

// The css stage: a document, the user's actions and a moment go in, and a styled tree comes out.
// Styles depend on those alone, never on which moments were sampled before.
class StyleEngine {
 public:
  // Computes the first style, at which animations start and no transition does.
  StyleEngine(const dom::Document& document, dom::Resources& resources,
              const Environment& environment, std::string_view extra_css = {});
  ~StyleEngine();

  // A style change event at `seconds`: transitions start, reverse or stop, and animations follow
  // their properties. Also call it after changing cascade(), with Rematch::All.
  enum class Rematch { Interactive, All };
  void change(const dom::Interaction& interaction, double seconds, Rematch rematch);

  // The same event for one attribute. It restyles only the nodes that the attribute can affect.
  void change(const AttributeChange& attribute, const dom::Interaction& interaction,
              double seconds);

  // The same event for a new viewport, device or medium. If no media query has a new answer, it
  // restyles only what measures the viewport. The caller sees to a new layout at the new size.
  void change(const Environment& environment, double seconds);

  // Whether any style may depend on the size of a query container.
  bool has_size_containers() const;
  // Takes the sizes that layout found, and tests all container queries again at the moment last
  // sampled. It says whether it restyled anything; if so, sample, lay out and call it again. What
  // follows from loading or from time alone starts no transitions, so that a picture never depends
  // on which frames came before.
  enum class Cause { Event, LoadOrTime };
  bool update_containers(ContainerSizes sizes, Cause cause);

  // A click at `seconds`, for the SMIL animations that wait for one.
  void click(const dom::Element& element, double seconds);

  // What animations need from later stages. Each setter takes effect at the last moment sampled.
  std::vector<const StyledNode*> scroll_driven_nodes() const;
  // Says whether any timeline has changed.
  bool set_timelines(const std::function<TimelineStates(const StyledNode&)>& timelines_of);
  bool awaits_measuring() const;  // See animation/keyword_sizes.h.
  void set_measured_sizes(const std::function<Size(const StyledNode&)>& size_of);

  // Brings every node's style to `moment`, and says what must run again since the last call. It
  // matches no selector. A change inside SVG content, other than of colour, restarts layout, as
  // does one that could change a containing block, such as a transform ceasing to be `none`.
  Restart sample(Moment moment);

  // The nodes whose styles have changed since the last call. One may be listed twice.
  std::vector<const StyledNode*> take_restyled_nodes();

  // The first time from `seconds` on at which a style changes, if there is one.
  std::optional<double> next_change(double seconds) const;

  const StyledNode& root() const;
  std::span<const std::unique_ptr<StyledNode>> nodes() const;  // In tree order.
  const StyledNode& node_of(const dom::Element& element) const;
  // The nodes that are or have been in the top layer, with the topmost last.
  std::span<const StyledNode* const> top_layer() const;
  // The style without animations and transitions: where a transition is heading.
  const Style& base_style(const StyledNode& node) const;
  const MatchedDeclarations& matched(const StyledNode& node) const;  // Not for text.
  Cascade& cascade() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace askew::css
