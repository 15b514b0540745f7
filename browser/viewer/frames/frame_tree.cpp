#include "browser/viewer/frames/frame_tree.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "base/text.h"
#include "dom/html/attributes.h"
#include "dom/html/focus.h"
#include "dom/html/top_layer.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostLiveFrames = 16;
static_assert(kMostLiveFrames > 3 * limits::kEmbeddingDepth.value, "add() spares three chains");

bool may_own_frame(const dom::Element& element) {
  return is_html_among(element, {"iframe object embed"});
}

std::size_t depth_of(const LiveFrame* frame) { return frame ? depth_of(frame->parent()) + 1 : 0; }

// The next link, control or frame after `from`, or the first if that is null. Null at the end.
const dom::Element* next_tab_stop(Page& page, const dom::Element* from, int step) {
  const auto& elements = page.document().elements;
  const std::ptrdiff_t first = step > 0 ? 0 : std::ssize(elements) - 1;
  for (auto at = from ? static_cast<std::ptrdiff_t>(from->index) + step : first;
       at >= 0 && at < std::ssize(elements); at += step) {
    const dom::Element& element = *elements[at];
    const bool is_stop = may_own_frame(element)
                             ? integer_attribute(element, "tabindex").value_or(0) >= 0
                             : is_tab_stop(element);
    if (!is_stop || is_inert(element, page.interaction())) continue;
    const css::StyledNode& node = page.node_of(element);
    if (node.style().visibility != css::Visibility::Visible) continue;
    if (!scene_showing(page, node).placements_of(node).empty()) return &element;
  }
  return nullptr;
}

// https://html.spec.whatwg.org/multipage/semantics.html#get-an-element's-target
std::string_view target_name(const dom::Document& document, const dom::Element& link) {
  if (const auto own = link.attribute("target")) return *own;
  for (const auto& element : document.elements) {
    if (!element->is_html("base")) continue;
    if (const auto shared = element->attribute("target")) return *shared;
  }
  return "";
}

const dom::Element* frame_named(Page& page, std::string_view name) {
  for (const auto& element : page.document().elements) {
    const bool has_name = element->is_html("iframe") && element->attribute("name") == name;
    if (has_name && shows_page(page, *element)) return element.get();
  }
  return nullptr;
}

}  // namespace

FrameTree::FrameTree(Page& page, PageClock& clock)
    : page_(page),
      clock_(clock),
      top_(page, clock),
      has_frames_(std::ranges::any_of(
          page.document().elements, [](const auto& element) { return may_own_frame(*element); })) {}

LiveFrame* FrameTree::find(const Slot& slot) {
  const auto found = std::ranges::find_if(
      frames_, [&](const LiveFrame& frame) { return &frame.owner() == slot.owner; });
  return found == frames_.end() ? nullptr : &*found;
}

// Null for a frame that stays a still picture.
LiveFrame* FrameTree::enter(const Slot& slot) {
  if (LiveFrame* frame = find(slot)) {
    std::erase(by_use_, frame);
    return by_use_.emplace_back(frame);
  }
  if (slot == refused_ || depth_of(slot.parent) >= limits::kEmbeddingDepth.value) return nullptr;
  std::unique_ptr<Page> page = open_first_page(page_of(slot.parent), *slot.owner);
  if (page) return &add(slot, std::move(page));
  refused_ = slot;
  return nullptr;
}

LiveFrame& FrameTree::add(const Slot& slot, std::unique_ptr<Page> page) {
  if (frames_.size() == kMostLiveFrames) {
    close(**std::ranges::find_if(by_use_, [&](const LiveFrame* old) {
      return !old->contains(slot.parent) && !old->contains(pointed_) && !old->contains(focused_);
    }));
  }
  LiveFrame& frame = frames_.emplace_back(std::move(page), slot.parent, page_of(slot.parent),
                                          *slot.owner, clock_.time());
  by_use_.push_back(&frame);
  return frame;
}

// Those inside it go too.
void FrameTree::close(LiveFrame& frame) {
  if (frame.contains(pointed_)) pointed_ = frame.parent();
  if (frame.contains(focused_)) focused_ = frame.parent();
  refused_ = {};
  frame.restore_still_picture();
  std::erase_if(by_use_, [&](const LiveFrame* other) { return frame.contains(other); });
  frames_.remove_if(
      [&](const LiveFrame& other) { return std::ranges::count(by_use_, &other) == 0; });
}

LiveFrame* FrameTree::frame_at(Point point) {
  LiveFrame* frame = nullptr;
  for (;;) {
    const layout::Fragment* box = input_of(frame).fragment_under(point);
    LiveFrame* inner =
        box && may_own_frame(*box->node->element) ? enter({frame, box->node->element}) : nullptr;
    const std::optional<Point> inside = inner ? inner->from_parent(point) : std::nullopt;
    if (!inside || !Rect::at({}, inner->page().options().viewport).contains(*inside)) return frame;
    frame = inner;
    point = *inside;
  }
}

// The pages round the pointed frame feel the pointer too, and so hover that frame's owner.
void FrameTree::move(std::optional<Point> point) {
  if (!is_pressed_) pointed_ = point && has_frames_ ? frame_at(*point) : nullptr;
  top_.move(point);
  for (LiveFrame& frame : frames_) {
    frame.input().move(point && frame.contains(pointed_) ? frame.from_top(*point) : std::nullopt);
  }
}

void FrameTree::press(Point point, const ButtonPressed& press) {
  if (is_pressed_) release();
  move(point);
  is_pressed_ = true;
  // A scrollbar leaves the focus where it is.
  const Point inside = pointed().pointer().value_or(point);
  if (!is_over_scrollbar(page_of(pointed_).visible_scene(), inside)) focus(pointed_);
  input_of(pointed_).press(inside, press);
}

