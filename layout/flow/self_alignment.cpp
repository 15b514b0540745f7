#include "layout/flow/self_alignment.h"

#include "layout/sizing.h"

namespace askew::layout {

using css::Align;
using Edge = StaticPosition::Edge;

bool stretches(css::Alignment alignment) {
  return alignment.value == Align::Auto || alignment.value == Align::Normal ||
         alignment.value == Align::Stretch;
}

Edge horizontal_edge(css::Alignment alignment, const css::Style& own, const css::Style& container) {
  if (alignment.value == Align::Left) return Edge::Start;
  if (alignment.value == Align::Right) return Edge::End;
  const Edge logical = vertical_edge(alignment);
  const bool by_own = alignment.value == Align::SelfStart || alignment.value == Align::SelfEnd;
  if (logical == Edge::Center || !is_rtl(by_own ? own : container)) return logical;
  return logical == Edge::Start ? Edge::End : Edge::Start;
}

Edge vertical_edge(css::Alignment alignment) {
  switch (alignment.value) {
    case Align::Center:
    case Align::SpaceAround:
    case Align::SpaceEvenly: return Edge::Center;
    case Align::End:
    case Align::FlexEnd:
    case Align::SelfEnd:
    case Align::LastBaseline: return Edge::End;
    default: return Edge::Start;
  }
}

double offset_for(Edge edge, double free) {
  if (edge == Edge::Start) return 0;
  return edge == Edge::Center ? snap(free / 2) : free;
}

}  // namespace askew::layout
