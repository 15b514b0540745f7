#include "browser/regression/causes/recorder.h"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "base/word_list.h"
#include "browser/devtools/editing/page_editor.h"
#include "browser/page/page.h"
#include "browser/regression/file_names.h"
#include "css/cascade/attribute_hints.h"
#include "css/cascade/matched_declarations.h"
#include "css/cascade/variables.h"

namespace askew::browser {
namespace {

// Past these, a checksum stands for the rest.
constexpr std::size_t kLongestString = 120;  // Such as a data: URL or a path's data.
constexpr std::size_t kLongestValue = 2000;
constexpr std::size_t kLongestText = 4000;

// Those that stand for declarations, such as `bgcolor`, are recorded as declarations.
constexpr WordList kDrawnHtmlAttributes{
    "alt checked class cols colspan data disabled label lang max min multiple open placeholder "
    "poster reversed rows rowspan selected size span src srcdoc srcset start type value"};

std::string abridged(std::string text, std::size_t longest) {
  if (text.size() <= longest) return text;
  const std::string checksum = std::to_string(checksum_of(text));
  std::size_t end = 0;
  while (end < longest / 2) next_code_point(text, end);
  return text.substr(0, end) + "…" + checksum;
}

void abridge_strings(std::vector<css::Token>& tokens) {
  for (css::Token& token : tokens) {
    token.text = abridged(std::move(token.text), kLongestString);
    abridge_strings(token.contents);
  }
}

// It can still be parsed, unless it has very many tokens.
std::string recorded_value(std::vector<css::Token> tokens) {
  abridge_strings(tokens);
  return abridged(css::serialize(css::trimmed(tokens)), kLongestValue);
}

std::string own_text(const css::StyledNode& node) {
  std::string text;
  for (const css::StyledNode* child : node.children) {
    for (const std::string_view word : split_at_spaces(child->text)) {
      text.append(text.empty() ? "" : " ").append(word);
    }
  }
  return text;
}

std::vector<RecordedAttribute> drawn_attributes(const dom::Element& element) {
  std::vector<RecordedAttribute> drawn;
  for (const dom::Attribute& attribute : element.attributes) {
    const std::string& name = attribute.name;
    const bool is_drawn =
        element.ns == dom::Namespace::Svg
            ? name != "style" && !name.starts_with("xmlns") && !css::svg_property_of(element, name)
            : kDrawnHtmlAttributes.contains(name);
    if (is_drawn) drawn.push_back({name, abridged(attribute.value, kLongestString)});
  }
  return drawn;
}

RecordedBox in_record_units(const Rect& rect) {
  const auto units = [](double pixels) {
    constexpr double kFurthest = 1e9;  // The difference of two such numbers fits in 32 bits.
    const double scaled = std::isnan(pixels) ? 0 : pixels * RecordedBox::kUnitsPerPixel;
    return static_cast<std::int32_t>(std::lround(std::clamp(scaled, -kFurthest, kFurthest)));
  };
  return {units(rect.x), units(rect.y), units(rect.width), units(rect.height)};
}

class Recorder {
 public:
  Recorder(Page& page, const Rect& area, const std::string& folder)
      : page_(page), area_(area), folder_(folder) {}

  std::optional<LiveRecord> record() && {
    add_element(page_.styles().root(), 0, in_record_units(area_));
    if (live_.nodes.size() > limits::kRecordedElements.value) return std::nullopt;
    live_.page_name = file_name(page_.document().file);
    add_files();
    return std::move(live_);
  }

 private:
  void add_element(const css::StyledNode& node, std::uint32_t depth, const RecordedBox& parent) {
    const bool is_hidden = node.style().display == css::Display::None;
    const bool is_pseudo = node.pseudo != css::Pseudo::None;
    if ((is_hidden && is_pseudo) || live_.nodes.size() > limits::kRecordedElements.value) return;

    Rect bounds;
    for (const transforms::Placement* placement : page_.scene().placements_of(node)) {
      bounds = bounds.empty() ? placement->client_rect() : bounds.united(placement->client_rect());
    }
    const bool has_box = bounds != Rect{};
    const RecordedBox box = has_box ? in_record_units(bounds) : RecordedBox{parent.x, parent.y};
    const std::string suffix = css::suffix_of(node.pseudo);
    RecordedElement element{depth,
                            node.element->tag + suffix,
                            node.element->label() + suffix,
                            style_index(node),
                            is_hidden,
                            {box.x - parent.x, box.y - parent.y, box.width, box.height}};
    if (!is_pseudo) element.attributes = drawn_attributes(*node.element);
    if (!is_hidden) element.text = own_text(node);
    if (element.text.size() > kLongestText || (has_box && !bounds.outset(1).intersects(area_))) {
      element.omitted_text_checksum = checksum_of(element.text);
      element.text.clear();
    }
    live_.record.elements.push_back(std::move(element));
    live_.nodes.push_back(&node);

    if (is_hidden) return;
    for (const css::StyledNode* child : node.children) {
      if (!child->is_text()) add_element(*child, depth + 1, box);
    }
  }

