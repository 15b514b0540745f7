#include "css/cascade/cascade.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "base/hash.h"
#include "base/text.h"
#include "css/cascade/attribute_hints.h"
#include "css/cascade/document_sheets.h"
#include "css/cascade/query_containers.h"
#include "css/cascade/replacements.h"
#include "css/cascade/style_builder.h"
#include "css/cascade/style_cache.h"
#include "css/cascade/tree_builder.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

// Stands for all that the node can take from its parent. A marker looks at its `display`.
std::uint64_t serial_for(const StyledNode& node, const MatchedDeclarations& matched,
                         const Style& parent) {
  const bool needs_all = matched.may_say_inherit || node.pseudo == Pseudo::Marker;
  return (needs_all ? parent.serial : parent.inherited_serial).value();
}

}  // namespace

struct Cascade::State {
  State(const dom::Document& page, dom::Resources& files, std::string_view extra_css)
      : document(page),
        resources(files),
        rules(load_style_sheets(document, extra_css, resources, parser)),
        finder(document, *rules),
        attributes(document, parser),
        external(resources, parser, environment) {}

  std::vector<MatchedBlock> blocks_of(const StyledNode& node, const dom::Interaction& interaction) {
    std::vector<MatchedBlock> blocks = starting_blocks_of(node, interaction);
    std::erase_if(blocks, [](const MatchedBlock& block) { return block.is_starting_style; });
    return blocks;
  }

  std::vector<MatchedBlock> starting_blocks_of(const StyledNode& node,
                                               const dom::Interaction& interaction) {
    std::vector<MatchedBlock> blocks;
    constexpr std::size_t kUsualBlocks = 8;
    blocks.reserve(kUsualBlocks);
    finder_for(node).append_blocks(node, interaction, blocks);
    if (std::ranges::any_of(blocks, &MatchedBlock::container)) drop_unmet_queries(node, blocks);
    for (MatchedBlock& block : blocks) block.declarations = replaced_blocks.use(block.declarations);
    if (node.pseudo == Pseudo::None) {
      attributes.append_blocks(*node.element, blocks);
      for (const Hint& hint : picture_hints(*node.element, environment)) {
        blocks.push_back(
            {.declarations = &attributes.hint_block(*node.element, hint.property, hint.value),
             .origin = Origin::Hint,
             .order = blocks.size()});
      }
    }
    if (const auto found = overrides.find(&node); found != overrides.end()) {
      blocks.push_back({found->second, Origin::Override});
    }
    sort_blocks(blocks);
    return blocks;
  }

  const MatchedDeclarations* intern(const std::vector<MatchedBlock>& blocks,
                                    const StyledNode& node) {
    // The blocks alone decide the declarations, but for those that are valid only in SVG.
    Hash key;
    key.add(node.element->ns);
    for (const MatchedBlock& block : blocks) key.add(block.declarations, block.link_filter);
    const MatchedDeclarations& matched =
        matches.try_emplace(key.value(), blocks, node.element->ns).first->second;
    return matched.facts.empty() ? &matched : with_facts(matched, *node.element);
  }

  const MatchedDeclarations* with_facts(const MatchedDeclarations& matched,
                                        const dom::Element& element) {
    ElementFacts facts = matched.facts;
    read_facts(element, facts);
    for (const auto& [name, value] : facts) attributes_read.insert(ascii_lower(name));
    const auto [entry, is_new] = matches_with_facts.try_emplace({&matched, facts}, matched);
    if (is_new) entry->second.facts = std::move(facts);
    return &entry->second;
  }

  RuleFinder& finder_for(const StyledNode& node) {
    RuleFinder* const other = external.finder_for(*node.element);
    return other ? *other : finder;
  }

  void drop_unmet_queries(const StyledNode& node, std::vector<MatchedBlock>& blocks) {
    const ValueContext values{.environment = environment, .resources = &resources};
    std::erase_if(blocks, [&](const MatchedBlock& block) {
      return block.container &&
             !containers.holds(*block.container, node, {values, rules->registered_properties});
    });
  }

  StyleBuilder builder(const Style* parent, const Style* root, Style& style) {
    const ValueContext context{
        .environment = environment, .parent = parent, .root = root, .resources = &resources};
    return {context, rules->registered_properties, style};
  }

  void choose_keyframes() {
    const auto strength = [&](const KeyframesRule& rule) {
      return std::pair(finder.rank_of(rule.enclosure.layer), !rule.is_prefixed);
    };
    keyframes.clear();
    for (const KeyframesRule& rule : rules->keyframes) {
      if (!rule.enclosure.applies()) continue;
      const KeyframesRule*& chosen = keyframes[rule.name];
      if (!chosen || strength(rule) >= strength(*chosen)) chosen = &rule;
    }
  }

