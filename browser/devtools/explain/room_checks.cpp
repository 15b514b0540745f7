// A transform moves the picture of a box after layout. Its room stays as it was, but clipping and
// scrolling see the picture.

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/checks.h"
#include "browser/devtools/explain/traits.h"
#include "css/transformation.h"
#include "css/use_copies.h"
#include "geometry/projection.h"

namespace askew::browser::checks {
namespace {

// Less than these is a decoration's overhang, or a nudge.
constexpr double kLeastClipped = 3;
constexpr double kLeastGap = 24;

std::string pixels_text(double pixels) { return format_number(std::round(pixels)) + "px"; }

bool is_moved(const Placement& placement) {
  return placement.has_own_system() && !placement.system->own.is_identity() &&
         !is_svg_shape(placement) && placement.unseen == transforms::Unseen::No;
}

// How far `rect` reaches past each side of `bounds`. Negative where it stays inside.
Edges overhang(const Rect& rect, const Rect& bounds) {
  return {bounds.y - rect.y, rect.right() - bounds.right(), rect.bottom() - bounds.bottom(),
          bounds.x - rect.x};
}

// The nearest box whose overflow applies to the node. Null for the viewport.
const StyledNode* clipping_ancestor(const Inquiry& inquiry, const StyledNode& node) {
  const StyledNode* box = &node;
  for (;;) {
    box = box->style().is_out_of_flow() ? inquiry.placement(*box)->containing_block.node
                                        : inquiry.parent_box(*box);
    if (!box || !inquiry.placement(*box) || inquiry.page().fragments().overflow_source == box) {
      return nullptr;
    }
    const css::Style& style = box->style();
    if (style.overflow_x != css::Overflow::Visible || style.overflow_y != css::Overflow::Visible) {
      return box;
    }
  }
}

bool is_fixed_in_viewport(const Inquiry& inquiry, const StyledNode& node) {
  for (const StyledNode* box = &node; box; box = inquiry.parent_box(*box)) {
    if (box->style().position == css::Positioning::Fixed &&
        !inquiry.placement(*box)->containing_block.property) {
      return true;
    }
  }
  return false;
}

const transforms::Scroller* scroller_of(Page& page, const StyledNode* box) {
  const auto& scrollers = page.scene().scrollers;
  const auto found = std::ranges::find(scrollers, box, &transforms::Scroller::node);
  return found == scrollers.end() ? nullptr : &*found;
}

// Where the scroller's first screenful is now, in the viewport.
Rect start_of(const transforms::Scroller& scroller) {
  return project_bounds(scroller.to_viewport, scroller.port.moved(-scroller.offset));
}

// The siblings of its element are not those of a pseudo-element, or of a copy in a <use>.
bool has_element_siblings(const StyledNode& node) {
  return node.pseudo == css::Pseudo::None && !css::use_holding(node);
}

bool has_later_sibling_in_flow(const Inquiry& inquiry, const StyledNode& node) {
  const dom::Element* next = has_element_siblings(node) ? node.element->next_sibling : nullptr;
  if (!next) return false;
  const StyledNode& sibling = inquiry.page().node_of(*next);
  return inquiry.has_box(sibling) && !sibling.style().is_out_of_flow();
}

// `drawn` and `room` are in the node's own coordinates, as they are for the next.
void report_gap(Inquiry& inquiry, const StyledNode& node, const Rect& drawn, const Rect& room) {
  const Placement& placement = *inquiry.placement(node);
  const Edges& margin = placement.fragment->margin;
  const StyledNode& parent = *inquiry.parent_box(node);
  const double above = drawn.y + std::min(0.0, margin.top);
  const double below = placement.box.height - drawn.bottom() + std::min(0.0, margin.bottom);
  const bool is_offset = node.style().position != css::Positioning::Static &&
                         (node.style().top || node.style().bottom);
  if (std::max(above, below) < kLeastGap || is_offset || !room.outset(1).contains(placement.box) ||
      !(parent.style().height.is_auto() || has_later_sibling_in_flow(inquiry, node))) {
    return;
  }
  const Citation culprit = inquiry.cite_motion(node);
  const bool is_below = below >= above;
  const std::string side = is_below ? "margin-bottom" : "margin-top";
  const std::string amount = pixels_text(-std::max(above, below));
  inquiry.note({Kind::LeavesGap, culprit,
                "Layout does not see transforms, so " + label_of(node) +
                    " keeps all its room. That leaves " + pixels_text(std::max(above, below)) +
                    " empty " + (is_below ? "below" : "above") + " it.",
                "Take the room back with " + code(side + ": " + amount) +
                    ", or give a wrapper the size that is drawn."});
}

// A line of text or a row of icons that is scaled down no longer starts where its neighbours do.
void report_side_gap(Inquiry& inquiry, const StyledNode& node, const Rect& drawn,
                     const Rect& room) {
  constexpr double kMostShareKept = 0.85;
  const Placement& placement = *inquiry.placement(node);
  const Edges& margin = placement.fragment->margin;
  const double gap =
      placement.box.width - drawn.width + std::min(0.0, margin.left) + std::min(0.0, margin.right);
  if (gap < kLeastGap || drawn.width > kMostShareKept * placement.box.width ||
      !room.outset(1).contains(placement.box) ||
      (drawn.x < 1 && placement.fragment->role == layout::Fragment::Role::Block)) {
    return;
  }
  inquiry.note({Kind::LeavesGap, inquiry.cite_motion(node),
                "Layout does not see transforms, so " + label_of(node) +
                    " keeps all its width. That leaves " + pixels_text(gap) + " empty beside it.",
                "Hold one side still with `transform-origin`, and take the room back with a "
                "negative margin."});
}

bool newly_covers_sibling(const Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  return has_element_siblings(node) &&
         std::ranges::any_of(
             std::array{node.element->previous_sibling, node.element->next_sibling},
             [&](const dom::Element* element) {
               const Placement* sibling =
                   element ? inquiry.placement(inquiry.page().node_of(*element)) : nullptr;
               return sibling && !sibling->fragment->style().is_out_of_flow() &&
                      overlap(placement.client_rect().outset(-kLeastGap / 2),
                              sibling->client_rect()) &&
                      !overlap(untransformed_rect(placement), untransformed_rect(*sibling));
             });
}

void report_spill(Inquiry& inquiry, const StyledNode& node, const Rect& drawn, const Rect& room) {
  constexpr double kLeastGrowth = 1.45;  // More than a square gains by standing on its corner.
  const Placement& placement = *inquiry.placement(node);
  const Rect& box = placement.box;
  if (drawn.width < box.width * kLeastGrowth && drawn.height < box.height * kLeastGrowth) return;
  if (has_rotation(node.style()) && drawn.height < std::min(box.width, box.height * 3) * 0.5) {
    return;
  }
  const Edges past = overhang(drawn, room.spanning(box.outset(placement.fragment->margin)));
  const double most = std::max({past.top, past.right, past.bottom, past.left});
  const StyledNode& parent = *inquiry.parent_box(node);
  const bool leaves_parent =
      most >= kLeastGap / 2 && parent.style().overflow_x == css::Overflow::Visible;
  if (!leaves_parent && !newly_covers_sibling(inquiry, node)) return;
  inquiry.note({Kind::Spills, inquiry.cite_motion(node),
                "Layout does not see transforms, so " + label_of(node) + " has room for " +
                    pixels_text(box.width) + " by " + pixels_text(box.height) + " but is drawn " +
                    pixels_text(drawn.width) + " by " + pixels_text(drawn.height) +
                    (leaves_parent ? ". It spills out of " + label_of(parent) + "."
                                   : ". It covers its neighbour."),
                has_rotation(node.style())
                    ? "Give its parent the size that is drawn. For upright text, `writing-mode` "
                      "turns the layout too."
                    : "Give it margins, or a wrapper of the size that is drawn."});
}

}  // namespace

void check_added_scrolling(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (!is_moved(placement) || is_fixed_in_viewport(inquiry, node)) return;
  const StyledNode* clipper = clipping_ancestor(inquiry, node);
  const transforms::Scroller* scroller = scroller_of(inquiry.page(), clipper);
  if (!scroller) return;
  const Edges now = overhang(placement.client_rect(), start_of(*scroller));
  const Edges before = overhang(untransformed_rect(placement), start_of(*scroller));
  const auto is_the_cause = [](double reach, double untransformed, double range) {
    return reach >= 1 && untransformed <= 0.5 && range >= reach - 1;
  };
  const bool is_sideways =
      scroller->user_scrolls_x && is_the_cause(now.right, before.right, scroller->range.right());
  // A long page scrolls down anyway, so the box must be what it scrolls to.
  const bool is_downwards = scroller->user_scrolls_y &&
                            is_the_cause(now.bottom, before.bottom, scroller->range.bottom()) &&
                            scroller->range.bottom() <= now.bottom + 1;
  if (!is_sideways && !is_downwards) return;
  const StyledNode* parent =
      node.style().is_out_of_flow() ? placement.containing_block.node : inquiry.parent_box(node);
  const std::string overflow = is_sideways ? "overflow-x" : "overflow-y";
  inquiry.warn_or_note(
      is_sideways && !clipper && scroller->range.right() <= now.right + 1,
      {Kind::AddsScrollbar, inquiry.cite_motion(node),
       "A box counts as overflow where it is drawn. " + label_of(node) + " reaches " +
           pixels_text(is_sideways ? now.right : now.bottom) + " past the " +
           (is_sideways ? "right" : "bottom") + " of " +
           (clipper ? label_of(*clipper) : "the viewport") + ", which can now be scrolled there.",
       "Add " + code(overflow + ": clip") +
           " to an ancestor that contains it, or make it `position: fixed`.",
       parent && parent != clipper ? add_to(inquiry.home_of(*parent), {{overflow, "clip"}})
                                   : EditList()});
}

void check_clipping(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  if (!is_moved(placement) || !is_shown(placement) || node.pseudo != css::Pseudo::None ||
      inquiry.poses(node).is_animated()) {
    return;
  }
  const StyledNode* clipper = clipping_ancestor(inquiry, node);
  const transforms::Scroller* scroller = scroller_of(inquiry.page(), clipper);
  if (!scroller && !clipper) return;
  const Rect bounds = scroller ? start_of(*scroller) : inquiry.placement(*clipper)->client_rect();
  const bool scrolls = scroller && (scroller->user_scrolls_x || scroller->user_scrolls_y);
  const Rect drawn = placement.client_rect();
  // A box that is wholly outside is waiting, and one that fills its frame is a zoom or a slider.
  if (!overlap(drawn.outset(-kLeastClipped), bounds) ||
      (!scrolls && drawn.outset(1).contains(bounds))) {
    return;
  }
  const Edges now = overhang(drawn, bounds);
  const Edges before = overhang(untransformed_rect(placement), bounds);
  constexpr std::string_view kSideNames[] = {"top", "right", "bottom", "left"};
  for (const Side side : kSides) {
    if (now[side] < kLeastClipped || before[side] > 0.5) continue;
    // Any box at the edge of the page loses a sliver when it grows.
    if (!clipper && (now[side] < kLeastGap / 2 || !placement.system->own.is_2d())) continue;
    if (scrolls && (side == Side::Right || side == Side::Bottom || scroller->range.x < 0)) continue;
    const std::string lost = pixels_text(now[side]) + " of " + label_of(node) + " lies past the " +
                             std::string(kSideNames[static_cast<int>(side)]) + " of " +
                             (clipper ? label_of(*clipper) : "the page");
    if (scrolls) {
      return inquiry.note(
          {Kind::OutOfReach, inquiry.cite_motion(node),
           lost + ". Scrolling only goes to the right and down, so that part cannot be seen.",
           "Leave room there with padding, scale from `transform-origin: 0 0`, or centre with "
           "`margin: auto`."});
    }
    // The viewport has the `overflow` of the root or the body.
    const StyledNode* source = clipper ? clipper : inquiry.page().fragments().overflow_source;
    if (!source) return;
    const Citation clip = cite(inquiry.page(), {source, PropertyId::overflow_x});
    return inquiry.note({Kind::CutOff, inquiry.cite_motion(node),
                         lost + ", and " + code(clip.declaration) + " (" + clip.where.to_string() +
                             ") cuts it off.",
                         "Leave room with padding on " + clip.element + ", or let it overflow."});
  }
}

void check_room_in_layout(Inquiry& inquiry, const StyledNode& node) {
  const Placement& placement = *inquiry.placement(node);
  const StyledNode* parent = inquiry.parent_box(node);
  if (placement.unseen == transforms::Unseen::Singular && placement.unseen_because_of == &node &&
      !is_svg_shape(placement) && !node.style().is_out_of_flow() &&
      placement.box.height >= kLeastGap && !inquiry.poses(node).is_animated() &&
      has_later_sibling_in_flow(inquiry, node)) {
    return inquiry.note(
        {Kind::LeavesGap, inquiry.cite_motion(node),
         "Layout does not see transforms, so " + label_of(node) + " keeps its " +
             pixels_text(placement.box.height) + " of height while it is scaled to nothing.",
         "Take it out of the flow with `position: absolute`, or change its `max-height` instead."});
  }
  if (!parent || !is_moved(placement) || !placement.system->own.is_2d() ||
      node.style().is_out_of_flow() || !is_shown(placement) || inquiry.poses(node).is_animated() ||
      inquiry.situation() == Situation::Kind::Hover) {
    return;
  }
  const Rect drawn = project_bounds(placement.system->own, placement.box);
  const Rect room =
      inquiry.placement(*parent)->fragment->box.moved(-placement.fragment->box.origin());
  report_gap(inquiry, node, drawn, room);
  report_side_gap(inquiry, node, drawn, room);
  report_spill(inquiry, node, drawn, room);
}

}  // namespace askew::browser::checks
