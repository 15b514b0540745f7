#include "browser/devtools/editing/css_outline.h"

#include <algorithm>
#include <optional>

#include "base/limits.h"
#include "base/text.h"

namespace askew::browser {
namespace {

class Outliner {
 public:
  Outliner(std::string_view text, ByteRange range)
      : text_(text.substr(0, range.end)), position_(range.start) {}

  // Reads up to and past the brace that closes the block, or to the end.
  OutlinedBlock read_block(ByteRange prelude, std::size_t depth) {
    limits::kCssDepth.enforce(depth, {});
    OutlinedBlock block{prelude, {position_, text_.size()}};
    for (skip_blanks(); position_ < text_.size(); skip_blanks()) {
      const ByteRange item = read_item();
      const char stop = position_ < text_.size() ? text_[position_++] : '\0';
      if (stop == '{') {
        block.children.push_back(read_block(item, depth + 1));
        continue;
      }
      add_declaration(item, stop == ';' ? position_ : item.end, block);
      if (stop == '}' && depth > 0) {
        block.inside.end = position_ - 1;
        break;
      }
    }
    return block;
  }

 private:
  bool is_at(std::string_view word) const { return text_.substr(position_).starts_with(word); }

  bool skip_blank() {
    if (is_at("/*")) {
      position_ = std::min(text_.find("*/", position_ + 2), text_.size() - 2) + 2;
      return true;
    }
    if (position_ >= text_.size() || !is_ascii_space(text_[position_])) return false;
    ++position_;
    return true;
  }

  // Markup that hides a style sheet from old browsers, or from XML, counts as blank too.
  void skip_blanks() {
    for (bool has_skipped = true; has_skipped;) {
      has_skipped = skip_blank();
      for (const std::string_view word : {"<!--", "-->", "<![CDATA[", "]]>"}) {
        if (!is_at(word)) continue;
        position_ += word.size();
        has_skipped = true;
      }
    }
  }

  char take_character() {
    const char c = text_[position_];
    position_ = std::min(position_ + (c == '\\' ? 2 : 1), text_.size());
    return c;
  }

  void skip_string(char quote) {
    while (position_ < text_.size()) {
      const char c = take_character();
      if (c == quote || c == '\n') return;
    }
  }

  // Up to the next brace or semicolon outside brackets, less any blanks before that.
  ByteRange read_item() {
    ByteRange item{position_, position_};
    int open_brackets = 0;
    while (position_ < text_.size()) {
      if (skip_blank()) continue;
      if (open_brackets == 0 && (is_at("{") || is_at("}") || is_at(";"))) break;
      const char c = take_character();
      if (c == '"' || c == '\'') skip_string(c);
      if (c == '(' || c == '[') ++open_brackets;
      if ((c == ')' || c == ']') && open_brackets > 0) --open_brackets;
      item.end = position_;
    }
    return item;
  }

  ByteRange without_spaces(ByteRange range) const {
    while (range.start < range.end && is_ascii_space(text_[range.start])) ++range.start;
    while (range.start < range.end && is_ascii_space(text_[range.end - 1])) --range.end;
    return range;
  }

  void add_declaration(ByteRange item, std::size_t end, OutlinedBlock& block) const {
    const std::string_view written = item.in(text_);
    const std::size_t colon = written.find(':');
    if (colon == std::string_view::npos || written.starts_with('@')) return;
    ByteRange value{item.start + colon + 1, item.end};
    const std::size_t mark = written.rfind('!');
    if (mark != std::string_view::npos && mark > colon &&
        equals_ignoring_case(trim(written.substr(mark + 1)), "important")) {
      value.end = item.start + mark;
    }
    block.declarations.push_back(
        {without_spaces({item.start, item.start + colon}), without_spaces(value), end});
  }

  std::string_view text_;
  std::size_t position_;
};

const OutlinedDeclaration* last_named(std::string_view text, const OutlinedBlock& block,
                                      std::string_view name) {
  const OutlinedDeclaration* found = nullptr;
  for (const OutlinedDeclaration& declaration : block.declarations) {
    const std::string_view written = declaration.name.in(text);
    if (name.starts_with("--") ? written == name : equals_ignoring_case(written, name)) {
      found = &declaration;
    }
  }
  return found;
}

// The white space before a declaration, back to the start of the line break if it holds one.
ByteRange space_before(std::string_view text, const OutlinedBlock& block,
                       const OutlinedDeclaration& declaration) {
  ByteRange space{declaration.name.start, declaration.name.start};
  while (space.start > block.inside.start && is_ascii_space(text[space.start - 1])) {
    if (text[--space.start] != '\n') continue;
    if (space.start > block.inside.start && text[space.start - 1] == '\r') --space.start;
    break;
  }
  return space;
}

// New declarations follow the last one, and are laid out and ended as that is.
Splice addition(std::string_view text, const OutlinedBlock& block,
                const std::vector<std::string>& declarations, bool keeps_last) {
  const OutlinedDeclaration* last =
      block.declarations.empty() ? nullptr : &block.declarations.back();
  const std::size_t place = last ? last->end : block.inside.start;
  const bool has_semicolon = last && text[place - 1] == ';';
  std::string_view space = last ? space_before(text, block, *last).in(text) : "";
  if (space.find('\n') == std::string_view::npos) space = " ";

  Splice splice{{place, place}};
  bool needs_semicolon = last && keeps_last && !has_semicolon;
  for (const std::string& declaration : declarations) {
    if (needs_semicolon) splice.text += ';';
    if (last || needs_semicolon) splice.text += space;
    splice.text += declaration;
    needs_semicolon = true;
  }
  if (has_semicolon || !block.children.empty()) splice.text += ';';
  return splice;
}

}  // namespace

OutlinedBlock outline_css(std::string_view text, ByteRange range) {
  return Outliner(text, range).read_block({range.start, range.start}, 0);
}

std::vector<Splice> splices_for(std::string_view text, const OutlinedBlock& block,
                                std::span<const Edit> edits) {
  std::vector<Splice> splices;
  std::vector<std::string> added;
  bool keeps_last = true;
  for (const Edit& edit : edits) {
    const OutlinedDeclaration* old = last_named(text, block, edit.name);
    if (old && edit.value) {
      splices.push_back({old->value, *edit.value});
    } else if (old) {
      splices.push_back({{space_before(text, block, *old).start, old->end}, ""});
      if (old == &block.declarations.back()) keeps_last = false;
    } else if (edit.value) {
      added.push_back(edit.name + ": " + *edit.value);
    }
  }
  if (!added.empty()) splices.push_back(addition(text, block, added, keeps_last));
  return splices;
}

void sort_splices(std::vector<Splice>& splices) {
  std::ranges::stable_sort(splices, {}, [](const Splice& splice) { return splice.range.start; });
}

std::string spliced(std::string_view text, std::vector<Splice> splices) {
  sort_splices(splices);
  std::string result;
  std::size_t copied = 0;
  for (const Splice& splice : splices) {
    if (splice.range.start < copied) continue;
    result.append(ByteRange{copied, splice.range.start}.in(text)).append(splice.text);
    copied = splice.range.end;
  }
  return result.append(text.substr(copied));
}

std::string edited_style(std::string_view text, std::span<const Edit> edits) {
  return spliced(text, splices_for(text, outline_css(text, {0, text.size()}), edits));
}

}  // namespace askew::browser
