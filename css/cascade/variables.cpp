#include "css/cascade/variables.h"

#include <algorithm>
#include <unordered_map>

#include "base/limits.h"
#include "css/cascade/conditions.h"
#include "css/cascade/style_query.h"
#include "css/style.h"
#include "css/values/grammar.h"

namespace askew::css {
namespace {

using TokenList = std::vector<Token>;

// Following a reference recurses, so a longer chain of them is invalid.
constexpr std::size_t kDeepestRecursion = 2000;
// What all the custom properties of one element may expand to.
constexpr std::size_t kTokensPerElement = 4 * limits::kVariableTokens.value;

bool is_reference(const Token& token) {
  return token.is_function("var") || token.is_function("env") || token.is_function("if") ||
         reads_element(token);
}

// The tokens before the first of `type`, which are taken from `tokens` along with it.
Tokens take_up_to(Tokens& tokens, Token::Type type) {
  const auto end = std::ranges::find(tokens, type, &Token::type);
  const Tokens before(tokens.begin(), end);
  tokens = Tokens(end == tokens.end() ? end : end + 1, tokens.end());
  return before;
}

CustomValue find_in(const CustomProperties* properties, std::string_view name) {
  return properties ? properties->find(name) : nullptr;
}

// https://drafts.csswg.org/css-env-1/#safe-area-insets
CustomValue environment_variable(std::string_view name) {
  if (!name.starts_with("safe-area-inset-")) return nullptr;
  return std::make_shared<const TokenList>(tokenize("0px"));
}

// Expands one value. `Lookup` gives a custom property's value from its name and the depth so far.
template <typename Lookup>
class Substitution {
 public:
  Substitution(Lookup lookup, const SubstitutionContext& context)
      : lookup_(lookup), context_(context) {}

  std::optional<TokenList> expand(Tokens tokens, std::size_t depth = 0) {
    TokenList result;
    if (!append(tokens, depth, result)) return std::nullopt;
    return result;
  }

 private:
  bool append(Tokens tokens, std::size_t depth, TokenList& result) {
    return std::ranges::all_of(tokens, [&](const Token& token) {
      if (is_reference(token)) return append_reference(token, depth, result);
      result.push_back(
          {token.type, token.is_integer, token.has_sign, token.line, token.number, token.text});
      return append(token.contents, depth + 1, result.back().contents);
    });
  }

  bool append_reference(const Token& reference, std::size_t depth, TokenList& result) {
    if (reference.is_function("if")) return append_branch(reference.contents, depth + 1, result);
    if (reads_element(reference)) return append_fact(reference, depth + 1, result);
    TokenStream in(reference.contents);
    const std::string& name = in.next().text;
    const CustomValue value =
        reference.is_function("var") ? lookup_(name, depth) : environment_variable(name);
    if (!value) return in.take_comma() && append(trimmed(in.rest()), depth + 1, result);

    const TokenExtent extent = measure(*value);
    tokens_ += extent.tokens;
    if (tokens_ > limits::kVariableTokens.value) return false;
    if (depth + extent.depth > limits::kCssDepth.value) return false;
    result.insert(result.end(), value->begin(), value->end());
    return true;
  }

  bool append_fact(const Token& function, std::size_t depth, TokenList& result) {
    if (!context_.facts) {
      warn(context_.values, function.text + "() is not supported in keyframes and conditions");
      return false;
    }
    if (const auto value = fact_value(function, *context_.facts, context_.values)) {
      // An attribute may itself refer to variables, and to attributes.
      const TokenExtent extent = measure(*value);
      tokens_ += extent.tokens;
      return tokens_ <= limits::kVariableTokens.value &&
             depth + extent.depth <= limits::kCssDepth.value && append(*value, depth, result);
    }
    Tokens fallback = function.contents;
    const bool has_fallback =
        take_up_to(fallback, Token::Type::Comma).size() < function.contents.size();
    return has_fallback && append(trimmed(fallback), depth, result);
  }

  // https://drafts.csswg.org/css-values-5/#if-notation
  bool append_branch(Tokens branches, std::size_t depth, TokenList& result) {
    while (!branches.empty()) {
      Tokens value = take_up_to(branches, Token::Type::Semicolon);
      const Tokens condition = trimmed(take_up_to(value, Token::Type::Colon));
      const auto test = [&](const Token& operand) { return test_operand(operand, depth); };
      const bool is_else = condition.size() == 1 && condition.front().is_ident("else");
      if (is_else || evaluate_boolean(condition, test) == Truth::True) {
        return append(trimmed(value), depth, result);
      }
    }
    return true;
  }

  Truth test_operand(const Token& operand, std::size_t depth) {
    if (operand.is_function("supports")) {
      return truth(supports_condition_or_declaration(operand.contents));
    }
    if (operand.is_function("media")) {
      // A resize must style this element again, as it does one with viewport units.
      if (bool* measures_viewport = context_.values.measures_viewport) *measures_viewport = true;
      const Token query{.type = Token::Type::Parentheses, .contents = operand.contents};
      return truth(media_matches(Tokens(&query, 1), context_.values.environment));
    }
    if (!operand.is_function("style")) return Truth::Unknown;
    return test_style_query(operand.contents,
                            {[&](const std::string& name) { return lookup_(name, depth); },
                             [&](Tokens value) { return expand(value, depth + 1); },
                             context_.registered, context_.values});
  }