  std::uint32_t style_index(const css::StyledNode& node) {
    const css::MatchedDeclarations* const matched = &page_.styles().matched(node);
    const css::CustomProperties* const variables = node.style().custom_properties.get();
    const auto [known, is_new] = style_by_inputs_.try_emplace({matched, variables});
    if (!is_new) return known->second;

    RecordedStyle style;
    for (const css::Declaration* declaration : matched->custom) {
      style.push_back(declaration_index(*declaration, css::Origin::Author, ""));
    }
    for (const css::RankedDeclaration& ranked : matched->ordinary) {
      const css::Declaration& declaration = *ranked.declaration;
      std::string substituted;
      if (declaration.has_variables) {
        auto tokens = css::substitute_variables(declaration.value, variables);
        substituted = tokens ? recorded_value(std::move(*tokens)) : "";
        if (substituted.empty()) substituted = "unset";
      }
      style.push_back(declaration_index(declaration, ranked.block.origin, substituted));
    }
    add_keyframes(node.style(), style);
    std::vector<RecordedStyle>& styles = live_.record.styles;
    const auto [same, is_first] = style_by_content_.try_emplace(style, styles.size());
    if (is_first) styles.push_back(std::move(style));
    return known->second = same->second;
  }

  void add_keyframes(const css::Style& computed, RecordedStyle& style) {
    for (const std::string& animation : computed.animation_name) {
      const css::Keyframes* const keyframes = page_.styles().cascade().keyframes(animation);
      if (!keyframes) continue;
      for (const css::Keyframe& frame : keyframes->frames) {
        const std::string prefix = "@" + animation + " " + format_number(frame.offset * 100) + "% ";
        for (const css::Declaration& declaration : frame.declarations) {
          style.push_back(declaration_index(declaration, css::Origin::Author, ""));
          live_.record.declarations[style.back()].name = prefix + declaration.name;
        }
      }
    }
  }

  std::uint32_t declaration_index(const css::Declaration& declaration, css::Origin origin,
                                  const std::string& substituted) {
    std::vector<RecordedDeclaration>& declarations = live_.record.declarations;
    const auto [entry, is_new] =
        declaration_indices_.try_emplace({&declaration, substituted}, declarations.size());
    if (!is_new) return entry->second;
    RecordedDeclaration recorded{declaration.name, recorded_value(declaration.value), substituted,
                                 declaration.syntax};
    if (origin == css::Origin::Author) {
      recorded.where = {file_name(declaration.where.file), declaration.where.line};
    } else {
      using Source = RecordedDeclaration::Source;
      recorded.source =
          origin == css::Origin::DefaultSheet ? Source::DefaultSheet : Source::Attribute;
    }
    declarations.push_back(std::move(recorded));
    return entry->second;
  }

  // A name that stands for no file, such as that of the extra CSS, is kept as it is.
  const std::string& file_name(const std::string& path) {
    const auto [entry, is_new] = file_names_.try_emplace(path, path);
    if (is_new && access(path.c_str(), F_OK) == 0) entry->second = name_from(folder_, path);
    return entry->second;
  }

  void add_files() {
    for (const std::string& path : page_.files()) {
      try {
        live_.record.files.push_back({file_name(path), checksum_of(read_file(path))});
      } catch (const Error&) {
        continue;  // It is among the baseline's gaps instead.
      }
    }
    // Painting threads may have asked for them in any order.
    std::ranges::sort(live_.record.files, {}, &RecordedFile::name);
  }

  Page& page_;
  Rect area_;
  const std::string& folder_;
  LiveRecord live_;
  std::map<std::pair<const css::MatchedDeclarations*, const css::CustomProperties*>, std::uint32_t>
      style_by_inputs_;
  std::map<RecordedStyle, std::uint32_t> style_by_content_;
  std::map<std::pair<const css::Declaration*, std::string>, std::uint32_t> declaration_indices_;
  std::map<std::string, std::string> file_names_;
};

}  // namespace

SourceLocation LiveRecord::location_of(std::size_t element) const {
  return {page_name, node_in_page(*nodes[element]).element->line};
}

std::optional<LiveRecord> record_page(Page& page, const Rect& area, const std::string& folder) {
  return Recorder(page, area, folder).record();
}

}  // namespace askew::browser
