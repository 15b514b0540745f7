#include "browser/regression/causes/record.h"

#include <libdeflate.h>

#include <algorithm>

#include "base/error.h"
#include "base/limits.h"
#include "browser/output/packing.h"

namespace askew::browser {

// Raise kRecordVersion with any change to these.
void pack_members(auto& archive, RecordedDeclaration& declaration) {
  archive(declaration.name, declaration.value, declaration.substituted, declaration.syntax,
          declaration.source, declaration.where);
}
void pack_members(auto& archive, RecordedAttribute& attribute) {
  archive(attribute.name, attribute.value);
}
void pack_members(auto& archive, RecordedElement& element) {
  archive(element.depth, element.tag, element.label, element.style, element.is_hidden,
          element.attributes, element.box.x, element.box.width, element.box.height, element.box.y,
          element.omitted_text_checksum, element.text);
}
void pack_members(auto& archive, RecordedFile& file) { archive(file.name, file.checksum); }
void pack_members(auto& archive, PageRecord& record) {
  archive(record.declarations, record.styles, record.elements, record.files);
}

namespace {

constexpr char kRecordVersion = 1;

bool forms_one_tree(const std::vector<RecordedElement>& elements) {
  if (elements.empty() || elements.front().depth != 0) return false;
  const auto cannot_follow = [](const RecordedElement& before, const RecordedElement& element) {
    // A pseudo-element lies one deeper than any element.
    return element.depth == 0 || element.depth > before.depth + 1 ||
           element.depth > limits::kElementDepth.value + 1;
  };
  return std::ranges::adjacent_find(elements, cannot_follow) == elements.end();
}

bool is_well_formed(const PageRecord& record) {
  const auto has_declarations = [&](const RecordedStyle& style) {
    return style.empty() || std::ranges::max(style) < record.declarations.size();
  };
  const auto has_style = [&](const RecordedElement& element) {
    return element.style < record.styles.size();
  };
  return record.elements.size() <= limits::kRecordedElements.value &&
         forms_one_tree(record.elements) && std::ranges::all_of(record.styles, has_declarations) &&
         std::ranges::all_of(record.elements, has_style);
}

}  // namespace

std::uint32_t checksum_of(std::string_view bytes) {
  return libdeflate_crc32(0, bytes.data(), bytes.size());
}

std::uint32_t RecordedElement::text_checksum() const {
  return text.empty() ? omitted_text_checksum : checksum_of(text);
}

std::string encode_record(PageRecord record) {
  return kRecordVersion + zlib_compress(pack(std::move(record)));
}

std::optional<PageRecord> decode_record(std::string_view chunk) {
  if (!chunk.starts_with(kRecordVersion)) return std::nullopt;
  try {
    const std::size_t most_bytes = limits::kRecordBytes.value;
    auto record = unpack<PageRecord>(zlib_decompress(chunk.substr(1), most_bytes), most_bytes);
    if (!is_well_formed(record)) return std::nullopt;
    return record;
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace askew::browser