  Lookup lookup_;
  const SubstitutionContext& context_;
  std::size_t tokens_ = 0;
};

// Computes one element's custom properties, each when it is first needed.
class Resolver {
 public:
  Resolver(std::span<const Declaration* const> declarations, const CustomProperties* inherited,
           const SubstitutionContext& context)
      : inherited_(inherited), context_(context) {
    for (const Declaration* declaration : declarations) {
      pending_.emplace(declaration->name, Pending{declaration});
    }
  }

  CustomValue resolve(const std::string& name, std::size_t depth) {
    if (const auto known = values_.find(name); known != values_.end()) return known->second;
    const auto found = pending_.find(name);
    if (found == pending_.end()) return find_in(inherited_, name);
    Pending& pending = found->second;
    if (pending.is_started) {
      mark_cycle(pending);
      return nullptr;
    }
    if (depth > kDeepestRecursion) return nullptr;

    pending.is_started = true;
    stack_.push_back(&pending);
    CustomValue value = compute(pending, depth);
    stack_.pop_back();
    return values_[name] = std::move(value);
  }

  CustomProperties::Values take_values() { return std::move(values_); }

 private:
  struct Pending {
    const Declaration* declaration;
    bool is_started = false;
    bool is_in_cycle = false;
  };

  // https://drafts.csswg.org/css-variables-1/#cycles
  void mark_cycle(const Pending& first) {
    for (auto member = stack_.rbegin(); member != stack_.rend(); ++member) {
      (*member)->is_in_cycle = true;
      if (*member == &first) break;
    }
  }

  std::optional<TokenList> expand(const Declaration& declaration, std::size_t depth) {
    if (!declaration.has_variables) return declaration.value;
    const auto lookup = [&](const std::string& name, std::size_t nesting) {
      return resolve(name, depth + nesting + 1);
    };
    std::optional<TokenList> tokens = Substitution(lookup, context_).expand(declaration.value);
    if (tokens) tokens_ += measure(*tokens).tokens;
    if (tokens_ > kTokensPerElement) return std::nullopt;
    return tokens;
  }

  CustomValue compute(const Pending& pending, std::size_t depth) {
    const std::string& name = pending.declaration->name;
    const auto found = context_.registered.find(name);
    const Style* const parent = context_.values.parent;
    const RegisteredProperty* registration =
        found == context_.registered.end() ? nullptr : &found->second;

    std::optional<TokenList> tokens = expand(*pending.declaration, depth);
    if (pending.is_in_cycle) tokens.reset();
    if (!tokens) return registration ? find_in(inherited_, name) : nullptr;
    switch (wide_keyword(*tokens)) {
      case WideKeyword::None: break;
      case WideKeyword::Initial: return registration ? registration->initial : nullptr;
      case WideKeyword::Inherit:
        return find_in(parent ? parent->custom_properties.get() : inherited_, name);
      default: return find_in(inherited_, name);
    }
    if (!registration) return std::make_shared<const TokenList>(std::move(*tokens));
    const CustomValue computed = registration->compute(*tokens, context_.values);
    return computed ? computed : find_in(inherited_, name);
  }

  const CustomProperties* inherited_;
  const SubstitutionContext& context_;
  std::unordered_map<std::string_view, Pending> pending_;
  std::vector<Pending*> stack_;
  CustomProperties::Values values_;
  std::size_t tokens_ = 0;
};

}  // namespace

bool holds_variables(Tokens tokens) {
  return std::ranges::any_of(tokens, [](const Token& token) {
    return is_reference(token) || holds_variables(token.contents);
  });
}

TokenExtent measure(Tokens tokens) {
  constexpr std::size_t kBytesPerToken = 128;
  TokenExtent extent;
  for (const Token& token : tokens) {
    extent.tokens += 1 + token.text.size() / kBytesPerToken;
    if (token.contents.empty()) continue;
    const TokenExtent inner = measure(token.contents);
    extent.tokens += inner.tokens;
    extent.depth = std::max(extent.depth, inner.depth + 1);
  }
  return extent;
}

std::optional<TokenList> substitute_variables(Tokens tokens, const CustomProperties* properties,
                                              const SubstitutionContext& context) {
  const auto lookup = [&](const std::string& name, std::size_t /*depth*/) {
    return find_in(properties, name);
  };
  return Substitution(lookup, context).expand(tokens);
}

std::optional<TokenList> substitute_variables(Tokens tokens, const CustomProperties* properties) {
  return substitute_variables(tokens, properties, {ValueContext(), RegisteredProperties()});
}

std::shared_ptr<const CustomProperties> inherit_custom_properties(
    const Style* parent, const RegisteredProperties& registered) {
  std::shared_ptr<const CustomProperties> inherited = parent ? parent->custom_properties : nullptr;
  CustomProperties::Values resets;
  for (const auto& [name, property] : registered) {
    if ((!parent || !property.inherits) && find_in(inherited.get(), name) != property.initial) {
      resets.emplace(name, property.initial);
    }
  }
  if (resets.empty()) return inherited;
  return std::make_shared<const CustomProperties>(std::move(resets), std::move(inherited));
}

std::shared_ptr<const CustomProperties> compute_custom_properties(
    std::span<const Declaration* const> declarations,
    const std::shared_ptr<const CustomProperties>& inherited, const SubstitutionContext& context) {
  if (declarations.empty()) return inherited;
  Resolver resolver(declarations, inherited.get(), context);
  for (const Declaration* declaration : declarations) resolver.resolve(declaration->name, 0);
  return std::make_shared<const CustomProperties>(resolver.take_values(), inherited);
}

}  // namespace askew::css
