#include "browser/regression/causes/style_changes.h"

#include <algorithm>
#include <deque>
#include <set>

#include "browser/page/page.h"

namespace askew::browser {
namespace {

using TreeNode = RecordTree::Node;
using DeclarationSource = RecordedDeclaration::Source;

// Past this many tokens, a shorthand is quoted whole rather than searched for a longhand's part.
constexpr std::size_t kLongestSearchedShorthand = 32;

bool has_same_effect(const RecordedDeclaration* a, const RecordedDeclaration* b) {
  if (!a || !b) return a == b;
  return a->name == b->name && a->final_value() == b->final_value();
}

// For each property, the declaration that gives its value. `flow` decides the logical sides.
std::vector<const RecordedDeclaration*> winners_of(const RecordTree& tree, const TreeNode& node,
                                                   const css::Style& flow) {
  std::vector<const RecordedDeclaration*> winners(css::all_properties().size());
  for (const std::uint32_t index : tree.style_of(node)) {
    const RecordedDeclaration& declaration = tree.record.declarations[index];
    const css::Declarable* const declarable = css::find_declarable(declaration.name);
    if (!declarable) continue;
    for (const css::PropertyId id : declarable->physical_for(flow).longhands) {
      winners[static_cast<std::size_t>(id)] = &declaration;
    }
  }
  return winners;
}

struct Definition {
  const TreeNode* node = nullptr;
  const RecordedDeclaration* declaration = nullptr;
};

// Where `node` has its value of a custom property from.
Definition find_definition(const RecordTree& tree, const TreeNode* node, std::string_view name) {
  for (; node; node = node->parent) {
    for (const std::uint32_t index : tree.style_of(*node)) {
      const RecordedDeclaration& declaration = tree.record.declarations[index];
      if (declaration.name == name) return {node, &declaration};
    }
  }
  return {};
}

void collect_variable_names(css::Tokens tokens, std::vector<std::string>& names) {
  for (const css::Token& token : tokens) {
    if (token.is_function("var")) names.push_back(css::TokenStream(token.contents).peek().text);
    collect_variable_names(token.contents, names);
  }
}

// One element in both records.
class ElementStyles {
 public:
  ElementStyles(Page& page, const RecordTree& before, const RecordTree& after, const NodePair& pair,
                const LiveRecord& live)
      : page_(page),
        before_(before),
        after_(after),
        pair_(pair),
        live_(live),
        node_(*live.nodes[pair.after->index]),
        parent_(node_.parent ? &node_.parent->style() : nullptr),
        root_(&page.styles().root().style()) {}

  std::vector<StyleChange> changes() {
    std::vector<StyleChange> found;
    const auto old_winners = winners_of(before_, *pair_.before, node_.style());
    const auto new_winners = winners_of(after_, *pair_.after, node_.style());
    for (const css::Property& property : css::all_properties()) {
      const RecordedDeclaration* const was = old_winners[static_cast<std::size_t>(property.id)];
      const RecordedDeclaration* const now = new_winners[static_cast<std::size_t>(property.id)];
      if (has_same_effect(was, now)) continue;
      if (property.equal(computed(was, property), computed(now, property))) continue;

      const bool is_same_text = was && now && was->name == now->name && was->value == now->value;
      std::optional<StyleChange> change = is_same_text ? changed_variable(*now) : std::nullopt;
      if (!change) change = changed_declaration(property, was, now);
      change->restart = property.restart;
      merge(std::move(*change), found);
    }
    add_keyframe_changes(found);
    return found;
  }

