#include "browser/viewer/tab.h"

#include "base/error.h"
#include "browser/viewer/generated_pages.h"
#include "browser/viewer/scrolling.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMaxHistory = 100;

}  // namespace

Tab::Tab(const std::string& path, const PageOptions& options)
    : options_(options), history_{{path}} {
  load();
}

std::vector<std::string> Tab::files() const {
  if (page_) return page_->files();
  std::vector<std::string> files = files_before_error_;
  files.push_back(path());
  return files;
}

void Tab::advance_to(double now) {
  now_ = now;
  clock_.advance_to(now);
  if (page_) page_->set_time(clock_.time());
}

void Tab::set_viewport(Size viewport, double device_scale) {
  if (viewport == options_.viewport && device_scale == options_.device_scale) return;
  options_.viewport = viewport;
  options_.device_scale = device_scale;
  if (page_) page_->set_viewport(viewport, device_scale);
}

void Tab::set_color_scheme(css::ColorScheme scheme) {
  options_.media.color_scheme = scheme;
  if (page_) page_->set_media(options_.media);
  clock_.note_change();
}

void Tab::open(const std::string& path, const std::string& fragment) {
  remember_scrolling();
  add_visit({path, fragment});
  load();
}

std::optional<dom::Url> Tab::click(const dom::Element& element) {
  remember_scrolling();
  const dom::Element* old_target = page_->interaction().target;
  const std::optional<dom::Url> link = page_->click(element);
  clock_.note_change();
  const dom::Element* target = page_->interaction().target;
  if (target != old_target) {
    add_visit({path(), target ? std::string(target->attribute("id").value_or(
                                    target->attribute("name").value_or("")))
                              : ""});
  }
  return link;
}

void Tab::go_back() {
  if (can_go_back()) go_to(position_ - 1);
}

void Tab::go_forward() {
  if (can_go_forward()) go_to(position_ + 1);
}

void Tab::reload() {
  remember_scrolling();
  load();
}

void Tab::fail(const std::string& message) {
  if (page_) files_before_error_ = page_->files();
  page_.reset();
  error_ = message;
  ++load_count_;
}

void Tab::remember_scrolling() {
  if (!page_) return;
  transforms::ScrollOffsets offsets = page_->scroll_offsets();
  for (const transforms::Scroller& scroller : page_->visible_scene().scrollers) {
    offsets[scroller.node] = offset_in_range(scroller);
  }
  std::vector<ScrollPosition> scrolled;
  for (const auto& [node, offset] : offsets) {
    scrolled.push_back({node ? std::optional(node->index) : std::nullopt, offset});
  }
  history_[position_].scrolled = std::move(scrolled);
}

void Tab::restore_view() {
  const Visit& visit = history_[position_];
  if (!visit.fragment.empty()) page_->go_to_fragment(visit.fragment);
  const auto nodes = page_->styles().nodes();
  for (const ScrollPosition& position : visit.scrolled) {
    if (!position.node_index) {
      page_->scroll_to(nullptr, position.offset);
    } else if (*position.node_index < nodes.size()) {
      page_->scroll_to(nodes[*position.node_index].get(), position.offset);
    }
  }
}

void Tab::add_visit(Visit visit) {
  history_.resize(position_ + 1);
  if (history_.size() == kMaxHistory) history_.erase(history_.begin());
  history_.push_back(std::move(visit));
  position_ = history_.size() - 1;
}

void Tab::go_to(std::size_t position) {
  remember_scrolling();
  const bool is_same_page = page_ && history_[position].path == path();
  position_ = position;
  if (!is_same_page) {
    load();
    return;
  }
  dom::Interaction interaction = page_->interaction();
  interaction.target = nullptr;
  page_->set_interaction(interaction);
  clock_.note_change();
  restore_view();
}

void Tab::load() {
  clock_ = PageClock(now_);
  try {
    page_ = open_for_reading(path(), options_);
    error_.clear();
    ++load_count_;
    restore_view();
  } catch (const Error& error) {
    fail(error.what());
  }
}

}  // namespace askew::browser
