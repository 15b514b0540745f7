// What the inspector's panel shows, from top to bottom.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/explain/citation.h"
#include "browser/devtools/inspector/inspector.h"
#include "browser/devtools/inspector/motion_tools.h"
#include "browser/devtools/inspector/picking.h"
#include "browser/output/wording.h"
#include "css/use_copies.h"

namespace askew::browser {
namespace {

constexpr TextLook kHint = Panel::kHintLook;
// The panel is for reading: `askew explain` prints whatever is past these.
constexpr std::size_t kMaxFindings = 20;
constexpr std::size_t kMaxWarnings = 10;
// The tree shows the picked element's surroundings, and picking moves through it.
constexpr std::size_t kAncestorsInTree = 2;
constexpr std::ptrdiff_t kSiblingsInTree = 2;  // On each side.
constexpr std::size_t kChildrenInTree = 6;

Panel::Look selected_if(bool is_selected) {
  return is_selected ? Panel::Look::Selected : Panel::Look::Plain;
}

std::string seconds_text(double seconds) { return two_decimals(seconds) + " s"; }

// The panel is narrow, so "(pages/site/style.css:12)" loses its folders.
std::string without_folders(std::string text) {
  for (std::size_t end = text.find(':'); end != text.npos; end = text.find(':', end + 1)) {
    if (!is_ascii_digit(text[end + 1])) continue;
    const std::size_t start = text.find_last_of(" (", end) + 1;
    const std::size_t slash = text.rfind('/', end);
    if (slash == text.npos || slash < start) continue;
    text.erase(start, slash + 1 - start);
    end -= slash + 1 - start;
  }
  return text;
}

void add_facts(Panel& panel, const std::vector<ExplanationLine>& lines) {
  for (const ExplanationLine& line : lines) panel.fact(line.label, without_folders(line.text));
}

std::vector<const css::StyledNode*> displayed_children(const css::StyledNode& node) {
  std::vector<const css::StyledNode*> children = node.children;
  std::erase_if(children, [](const css::StyledNode* child) {
    if (css::is_from_other_file(*child)) return true;  // It cannot be edited from this page.
    return child->is_text() || child->style().display == css::Display::None;
  });
  return children;
}

}  // namespace

void Inspector::draw_panel(Sketch& sketch, std::optional<Point> pointer) {
  Panel panel(sketch, scroll_, drag_ ? drag_->start : pointer, controls_);
  add_modes(panel);
  add_edits(panel);
  add_task(panel);
  add_tree(panel);
  add_element(panel);
  add_findings(panel);
  add_warnings(panel);
  add_time(panel);
  if (picked_) add_scroll_sliders(panel, page_, *picked_);
  panel.folding_heading("Matrices and reasons", bookmark_.shows_matrices);
  if (report_) add_facts(panel, describe(*report_));
  panel.end_row(16);
  panel_text_ = panel.text();

  const Rect& area = sketch.area();
  max_scroll_ = std::max(0.0, panel.content_height() - area.height);
  scroll_ = std::min(scroll_, max_scroll_);
  if (max_scroll_ == 0) return;
  const double shown = area.height / panel.content_height();
  const Rect thumb{area.right() - 8, scroll_ * shown, 8, area.height * shown};
  sketch.fill(thumb.outset(-2), theme::faded(theme::kQuietText, 0.5F), 2);
  controls_.push_back(
      {"scrollbar", thumb, nullptr, [this, before = scroll_, shown](Point start, Point now) {
         scroll_ = std::clamp(std::round(before + (now.y - start.y) / shown), 0.0, max_scroll_);
       }});
}

void Inspector::add_modes(Panel& panel) {
  panel.button("Pick", selected_if(is_picking_), [this] { is_picking_ = !is_picking_; });
  panel.button("Next", Panel::Look::Plain, [this] { pick(next_transformed(page_, picked_, 1)); });
  panel.button("Pin :hover", selected_if(pinned_), [this] { toggle_pin(); });
  panel.button("Orbit", selected_if(is_orbiting()), [this] { toggle_orbit(); });
  panel.button("A−", Panel::Look::Plain, [this] { zoom_panel(-1); });
  panel.button("A+", Panel::Look::Plain, [this] { zoom_panel(1); });
  panel.end_row(8);
  if (orbit_) {
    panel.paragraph("Drag to turn, wheel to zoom: --orbit " +
                        format_number(std::round(orbit_->yaw)) + "," +
                        format_number(std::round(orbit_->pitch)),
                    kHint);
  } else {
    panel.paragraph(is_picking_ ? "Click an element to pick it. ? lists the keys."
                                : "Clicks go to the page. ? lists the keys.",
                    kHint);
  }
}

void Inspector::add_time(Panel& panel) {
  // The slider covers one span from the last change, or the current one of endless motion.
  const double span = scrub_span();
  const double elapsed = clock_.time() - clock_.last_change();
  const bool repeats = elapsed > span && page_.next_change();
  const double shown = repeats ? std::fmod(elapsed, span) : std::min(elapsed, span);

  panel.heading("Time", seconds_text(shown) + " of " + seconds_text(span));
  panel.button("Pause", selected_if(clock_.is_paused()),
               [this] { clock_.set_paused(!clock_.is_paused()); });
  for (const double speed : {1.0, 0.25, 0.1}) {
    panel.button(format_number(speed) + "×", selected_if(clock_.speed() == speed),
                 [this, speed] { clock_.set_speed(speed); });
  }
  panel.end_row(4);
  panel.slider("time", shown / span, [this, span](double fraction) {
    clock_.set_paused(true);
    clock_.seek(clock_.last_change() + fraction * span);
  });
}

void Inspector::add_task(Panel& panel) {
  if (!task_ && task_error_.empty()) return;
  panel.heading("Task", verdict_.has_passed ? "" : "the green outline is the target");
  if (task_ && verdict_.has_passed) {
    panel.paragraph("✓ Passed", {theme::kSuccess, TextLook::Face::Bold, 15});
  } else if (task_) {
    panel.paragraph("Not yet. " + verdict_.hint, colored(kHint, theme::kNumber));
  }
  if (!task_error_.empty()) panel.paragraph(task_error_, colored(kHint, theme::kProblem));
}

void Inspector::add_tree_row(Panel& panel, const css::StyledNode& node, int depth) {
  const std::string name = label_of(node);
  panel.tree_row(name, depth, &node == picked_, [this, &node] { pick(&node); });
}

void Inspector::add_tree(Panel& panel) {
  panel.folding_heading("Elements", bookmark_.shows_tree);
  if (!bookmark_.shows_tree) return;
  std::vector<const css::StyledNode*> ancestors;
  for (const css::StyledNode* node = picked_->parent; node && ancestors.size() < kAncestorsInTree;
       node = node->parent) {
    ancestors.insert(ancestors.begin(), node);
  }
  int depth = 0;
  for (const css::StyledNode* node : ancestors) add_tree_row(panel, *node, depth++);

  std::vector<const css::StyledNode*> siblings;
  if (picked_->parent) siblings = displayed_children(*picked_->parent);
  if (std::ranges::count(siblings, picked_) == 0) siblings = {picked_};
  const std::ptrdiff_t place = std::ranges::find(siblings, picked_) - siblings.begin();
  const std::ptrdiff_t end = std::min(std::ssize(siblings), place + kSiblingsInTree + 1);
  for (std::ptrdiff_t i = std::max<std::ptrdiff_t>(0, place - kSiblingsInTree); i < end; ++i) {
    add_tree_row(panel, *siblings[i], depth);
    if (i != place) continue;
    const std::vector<const css::StyledNode*> children = displayed_children(*picked_);
    for (std::size_t child = 0; child < std::min(children.size(), kChildrenInTree); ++child) {
      add_tree_row(panel, *children[child], depth + 1);
    }
  }
}

void Inspector::add_edits(Panel& panel) {
  panel.end_row(8);
  const Panel::Look look = has_edits() ? Panel::Look::Plain : Panel::Look::Disabled;
  panel.button("Undo", look, [this] { undo(); });
  panel.button("Save", look, [this] { save(); });
  panel.button("Copy CSS", Panel::Look::Plain, [this] { copy_css(); });
  if (has_edits()) panel.note(counted(session_.edits().size(), "unsaved edit"));
  panel.end_row(save_error_.empty() ? 0 : 6);
  if (!save_error_.empty()) {
    panel.paragraph("Not saved. " + save_error_, colored(kHint, theme::kProblem));
  }
}

void Inspector::add_findings(Panel& panel) {
  if (findings_.empty()) return;
  panel.heading("Findings", std::to_string(findings_.size()) + " on this page");
  for (std::size_t index = 0; index < std::min(findings_.size(), kMaxFindings); ++index) {
    const Finding& finding = findings_[index];
    const bool is_note = finding.level == Finding::Level::Note;
    const std::string kind(name_of(finding.kind));
    panel.end_row(index == 0 ? 0 : 10);
    panel.paragraph(title_of(finding.kind),
                    {is_note ? theme::kNumber : theme::kProblem, TextLook::Face::Bold, 12});
    panel.words(finding.element, colored(kHint, theme::kAccent),
                Control{.name = kind, .on_press = [this, node = finding.node] { pick(node); }});
    if (finding.node != picked_ && finding.culprit.node != picked_) continue;
    std::vector<ExplanationLine> lines = describe(finding);
    lines.erase(lines.begin());  // The element, which is above.
    add_facts(panel, lines);
    if (finding.tried.empty()) continue;
    panel.end_row(6);
    panel.button(
        "Apply the fix", Panel::Look::Plain, [this, edits = finding.edits()] { apply(edits); },
        "fix " + kind);
  }
}

void Inspector::add_warnings(Panel& panel) {
  const std::vector<Warning> warnings = page_.warnings();
  if (warnings.empty()) return;
  panel.heading("Warnings", std::to_string(warnings.size()) + " on this page");
  for (std::size_t index = 0; index < std::min(warnings.size(), kMaxWarnings); ++index) {
    panel.paragraph(file_and_line(warnings[index].where) + ": " + warnings[index].message, kHint);
    panel.end_row(4);
  }
}

}  // namespace askew::browser
