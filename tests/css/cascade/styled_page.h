#pragma once

#include <gtest/gtest.h>

#include "css/cascade/cascade.h"
#include "css/selectors/query.h"
#include "dom/document.h"
#include "dom/resources.h"

namespace askew::css {

// A document taken through the cascade, and no further.
class StyledPage {
 public:
  // `html` in standards mode.
  explicit StyledPage(std::string_view html)
      : StyledPage("<!doctype html>" + std::string(html), "test.html") {}
  StyledPage(std::string_view bytes, const std::string& file)
      : document_(dom::parse_document(bytes, file, warnings_)),
        cascade_(*document_, resources_, {}),
        nodes_(cascade_.build_tree()) {
    restyle();
  }

  void restyle(const dom::Interaction& interaction = {}) {
    for (const auto& node : nodes_) {
      if (node->is_text()) continue;
      node->computed = cascade_.compute(*node, *cascade_.match(*node, interaction),
                                        node->parent ? node->parent->computed : nullptr,
                                        nodes_.front()->computed.get());
    }
  }

  // Null if the first element that matches has no such pseudo-element.
  const StyledNode* node(std::string_view selector, Pseudo pseudo = Pseudo::None) const {
    const dom::Element* element = query_all(*document_, selector, {}).value().at(0);
    for (const auto& node : nodes_) {
      if (node->element == element && node->pseudo == pseudo) return node.get();
    }
    return nullptr;
  }

  const Style& style(std::string_view selector) const { return node(selector)->style(); }
  Cascade& cascade() { return cascade_; }

  std::vector<std::string> warnings() const {
    std::vector<std::string> lines;
    for (const Warning& warning : warnings_.all()) {
      lines.push_back(warning.where.to_string() + ": " + warning.message);
    }
    return lines;
  }

 private:
  Warnings warnings_;
  dom::Resources resources_{std::nullopt, warnings_};
  std::unique_ptr<dom::Document> document_;
  Cascade cascade_;
  std::vector<std::unique_ptr<StyledNode>> nodes_;
};

// Style sheets, each with the `order` that it must give to the <p> in this body. That property
// takes any integer and is not inherited, which makes it a handy witness.
inline void expect_order(std::initializer_list<std::pair<std::string, int>> cases,
                         const std::string& body = "<div class=outer><p id=a class=b>") {
  for (const auto& [sheet, order] : cases) {
    EXPECT_EQ(StyledPage("<style>" + sheet + "</style>" + body).style("p").order, order) << sheet;
  }
}

}  // namespace askew::css
