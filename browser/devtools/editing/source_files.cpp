#include "browser/devtools/editing/source_files.h"

#include <algorithm>
#include <set>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/devtools/editing/line_table.h"
#include "browser/devtools/editing/markup_outline.h"

namespace askew::browser {
namespace {

std::string normalized(std::string_view css_text) {
  return css::serialize(css::trimmed(css::tokenize(css_text)));
}

// What the page's parser makes of an attribute's value, as far as the edits here write one.
std::string unescaped(std::string_view value) {
  constexpr std::pair<std::string_view, std::string_view> kEscapes[] = {
      {"&quot;", "\""}, {"&#39;", "'"}, {"&lt;", "<"},
      {"&gt;", ">"},    {"&amp;", "&"}, {"\r\n", "\n"}};
  std::string text;
  while (!value.empty()) {
    const auto* escape = std::ranges::find_if(
        kEscapes, [&](const auto& each) { return value.starts_with(each.first); });
    const bool is_escape = escape != std::end(kEscapes);
    text += is_escape ? escape->second : value.substr(0, 1);
    value.remove_prefix(is_escape ? escape->first.size() : 1);
  }
  return text;
}

std::string escaped_for(char quote, std::string_view value) {
  std::string text;
  for (const char c : value) {
    if (c == '&') {
      text += "&amp;";
    } else if (c == '<') {
      text += "&lt;";
    } else if (c == quote) {
      text += c == '"' ? "&quot;" : "&#39;";
    } else {
      text += c;
    }
  }
  return text;
}

// Finds what the parsed page has in the bytes of one of its files.
class FileLocator {
 public:
  FileLocator(const PageEditor& editor, const std::string& file, std::string_view text)
      : editor_(editor), page_(editor.page()), text_(text), lines_(text) {
    if (file == page_.document().file) {
      markup_ = outline_markup(text);
    } else {
      markup_.style_sheets = {{text.starts_with("\xEF\xBB\xBF") ? 3U : 0U, text.size()}};
    }
    for (const ByteRange sheet : markup_.style_sheets) sheets_.push_back(outline_css(text, sheet));
  }

  // Nothing if the target cannot be found.
  std::optional<std::vector<Splice>> splices(const EditTarget& target,
                                             const EditList& edits) const {
    if (target.kind > EditTarget::Kind::Keyframe) return attribute_splices(target, edits);
    const OutlinedBlock* block =
        target.kind == EditTarget::Kind::Rule ? find_rule(target.index) : find_keyframe(target);
    return block ? std::optional(splices_for(text_, *block, edits)) : std::nullopt;
  }

 private:
  using Blocks = std::vector<const OutlinedBlock*>;

  bool holds(const OutlinedBlock& block, const css::Declaration& parsed) const {
    return std::ranges::any_of(block.declarations, [&](const OutlinedDeclaration& written) {
      return lines_.line_at(written.name.start) == parsed.where.line &&
             equals_ignoring_case(written.name.in(text_), parsed.name) &&
             normalized(written.value.in(text_)) == css::serialize(parsed.value);
    });
  }

  // `selector` is the nearest prelude that is not an at-rule's.
  void collect_rules(const OutlinedBlock& block, std::string_view selector,
                     const css::StyleRule& rule, Blocks& found) const {
    if (!block.prelude.in(text_).starts_with('@')) selector = block.prelude.in(text_);
    if (holds(block, rule.declarations.front()) &&
        normalized(selector) == css::serialize(rule.selector_text)) {
      found.push_back(&block);
    }
    for (const OutlinedBlock& child : block.children) collect_rules(child, selector, rule, found);
  }

  // A minified sheet may have rules that start alike on one line. They come in the same order.
  const OutlinedBlock* find_rule(std::size_t index) const {
    const auto& rules = rules_of(page_).style_rules;
    const css::StyleRule& rule = rules[index];
    Blocks found;
    for (const OutlinedBlock& sheet : sheets_) collect_rules(sheet, "", rule, found);
    const css::Declaration& first = rule.declarations.front();
    std::size_t earlier = 0;
    std::size_t alike = 0;
    for (std::size_t other = 0; other < rules.size(); ++other) {
      const auto is_first = [&](const css::Declaration& each) {
        return each.where == first.where && each.name == first.name &&
               css::serialize(each.value) == css::serialize(first.value);
      };
      if (std::ranges::none_of(rules[other].declarations, is_first) ||
          css::serialize(rules[other].selector_text) != css::serialize(rule.selector_text)) {
        continue;
      }
      ++alike;
      if (other < index) ++earlier;
    }
    if (found.size() == 1) return found.front();
    return found.size() == alike ? found[earlier] : nullptr;
  }

  void collect_keyframes(const OutlinedBlock& block, const std::string& prelude,
                         Blocks& found) const {
    const std::string_view written = block.prelude.in(text_);
    if (written.starts_with('@') && normalized(written) == prelude) found.push_back(&block);
    for (const OutlinedBlock& child : block.children) collect_keyframes(child, prelude, found);
  }

  const OutlinedBlock* find_keyframe(const EditTarget& target) const {
    const css::KeyframesRule& rule = rules_of(page_).keyframes[target.index];
    const auto frame =
        std::ranges::find(rule.keyframes.frames, target.block, &css::Keyframe::block);
    if (frame == rule.keyframes.frames.end() || frame->declarations.empty()) return nullptr;
    const std::string prelude =
        (rule.is_prefixed ? "@-webkit-keyframes " : "@keyframes ") + rule.name;
    Blocks found;
    for (const OutlinedBlock& sheet : sheets_) collect_keyframes(sheet, prelude, found);
    std::erase_if(found, [&](const OutlinedBlock* block) {
      return target.block >= block->children.size() ||
             !holds(block->children[target.block], frame->declarations.front());
    });
    return found.empty() ? nullptr : &found.back()->children[target.block];
  }

