#pragma once

#include <memory>
#include <string>
#include <vector>

#include "browser/page/page.h"
#include "browser/ui/page_clock.h"

namespace askew::browser {

// The page that is being shown, or the error in its place, and the history of those before it.
class Tab {
 public:
  Tab(const std::string& path, const PageOptions& options);

  Page* page() const { return page_.get(); }
  const std::string& path() const { return history_[position_].path; }
  const std::string& error() const { return error_; }
  std::vector<std::string> files() const;
  std::size_t load_count() const { return load_count_; }  // Grows whenever the page is replaced.
  PageClock& clock() { return clock_; }
  const PageClock& clock() const { return clock_; }

  void advance_to(double now);
  void set_viewport(Size viewport, double device_scale);
  css::ColorScheme color_scheme() const { return options_.media.color_scheme; }
  void set_color_scheme(css::ColorScheme scheme);

  void open(const std::string& path, const std::string& fragment = {});
  // As Page::click(), and a #fragment becomes a step of history.
  std::optional<dom::Url> click(const dom::Element& element);
  bool can_go_back() const { return position_ > 0; }
  bool can_go_forward() const { return position_ + 1 < history_.size(); }
  void go_back();
  void go_forward();
  void reload();
  // Shows `message` in place of a page that turned out to be unusable.
  void fail(const std::string& message);

 private:
  // Scrollers are known by their place in the tree, which outlives the page.
  struct ScrollPosition {
    std::optional<std::size_t> node_index;  // Nothing for the viewport.
    Point offset;
  };
  struct Visit {
    std::string path;
    std::string fragment;
    std::vector<ScrollPosition> scrolled;
  };

  void remember_scrolling();
  void restore_view();
  void add_visit(Visit visit);
  void go_to(std::size_t position);
  void load();

  PageOptions options_;
  std::vector<Visit> history_;
  std::size_t position_ = 0;
  std::unique_ptr<Page> page_;
  std::string error_;
  std::vector<std::string> files_before_error_;
  std::size_t load_count_ = 0;
  double now_ = 0;
  PageClock clock_{0};
};

}  // namespace askew::browser