const dom::Element* FrameTree::release() {
  if (!std::exchange(is_pressed_, false)) return nullptr;
  const dom::Element* clicked = input_of(pointed_).release();
  return pointed_ == focused_ ? clicked : nullptr;
}

void FrameTree::turn_wheel(const WheelTurned& wheel) {
  LiveFrame* frame = pointed_;
  while (!input_of(frame).turn_wheel(wheel) && frame) frame = frame->parent();
}

const dom::Element* FrameTree::press_key(const KeyPressed& key) {
  if (key.key == Key::Tab) {
    move_focus(key.modifiers.shift ? -1 : 1);
    return nullptr;
  }
  if (const dom::Element* clicked = focused().element_clicked_by(key)) return clicked;
  LiveFrame* frame = focused_;
  while (!input_of(frame).scroll_by_key(key) && frame) frame = frame->parent();
  return nullptr;
}

bool FrameTree::close_top_layer() {
  for (LiveFrame* frame = focused_; frame; frame = frame->parent()) {
    if (frame->input().close_top_layer()) return true;
  }
  return top_.close_top_layer();
}

std::optional<Rect> FrameTree::caret() {
  const FieldInput* field = focused().focused_field();
  std::optional<Rect> rect = field ? field->caret_in_viewport() : std::nullopt;
  for (LiveFrame* frame = focused_; rect && frame; frame = frame->parent()) {
    rect = frame->to_parent(*rect);
  }
  return rect;
}

void FrameTree::focus(LiveFrame* frame) {
  if (frame == focused_) return;
  focused().blur();
  focused_ = frame;
}

// https://html.spec.whatwg.org/multipage/interaction.html#sequential-focus-navigation
void FrameTree::move_focus(int step) {
  LiveFrame* frame = focused_;
  const dom::Element* from = page_of(frame).interaction().focused;
  for (bool has_wrapped = false;;) {
    const dom::Element* stop = next_tab_stop(page_of(frame), from, step);
    if (!stop && !frame && std::exchange(has_wrapped, true)) return;
    if (!stop) {
      from = frame ? &frame->owner() : nullptr;
      if (frame) frame = frame->parent();
    } else if (!may_own_frame(*stop)) {
      focus(frame);
      focused().focus_by_key(*stop);
      if (frame) frame->reveal(frame->page().bounding_client_rect(*stop));
      return;
    } else if (LiveFrame* inner = enter({frame, stop})) {
      frame = inner;
      from = nullptr;
      if (next_tab_stop(frame->page(), nullptr, step)) continue;
      // With nothing in it to focus, the frame itself takes the keys, and can be scrolled.
      focus(frame);
      return frame->reveal(Rect::at({}, frame->page().options().viewport));
    } else {
      from = stop;
    }
  }
}

// Nothing for the window, which also stands in for any new one.
// https://html.spec.whatwg.org/multipage/document-sequences.html#the-rules-for-choosing-a-navigable
std::optional<FrameTree::Slot> FrameTree::target_of(const dom::Element& link) {
  const auto slot_of = [](const LiveFrame* frame) {
    return frame ? std::optional(Slot{frame->parent(), &frame->owner()}) : std::nullopt;
  };
  const std::string_view name = target_name(page_of(focused_).document(), link);
  if (name.empty() || equals_ignoring_case(name, "_self")) return slot_of(focused_);
  if (equals_ignoring_case(name, "_parent")) {
    return slot_of(focused_ ? focused_->parent() : nullptr);
  }
  if (name.starts_with('_')) return std::nullopt;
  for (LiveFrame* frame = focused_;; frame = frame->parent()) {
    const dom::Element* owner = frame_named(page_of(frame), name);
    if (owner && depth_of(frame) < limits::kEmbeddingDepth.value) return Slot{frame, owner};
    if (!frame) return std::nullopt;
  }
}

bool FrameTree::follow_in_frame(const dom::Element& link, const dom::Url& file) {
  const std::optional<Slot> slot = target_of(link);
  if (!slot) return false;
  std::unique_ptr<Page> page = open_linked_page(page_of(slot->parent), *slot->owner, file);
  LiveFrame* old = find(*slot);
  const bool had_focus = old && old->contains(focused_);
  if (old) close(*old);
  LiveFrame& frame = add(*slot, std::move(page));
  if (had_focus) focused_ = &frame;
  return true;
}

void FrameTree::follow_clock() {
  for (LiveFrame& frame : frames_) frame.advance_to(clock_.time());
}

// Sizes go inwards, and pictures outwards.
void FrameTree::draw_frames(Lettering& lettering) {
  for (LiveFrame& frame : frames_) {
    frame.follow_parent();
    frame.input().update_hover(nullptr);
  }
  if (focused_ && !focused_->is_displayed()) focus(nullptr);
  std::for_each(frames_.rbegin(), frames_.rend(), [&](LiveFrame& frame) { frame.draw(lettering); });
}

std::optional<double> FrameTree::next_change() const {
  std::optional<double> next = page_.next_change();
  for (const LiveFrame& frame : frames_) {
    const std::optional<double> change = frame.next_change();
    if (change) next = std::min(next.value_or(*change), *change);
  }
  return next;
}

std::vector<std::string> FrameTree::files_of_frames() const {
  std::vector<std::string> files;
  for (const LiveFrame& frame : frames_) {
    for (std::string& file : frame.page().files()) files.push_back(std::move(file));
  }
  return files;
}

}  // namespace askew::browser
