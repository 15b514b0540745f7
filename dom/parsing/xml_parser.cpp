#define XML_DTD 1  // Without it, expat.h hides the bound on entity expansion.
#include <expat.h>

#include <cstring>
#include <exception>
#include <memory>
#include <utility>

#include "base/limits.h"
#include "base/text.h"
#include "dom/encoding/encoding.h"
#include "dom/malformed_file.h"
#include "dom/parsing/document_builder.h"
#include "dom/parsing/parsers.h"
#include "dom/parsing/xml_names.h"

namespace askew::dom {
namespace {

constexpr char kNamespaceSeparator = '\n';

struct ExpatRelease {
  void operator()(XML_Parser parser) const { XML_ParserFree(parser); }
};
using Expat = std::unique_ptr<XML_ParserStruct, ExpatRelease>;

struct QualifiedName {
  std::string_view uri;
  std::string local;
};

QualifiedName split_name(std::string_view name) {
  const std::size_t separator = name.rfind(kNamespaceSeparator);
  if (separator == std::string_view::npos) return {{}, unescape_xml_name(name)};
  return {name.substr(0, separator), unescape_xml_name(name.substr(separator + 1))};
}

std::string attribute_name(std::string_view expanded) {
  const QualifiedName name = split_name(expanded);
  if (name.uri.empty()) return name.local;
  if (name.uri == "http://www.w3.org/1999/xlink") return "xlink:" + name.local;
  if (name.uri == "http://www.w3.org/XML/1998/namespace") return "xml:" + name.local;
  return "other:" + name.local;  // It must not be taken for the plain attribute of that name.
}

class XmlParser {
 public:
  XmlParser(std::string_view text, Document& document, Warnings& warnings)
      : text_(text), document_(document), warnings_(warnings), builder_(document) {}

  void parse() {
    XML_Parser expat = expat_.get();
    XML_SetUserData(expat, this);
    XML_SetElementHandler(expat, handler<&XmlParser::start_element>,
                          handler<&XmlParser::end_element>);
    XML_SetCharacterDataHandler(expat, handler<&XmlParser::characters>);
    XML_SetProcessingInstructionHandler(expat, handler<&XmlParser::instruction>);
    XML_SetSkippedEntityHandler(expat, handler<&XmlParser::skipped_entity>);

    // HTML's entities stand in for whatever DTD the file names, or omits. None is ever opened.
    declarations_ = html_entity_declarations(text_);
    XML_SetParamEntityParsing(expat, XML_PARAM_ENTITY_PARSING_ALWAYS);
    XML_UseForeignDTD(expat, XML_TRUE);
    XML_SetExternalEntityRefHandler(expat, external_entity);

    XML_SetBillionLaughsAttackProtectionMaximumAmplification(expat, 1);
    XML_SetBillionLaughsAttackProtectionActivationThreshold(
        expat, text_.size() + limits::kEntityBytes.value);

    const XML_Status status =
        XML_Parse(expat, text_.data(), static_cast<int>(text_.size()), XML_TRUE);
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK) report(XML_GetErrorCode(expat));
  }

 private:
  // Calls a member for Expat. An exception may not cross C code, so it is kept for later.
  template <auto Member, typename... Arguments>
  static void handler(void* user_data, Arguments... arguments) {
    auto& self = *static_cast<XmlParser*>(user_data);
    if (self.failure_) return;
    try {
      (self.*Member)(arguments...);
    } catch (...) {
      self.failure_ = std::current_exception();
      XML_StopParser(self.expat_.get(), XML_FALSE);
    }
  }

  static int external_entity(XML_Parser expat, const char* context, const char* /*base*/,
                             const char* /*system_id*/, const char* /*public_id*/) {
    if (context) {
      handler<&XmlParser::warn>(XML_GetUserData(expat), "external XML entities are never read");
      return XML_STATUS_OK;
    }
    auto& self = *static_cast<XmlParser*>(XML_GetUserData(expat));
    const std::string dtd = std::exchange(self.declarations_, {});
    const Expat subset(XML_ExternalEntityParserCreate(expat, nullptr, "UTF-8"));
    if (!subset) return XML_STATUS_ERROR;
    return XML_Parse(subset.get(), dtd.data(), static_cast<int>(dtd.size()), XML_TRUE);
  }

  void start_element(const char* expanded, const char** pairs) {
    std::vector<Attribute> attributes;
    for (; *pairs; pairs += 2) {
      attributes.push_back({attribute_name(pairs[0]), pairs[1]});
      attribute_bytes_ += attributes.back().value.size();
    }
    // A DTD's default attributes multiply text as entities do, but Expat does not count them.
    if (attribute_bytes_ > text_.size()) {
      limits::kEntityBytes.enforce(attribute_bytes_ - text_.size(), document_.file);
    }
    QualifiedName name = split_name(expanded);
    if (document_.elements.empty() && name.uri.empty()) {
      warn("the root element <" + name.local + "> has no xmlns, so it is neither SVG nor HTML");
    }
    builder_.open(namespace_for(name.uri), std::move(name.local), std::move(attributes),
                  here().line);
  }

  void end_element(const char* /*name*/) { builder_.close(); }

  void characters(const char* text, int length) { builder_.add_text(std::string(text, length)); }

  // https://www.w3.org/TR/xml-stylesheet/
  void instruction(const char* target, const char* data) {
    if (std::strcmp(target, "xml-stylesheet") != 0) return;
    const std::string_view href = assigned_value(data, "href");
    const std::string_view type = assigned_value(data, "type");
    if (!type.empty() && type != "text/css") {
      warnings_.add(here(), "style sheets of type " + std::string(type) + " are not supported",
                    WarningKind::Unsupported);
    } else if (!href.empty() && assigned_value(data, "alternate") != "yes") {
      document_.linked_style_sheets.emplace_back(href);
    }
  }

  void skipped_entity(const char* name, int is_parameter_entity) {
    if (!is_parameter_entity) warn("the entity &" + std::string(name) + "; is not defined");
  }

  void warn(const std::string& message) { warnings_.add(here(), message); }

  SourceLocation here() const {
#ifdef ASKEW_EXPAT_HAS_LONG_LINES  // Such an Expat deprecates the older call.
    return {document_.file, static_cast<int>(XML_GetCurrentLineNumber64(expat_.get()))};
#else
    return {document_.file, static_cast<int>(XML_GetCurrentLineNumber(expat_.get()))};
#endif
  }

  void report(XML_Error error) const {
    if (error == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
      limits::kEntityBytes.enforce(limits::kEntityBytes.value + 1, document_.file);
    }
    throw MalformedFile(here().to_string() + ": malformed XML: " + XML_ErrorString(error));
  }

  std::string_view text_;
  Document& document_;
  Warnings& warnings_;
  DocumentBuilder builder_;
  Expat expat_{XML_ParserCreateNS("UTF-8", kNamespaceSeparator)};
  std::string declarations_;
  std::size_t attribute_bytes_ = 0;
  std::exception_ptr failure_;
};

}  // namespace

void parse_xml(std::string_view text, Document& document, Warnings& warnings) {
  XmlParser(escape_xml_names(text), document, warnings).parse();
}

}  // namespace askew::dom
