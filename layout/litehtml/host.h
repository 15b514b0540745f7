#pragma once

#include <memory>
#include <utility>

namespace litehtml {
class document;            // NOLINT(readability-identifier-naming)
class document_container;  // NOLINT(readability-identifier-naming)
}

// What it takes to drive litehtml from askew's own box tree. Its parsers, fonts and drawing are
// never used.
namespace askew::layout {

// The document that litehtml's elements belong to. It must outlive them.
class Host {
 public:
  Host();
  ~Host();

  litehtml::document_container& container() const;

  // Elements must be owned by a shared_ptr. Their constructors take the document first.
  template <typename Element, typename... Arguments>
  std::shared_ptr<Element> make(Arguments&&... arguments) const {
    return std::make_shared<Element>(document_, std::forward<Arguments>(arguments)...);
  }

 private:
  class Container;
  std::unique_ptr<Container> container_;
  std::shared_ptr<litehtml::document> document_;
};

}  // namespace askew::layout
