#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "browser/page/page.h"
#include "geometry/polygon.h"

namespace askew::browser {

struct TaskVerdict {
  bool has_passed = false;
  std::string hint;  // What is most plainly wrong. Empty if it has passed.
};

// A page that sets an exercise. It holds a model answer, as a style sheet that browsers ignore, and
// an attempt is judged by whether it puts the same boxes in the same places. docs/teaching.md
// describes the markup.
class Task {
 public:
  static bool is_set_by(const dom::Document& document);
  // Throws an Error if the file sets no task, or sets one wrongly.
  Task(const std::string& path, const PageOptions& options);

  const std::string& id() const { return id_; }  // Under which progress is remembered.
  const std::string& judged_selector() const { return judged_; }

  // The attempt has the task's viewport. It is left hovered, scrolled and at any time.
  TaskVerdict judge(Page& attempt);
  // Where the judged boxes should be seen in `page`, as it is sized, scrolled and hovered now.
  std::vector<Polygon> targets_for(Page& page);

 private:
  struct Trial {
    bool is_hovered = false;
    css::Moment moment;
  };

  void bring_into(const Trial& trial, Page& page) const;
  std::string words_for(const Trial& trial) const;

  std::string id_;
  std::string judged_;
  std::optional<std::string> hovered_;
  std::vector<Trial> trials_;
  std::unique_ptr<Page> model_;
};

}  // namespace askew::browser
