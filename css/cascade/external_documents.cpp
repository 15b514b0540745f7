#include "css/cascade/external_documents.h"

#include "base/limits.h"
#include "css/cascade/document_sheets.h"
#include "dom/resources.h"

namespace askew::css {

const dom::Document* ExternalDocuments::load(const dom::Url& url, const SourceLocation& from) {
  // The resources keep it for the life of the page.
  const std::shared_ptr<const dom::Image> file = resources_.frame(url, from);
  if (!file || !file->document) return nullptr;
  const dom::Document& document = *file->document;
  if (!by_root_.contains(&document.root())) {
    limits::kUsedFiles.enforce(by_root_.size() + 1, from.file);
    std::unique_ptr<RuleSet> rules = load_style_sheets(document, {}, resources_, parser_);
    test_media(*rules, environment_);
    auto finder = std::make_unique<RuleFinder>(document, *rules);
    by_root_[&document.root()] = {std::move(rules), std::move(finder)};
  }
  return &document;
}

RuleFinder* ExternalDocuments::finder_for(const dom::Element& element) const {
  if (by_root_.empty()) return nullptr;
  const dom::Element* root = &element;
  while (root->parent) root = root->parent;
  const auto found = by_root_.find(root);
  return found == by_root_.end() ? nullptr : found->second.finder.get();
}

bool ExternalDocuments::test_media_again() {
  bool has_changed = false;
  for (const auto& [root, sheets] : by_root_) {
    has_changed |= test_media(*sheets.rules, environment_);
  }
  return has_changed;
}

}  // namespace askew::css
