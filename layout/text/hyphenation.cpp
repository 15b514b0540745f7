#include "layout/text/hyphenation.h"

#include <hyphen.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "base/handle.h"
#include "base/installation.h"
#include "base/text.h"
#include "layout/text/language.h"

namespace askew::layout {
namespace {

constexpr const char* kDictionaryFolder = "/usr/share/hyphen";  // Unless askew has its own.
// Each takes up to some megabytes. Text in further languages is not hyphenated.
constexpr std::size_t kMostDictionaries = 16;
constexpr std::size_t kLongestHyphenatedWord = 100;  // In bytes.
constexpr css::HyphenationLimits kUsualLimits{5, 2, 2};

// libhyphen lists the places where hyphenation changes a word's spelling in memory that it leaves
// to its caller.
struct Respellings {
  std::size_t count = 0;
  char** texts = nullptr;
  int* positions = nullptr;
  int* cuts = nullptr;

  ~Respellings() {
    for (std::size_t i = 0; texts && i < count; ++i) std::free(texts[i]);
    std::free(static_cast<void*>(texts));
    std::free(positions);
    std::free(cuts);
  }
};

// An older dictionary has one byte for a character. Nothing if the word cannot be written so.
std::optional<std::string> as_latin1(std::string_view word) {
  constexpr char32_t kLastLatin1 = 0xFF;
  std::string bytes;
  for (std::size_t position = 0; position < word.size();) {
    const char32_t c = next_code_point(word, position);
    if (c > kLastLatin1) return std::nullopt;
    bytes += static_cast<char>(c);
  }
  return bytes;
}

std::vector<std::size_t> character_ends(std::string_view word) {
  std::vector<std::size_t> ends;
  for (std::size_t position = 0; position < word.size(); ends.push_back(position)) {
    next_code_point(word, position);
  }
  return ends;
}

}  // namespace

struct Hyphenator::Dictionary {
  Handle<HyphenDict, hnj_hyphen_free> patterns;
};

Hyphenator::Hyphenator(std::vector<std::string> folders, Warnings& warnings, std::string file)
    : folders_(std::move(folders)), warnings_(warnings), file_(std::move(file)) {
  if (folders_.empty()) folders_.push_back(find_installed("hyphen").value_or(kDictionaryFolder));
}

// The file for the language in its region, or else the first by name for the language in any.
std::optional<std::string> Hyphenator::find_file(const std::string& language) const {
  std::string exact = "hyph_" + language + ".dic";
  std::ranges::replace(exact, '-', '_');
  const std::string stem = "hyph_" + language.substr(0, language.find('-'));
  std::optional<std::string> best;
  for (const std::string& folder : folders_) {
    std::error_code error;
    for (std::filesystem::directory_iterator file(folder, error); !error && file != end(file);
         file.increment(error)) {
      const std::string name = ascii_lower(file->path().filename().string());
      std::error_code ignored;
      if (!name.ends_with(".dic") || !file->is_regular_file(ignored)) continue;
      if (name == exact) return file->path().string();
      if (!name.starts_with(stem + "_") && name != stem + ".dic") continue;
      if (!best || file->path().string() < *best) best = file->path().string();
    }
  }
  return best;
}

const Hyphenator::Dictionary* Hyphenator::dictionary(const std::string& language) {
  const std::string tag = ascii_lower(language);
  if (tag.empty() || (by_language_.size() == kMostDictionaries && !by_language_.contains(tag))) {
    return nullptr;
  }
  const auto [place, is_new] = by_language_.try_emplace(tag);
  if (!is_new) return place->second.get();
  const std::optional<std::string> path = find_file(tag);
  if (HyphenDict* patterns = path ? hnj_hyphen_load(path->c_str()) : nullptr) {
    auto loaded = std::make_shared<Dictionary>();
    loaded->patterns.reset(patterns);
    place->second = std::move(loaded);
  } else {
    warnings_.add({file_},
                  "no hyphenation dictionary for '" + tag + "' is in " + folders_.front() +
                      ", so its words are not hyphenated",
                  WarningKind::Glyph);
  }
  return place->second.get();
}

std::vector<std::size_t> Hyphenator::places(std::string_view word, const std::string& language,
                                            css::HyphenationLimits limits) {
  if (limits.before == 0) limits.before = kUsualLimits.before;
  if (limits.after == 0) limits.after = kUsualLimits.after;
  if (limits.word == 0) limits.word = kUsualLimits.word;
  if (word.size() < limits.word || word.size() > kLongestHyphenatedWord) return {};
  const Dictionary* found = dictionary(language);
  if (!found) return {};

  std::string lower;
  append_lowercase(lower, word, language);
  const std::vector<std::size_t> ends = character_ends(word);
  if (ends.size() < limits.word || character_ends(lower).size() != ends.size()) return {};
  const std::optional<std::string> encoded = found->patterns->utf8 ? lower : as_latin1(lower);
  if (!encoded) return {};

  constexpr std::size_t kWorkingRoom = 5;  // What libhyphen asks for beyond the word.
  std::string digits(encoded->size() + kWorkingRoom, '\0');
  Respellings respellings{encoded->size()};
  if (hnj_hyphen_hyphenate2(found->patterns.get(), encoded->c_str(),
                            static_cast<int>(encoded->size()), digits.data(), nullptr,
                            &respellings.texts, &respellings.positions, &respellings.cuts) != 0) {
    return {};
  }
  // An odd digit allows a break after its character.
  std::vector<std::size_t> offsets;
  for (std::size_t count = limits.before; count + limits.after <= ends.size(); ++count) {
    const bool changes_spelling = respellings.texts && respellings.texts[count - 1];
    if (digits[count - 1] % 2 == 1 && !changes_spelling) offsets.push_back(ends[count - 1]);
  }
  return offsets;
}

}  // namespace askew::layout
