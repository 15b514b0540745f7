// What the inspector's panel shows, from top to bottom.

#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "browser/devtools/inspector/inspector.h"

namespace askew::browser {
namespace {

constexpr TextLook kHint{theme::kQuietText, TextLook::Face::Plain, 12};
constexpr TextLook kCode{theme::kText, TextLook::Face::Code, 12};
// The panel is for reading: `askew explain` prints whatever is past these.
constexpr std::size_t kMaxTerms = 100;
constexpr std::size_t kMaxFindings = 20;

Panel::Look selected_if(bool is_selected) {
  return is_selected ? Panel::Look::Selected : Panel::Look::Plain;
}

TextLook colored(TextLook look, const css::Color& color) {
  look.color = color;
  return look;
}

std::string seconds_text(double seconds) {
  return format_number(std::round(seconds * 100) / 100) + " s";
}

// How much a pixel of dragging changes a number.
double drag_step(const Term::Number& number) {
  constexpr double kLargestFactor = 10;  // Past this, a plain number is a distance in a matrix.
  return number.unit.empty() && std::abs(number.value) < kLargestFactor ? 0.01 : 1;
}

// Animated numbers have more digits than can be read.
std::string short_text(Term::Number number) {
  const double scale = number.unit.empty() ? 1000 : 10;
  number.value = std::round(number.value * scale) / scale + 0.0;
  return number.text();
}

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

bool shapes_descendants(const Term& term) {
  return term.property == css::PropertyId::perspective ||
         term.property == css::PropertyId::perspective_origin ||
         term.property == css::PropertyId::transform_style;
}

}  // namespace

void Inspector::draw_panel(Sketch& sketch, std::optional<Point> pointer) {
  Panel panel(sketch, scroll_, drag_ ? drag_->start : pointer, controls_);
  add_modes(panel);
  add_time(panel);
  if (picked_) add_element(panel);
  add_findings(panel);
  if (report_) {
    panel.heading("Explanation");
    add_facts(panel, describe(*report_));
  }
  panel.end_row(16);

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
  panel.button("Next", Panel::Look::Plain, [this] { pick_next(1); });
  panel.button("Pin :hover", picked_ ? selected_if(pinned_) : Panel::Look::Disabled,
               [this] { toggle_pin(); });
  panel.button("Orbit", selected_if(is_orbiting()), [this] { toggle_orbit(); });
  panel.end_row(8);
  if (orbit_) {
    panel.paragraph("Drag the page to turn it: --orbit " + format_number(std::round(orbit_->yaw)) +
                        "," + format_number(std::round(orbit_->pitch)),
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

void Inspector::add_element(Panel& panel) {
  const std::vector<Term> terms = edits_.terms_of(*picked_);
  panel.heading(selector_of(*picked_), terms.empty() ? "no transform" : "drag a number");
  if (const css::StyledNode* parent = picked_->parent) {
    panel.words("inside ", kHint);
    panel.words(selector_of(*parent), colored(kHint, theme::kAccent),
                Control{.name = "parent", .on_press = [this, parent] { pick(parent); }});
    panel.end_row(2);
  }
  for (std::size_t index = 0; index < std::min(terms.size(), kMaxTerms); ++index) {
    add_term(panel, *picked_, terms[index], index);
  }
  add_ancestors_terms(panel);
  add_edit_buttons(panel);
}

void Inspector::add_term(Panel& panel, const css::StyledNode& node, const Term& term,
                         std::size_t index) {
  const std::string name = term.name();
  if (term.can_switch_off()) {
    panel.checkbox(name, term.is_on, [this, &node, index] {
      edits_.toggle(node, index);
      note_edit();
    });
  } else {
    panel.skip_checkbox();
  }
  const bool applies = term.is_on && !(term.is_step && index >= edits_.shown_steps(node));
  const auto look = [&](const css::Color& color) {
    return colored(kCode, applies ? color : theme::faded(theme::kQuietText, 0.6F));
  };
  if (term.property != css::PropertyId::transform) {
    panel.words(name + ": ", look(theme::kQuietText));
  }
  for (std::size_t place = 0; place < term.numbers.size(); ++place) {
    const Term::Number& number = term.numbers[place];
    const auto drag = [this, &node, index, place, number](Point start, Point pointer) {
      if (pointer == start) return;
      const double step = drag_step(number);
      edits_.set_number(node, index, place,
                        std::round(number.value / step + pointer.x - start.x) * step);
      note_edit();
    };
    panel.words(number.before, look(theme::kText));
    panel.words(short_text(number), look(theme::kNumber),
                Control{.name = name + ":" + std::to_string(place), .on_drag = drag});
  }
  panel.words(term.rest, look(theme::kText));
  panel.end_row();
}

// The `preserve-3d` and `perspective` that reach the picked element, up to the first that flattens.
void Inspector::add_ancestors_terms(Panel& panel) {
  for (const css::StyledNode* node = picked_->parent; node; node = node->parent) {
    const std::vector<Term> terms = edits_.terms_of(*node);
    if (std::none_of(terms.begin(), terms.end(), shapes_descendants)) return;
    panel.end_row(4);
    panel.words("from ", kHint);
    panel.words(selector_of(*node), colored(kHint, theme::kAccent),
                Control{.name = selector_of(*node), .on_press = [this, node] { pick(node); }});
    panel.end_row();
    for (std::size_t index = 0; index < terms.size(); ++index) {
      if (shapes_descendants(terms[index])) add_term(panel, *node, terms[index], index);
    }
  }
}

void Inspector::add_edit_buttons(Panel& panel) {
  panel.end_row(8);
  const std::size_t steps = edits_.step_count(*picked_);
  if (steps > 0) {
    panel.button("◀", Panel::Look::Plain, [this] { step(-1); });
    panel.button("▶", Panel::Look::Plain, [this] { step(1); });
    panel.note("step " + std::to_string(edits_.shown_steps(*picked_)) + " of " +
               std::to_string(steps));
  }
  panel.button("Copy CSS", Panel::Look::Plain, [this] { copy_css(); });
  panel.button("Undo", edits_.empty() ? Panel::Look::Disabled : Panel::Look::Plain,
               [this] { undo_edits(); });
}

void Inspector::add_findings(Panel& panel) {
  if (!findings_ || findings_->empty()) return;
  panel.heading("Findings", std::to_string(findings_->size()) + " on this page");
  for (std::size_t index = 0; index < std::min(findings_->size(), kMaxFindings); ++index) {
    const Finding& finding = (*findings_)[index];
    const bool is_note = finding.level == Finding::Level::Note;
    panel.end_row(index == 0 ? 0 : 10);
    panel.paragraph(title_of(finding.kind),
                    {is_note ? theme::kNumber : theme::kProblem, TextLook::Face::Bold, 12});
    panel.words(finding.element, colored(kHint, theme::kAccent),
                Control{.name = std::string(name_of(finding.kind)),
                        .on_press = [this, node = finding.node] { pick(node); }});
    if (finding.node != picked_ && finding.culprit.node != picked_) continue;
    add_facts(panel, describe(finding));
  }
}

}  // namespace askew::browser
