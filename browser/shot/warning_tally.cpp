#include "browser/shot/warning_tally.h"

#include <algorithm>

#include "base/error.h"
#include "base/text.h"

namespace askew::browser {
namespace {

WarningKind warning_kind_named(std::string_view name) {
  std::string names;
  for (const WarningKind kind : kWarningKinds) {
    if (name_of(kind) == name) return kind;
    names.append(names.empty() ? "" : ", ").append(name_of(kind));
  }
  throw Error("expected one of " + names + ", not '" + std::string(name) + "'");
}

}  // namespace

std::string to_text(const Warning& warning) {
  if (warning.where.file.empty()) return warning.message;
  return warning.where.to_string() + ": " + warning.message;
}

std::set<WarningKind> parse_warning_kinds(std::string_view text) {
  std::set<WarningKind> kinds;
  for (const std::string_view name : split(text, ',')) kinds.insert(warning_kind_named(name));
  return kinds;
}

std::vector<Warning> without_kinds(std::vector<Warning> warnings,
                                   const std::set<WarningKind>& allowed) {
  std::erase_if(warnings, [&](const Warning& warning) { return allowed.contains(warning.kind); });
  std::ranges::stable_sort(warnings, {}, &Warning::kind);
  return warnings;
}

std::string WarningTally::Entry::to_text() const {
  const std::string count = " (on " + std::to_string(pages.size()) + " pages)";
  return browser::to_text(warning) + (pages.size() > 1 ? count : "");
}

void WarningTally::add(const std::string& page, const std::vector<Warning>& warnings) {
  for (const Warning& warning : warnings) {
    // A message may cut a long URL short, so the subject counts too.
    const std::string key = warning.kind == WarningKind::Script
                                ? std::string(name_of(warning.kind))
                                : warning.message + '\n' + warning.subject;
    const auto [place, is_new] = index_by_message_.try_emplace(key, entries_.size());
    if (is_new) entries_.push_back({warning});
    entries_[place->second].pages.insert(page);
  }
}

std::vector<WarningTally::Entry> WarningTally::entries() const {
  std::vector<Entry> sorted = entries_;
  std::ranges::stable_sort(sorted, {}, [](const Entry& entry) { return entry.warning.kind; });
  return sorted;
}

}  // namespace askew::browser
