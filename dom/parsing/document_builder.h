#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dom/document.h"

namespace askew::dom {

// Fills a Document from either parser's elements, in document order. Throws past a limit.
class DocumentBuilder {
 public:
  explicit DocumentBuilder(Document& document) : document_(document) {}

  void open(Namespace ns, std::string tag, std::vector<Attribute> attributes, int line);
  void add_text(std::string text);
  void expect_children(std::size_t count);  // Of the open element. It only saves memory.
  void close();

 private:
  struct OpenElement {
    Element* element = nullptr;
    Element* last_child = nullptr;
    bool is_inert = false;  // Whether it is, or is inside, the content of a <template>.
  };

  Element& add_element(bool is_inert);

  Document& document_;
  std::vector<OpenElement> open_;
};

}  // namespace askew::dom
