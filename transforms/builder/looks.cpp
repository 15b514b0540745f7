#include "transforms/builder/looks.h"

#include <algorithm>

#include "base/hash.h"
#include "dom/document.h"

namespace askew::transforms {
namespace {

bool is_plain_box(const Drawing& drawing) {
  const layout::Fragment& fragment = *drawing.fragment;
  const css::Style& style = fragment.style();
  const auto scrolls = [](css::Attachment layer) { return layer == css::Attachment::Scroll; };
  return drawing.part == Drawing::Part::Box && drawing.style_source == fragment.node &&
         fragment.kind == layout::Fragment::Kind::Block &&
         std::holds_alternative<std::monostate>(fragment.content) &&
         !fragment.node->element->is_html("fieldset") &&
         std::ranges::all_of(style.background_attachment, scrolls) &&
         std::ranges::count(style.background_clip, css::VisualBox::Text) == 0;
}

}  // namespace

std::uint64_t own_look(const Drawing& drawing) {
  Hash hash;
  hash.add(drawing.part, drawing.fragment, drawing.offset.x, drawing.offset.y, drawing.scrolled.x,
           drawing.scrolled.y);
  if (const auto& area = drawing.fixed_area) hash.add(area->x, area->y, area->width, area->height);
  if (const css::StyledNode* source = drawing.style_source) {
    hash.add(source->paint_key, source->checked);
  }
  return hash.value();
}

std::optional<std::uint64_t> shared_look(const Drawing& drawing) {
  const layout::Fragment& fragment = *drawing.fragment;
  if (fragment.node->is_text()) return std::nullopt;
  const Rect box = fragment.box.moved(drawing.offset);
  Hash look;
  look.add(fragment.node->paint_key, box.x, box.y, box.width, box.height);
  if (is_plain_box(drawing)) {
    for (const Side side : kSides) look.add(fragment.border[side], fragment.padding[side]);
    return look.value();
  }
  const auto* text = std::get_if<layout::TextContent>(&fragment.content);
  if (!text || !text->run->font || drawing.part != Drawing::Part::Content) return std::nullopt;
  look.add(text->run->font->id(), text->baseline);
  for (const layout::Glyph& glyph : text->run->glyphs) {
    look.add(glyph.id, glyph.offset.x, glyph.offset.y);
  }
  return look.value();
}

}  // namespace askew::transforms
