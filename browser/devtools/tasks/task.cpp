#include "browser/devtools/tasks/task.h"

#include <algorithm>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/devtools/editing/markup_outline.h"
#include "browser/devtools/editing/page_copy.h"
#include "browser/devtools/tasks/hints.h"

namespace askew::browser {
namespace {

constexpr std::string_view kAnswerType = "askew/answer";
constexpr std::size_t kMostTimes = 16;

const dom::Element* find_style_with(const dom::Document& document, const auto& test) {
  const auto found = std::ranges::find_if(document.elements, [&](const auto& element) {
    return element->is_html("style") && test(*element);
  });
  return found == document.elements.end() ? nullptr : found->get();
}

// The answer takes the place of all that a student can edit and save: the task's own sheet, and the
// style attributes.
std::string with_answer_in_force(std::string_view bytes) {
  const MarkupOutline outline = outline_markup(bytes);
  std::vector<Splice> splices;
  for (const OutlinedTag& tag : outline.start_tags) {
    const bool is_sheet = equals_ignoring_case(tag.name.in(bytes), "style");
    for (const OutlinedAttribute& attribute : tag.attributes) {
      const std::string name = ascii_lower(attribute.name.in(bytes));
      if (name == "style" || (is_sheet && attribute.value.in(bytes) == kAnswerType)) {
        splices.push_back({attribute.whole, ""});
      } else if (is_sheet && name == "data-task") {
        splices.push_back({{tag.name.end, tag.name.end}, " media=\"not all\""});
      }
    }
  }
  return spliced(bytes, std::move(splices));
}

std::vector<double> parse_times(std::string_view list, const SourceLocation& where) {
  std::vector<double> times;
  for (const std::string_view word : split_at_spaces(list)) {
    std::string_view unit = word;
    const std::optional<double> number = take_number(unit);
    if (!number || *number < 0 || (unit != "s" && unit != "ms") || times.size() == kMostTimes) {
      throw Error(where.to_string() + ": data-times takes up to " + std::to_string(kMostTimes) +
                  " times such as 250ms, not '" + std::string(word) + "'");
    }
    times.push_back(unit == "s" ? *number : *number / 1000);
  }
  return times;
}

}  // namespace

bool Task::is_set_by(const dom::Document& document) {
  return find_style_with(
      document, [](const dom::Element& style) { return style.attribute("type") == kAnswerType; });
}

Task::Task(const std::string& path, const PageOptions& options) {
  const std::string bytes = read_file(path);
  if (bytes.find(kAnswerType) == std::string::npos) {
    throw Error(path + ": this is no task: it has no <style type=\"askew/answer\">");
  }
  model_ = Page::from_bytes(with_answer_in_force(bytes), path, options);
  const dom::Document& document = model_->document();
  const dom::Element* answer = find_style_with(
      document, [](const dom::Element& style) { return style.has_attribute("data-judge"); });
  if (!answer) {
    throw Error(path +
                ": the task's answer needs data-judge, with a selector for the boxes that count");
  }
  const dom::Element* start = find_style_with(
      document, [](const dom::Element& style) { return style.has_attribute("data-task"); });
  id_ = start ? trim(start->attribute("data-task").value_or("")) : "";
  if (id_.empty()) id_ = document.base;

  judged_ = answer->attribute("data-judge").value_or("");
  model_->select_first(judged_);  // Throws if there is none.
  trials_.emplace_back();
  if (const auto selector = answer->attribute("data-hover")) {
    model_->select_first(hovered_.emplace(*selector));
    trials_.push_back({.is_hovered = true});
  }
  for (const double seconds :
       parse_times(answer->attribute("data-times").value_or(""), document.location_of(*answer))) {
    trials_.push_back({hovered_.has_value(), seconds});
  }
}

void Task::bring_into(const Trial& trial, Page& page) const {
  page.set_time(std::nullopt);
  page.scroll_to(nullptr, {});
  const std::vector<const dom::Element*> hovered =
      trial.is_hovered ? page.select(hovered_.value_or("")) : std::vector<const dom::Element*>();
  page.set_interaction({.hovered = hovered.empty() ? nullptr : hovered.front()});
  page.set_time(trial.moment);
}

std::string Task::words_for(const Trial& trial) const {
  const std::string when = trial.moment ? "After " + format_number(*trial.moment) + "s" : "";
  if (!trial.is_hovered) return trial.moment ? when + ", " : "";
  return (trial.moment ? when + " of hovering " : "With the pointer on ") + hovered_.value_or("") +
         ", ";
}

TaskVerdict Task::judge(Page& attempt) {
  model_->set_viewport(attempt.options().viewport, attempt.options().device_scale);
  for (const Trial& trial : trials_) {
    bring_into(trial, *model_);
    bring_into(trial, attempt);
    if (const auto difference = find_difference(attempt, *model_, judged_)) {
      return {false, words_for(trial) + *difference};
    }
  }
  return {true};
}

std::vector<Polygon> Task::targets_for(Page& page) {
  model_->set_viewport(page.options().viewport, page.options().device_scale);
  model_->set_time(std::nullopt);
  model_->set_interaction({.hovered = counterpart_in(*model_, page.interaction().hovered)});
  model_->scroll_to(nullptr, page.scene().scrollers.front().offset);
  // An endless animation has no place to settle, so its target moves with it.
  if (!hovered_ && trials_.size() > 1) model_->set_time(page.time());
  std::vector<Polygon> targets;
  for (const dom::Element* element : model_->select(judged_)) {
    for (const transforms::Placement* placement :
         model_->scene().placements_of(model_->node_of(*element))) {
      if (placement->unseen == transforms::Unseen::No) targets.push_back(placement->quad());
    }
  }
  return targets;
}

}  // namespace askew::browser
