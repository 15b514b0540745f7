#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dom/document.h"

namespace askew::dom {

// Fills a Document from either parser's elements, in document order. Throws past a limit.
class TreeBuilder {
 public:
  explicit TreeBuilder(Document& document) : document_(document) {}

  void open(Namespace ns, std::string tag, std::vector<Attribute> attributes, int line);
  void add_text(std::string_view text);
  void close();

 private:
  struct OpenElement {
    Element* element = nullptr;
    Element* last_child = nullptr;
  };

  bool in_template() const;

  Document& document_;
  std::vector<OpenElement> open_;
  std::size_t inert_depth_ = 0;  // Open elements inside a <template>, which are left out.
};

}  // namespace askew::dom
