#include "browser/devtools/inspector/edit_session.h"

#include <algorithm>

namespace askew::browser {
namespace {

constexpr std::size_t kMostEditSteps = 500;

// A class is switched to see what it sets off, and an animation has to start to be seen.
bool starts_motion(const Edit& edit) {
  return edit.name == "class" || edit.name.starts_with("animation");
}

}  // namespace

void EditSession::apply(const EditList& more) {
  if (combined(edits(), more) == edits()) return;
  if (before_steps_.size() == kMostEditSteps) before_steps_.erase(before_steps_.begin() + 1);
  before_steps_.push_back(edits());
  amend(more);
}

void EditSession::amend(const EditList& more) {
  if (before_steps_.empty()) before_steps_.push_back(edits());
  show(combined(edits(), more));
}

void EditSession::undo() {
  if (before_steps_.empty()) return;
  show(before_steps_.back());
  before_steps_.pop_back();
}

void EditSession::undo_all() {
  show({});
  before_steps_.clear();
}

void EditSession::save() const { save_patches(sources_.patches_for(editor_, edits())); }

// An edit should show at once, even on a paused page, so it is dated long ago.
void EditSession::show(const EditList& edits) {
  const auto has_motion_not_in = [](const EditList& list, const EditList& other) {
    return std::ranges::any_of(list, [&](const Edit& edit) {
      return starts_motion(edit) && std::ranges::count(other, edit) == 0;
    });
  };
  if (!clock_.is_paused() &&
      (has_motion_not_in(edits, editor_.edits()) || has_motion_not_in(editor_.edits(), edits))) {
    editor_.show(edits);
    clock_.note_change();
    return;
  }
  Page& page = editor_.page();
  const css::Moment now = page.time();
  page.set_time(now.value_or(0) - kLongAgo);
  editor_.show(edits);
  page.set_time(now);
}

}  // namespace askew::browser
