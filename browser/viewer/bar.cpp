#include "browser/viewer/bar.h"

#include <algorithm>
#include <filesystem>

#include "browser/devtools/explain/explain.h"
#include "browser/ui/sketch.h"

namespace askew::browser {
namespace {

constexpr double kBadgeWidth = 116;
constexpr double kBarGap = 10;
constexpr Size kListSize{560, 340};
constexpr double kProblemLine = 18;

void draw_arrow(Sketch& sketch, const Rect& box, double direction, bool is_enabled) {
  const Point tip = box.center() + Point{3 * direction, 0};
  sketch.stroke(open_path({tip + Point{-5 * direction, -5}, tip, tip + Point{-5 * direction, 5}}),
                {is_enabled ? theme::kText : theme::kGuide, 2});
}

std::string count_of_warnings(std::size_t count) {
  if (count == 0) return "No warnings";
  return std::to_string(count) + (count == 1 ? " warning" : " warnings");
}

// A folder goes by its own name, since it may have no index.
std::string name_of_page(const Tab& tab) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (fs::is_directory(tab.path(), ignored)) {
    return fs::canonical(tab.path(), ignored).filename().string() + "/";
  }
  return fs::path(tab.page() ? tab.page()->document().file : tab.path()).filename().string();
}

}  // namespace

Rect Bar::rect_of(Part part, const Rect& area) {
  if (part == Part::Badge) return {area.right() - kBadgeWidth, area.y, kBadgeWidth, kHeight};
  return {area.x + (part == Part::Forward ? kHeight : 0), area.y, kHeight, kHeight};
}

std::optional<Bar::Part> Bar::part_at(Point position, const Rect& area) {
  for (const Part part : {Part::Back, Part::Forward, Part::Badge}) {
    if (area.contains(position) && rect_of(part, area).contains(position)) return part;
  }
  return std::nullopt;
}

void Bar::set_shows_problems(bool shows) {
  shows_problems_ = shows;
  scrolled_ = 0;
  if (shows) forget_page();
}

void Bar::scroll_problems(double notches) { scrolled_ += notches * 3 * kProblemLine; }

Rect Bar::list_in(const Rect& page_area) {
  const Rect room = page_area.outset(-kBarGap);
  const Point corner{room.right() - kListSize.width, room.bottom() - kListSize.height};
  return Rect::at(corner, kListSize).intersected(room);
}

const std::vector<Bar::Problem>& Bar::problems(Page* page) {
  if (problems_) return *problems_;
  std::vector<Problem> found;
  if (page) {
    page->visible_scene();
    for (const Warning& warning : page->warnings()) {
      found.push_back({std::string(name_of(warning.kind)) + " · " + warning.where.to_string(),
                       warning.message});
    }
  }
  warning_count_ = found.size();
  if (page && shows_problems_) {
    for (const Finding& finding : find_problems_in_copy(*page)) {
      found.push_back(
          {std::string(title_of(finding.kind)) + " · " + finding.culprit.where.to_string(),
           finding.element + ": " + finding.cause + "\n" + finding.fix});
    }
  }
  return problems_.emplace(std::move(found));
}

void Bar::draw(Sketch& sketch, const Tab& tab, std::string_view mode) {
  const Rect& area = sketch.area();
  const double middle = area.center().y;
  sketch.fill(area, theme::kSurface);
  draw_arrow(sketch, rect_of(Part::Back, area), -1, tab.can_go_back());
  draw_arrow(sketch, rect_of(Part::Forward, area), 1, tab.can_go_forward());

  problems(tab.page());
  const Rect badge = rect_of(Part::Badge, area).outset(-4);
  const TextLook badge_look{.color = warning_count_ > 0 ? theme::kNumber : theme::kQuietText,
                            .size = 12};
  const std::string count = count_of_warnings(warning_count_);
  sketch.fill(badge, theme::kRaised, badge.height / 2);
  sketch.write(count, {badge.center().x - sketch.lettering().width(count, badge_look) / 2, middle},
               badge_look);

  const TextLook mode_look{.color = theme::kAccent, .size = 12};
  const double mode_left = badge.x - kBarGap - sketch.lettering().width(mode, mode_look);
  sketch.write(mode, {mode_left, middle}, mode_look);
  const double name_left = area.x + 2 * kHeight + kBarGap;
  sketch.write(sketch.lettering().fit(name_of_page(tab), {}, mode_left - kBarGap - name_left),
               {name_left, middle}, {});
}

void Bar::draw_problems(Sketch& sketch, Page* page) {
  struct Line {
    std::string_view text;
    TextLook look;
  };
  const Rect inside = sketch.area().outset(-kBarGap);
  std::vector<Line> lines;
  const auto add = [&](std::string_view text, const TextLook& look) {
    for (const auto line : sketch.lettering().wrap(text, look, inside.width)) {
      lines.push_back({line, look});
    }
  };
  for (const Problem& problem : problems(page)) {
    if (!lines.empty()) lines.emplace_back();
    add(problem.heading, {.color = theme::kNumber, .size = 12});
    add(problem.text, {});
  }
  if (lines.empty()) add("This page has no warnings, and nothing in it looks like a mistake.", {});

  const double height = static_cast<double>(lines.size()) * kProblemLine;
  scrolled_ = std::clamp(scrolled_, 0.0, std::max(0.0, height - inside.height));
  sketch.fill(sketch.area(), theme::kRaised, 8);
  Point row{inside.x, inside.y + kProblemLine / 2 - scrolled_};
  for (const Line& line : lines) {
    sketch.write(line.text, row, line.look);
    row.y += kProblemLine;
  }
}

}  // namespace askew::browser
