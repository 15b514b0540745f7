#include "css/cascade/query_containers.h"

#include <algorithm>

#include "base/text.h"
#include "css/cascade/feature_query.h"
#include "css/cascade/style_query.h"
#include "css/values/container_parse.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

class SizeFeatures final : public Features {
 public:
  SizeFeatures(ContainerSize size, WritingMode mode)
      : size_(size), is_vertical_(is_vertical(mode)) {}

  std::optional<RangeFeature> range(std::string_view name) const override {
    NumberOrAuto length;
    if (name == "width" || name == (is_vertical_ ? "block-size" : "inline-size")) {
      length = size_.width;
    } else if (name == "height" || name == (is_vertical_ ? "inline-size" : "block-size")) {
      length = size_.height;
    } else if (name == "aspect-ratio" && size_.width && size_.height) {
      return RangeFeature{*size_.width / *size_.height, parse_ratio};
    }
    if (!length) return std::nullopt;
    return RangeFeature{*length, parse_pixels};
  }

  std::optional<std::string_view> keyword(std::string_view name) const override {
    if (name != "orientation" || !size_.width || !size_.height) return std::nullopt;
    return orientation_of({*size_.width, *size_.height});
  }

 private:
  ContainerSize size_;
  bool is_vertical_;
};

// Notes what `condition` asks about, which decides the container that must answer.
void note_features(Tokens condition, ContainerQuery& query) {
  for (const Token& token : condition) {
    if (token.type == Token::Type::Parentheses) note_features(token.contents, query);
    if (token.is_function("scroll-state") || token.is_function("anchored")) {
      query.unsupported_function = ascii_lower(token.text);
    }
    if (token.type != Token::Type::Ident) continue;
    std::string name = ascii_lower(token.text);
    if (name.starts_with("min-") || name.starts_with("max-")) name.erase(0, name.find('-') + 1);
    query.asks_width |= name == "width";
    query.asks_height |= name == "height";
    query.asks_inline_size |= name == "inline-size";
    query.asks_block_size |=
        name == "block-size" || name == "aspect-ratio" || name == "orientation";
  }
}

// https://drafts.csswg.org/css-conditional-5/#container-rule
bool can_answer(const Style& style, const ContainerQuery& query) {
  if (!query.name.empty() && std::ranges::count(style.container_name, query.name) == 0) {
    return false;
  }
  const bool vertical = is_vertical(style.writing_mode);
  if (query.asks_block_size || (vertical ? query.asks_width : query.asks_height)) {
    return style.container_type == ContainerType::Size;
  }
  const bool asks_size = query.asks_inline_size || query.asks_width || query.asks_height;
  return !asks_size || style.container_type != ContainerType::Normal;
}

// Relative lengths in a query are those of the container.
ValueContext context_of(const StyledNode& container, ValueContext context) {
  const StyledNode* root = &container;
  while (root->parent) root = root->parent;
  context.own = container.computed.get();
  context.parent = container.parent ? container.parent->computed.get() : nullptr;
  context.root = root->computed.get();
  return context;
}

}  // namespace

std::optional<std::vector<ContainerQuery>> parse_container_queries(Tokens prelude) {
  std::vector<ContainerQuery> queries;
  for (const Tokens text : split_at_commas(prelude)) {
    TokenStream in(text);
    ContainerQuery& query = queries.emplace_back();
    query.name = parse_container_name(in, {}).value_or("");
    query.condition = in.rest();
    const auto accept = [](const Token& /*operand*/) { return Truth::Unknown; };
    const bool is_name_alone = !query.name.empty() && query.condition.empty();
    if (!is_name_alone && !evaluate_boolean(query.condition, accept)) return std::nullopt;
    note_features(query.condition, query);
  }
  return queries;
}

bool QueryContainers::holds(const ContainerCondition& condition, const StyledNode& node,
                            const SubstitutionContext& context) {
  asked_.insert(&node);
  for (const ContainerCondition* level = &condition; level; level = level->outer) {
    for (const ContainerQuery& query : level->queries) {
      if (query.unsupported_function.empty()) continue;
      context.values.resources->warnings().add(
          level->where, query.unsupported_function + "() in @container is not supported",
          WarningKind::Unsupported);
    }
    const auto is_met = [&](const ContainerQuery& query) { return holds(query, node, context); };
    if (std::ranges::none_of(level->queries, is_met)) return false;
  }
  return true;
}

bool QueryContainers::holds(const ContainerQuery& query, const StyledNode& node,
                            const SubstitutionContext& context) const {
  const StyledNode* container = node.parent;
  while (container && !(container->computed && can_answer(*container->computed, query))) {
    container = container->parent;
  }
  if (!container) return false;
  if (query.condition.empty()) return true;

  const Style& style = *container->computed;
  const ValueContext values = context_of(*container, context.values);
  const CustomProperties* custom = style.custom_properties.get();
  const auto substitute = [&](Tokens value) {
    return substitute_variables(value, custom, {values, context.registered});
  };
  const auto value_of = [&](const std::string& name) {
    return custom ? custom->find(name) : nullptr;
  };
  const SizeFeatures features(size_of(*container), style.writing_mode);
  const auto test = [&](const Token& operand) {
    if (operand.is_function("style")) {
      return test_style_query(operand.contents, {value_of, substitute, context.registered, values});
    }
    if (!holds_variables(operand.contents)) return test_feature(operand, features, values);
    const std::optional<std::vector<Token>> substituted = substitute(Tokens(&operand, 1));
    return substituted && substituted->size() == 1
               ? test_feature(substituted->front(), features, values)
               : Truth::Unknown;
  };
  return evaluate_boolean(query.condition, test) == Truth::True;
}

void QueryContainers::note_style(const Style& style) {
  has_size_containers_ |= style.container_type != ContainerType::Normal;
}

ContainerSize QueryContainers::size_of(const StyledNode& node) const {
  if (sizes_.empty()) return {};
  const auto found = sizes_.find(&node);
  return found == sizes_.end() ? ContainerSize{} : found->second;
}

std::vector<const StyledNode*> QueryContainers::set_sizes(ContainerSizes sizes) {
  std::vector<const StyledNode*> changed;
  for (const auto& [node, size] : sizes) {
    if (size_of(*node) != size) changed.push_back(node);
  }
  for (const auto& [node, size] : sizes_) {
    if (!sizes.contains(node)) changed.push_back(node);
  }
  sizes_ = std::move(sizes);
  return changed;
}

}  // namespace askew::css
