#include "browser/regression/gaps.h"

#include <algorithm>
#include <map>
#include <set>

#include "base/text.h"
#include "browser/output/wording.h"
#include "browser/page/page.h"
#include "browser/regression/causes/record.h"
#include "browser/regression/file_names.h"
#include "css/cascade/matched_declarations.h"
#include "css/cascade/variables.h"

namespace askew::browser {
namespace {

constexpr std::size_t kMostGapChanges = 20;

std::string markup_of(const dom::Element& element) {
  std::string markup = "<" + element.tag;
  for (const dom::Attribute& attribute : element.attributes) {
    markup += " " + attribute.name + "=" + attribute.value;
  }
  for (const dom::Child& child : element.children) {
    const auto* const inner = std::get_if<const dom::Element*>(&child);
    markup += inner ? markup_of(**inner) : std::string(trim(std::get<std::string>(child)));
  }
  return markup + (element.template_content ? markup_of(*element.template_content) : "") + ">";
}

// A warning names an unsupported property or element once, whatever its value or content. Those
// can change too, so each that is in use gets a line of its own.
class UnsupportedUses {
 public:
  UnsupportedUses(Page& page, std::string messages)
      : styles_(page.styles()), messages_(std::move(messages)) {
    if (!messages_.empty()) visit(styles_.root());
  }

  void add_lines(std::set<std::string>& lines) const {
    for (const auto& [use, count] : counts_) {
      lines.insert("unsupported: " + use + ", on " + counted(count, "element"));
    }
  }

 private:
  bool is_named(const std::string& name) const { return messages_.find(name) != messages_.npos; }

  void visit(const css::StyledNode& node) {
    if (node.is_text()) return;
    const dom::Element& element = *node.element;
    const bool is_hidden = node.style().display == css::Display::None;
    const std::string tag = "<" + element.tag + ">";
    const bool is_undrawn = is_hidden ? element.has_attribute("shadowrootmode")
                                      : element.ns == dom::Namespace::MathMl || is_named(tag);
    if (is_undrawn && node.pseudo == css::Pseudo::None) {
      ++counts_[tag + " with the checksum " + std::to_string(checksum_of(markup_of(element)))];
    }
    if (is_hidden || is_undrawn) return;
    for (const css::RankedDeclaration& ranked : styles_.matched(node).unused) {
      const css::Declaration& declaration = *ranked.declaration;
      if (!is_named("'" + declaration.name + "'")) continue;
      const auto value =
          css::substitute_variables(declaration.value, node.style().custom_properties.get());
      ++counts_[declaration.name + ": " + css::serialize(value ? *value : declaration.value)];
    }
    for (const css::StyledNode* child : node.children) visit(*child);
  }

  const css::StyleEngine& styles_;
  std::string messages_;
  std::map<std::string, std::size_t> counts_;
};

std::string without_text(std::string text, const std::string& unwanted) {
  for (auto at = text.find(unwanted); at != text.npos; at = text.find(unwanted, at)) {
    text.erase(at, unwanted.size());
  }
  return text;
}

// Empty for a warning that leaves nothing unseen, or that is the same for any change.
std::string gap_line(const Warning& warning, const std::string& folder) {
  const bool is_path = warning.subject.starts_with('/') && warning.kind != WarningKind::Remote;
  const std::string subject = is_path ? name_from(folder, warning.subject) : warning.subject;
  const std::string message =
      is_path ? without_text(warning.message, warning.subject) : warning.message;
  switch (warning.kind) {
    case WarningKind::Missing:
    case WarningKind::Remote:
      return std::string(name_of(warning.kind)) + ": " + (subject.empty() ? message : subject);
    case WarningKind::Unsupported:
    case WarningKind::Glyph: return subject.empty() ? message : message + ": " + subject;
    case WarningKind::Script:
    case WarningKind::Invalid: break;
  }
  return "";
}

void add_lines_only_in(std::string_view lines, std::string_view others, const std::string& label,
                       std::vector<std::string>& sentences) {
  const std::vector<std::string_view> other_lines = split(others, '\n');
  const std::set<std::string_view> known(other_lines.begin(), other_lines.end());
  for (const std::string_view line : split(lines, '\n')) {
    if (!line.empty() && !known.contains(line)) sentences.push_back(label + std::string(line));
  }
}

}  // namespace

std::string gaps_of(Page& page, const std::string& folder) {
  std::set<std::string> lines;
  std::string unsupported;
  for (const Warning& warning : page.warnings()) {
    lines.insert(gap_line(warning, folder));
    if (warning.kind == WarningKind::Unsupported) unsupported += warning.message + "\n";
  }
  lines.erase("");
  UnsupportedUses(page, std::move(unsupported)).add_lines(lines);
  std::string text;
  for (const std::string& line : lines) text += printable(line) + "\n";
  return text;
}

std::vector<std::string> changes_of_gaps(std::string_view before, std::string_view after) {
  std::vector<std::string> sentences;
  add_lines_only_in(after, before, "only now: ", sentences);
  add_lines_only_in(before, after, "only in the baseline: ", sentences);
  if (sentences.size() > kMostGapChanges) {
    const std::size_t more = sentences.size() - kMostGapChanges;
    sentences.resize(kMostGapChanges);
    sentences.push_back("and " + std::to_string(more) + " more");
  }
  return sentences;
}

}  // namespace askew::browser
