#include "layout/dump.h"

#include <algorithm>

#include "base/text.h"
#include "dom/document.h"

namespace askew::layout {
namespace {

std::string_view name_of(Box::Kind kind) {
  switch (kind) {
    case Box::Kind::Flow: return "flow";
    case Box::Kind::Inline: return "inline";
    case Box::Kind::Text: return "text";
    case Box::Kind::LineBreak: return "line-break";
    case Box::Kind::Marker: return "marker";
    case Box::Kind::Replaced: return "replaced";
    case Box::Kind::Svg: return "svg";
    case Box::Kind::Flex: return "flex";
    case Box::Kind::Grid: return "grid";
    case Box::Kind::Table: return "table";
    case Box::Kind::TableColumnGroup: return "table-column-group";
    case Box::Kind::TableColumn: return "table-column";
    case Box::Kind::TableRowGroup: return "table-row-group";
    case Box::Kind::TableRow: return "table-row";
  }
  return "";
}

std::string_view name_of(Fragment::Kind kind) {
  switch (kind) {
    case Fragment::Kind::Block: return "block";
    case Fragment::Kind::Inline: return "inline";
    case Fragment::Kind::BlockInInline: return "block-in-inline";
    case Fragment::Kind::Text: return "text";
    case Fragment::Kind::TableWrapper: return "table-wrapper";
    case Fragment::Kind::Table: return "table";
    case Fragment::Kind::TablePart: return "table-part";
    case Fragment::Kind::TableCell: return "table-cell";
    case Fragment::Kind::Svg: return "svg";
  }
  return "";
}

std::string_view suffix_of(Fragment::Role role) {
  switch (role) {
    case Fragment::Role::Float: return " (float)";
    case Fragment::Role::Item: return " (item)";
    case Fragment::Role::OutOfFlow: return " (out of flow)";
    default: return "";
  }
}

std::string quoted_text(std::string_view text) { return " \"" + printable(text) + '"'; }

std::string_view source_of(const TextContent& text) {
  const std::vector<Cluster>& clusters = text.run->clusters;
  if (!text.source || clusters.empty()) return "";
  const std::string_view all = text.source->text;
  const std::size_t end = std::max(clusters.front().end, clusters.back().end);
  const std::size_t begin = std::min(clusters.front().begin, clusters.back().begin);
  return all.substr(std::min(begin, all.size()), end - begin);
}

void dump_box(const Box& box, std::size_t depth, std::string& out) {
  out.append(2 * depth, ' ').append(name_of(box.kind));
  out += box.kind == Box::Kind::Text ? quoted_text(box.text) : " " + describe(box.node);
  out.append(suffix_of(box.role)).append("\n");
  if (box.outside_marker()) dump_box(*box.outside_marker(), depth + 1, out);
  if (box.legend()) dump_box(*box.legend(), depth + 1, out);
  for (const Box& child : box.children) dump_box(child, depth + 1, out);
}

void dump_fragment(const Fragment& fragment, std::size_t depth, std::string& out) {
  const auto* text = std::get_if<TextContent>(&fragment.content);
  out.append(2 * depth, ' ').append(name_of(fragment.kind));
  out += text && text->source ? quoted_text(source_of(*text)) : " " + describe(fragment.node);
  out.append(" at " + describe(fragment.box)).append(suffix_of(fragment.role)).append("\n");
  for (const Fragment& child : fragment.children) dump_fragment(child, depth + 1, out);
}

}  // namespace

std::string dump(const Box& root) {
  std::string out;
  dump_box(root, 0, out);
  return out;
}

std::string dump(const FragmentTree& tree) {
  std::string out;
  dump_fragment(tree.root, 0, out);
  for (const Fragment& fragment : tree.top_layer) dump_fragment(fragment, 0, out);
  return out;
}

std::string describe(const css::StyledNode* node) {
  if (!node || node->is_text()) return "(anonymous)";
  return printable(node->element->label()).append(css::suffix_of(node->pseudo));
}

std::string describe(const Rect& rect) {
  return format_number(rect.x) + "," + format_number(rect.y) + " " + format_number(rect.width) +
         "x" + format_number(rect.height);
}

}  // namespace askew::layout