  // The definitions in those of `all` that apply, by layer and then in source order.
  template <typename Rule, typename Definition>
  std::vector<Definition> in_force(const std::vector<Rule>& all,
                                   Definition Rule::*definition) const {
    std::multimap<int, const Rule*> by_layer;
    for (const Rule& rule : all) {
      if (rule.enclosure.applies()) by_layer.emplace(finder.rank_of(rule.enclosure.layer), &rule);
    }
    std::vector<Definition> definitions;
    definitions.reserve(by_layer.size());
    for (const auto& [rank, rule] : by_layer) definitions.push_back(rule->*definition);
    return definitions;
  }

  const dom::Document& document;
  dom::Resources& resources;
  Environment environment;
  DeclarationParser parser;
  std::unique_ptr<RuleSet> rules;
  RuleFinder finder;
  AttributeStyles attributes;
  ExternalDocuments external;
  QueryContainers containers;

  std::unordered_map<std::string_view, const KeyframesRule*> keyframes;
  std::vector<FontFace> font_faces;
  std::vector<TextRule> text_rules;
  std::deque<DeclarationBlock> override_blocks;
  std::unordered_map<const StyledNode*, const DeclarationBlock*> overrides;
  Replacements<DeclarationBlock> replaced_blocks;
  Replacements<Keyframes> replaced_keyframes;
  std::unordered_map<std::uint64_t, MatchedDeclarations> matches;
  std::map<std::pair<const MatchedDeclarations*, ElementFacts>, MatchedDeclarations>
      matches_with_facts;
  std::set<std::string> attributes_read;  // By attr(), in lower case.
  StyleCache styles;
  std::optional<InvalidationMap> invalidation;  // Most pages never change, and need none.
};

Cascade::Cascade(const dom::Document& document, dom::Resources& resources,
                 const Environment& environment, std::string_view extra_css)
    : state_(std::make_unique<State>(document, resources, extra_css)) {
  set_environment(environment);
}

Cascade::~Cascade() = default;

std::vector<std::unique_ptr<StyledNode>> Cascade::build_tree() const {
  return build_styled_tree(state_->document, state_->finder, state_->attributes, state_->external,
                           state_->resources);
}

bool Cascade::could_have(const StyledNode& owner, Pseudo pseudo) const {
  return could_have_pseudo_element(owner, pseudo, state_->finder, state_->attributes);
}

const MatchedDeclarations* Cascade::match(const StyledNode& node,
                                          const dom::Interaction& interaction) {
  const std::vector<MatchedBlock> blocks = state_->blocks_of(node, interaction);
  return state_->intern(blocks, node);
}

const MatchedDeclarations* Cascade::match_starting_style(const StyledNode& node,
                                                         const dom::Interaction& interaction) {
  if (!state_->rules->has_starting_styles) return nullptr;
  const std::vector<MatchedBlock> blocks = state_->starting_blocks_of(node, interaction);
  if (std::ranges::none_of(blocks, &MatchedBlock::is_starting_style)) return nullptr;
  return state_->intern(blocks, node);
}

bool Cascade::depends_on_interaction(const StyledNode& node) const {
  return !node.is_text() && state_->finder_for(node).depends_on_interaction(node);
}

bool Cascade::has_important(const MatchedDeclarations& matched, PropertyId id) const {
  return matched.important[static_cast<std::size_t>(id)];
}

bool Cascade::may_say_inherit(const MatchedDeclarations& matched) const {
  return matched.may_say_inherit;
}

std::span<const PropertyId> Cascade::explicitly_inherited(
    const MatchedDeclarations& matched) const {
  return matched.explicitly_inherited;
}

std::shared_ptr<const Style> Cascade::compute(const StyledNode& node,
                                              const MatchedDeclarations& matched,
                                              const std::shared_ptr<const Style>& parent,
                                              const Style* root, const Style* animated,
                                              std::span<const PropertyId> overridden) {
  if (!parent) root = nullptr;
  const Style& root_style = root ? *root : Style::initial();
  const StyleCache::Key key{&matched,
                            parent ? serial_for(node, matched, *parent) : 0,
                            traits_of(node, parent.get()),
                            root_style.font_size.px / root_style.effective_zoom,
                            root_style.line_height,
                            state_->containers.size_of(node)};
  if (auto shared = animated ? nullptr : state_->styles.find(key)) return shared;

  // Built in place, since a Style is dear to copy.
  const std::shared_ptr<Style> style(
      new Style(Style::inheriting_from(parent ? *parent : Style::initial())));
  state_->builder(parent.get(), root, *style).build(matched, key.traits, animated, overridden);
  state_->containers.note_style(*style);
  if (key.container_size.width) style->container_size.width = key.container_size.width;
  if (key.container_size.height) style->container_size.height = key.container_size.height;
  adjust_style(key.traits, matched, parent.get(), *style);
  if (parent && style->hands_down_same_as(*parent)) {
    style->inherited_serial.share_with(parent->inherited_serial);
  }
  if (!animated) state_->styles.add(key, style);
  return style;
}

