#include "css/cascade/tree_builder.h"

#include <algorithm>
#include <utility>

#include "base/limits.h"
#include "css/cascade/control_parts.h"
#include "dom/html/forms.h"
#include "dom/html/top_layer.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

using dom::Element;

class TreeBuilder {
 public:
  TreeBuilder(const dom::Document& document, RuleFinder& rules, AttributeStyles& attributes,
              ExternalDocuments& external, dom::Resources& resources)
      : document_(document),
        source_(&document),
        rules_(rules),
        attributes_(attributes),
        external_(external),
        resources_(resources) {}

  std::vector<std::unique_ptr<StyledNode>> build() {
    add_element(document_.root(), nullptr, 1);
    nodes_.shrink_to_fit();
    return std::move(nodes_);
  }

 private:
  StyledNode& add_node(const Element* element, StyledNode* parent) {
    if (open_copies_ > 0) limits::kUseInstances.enforce(++copied_nodes_, document_.file);
    StyledNode& node = *nodes_.emplace_back(std::make_unique<StyledNode>());
    node.element = element;
    node.parent = parent;
    node.index = nodes_.size() - 1;
    if (parent) parent->children.push_back(&node);
    return node;
  }

  void add_element(const Element& element, StyledNode* parent, std::size_t depth) {
    if (open_copies_ > 0) limits::kElementDepth.enforce(depth, document_.file);
    StyledNode& node = add_node(&element, parent);
    node.children.reserve(element.children.size());
    if (source_ != &document_) check_references(element);
    for (const Pseudo part : parts_of_control(element)) add_node(&element, &node).pseudo = part;
    for (const Pseudo pseudo : kLeadingPseudoElements) add_pseudo_element(node, pseudo);
    if (element.is_svg("use")) add_copy(node, depth);
    add_children(node, depth);
    for (const Pseudo pseudo : kTrailingPseudoElements) add_pseudo_element(node, pseudo);
  }

  void add_children(StyledNode& node, std::size_t depth) {
    const Element& element = *node.element;
    StyledNode* parent = &node;
    const Element* summary = nullptr;
    if (element.is_html("details") && rules_.author_names(Pseudo::DetailsContent)) {
      summary = element.first_child_element();
      while (summary && !summary->is_html("summary")) summary = summary->next_sibling;
      if (summary) add_element(*summary, &node, depth + 1);
      parent = &add_node(&element, &node);
      parent->pseudo = Pseudo::DetailsContent;
    }
    for (const dom::Child& child : element.children) {
      if (const auto* text = std::get_if<std::string>(&child)) {
        add_node(nullptr, parent).text = *text;
      } else if (const Element* inner = std::get<const Element*>(child); inner != summary) {
        add_element(*inner, parent, depth + 1);
      }
    }
  }

  void add_pseudo_element(StyledNode& owner, Pseudo pseudo) {
    if (could_have_pseudo_element(owner, pseudo, rules_, attributes_)) {
      add_node(owner.element, &owner).pseudo = pseudo;
    }
  }

  // https://svgwg.org/svg2-draft/struct.html#UseShadowTree
  void add_copy(StyledNode& use, std::size_t depth) {
    const SourceLocation where = source_->location_of(*use.element);
    const dom::Url url = resources_.resolve(use.element->href().value_or(""), source_->base);
    const dom::Document* const file = file_at(url, where);
    if (!file) return;
    const bool is_whole_file = url.fragment.empty() && file != source_;
    const Element* target = is_whole_file ? &file->root() : file->element_by_id(url.fragment);
    if (!target || target->ns != dom::Namespace::Svg) return;
    if (is_open(*target, use) || target->parent == use.element) {
      resources_.warnings().add(where, "a <use> that leads back to itself is not drawn");
      return;
    }
    const dom::Document* const outer = std::exchange(source_, file);
    ++open_copies_;
    add_element(*target, &use, depth + 1);
    --open_copies_;
    source_ = outer;
  }

  // As in browsers, a data: URL leads nowhere.
  const dom::Document* file_at(const dom::Url& url, const SourceLocation& where) {
    if (url.kind == dom::Url::Kind::None || url.kind == dom::Url::Kind::Data) return nullptr;
    if (url.kind == dom::Url::Kind::Fragment || url.location == source_->base) return source_;
    return external_.load(url, where);
  }

  static bool is_open(const Element& element, const StyledNode& innermost) {
    const StyledNode* node = &innermost;
    while (node && node->element != &element) node = node->parent;
    return node != nullptr;
  }

  // Layout looks for gradients, clips and the like in the page alone.
  void check_references(const Element& element) {
    const auto has_url = [](const dom::Attribute& attribute) {
      return attribute.value.find("url(") != std::string::npos;
    };
    if (std::ranges::none_of(element.attributes, has_url)) return;
    resources_.warnings().add(source_->location_of(element),
                              "url() is not supported in what <use> takes from another file",
                              WarningKind::Unsupported);
  }

  const dom::Document& document_;
  const dom::Document* source_;  // The one whose elements are being added.
  RuleFinder& rules_;
  AttributeStyles& attributes_;
  ExternalDocuments& external_;
  dom::Resources& resources_;
  std::vector<std::unique_ptr<StyledNode>> nodes_;
  int open_copies_ = 0;
  std::size_t copied_nodes_ = 0;
};

}  // namespace

bool could_have_pseudo_element(const StyledNode& owner, Pseudo pseudo, RuleFinder& rules,
                               AttributeStyles& attributes) {
  const Element& element = *owner.element;
  if (element.ns == dom::Namespace::Svg) return false;
  if (pseudo == Pseudo::Placeholder) return dom::shows_placeholder(element);
  if (pseudo == Pseudo::Backdrop) return element.is_html("dialog") || is_popover(element);
  if (rules.could_generate(owner, pseudo)) return true;
  if (pseudo != Pseudo::Marker) return false;
  const std::optional<std::string_view> style = element.attribute("style");
  return style && could_make_list_item(attributes.style_block(element, *style));
}

std::vector<std::unique_ptr<StyledNode>> build_styled_tree(const dom::Document& document,
                                                           RuleFinder& rules,
                                                           AttributeStyles& attributes,
                                                           ExternalDocuments& external,
                                                           dom::Resources& resources) {
  return TreeBuilder(document, rules, attributes, external, resources).build();
}

}  // namespace askew::css