 private:
  // If other animations run, `animation-name` is the cause.
  void add_keyframe_changes(std::vector<StyleChange>& found) const {
    const auto names_animations = [](const StyleChange& change) {
      return change.cause.property.starts_with("animation");
    };
    if (std::ranges::any_of(found, names_animations)) return;
    std::map<std::string_view, std::pair<const RecordedDeclaration*, const RecordedDeclaration*>>
        frames;
    for (const std::uint32_t index : before_.style_of(*pair_.before)) {
      const RecordedDeclaration& declaration = before_.record.declarations[index];
      if (declaration.is_in_keyframe()) frames[declaration.name].first = &declaration;
    }
    for (const std::uint32_t index : after_.style_of(*pair_.after)) {
      const RecordedDeclaration& declaration = after_.record.declarations[index];
      if (declaration.is_in_keyframe()) frames[declaration.name].second = &declaration;
    }
    for (const auto& [name, declarations] : frames) {
      const auto [was, now] = declarations;
      if (has_same_effect(was, now)) continue;
      found.push_back(placed({Cause::Kind::Declaration, pair_.after->element->label,
                              std::string(name.substr(name.rfind(' ') + 1)),
                              was ? was->value : "unset", now ? now->value : "unset"},
                             was, {pair_.after, now}));
      found.back().restart = css::Restart::Layout;
    }
  }

  static void merge(StyleChange change, std::vector<StyleChange>& changes) {
    const auto same = std::ranges::find(changes, change.cause.identity,
                                        [](const StyleChange& c) { return c.cause.identity; });
    if (same == changes.end()) return changes.push_back(std::move(change));
    same->restart = std::max(same->restart, change.restart);
    if (change.cause.property == same->cause.property) return;
    same->cause.more_properties.push_back(std::move(change.cause.property));
  }

  // A style in which `property` has the value that `declaration`, or the lack of one, gives it.
  const css::Style& computed(const RecordedDeclaration* declaration,
                             const css::Property& property) {
    if (!declaration) {
      const bool inherits = parent_ && property.inheritance == css::Inheritance::Inherited;
      return inherits ? *parent_ : css::Style::initial();
    }
    const auto [entry, is_new] = computed_.try_emplace(declaration, node_.style());
    if (is_new) {
      apply(declaration->name, declaration->final_value(), declaration->syntax, entry->second);
    }
    return entry->second;
  }

  void apply(const std::string& name, std::string_view value, css::ValueSyntax syntax,
             css::Style& style) const {
    css::Declaration declaration;
    declaration.name = name;
    declaration.declarable = css::find_declarable(name);
    declaration.value = css::tokenize(value);
    declaration.syntax = syntax;
    declaration.base = std::make_shared<std::string>(page_.document().base);
    if (declaration.declarable) page_.styles().cascade().apply(declaration, parent_, root_, style);
  }

  // The part of the declaration's value that gives `property`: "3px" of "padding: 0 0 3px".
  std::string longhand_value(const RecordedDeclaration& declaration,
                             const css::Property& property) {
    const css::Style& wanted = computed(&declaration, property);
    css::Style trial = node_.style();
    const auto gives_wanted = [&](const std::string& value) {
      const std::vector<css::Token> tokens = css::tokenize(value);
      css::TokenStream in(tokens);
      const css::ValueContext context{.syntax = declaration.syntax};
      if (!property.read(in, context, trial) || !in.at_end()) return false;
      apply(std::string(property.name), value, declaration.syntax, trial);
      return property.equal(trial, wanted);
    };
    const auto with_unit = [&](const std::string& value) {
      return value == "0" && gives_wanted("0px") ? "0px" : value;
    };

    const std::vector<css::Token> tokens = css::tokenize(declaration.final_value());
    if (declaration.name == property.name) return with_unit(declaration.final_value());
    if (tokens.size() > kLongestSearchedShorthand) return declaration.final_value();
    for (std::size_t length = 1; length <= tokens.size(); ++length) {
      for (std::size_t start = 0; start + length <= tokens.size(); ++start) {
        const std::string part = css::serialize(css::Tokens(tokens).subspan(start, length));
        if (gives_wanted(part)) return with_unit(part);
      }
    }
    const std::string initial(property.initial);
    return gives_wanted(initial) ? with_unit(initial) : declaration.final_value();
  }

