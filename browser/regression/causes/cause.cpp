#include "browser/regression/causes/cause.h"

#include <array>

#include "browser/output/wording.h"

namespace askew::browser {
namespace {

std::string change_in_words(const Cause& cause) {
  const std::string quoted = "\"" + cause.before + "\" → \"" + cause.after + "\"";
  switch (cause.kind) {
    case Cause::Kind::Declaration:
    case Cause::Kind::CustomProperty:
      return cause.property + " " + cause.before + " → " + cause.after;
    case Cause::Kind::Attribute: return cause.property + " " + quoted;
    case Cause::Kind::Text:
      return cause.before == cause.after ? "its text changed" : "text " + quoted;
    case Cause::Kind::Added: return "added";
    case Cause::Kind::Removed: return "removed";
    case Cause::Kind::Image:
      return cause.property.empty() ? "the image file changed" : "image " + quoted;
    case Cause::Kind::Font:
      return cause.before.empty() ? "the font file changed"
                                  : "fonts " + cause.before + " → " + cause.after;
    case Cause::Kind::File: break;
  }
  return "the file changed";
}

}  // namespace

std::string Cause::headline() const {
  std::string text = (element.empty() ? "" : element + ": ") + change_in_words(*this);
  if (!more_properties.empty()) {
    text += ", and " + (more_properties.size() == 1
                            ? more_properties.front()
                            : std::to_string(more_properties.size()) + " more properties");
  }
  if (!where.file.empty()) return text + " (" + where.to_string() + ")";
  return was_where.file.empty() ? text : text + " (no longer set at " + was_where.to_string() + ")";
}

std::string Cause::to_text() const {
  std::string text = headline();
  if (more_elements > 0) text += "; the same on " + counted(more_elements, "more element");
  return effect.empty() ? text : text + "; " + effect;
}

std::string_view name_of(Cause::Kind kind) {
  constexpr std::array kNames{"declaration", "custom-property", "attribute", "text", "added",
                              "removed",     "image",           "font",      "file"};
  return kNames.at(static_cast<std::size_t>(kind));
}

}  // namespace askew::browser
