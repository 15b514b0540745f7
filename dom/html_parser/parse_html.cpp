// Runs the parser, and turns its nodes into a Document.

#include "base/limits.h"
#include "dom/html_parser/tree_builder.h"
#include "dom/parsing/document_builder.h"
#include "dom/parsing/parsers.h"

namespace askew::dom {
namespace {

using html_parser::Node;
using html_parser::Tag;

// https://infra.spec.whatwg.org/#normalize-newlines
std::string with_line_feeds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!text.substr(i).starts_with("\r\n")) result += text[i] == '\r' ? '\n' : text[i];
  }
  return result;
}

// What a <select> holds, for the parser's one step that depends on it.
struct SelectContent {
  Node* selected_content = nullptr;
  const Node* selected_option = nullptr;
};

class Converter {
 public:
  Converter(html_parser::NodeStore& nodes, Document& document)
      : nodes_(nodes), builder_(document), file_(document.file) {}

  void convert(Node& node) {
    if (node.is_text) {
      builder_.add_text(std::move(node.data));
      return;
    }
    if (node.tag == Tag::Select) fill_selected_content(node);
    builder_.open(node.ns, std::move(node.data), std::move(node.attributes), node.line);
    std::size_t child_count = 0;
    for (const Node* child = node.first_child; child; child = child->next) ++child_count;
    builder_.expect_children(child_count);
    for (Node* child = node.first_child; child; child = child->next) convert(*child);
    builder_.close();
  }

 private:
  // https://html.spec.whatwg.org/multipage/form-elements.html#maybe-clone-an-option-into-selectedcontent
  void fill_selected_content(Node& select) {
    SelectContent content;
    if (!find_attribute(select.attributes, "multiple")) survey(select, content, 0);
    if (!content.selected_content || !content.selected_option) return;
    Node& target = *content.selected_content;
    while (target.first_child) target.first_child->remove_from_parent();
    copy_children(*content.selected_option, target, 0);
  }

  // Misnested tags can make the tree deeper than the parser's stack, so these two check again.
  void survey(Node& parent, SelectContent& content, std::size_t depth) {
    limits::kElementDepth.enforce(depth, file_);
    for (Node* node = parent.first_child; node; node = node->next) {
      if (node->is_text || node->tag == Tag::Select || node->tag == Tag::Template) continue;
      if (node->tag == Tag::Option) {
        const bool is_selected = find_attribute(node->attributes, "selected").has_value();
        if (is_selected || !content.selected_option) content.selected_option = node;
      } else if (node->data == "selectedcontent") {
        if (!content.selected_content) content.selected_content = node;
      } else {
        survey(*node, content, depth + 1);
      }
    }
  }

  void copy_children(const Node& source, Node& target, std::size_t depth) {
    limits::kElementDepth.enforce(depth, file_);
    for (const Node* child = source.first_child; child; child = child->next) {
      target.insert(nodes_.add_copy_of(*child));
      copy_children(*child, *target.last_child, depth + 1);
    }
  }

  html_parser::NodeStore& nodes_;
  DocumentBuilder builder_;
  std::string_view file_;
};

}  // namespace

void parse_html(std::string_view text, Document& document) {
  if (text.find('\r') != text.npos) {
    parse_html(with_line_feeds(text), document);
    return;
  }
  html_parser::NodeStore nodes(document.file);
  html_parser::TreeBuilder builder(text, document.file, nodes);
  Converter(nodes, document).convert(builder.build());
  document.quirks = builder.quirks_mode();
}

}  // namespace askew::dom