  // What `node` declares, or else inherits, or else has at first.
  std::string value_in(const RecordTree& tree, const TreeNode* node,
                       const css::Property& property) {
    const bool inherits = property.inheritance == css::Inheritance::Inherited;
    for (; node; node = inherits ? node->parent : nullptr) {
      const auto* const winner =
          winners_of(tree, *node, node_.style())[static_cast<std::size_t>(property.id)];
      if (winner && winner->value != "inherit") return longhand_value(*winner, property);
    }
    return longhand_value(initial_values_.emplace_back(RecordedDeclaration{
                              std::string(property.name), std::string(property.initial)}),
                          property);
  }

  StyleChange changed_declaration(const css::Property& property, const RecordedDeclaration* was,
                                  const RecordedDeclaration* now) {
    return placed(
        {Cause::Kind::Declaration, pair_.after->element->label, std::string(property.name),
         value_in(before_, pair_.before, property), value_in(after_, pair_.after, property)},
        was, {pair_.after, now});
  }

  // The custom property that `user` depends on and whose own text has changed, breadth first.
  std::optional<StyleChange> changed_variable(const RecordedDeclaration& user) const {
    std::vector<std::string> names;
    collect_variable_names(css::tokenize(user.value), names);
    std::set<std::string> seen;
    for (std::size_t i = 0; i < names.size(); ++i) {
      const std::string name = names[i];
      if (!seen.insert(name).second) continue;
      const Definition was = find_definition(before_, pair_.before, name);
      const Definition now = find_definition(after_, pair_.after, name);
      if (has_same_effect(was.declaration, now.declaration)) {
        if (now.declaration) collect_variable_names(css::tokenize(now.declaration->value), names);
        continue;
      }
      const auto value = [](const Definition& of) {
        return of.node ? of.declaration->value : "unset";
      };
      const std::string& label = (now.node ? now.node : was.node)->element->label;
      return placed({Cause::Kind::CustomProperty, label, name, value(was), value(now)},
                    was.declaration, now);
    }
    return std::nullopt;
  }

  // Fills in where the cause lies, and so which edit it is.
  StyleChange placed(Cause cause, const RecordedDeclaration* was, const Definition& now) const {
    const bool is_set =
        now.declaration && now.declaration->source != DeclarationSource::DefaultSheet;
    const RecordedDeclaration* const blamed = is_set || !was ? now.declaration : was;
    if (!is_set) {
      cause.was_where = blamed->where;
    } else if (blamed->source == DeclarationSource::Rule) {
      cause.where = blamed->where;
    } else {
      cause.where = live_.location_of(now.node->index);
    }
    // A template may have put one rule on another line of each page.
    const bool is_in_page = blamed->where.file.empty() || blamed->where.file == live_.page_name;
    cause.identity = (is_set ? "+" : "-") + blamed->name + ":" + blamed->value + "@" +
                     (is_in_page ? "" : blamed->where.to_string());
    const bool is_edit = was && now.declaration && was->source == now.declaration->source &&
                         was->where == now.declaration->where && was->name == now.declaration->name;
    return {.cause = std::move(cause), .is_edit = is_edit};
  }

  Page& page_;
  const RecordTree& before_;
  const RecordTree& after_;
  NodePair pair_;
  const LiveRecord& live_;
  const css::StyledNode& node_;
  const css::Style* parent_;
  const css::Style* root_;
  std::deque<RecordedDeclaration> initial_values_;  // They keep their addresses, for `computed_`.
  std::map<const RecordedDeclaration*, css::Style> computed_;
};

}  // namespace

StyleComparer::StyleComparer(Page& page, const RecordTree& before, const RecordTree& after,
                             const LiveRecord& live)
    : page_(page), before_(before), after_(after), live_(live) {}

const std::vector<StyleChange>& StyleComparer::changes(const NodePair& pair) {
  const auto [entry, is_new] =
      known_.try_emplace({pair.before->element->style, pair.after->element->style,
                          &live_.nodes[pair.after->index]->style()});
  if (is_new) entry->second = ElementStyles(page_, before_, after_, pair, live_).changes();
  return entry->second;
}

}  // namespace askew::browser
