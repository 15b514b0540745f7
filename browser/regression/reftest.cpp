#include "browser/regression/reftest.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"
#include "base/text.h"
#include "browser/shot/setting_values.h"
#include "dom/document.h"
#include "dom/resources.h"

namespace askew::browser {
namespace {

std::optional<std::size_t> parse_count(std::string_view text) {
  std::size_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return count;
}

std::optional<Fuzziness::Range> parse_range(std::string_view text) {
  const auto ends = split(text, '-');
  const auto least = parse_count(ends.front());
  const auto most = parse_count(ends.back());
  if (ends.size() > 2 || !least || !most) return std::nullopt;
  return Fuzziness::Range{*least, *most};
}

std::string to_text(Fuzziness::Range range) {
  return std::to_string(range.least) + "-" + std::to_string(range.most);
}

bool is_script(const dom::Element& element) {
  if (element.tag != "script") return false;
  // Other types are blocks of data, such as JSON or a template.
  const std::string type = ascii_lower(trim(element.attribute("type").value_or("")));
  return type.empty() || type == "module" || type.ends_with("script");
}

}  // namespace

bool Fuzziness::accepts(const Comparison& exact) const {
  if (!exact.same_size()) return false;
  if (exact.differing_pixels == 0) return total_pixels.least == 0 || max_difference.least == 0;
  return max_difference.contains(exact.largest_difference) &&
         total_pixels.contains(exact.differing_pixels);
}

std::string Fuzziness::describe() const {
  return "maxDifference=" + to_text(max_difference) + ";totalPixels=" + to_text(total_pixels);
}

std::optional<Fuzziness> parse_fuzziness(std::string_view text) {
  auto parts = split(text, ';');
  if (parts.size() == 3 && parts.back().empty()) parts.pop_back();
  if (parts.size() != 2) return std::nullopt;
  if (parts[0].starts_with("totalPixels") || parts[1].starts_with("maxDifference")) {
    std::swap(parts[0], parts[1]);
  }
  const auto range_named = [](std::string_view name, std::string_view part) {
    const auto sides = split(part, '=');
    const bool is_named_so = sides.size() == 1 || (sides.size() == 2 && sides[0] == name);
    return is_named_so ? parse_range(sides.back()) : std::nullopt;
  };
  const auto max_difference = range_named("maxDifference", parts[0]);
  const auto total_pixels = range_named("totalPixels", parts[1]);
  if (!max_difference || !total_pixels) return std::nullopt;
  return Fuzziness{*max_difference, *total_pixels};
}

std::vector<Reference> references_of(const dom::Document& document,
                                     const dom::Resources& resolver) {
  std::vector<Reference> references;
  for (const auto& element : document.elements) {
    if (element->tag != "link") continue;
    const std::string rel = ascii_lower(trim(element->attribute("rel").value_or("")));
    if (rel != "match" && rel != "mismatch") continue;
    const std::string href(element->attribute("href").value_or(""));
    const dom::Url url = resolver.resolve(href, document.base);
    references.push_back(
        {rel == "match" ? Reference::Relation::Match : Reference::Relation::Mismatch, href,
         url.kind == dom::Url::Kind::File ? url.location : "", url.fragment});
  }
  return references;
}

void read_fuzziness(const dom::Document& document, const dom::Resources& resolver,
                    std::vector<Reference>& references) {
  for (const auto& element : document.elements) {
    if (element->tag != "meta" || element->attribute("name") != "fuzzy") continue;
    // A reference's URL and a colon may come first. That outranks a value for all references.
    const std::string_view content = element->attribute("content").value_or("");
    const std::size_t colon = content.rfind(':');
    const bool is_for_all = colon == std::string_view::npos;
    const auto fuzziness = parse_fuzziness(is_for_all ? content : content.substr(colon + 1));
    if (!fuzziness) {
      throw Error(document.location_of(*element).to_string() +
                  ": expected a fuzziness such as maxDifference=0-2;totalPixels=0-300");
    }
    for (Reference& reference : references) {
      const bool applies =
          is_for_all ? !reference.fuzziness
                     : reference.path ==
                           resolver.resolve(content.substr(0, colon), document.base).location;
      if (applies) reference.fuzziness = fuzziness;
    }
  }
}

std::optional<Size> viewport_size_of(const dom::Document& document) {
  for (const auto& element : document.elements) {
    if (element->tag != "meta" || element->attribute("name") != "viewport-size") continue;
    try {
      return parse_size(trim(element->attribute("content").value_or("")));
    } catch (const Error& error) {
      throw Error(document.location_of(*element).to_string() + ": viewport-size: " + error.what());
    }
  }
  return std::nullopt;
}

bool needs_script(const dom::Document& document) {
  return std::ranges::count(document.root().classes, "reftest-wait") > 0 ||
         std::ranges::any_of(document.elements, [](const auto& element) {
           return is_script(*element) || element->has_attribute("onload");
         });
}

}  // namespace askew::browser