void Cascade::apply(const Declaration& declaration, const Style* parent, const Style* root,
                    Style& style) {
  state_->builder(parent, root, style).add(declaration);
}

std::optional<Declaration> Cascade::presentation_attribute(const dom::Element& element,
                                                           std::string_view name,
                                                           std::string_view value) const {
  // An animation may name the transform of a gradient or pattern by the property's name too.
  const auto property = name == "transform" ? name : svg_property_of(element, name);
  if (!property) return std::nullopt;
  const DeclarationBlock& block = state_->attributes.hint_block(element, *property, value);
  if (block.empty() || !block.front().valid) return std::nullopt;
  return block.front();
}

const RuleSet& Cascade::rules() const { return *state_->rules; }

QueryContainers& Cascade::containers() { return state_->containers; }

const Keyframes* Cascade::keyframes(std::string_view name) const {
  const auto found = state_->keyframes.find(name);
  if (found == state_->keyframes.end()) return nullptr;
  return state_->replaced_keyframes.use(&found->second->keyframes);
}

const Environment& Cascade::environment() const { return state_->environment; }

const std::vector<FontFace>& Cascade::font_faces() const { return state_->font_faces; }
const std::vector<TextRule>& Cascade::text_rules() const { return state_->text_rules; }

const RegisteredProperties& Cascade::registered_properties() const {
  return state_->rules->registered_properties;
}

std::vector<DeclarationMatch> Cascade::declarations_of(const StyledNode& node, PropertyId id,
                                                       const dom::Interaction& interaction) const {
  std::vector<DeclarationMatch> found;
  if (node.is_text()) return found;
  const bool is_in_page = !state_->external.finder_for(*node.element);
  for (const auto& [declaration, block] : in_cascade_order(state_->blocks_of(node, interaction))) {
    if (!declaration->sets(id) || !lets_through(block.link_filter, id)) continue;
    const bool is_in_rule = block.is_in_rule();
    found.push_back(
        {.declaration = declaration,
         .selector = serialize(block.selector_text),
         .from_default_sheet = block.origin == Origin::DefaultSheet,
         .is_valid = is_valid_for(*declaration, node.element->ns),
         .where = is_in_rule ? declaration->where : state_->document.location_of(*node.element),
         .rule = is_in_rule && is_in_page ? std::optional(block.order) : std::nullopt});
  }
  return found;
}

bool Cascade::set_environment(const Environment& environment) {
  state_->environment = environment;
  state_->styles.clear();
  state_->environment.page_schemes = state_->rules->page_schemes;
  const bool page_has_changed = test_media(*state_->rules, environment);
  const bool others_have_changed = state_->external.test_media_again();
  state_->choose_keyframes();
  state_->font_faces = state_->in_force(state_->rules->font_faces, &FontFaceRule::face);
  state_->text_rules = state_->in_force(state_->rules->text_rules, &EnclosedTextRule::rule);
  return page_has_changed || others_have_changed;
}

std::vector<Invalidation> Cascade::hover_changed(const dom::Interaction& before,
                                                 const dom::Interaction& after) {
  if (!state_->invalidation) state_->invalidation.emplace(*state_->rules);
  return state_->invalidation->hover_changed(state_->document, before, after);
}

InvalidationScope Cascade::attribute_changed(const AttributeChange& change) {
  state_->finder.forget_matches();
  if (!state_->invalidation) state_->invalidation.emplace(*state_->rules);
  const bool is_read = state_->attributes_read.contains(ascii_lower(change.name));
  return std::max(state_->invalidation->scope_of(change),
                  is_read ? InvalidationScope::Element : InvalidationScope::Nothing);
}

void Cascade::replace(const DeclarationBlock& original,
                      std::optional<DeclarationBlock> replacement) {
  state_->replaced_blocks.set(original, std::move(replacement));
}

void Cascade::replace(const Keyframes& original, std::optional<Keyframes> replacement) {
  state_->replaced_keyframes.set(original, std::move(replacement));
}

void Cascade::set_override(const StyledNode& node, std::string_view declarations) {
  state_->overrides.erase(&node);
  if (declarations.empty()) return;
  state_->overrides[&node] = &state_->override_blocks.emplace_back(
      state_->attributes.style_block(*node.element, declarations));
}

}  // namespace askew::css
