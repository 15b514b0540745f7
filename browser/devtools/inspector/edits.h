#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "browser/page/page.h"

namespace askew::browser {

// One function of `transform`, or the whole value of another property, cut up so that its numbers
// can be changed.
struct Term {
  struct Number {
    std::string before;  // The text between this number and the one before.
    double value = 0;
    std::string unit;

    std::string text() const;
  };

  css::PropertyId property{};
  std::vector<Number> numbers;
  std::string rest;
  bool is_step = false;  // Whether it adds to the element's matrix.
  bool is_on = true;

  static Term parse(css::PropertyId property, std::string_view text, bool is_step);
  std::string text() const;
  std::string name() const;  // Of the function or the property.
  bool can_switch_off() const;
};

// What the user has changed in the page's transforms. An element follows the page, animations and
// all, until its first edit, which holds it as it then is.
class Edits {
 public:
  explicit Edits(Page& page) : page_(page) {}

  std::vector<Term> terms_of(const css::StyledNode& node) const;
  void toggle(const css::StyledNode& node, std::size_t term);
  void set_number(const css::StyledNode& node, std::size_t term, std::size_t number, double value);

  // How many of the node's steps apply, from the first; and how many it has.
  std::size_t shown_steps(const css::StyledNode& node) const;
  std::size_t step_count(const css::StyledNode& node) const;
  enum class Motion { Jump, Glide };
  void show_steps(const css::StyledNode& node, std::size_t count, Motion motion);

  bool empty() const { return nodes_.empty(); }
  void undo_all();
  // A rule for each edited element; with no edits, one for `picked` as it is.
  std::string css(const css::StyledNode& picked) const;

 private:
  struct EditedNode {
    const css::StyledNode* node = nullptr;
    std::vector<Term> terms;
    std::optional<std::size_t> shown_steps;
  };

  EditedNode& hold(const css::StyledNode& node);
  void apply(const EditedNode& edited, Motion motion);

  Page& page_;
  std::map<std::size_t, EditedNode> nodes_;  // By StyledNode::index.
};

// Such as "div#card.flipped::before", which is also a selector.
std::string selector_of(const css::StyledNode& node);

}  // namespace askew::browser