  const OutlinedAttribute* find_attribute(const OutlinedTag& tag, std::string_view name) const {
    const auto found = std::ranges::find_if(tag.attributes, [&](const OutlinedAttribute& each) {
      return equals_ignoring_case(each.name.in(text_), name);
    });
    return found == tag.attributes.end() ? nullptr : &*found;
  }

  bool agrees(const OutlinedTag& tag, const dom::Element& element, const std::string& name) const {
    const OutlinedAttribute* written = find_attribute(tag, name);
    const std::optional<std::string> parsed = editor_.original_attribute(element, name);
    return written ? parsed == unescaped(written->value.in(text_)) : !parsed;
  }

  // The parser makes some elements up, so a line must have as many tags as elements of the name.
  const OutlinedTag* find_tag(const dom::Element& element) const {
    std::vector<const OutlinedTag*> tags;
    for (const OutlinedTag& tag : markup_.start_tags) {
      if (equals_ignoring_case(tag.name.in(text_), element.tag) &&
          lines_.line_at(tag.name.start) == element.line) {
        tags.push_back(&tag);
      }
    }
    std::size_t alike = 0;
    std::size_t earlier = 0;
    for (const auto& other : page_.document().elements) {
      if (other->line != element.line || other->tag != element.tag) continue;
      ++alike;
      if (other->index < element.index) ++earlier;
    }
    if (tags.size() != alike) return nullptr;
    const OutlinedTag& tag = *tags[earlier];
    return agrees(tag, element, "id") && agrees(tag, element, "class") ? &tag : nullptr;
  }

  Splice set_attribute(const OutlinedTag& tag, const std::string& name,
                       const std::optional<std::string>& value) const {
    const OutlinedAttribute* old = find_attribute(tag, name);
    const char quote = old ? text_[old->value.start - 1] : ' ';
    if (value && (quote == '"' || quote == '\'')) return {old->value, escaped_for(quote, *value)};
    const std::size_t end = tag.attributes.empty() ? tag.name.end : tag.attributes.back().whole.end;
    return {old ? old->whole : ByteRange{end, end},
            value ? " " + name + "=\"" + escaped_for('"', *value) + "\"" : ""};
  }

  std::optional<std::vector<Splice>> attribute_splices(const EditTarget& target,
                                                       EditList edits) const {
    const dom::Element& element = *page_.document().elements[target.index];
    const OutlinedTag* tag = find_tag(element);
    if (!tag) return std::nullopt;
    if (target.kind == EditTarget::Kind::StyleAttribute) {
      const std::string style = editor_.original_attribute(element, "style").value_or("");
      edits = {{target, "style", edited_style(style, edits)}};
    }
    std::vector<Splice> splices;
    for (const Edit& edit : edits) {
      if (!agrees(*tag, element, edit.name)) return std::nullopt;
      if (edit.value.value_or("") == editor_.original_attribute(element, edit.name).value_or("")) {
        continue;
      }
      splices.push_back(set_attribute(*tag, edit.name, edit.value));
    }
    return splices;
  }

  const PageEditor& editor_;
  Page& page_;
  std::string_view text_;
  LineTable lines_;
  MarkupOutline markup_;
  std::vector<OutlinedBlock> sheets_;
};

}  // namespace

SourceFiles::SourceFiles(Page& page) {
  std::set<std::string> files{page.document().file};
  for (const css::StyleRule& rule : rules_of(page).style_rules) {
    if (rule.origin == css::Origin::Author) files.insert(rule.declarations.front().where.file);
  }
  for (const css::KeyframesRule& rule : rules_of(page).keyframes) {
    for (const css::Keyframe& frame : rule.keyframes.frames) {
      if (!frame.declarations.empty()) files.insert(frame.declarations.front().where.file);
    }
  }
  for (const std::string& file : files) {
    try {
      bytes_[file] = read_file(file);
    } catch (const Error&) {
      continue;  // Some CSS comes from no file. patches_for() says so if it is edited.
    }
  }
}

std::vector<FilePatch> SourceFiles::patches_for(const PageEditor& editor,
                                                const EditList& edits) const {
  Page& page = editor.page();
  std::map<std::string, std::set<EditTarget>> targets_by_file;
  for (const Edit& edit : edits) {
    targets_by_file[target_location(page, edit.target).file].insert(edit.target);
  }
  std::vector<FilePatch> patches;
  for (const auto& [file, targets] : targets_by_file) {
    const auto bytes = bytes_.find(file);
    if (bytes == bytes_.end()) throw Error(file + ": this is not a file that can be edited");
    const FileLocator locator(editor, file, bytes->second);
    FilePatch patch{file, bytes->second};
    for (const EditTarget& target : targets) {
      const auto splices = locator.splices(target, edits_of(edits, target));
      if (!splices) {
        throw Error(target_location(page, target).to_string() + ": cannot find the bytes of '" +
                    target_name(page, target) + "' in the file");
      }
      patch.splices.insert(patch.splices.end(), splices->begin(), splices->end());
    }
    sort_splices(patch.splices);
    if (patch.after() != patch.before) patches.push_back(std::move(patch));
  }
  return patches;
}

void save_patches(const std::vector<FilePatch>& patches) {
  for (const FilePatch& patch : patches) {
    if (read_file(patch.file) != patch.before) {
      throw Error(patch.file + ": it has changed since it was loaded, so it is left as it is");
    }
  }
  for (const FilePatch& patch : patches) write_file(patch.file, patch.after());
}

}  // namespace askew::browser
