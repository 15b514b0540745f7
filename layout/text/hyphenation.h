#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "css/values/text_values.h"

namespace askew::layout {

// Finds where words may be hyphenated, with libhyphen and dictionaries such as Debian's
// hyphen-en-us. https://drafts.csswg.org/css-text-3/#hyphenation
class Hyphenator {
 public:
  // With no folders, the dictionaries are the machine's. `file` is the page, for warnings.
  Hyphenator(std::vector<std::string> folders, Warnings& warnings, std::string file);

  // Offsets in bytes. There are none in a language that has no dictionary.
  std::vector<std::size_t> places(std::string_view word, const std::string& language,
                                  css::HyphenationLimits limits);

 private:
  struct Dictionary;

  std::optional<std::string> find_file(const std::string& language) const;
  const Dictionary* dictionary(const std::string& language);

  std::vector<std::string> folders_;
  Warnings& warnings_;
  std::string file_;
  std::map<std::string, std::shared_ptr<const Dictionary>>
      by_language_;  // Null where there is none.
};

}  // namespace askew::layout
