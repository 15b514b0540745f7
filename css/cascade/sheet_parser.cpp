#include "css/cascade/sheet_parser.h"

#include <algorithm>

#include "base/content_cache.h"
#include "base/limits.h"
#include "base/word_list.h"
#include "css/cascade/at_rules.h"
#include "css/cascade/conditions.h"
#include "css/cascade/query_containers.h"
#include "css/cascade/text_at_rules.h"
#include "dom/resources.h"

namespace askew::css {
namespace {

constexpr WordList kKnownAtRules{
    "import namespace media supports container scope layer font-face font-feature-values "
    "font-palette-values "
    "counter-style keyframes property starting-style"};
// They change nothing on a screen, or only through a property or function that gives a warning.
constexpr WordList kIgnoredAtRules{"charset page view-transition position-try function"};

bool read_namespace(Tokens prelude, NamespacePrefixes& namespaces) {
  TokenStream in(prelude);
  const std::string prefix = in.peek().type == Token::Type::Ident ? in.next().text : "";
  const std::optional<std::string_view> url = url_text(in.next());
  if (!url || !in.at_end()) return false;
  namespaces[prefix] = dom::namespace_for(*url);
  return true;
}

void note_undrawn_rules(const SelectorList& list, const Enclosure& enclosure,
                        const SourceLocation& where, RuleSet& rules) {
  for (const Selector& selector : list.selectors) {
    if (selector.undrawn_pseudo_element.empty()) continue;
    SelectorList owners{.selectors = {selector}};
    owners.selectors.front().compounds.back().parts.pop_back();
    rules.undrawn_rules.push_back({selector.undrawn_pseudo_element,
                                   std::make_shared<SelectorList>(std::move(owners)), enclosure,
                                   where});
  }
}

std::shared_ptr<const SelectorList> parse_scope_boundary(const Token& parentheses,
                                                         const SelectorContext& context) {
  if (parentheses.type != Token::Type::Parentheses) return nullptr;
  std::shared_ptr<const SelectorList> list = parse_selectors(parentheses.contents, context);
  const auto is_pseudo_element = [](const Selector& selector) {
    return selector.pseudo != Pseudo::None;
  };
  return list && std::ranges::none_of(list->selectors, is_pseudo_element) ? list : nullptr;
}

// What the declarations directly inside @scope apply to.
std::shared_ptr<const SelectorList> scoping_root_selector() {
  return parse_selectors(tokenize("&"), {.is_scoped = true});
}

std::string_view folder_of(std::string_view path) { return path.substr(0, path.rfind('/') + 1); }

}  // namespace

SelectorContext SheetParser::Scope::selector_context() const {
  return {
      .namespaces = namespaces, .parent = selectors, .is_scoped = enclosure.scope && !selectors};
}

SheetParser::SheetParser(const dom::Document& document, dom::Resources& resources,
                         DeclarationParser& declarations, RuleSet& rules)
    : document_(document), resources_(resources), declarations_(declarations), rules_(rules) {}

void SheetParser::add_text(std::string_view text, const CssSource& source, int first_line,
                           std::string_view media) {
  const Enclosure enclosure = within_media(keep_tokens(media, source.file, first_line), {});
  read_sheet(keep_sheet(text, source, first_line), source, enclosure);
}

void SheetParser::add_link(std::string_view href, const CssSource& from, int line,
                           std::string_view media) {
  read_file(href, from, line, within_media(keep_tokens(media, from.file, line), {}));
}

Tokens SheetParser::keep_tokens(std::string_view media, std::string_view file, int first_line) {
  return rules_.media_texts.emplace_back(tokenize(media, file, first_line));
}

ParsedSheet& SheetParser::keep_sheet(std::string_view text, const CssSource& source,
                                     int first_line) {
  const auto parse = [&] {
    return std::make_shared<ParsedSheet>(ParsedSheet{tokenize(text, source.file, first_line)});
  };
  // A <style> belongs to one page.
  if (!source.is_trusted && source.file == document_.file) {
    return *rules_.sheets.emplace_back(parse());
  }

  // Its declarations record these. The default sheet's have no URL, so its base does not count.
  const auto key = ContentCache::key_for<ParsedSheet>(
      text, source.file + '\0' + (source.is_trusted ? "" : *source.base) + '\0' +
                std::to_string(static_cast<int>(source.syntax)));
  std::shared_ptr<ParsedSheet> sheet = resources_.cache().find<ParsedSheet>(key);
  if (!sheet) {
    constexpr std::size_t kUsualGrowth = 64;
    sheet = parse();
    resources_.cache().keep(key, sheet, text.size() * kUsualGrowth);
  } else if (std::ranges::count(rules_.sheets, sheet) > 0) {
    sheet =
        parse();  // Rules are told apart by their blocks' addresses, so one linked twice is two.
  }
  return *rules_.sheets.emplace_back(std::move(sheet));
}

Enclosure SheetParser::within_media(Tokens queries, Enclosure outer) {
  if (queries.empty()) return outer;
  outer.media = &rules_.media.emplace_back(MediaCondition{queries, outer.media});
  return outer;
}

// A sheet beside the page is named in the way that the page is.
std::string SheetParser::display_name(const dom::Url& url) const {
  if (url.kind != dom::Url::Kind::File) return document_.file;
  const std::string_view folder = folder_of(document_.base);
  const std::string_view named_folder = folder_of(document_.file);
  if (!url.location.starts_with(folder) || !document_.base.ends_with(document_.file)) {
    return url.location;
  }
  return std::string(named_folder) + url.location.substr(folder.size());
}

void SheetParser::warn(const Scope& scope, int line, const std::string& message) {
  resources_.warnings().add({scope.source->file, line}, message);
}

void SheetParser::read_sheet(ParsedSheet& sheet, const CssSource& source, Enclosure enclosure) {
  NamespacePrefixes namespaces;
  const Scope scope{&sheet, &source, &namespaces, enclosure};
  bool is_at_start = true;  // Where @import and @namespace must stand.
  for (const RawRule& rule : parse_rules(sheet.tokens)) {
    if (is_at_start && !rule.has_block) {
      if (rule.at_name == "import" && read_import(rule, scope)) continue;
      if (rule.at_name == "namespace" && read_namespace(rule.prelude, namespaces)) continue;
    }
    is_at_start = is_at_start && !rule.has_block;
    read_rule(rule, scope);
  }
}

void SheetParser::read_file(std::string_view href, const CssSource& from, int line,
                            Enclosure enclosure) {
  const dom::Url url = resources_.resolve(href, *from.base);
  if (std::ranges::count(open_files_, url.location) > 0) return;
  limits::kImports.enforce(++files_read_, from.file);
  const auto text = resources_.style_sheet(url, document_.encoding, {from.file, line});
  if (!text) return;
  limits::kFileBytes.enforce(bytes_read_ += text->size(), from.file);

  CssSource source{display_name(url), from.base, from.syntax};
  if (url.kind == dom::Url::Kind::File) source.base = std::make_shared<std::string>(url.location);
  open_files_.push_back(url.location);
  read_sheet(keep_sheet(*text, source, 1), source, enclosure);
  open_files_.pop_back();
}

// https://drafts.csswg.org/css-cascade-5/#at-import
bool SheetParser::read_import(const RawRule& rule, const Scope& scope) {
  TokenStream in(rule.prelude);
  const std::optional<std::string_view> href = url_text(in.next());
  if (!href) return false;
  Enclosure enclosure = scope.enclosure;
  if (in.peek().is_ident("layer") || in.peek().is_function("layer")) {
    const auto layer = rules_.layers.declare(trimmed(in.next().contents), enclosure.layer);
    if (!layer) return false;
    enclosure.layer = *layer;
  }
  if (!in.peek().is_function("supports") || supports_condition_or_declaration(in.next().contents)) {
    read_file(*href, *scope.source, rule.line, within_media(in.rest(), enclosure));
  }
  return true;
}

void SheetParser::read_rule(const RawRule& rule, const Scope& scope) {
  if (rule.at_name.empty()) {
    read_style_rule(rule, scope);
  } else if (!read_at_rule(rule, scope) && !has_vendor_prefix(rule.at_name) &&
             !kIgnoredAtRules.contains(rule.at_name)) {
    const char* fault = kKnownAtRules.contains(rule.at_name) ? "invalid or misplaced" : "unknown";
    warn(scope, rule.line, std::string(fault) + " rule '@" + rule.at_name + "'");
  }
}

void SheetParser::read_style_rule(const RawRule& rule, Scope scope) {
  const auto [known, is_new] =
      scope.sheet->selectors.try_emplace(rule.prelude.empty() ? nullptr : rule.prelude.data());
  if (is_new) known->second = parse_selectors(rule.prelude, scope.selector_context());
  scope.selectors = known->second;
  scope.selector_text = rule.prelude;
  if (scope.selectors) {
    note_undrawn_rules(*scope.selectors, scope.enclosure, {scope.source->file, rule.line}, rules_);
    read_body(rule.block, scope);
  } else if (!has_vendor_prefix(rule.prelude)) {
    warn(scope, rule.line, "invalid selector " + quote_briefly(rule.prelude));
  }
}

// Inside a style rule, each run of declarations between nested rules is a rule of its own.
// https://drafts.csswg.org/css-nesting-1/#nested-declarations-rule
void SheetParser::read_body(Tokens block, const Scope& scope) {
  if (!scope.selectors && !scope.enclosure.scope) {
    for (const RawRule& rule : parse_rules(block)) read_rule(rule, scope);
    return;
  }
  const std::vector<BlockItem> items = parse_block_contents(block);
  const auto is_rule = [](const BlockItem& item) { return std::holds_alternative<RawRule>(item); };
  for (auto start = items.begin(); start != items.end();) {
    const auto rule = std::find_if(start, items.end(), is_rule);
    if (rule != start) add_declarations({start, rule}, scope);
    if (rule == items.end()) break;
    read_rule(std::get<RawRule>(*rule), scope);
    start = rule + 1;
  }
}

void SheetParser::add_declarations(std::span<const BlockItem> run, const Scope& scope) {
  DeclarationBlock& block = scope.sheet->blocks[std::get<RawDeclaration>(run.front()).name.data()];
  if (block.empty()) {
    DeclarationBlock parsed;
    parsed.reserve(run.size());
    for (const BlockItem& item : run) {
      parsed.push_back(declarations_.parse_any(std::get<RawDeclaration>(item), *scope.source));
    }
    block = std::move(parsed);
  }
  const Origin origin = scope.source->is_trusted ? Origin::DefaultSheet : Origin::Author;
  rules_.style_rules.push_back({scope.selectors ? scope.selectors : scoping_root_selector(),
                                scope.selector_text, block, origin, scope.enclosure});
}

bool SheetParser::read_at_rule(const RawRule& rule, Scope scope) {
  if (rule.at_name == "layer") return read_layer(rule, scope);
  if (!rule.has_block) return false;
  if (rule.at_name == "container") return read_container(rule, scope);
  if (rule.at_name == "scope") return read_scope(rule, scope);
  if (rule.at_name == "media") {
    scope.enclosure = within_media(rule.prelude, scope.enclosure);
    read_body(rule.block, scope);
    return true;
  }
  if (rule.at_name == "starting-style" && rule.prelude.empty()) {
    scope.enclosure.is_starting_style = rules_.has_starting_styles = true;
    read_body(rule.block, scope);
    return true;
  }
  if (rule.at_name == "supports") {
    if (supports(rule.prelude)) read_body(rule.block, scope);
    return true;
  }
  return !scope.selectors && read_definition(rule, scope);
}

bool SheetParser::read_container(const RawRule& rule, Scope scope) {
  std::optional<std::vector<ContainerQuery>> queries = parse_container_queries(rule.prelude);
  if (!queries) return false;
  scope.enclosure.container = &rules_.containers.emplace_back(ContainerCondition{
      std::move(*queries), scope.enclosure.container, {scope.source->file, rule.line}});
  read_body(rule.block, scope);
  return true;
}

// https://drafts.csswg.org/css-cascade-6/#scope-syntax
bool SheetParser::read_scope(const RawRule& rule, Scope scope) {
  const StyleScope* const outer = scope.enclosure.scope;
  StyleScope style_scope{
      .implicit_root = owner_ && owner_->parent ? owner_->parent : &document_.root(),
      .outer = outer};
  TokenStream in(rule.prelude);
  if (in.peek().type == Token::Type::Parentheses) {
    style_scope.start = parse_scope_boundary(in.next(), scope.selector_context());
    if (!style_scope.start) return false;
  }
  if (in.take_ident("to")) {
    style_scope.end =
        parse_scope_boundary(in.next(), {.namespaces = scope.namespaces, .is_scoped = true});
    if (!style_scope.end) return false;
  }
  if (!in.at_end()) return false;
  style_scope.is_interactive = (outer && outer->is_interactive) ||
                               (style_scope.start && style_scope.start->is_interactive) ||
                               (style_scope.end && style_scope.end->is_interactive);
  scope.enclosure.scope = &rules_.scopes.emplace_back(std::move(style_scope));
  scope.selectors = nullptr;
  scope.selector_text = rule.prelude;
  read_body(rule.block, scope);
  return true;
}

bool SheetParser::read_layer(const RawRule& rule, Scope scope) {
  if (!rule.has_block) {
    return std::ranges::all_of(split_at_commas(rule.prelude), [&](Tokens name) {
      return !name.empty() && rules_.layers.declare(name, scope.enclosure.layer);
    });
  }
  const auto layer = rules_.layers.declare(rule.prelude, scope.enclosure.layer);
  if (!layer) return false;
  scope.enclosure.layer = *layer;
  read_body(rule.block, scope);
  return true;
}

bool SheetParser::read_definition(const RawRule& rule, const Scope& scope) {
  if (rule.at_name == "font-face") {
    std::optional<FontFace> face = parse_font_face(rule, *scope.source, resources_);
    if (face) rules_.font_faces.push_back({std::move(*face), scope.enclosure});
    return face.has_value();
  }
  if (std::optional<TextRule> text_rule = parse_text_rule(rule)) {
    rules_.text_rules.push_back({std::move(*text_rule), scope.enclosure});
    return true;
  }
  if (rule.at_name == "keyframes" || rule.at_name == "-webkit-keyframes") {
    const std::optional<std::string> name = parse_keyframes_name(rule.prelude);
    if (!name) return false;
    rules_.keyframes.push_back(
        {*name, parse_keyframes(rule, *scope.source, declarations_, resources_.warnings()),
         scope.enclosure, rule.at_name != "keyframes"});
    return true;
  }
  if (rule.at_name != "property" || rule.prelude.size() != 1) return false;
  const std::optional<RegisteredProperty> property = parse_property_rule(rule);
  if (!property || !is_custom_property_name(rule.prelude.front().text)) return false;
  rules_.registered_properties[rule.prelude.front().text] = *property;
  return true;
}

}  // namespace askew::css
