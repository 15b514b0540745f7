#include "css/cascade/tree_builder.h"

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
              dom::Resources& resources)
      : document_(document),
        rules_(rules),
        attributes_(attributes),
        resources_(resources),
        times_open_(document.elements.size()) {}

  std::vector<std::unique_ptr<StyledNode>> build() {
    add_element(document_.root(), nullptr, 1);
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
    ++times_open_[element.index];
    for (const Pseudo part : parts_of_control(element)) add_node(&element, &node).pseudo = part;
    for (const Pseudo pseudo : kLeadingPseudoElements) add_pseudo_element(node, pseudo);
    if (element.is_svg("use")) add_copy(node, depth);
    add_children(node, depth);
    for (const Pseudo pseudo : kTrailingPseudoElements) add_pseudo_element(node, pseudo);
    --times_open_[element.index];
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
    if (could_have_pseudo_element(owner, pseudo, rules_, attributes_))
      add_node(owner.element, &owner).pseudo = pseudo;
  }

  // https://svgwg.org/svg2-draft/struct.html#UseShadowTree
  void add_copy(StyledNode& use, std::size_t depth) {
    const Element* target = target_of(*use.element);
    if (!target) return;
    if (times_open_[target->index] > 0 || target->parent == use.element) {
      warn(*use.element, "a <use> that leads back to itself is not drawn");
      return;
    }
    ++open_copies_;
    add_element(*target, &use, depth + 1);
    --open_copies_;
  }

  const Element* target_of(const Element& use) {
    const dom::Url url = resources_.resolve(use.href().value_or(""), document_.base);
    if (url.kind == dom::Url::Kind::None) return nullptr;
    if (url.kind != dom::Url::Kind::Fragment && url.location != document_.base) {
      warn(use, "a <use> that refers to another file is not supported");
      return nullptr;
    }
    const Element* target = document_.element_by_id(url.fragment);
    return target && target->ns == dom::Namespace::Svg ? target : nullptr;
  }

  void warn(const Element& element, const std::string& message) {
    resources_.warnings().add(document_.location_of(element), message);
  }

  const dom::Document& document_;
  RuleFinder& rules_;
  AttributeStyles& attributes_;
  dom::Resources& resources_;
  std::vector<std::unique_ptr<StyledNode>> nodes_;
  std::vector<int> times_open_;  // For each element, how many of the open nodes are its own.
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
                                                           dom::Resources& resources) {
  return TreeBuilder(document, rules, attributes, resources).build();
}

}  // namespace askew::css
