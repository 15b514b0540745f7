#include "browser/regression/suite.h"

#include <fnmatch.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/shot/setting_values.h"
#include "browser/regression/reftest.h"
#include "browser/regression/reports/reports.h"
#include "dom/document.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kBaselineFolder = "__screenshots__";

bool has_extension(const fs::path& path, std::initializer_list<std::string_view> extensions) {
  return std::ranges::count(extensions, ascii_lower(path.extension().string())) > 0;
}

bool matches_any(const std::string& path, const std::vector<std::string>& patterns) {
  return std::ranges::any_of(patterns,
                             [&](auto& pattern) { return matches_pattern(path, pattern); });
}

// Sorted, and relative to `folder`. Links to folders are not followed, since they can form cycles.
std::vector<std::string> files_under(const fs::path& folder,
                                     std::initializer_list<std::string_view> extensions,
                                     const std::vector<std::string>& excludes) {
  std::vector<std::string> files;
  std::error_code error;
  fs::path current = folder;
  for (fs::recursive_directory_iterator entry(folder, error), end; entry != end;
       entry.increment(error)) {
    current = entry->path();
    const std::string name = current.filename();
    std::string path = current.lexically_relative(folder);
    std::error_code ignored;  // A broken link is listed, and fails as a case.
    if (name.starts_with('.') || name == kBaselineFolder || name == "node_modules" ||
        matches_any(path, excludes)) {
      entry.disable_recursion_pending();
    } else if (has_extension(current, extensions) && !entry->is_directory(ignored)) {
      files.push_back(std::move(path));
    }
  }
  if (error) throw Error(current.string() + ": cannot list the folder: " + error.message());
  std::ranges::sort(files);
  return files;
}

// The files that a page names as its references. A report, which is no test, names itself.
Message survey_page(const std::string& path, const std::optional<std::string>& root) {
  const std::string bytes = read_file(path);
  if (is_html_report(bytes)) return {dom::absolute_path(path)};
  const bool may_be_utf16 = bytes.find('\0') != std::string::npos;
  if (!may_be_utf16 && ascii_lower(bytes).find("match") == std::string::npos) return {};
  Warnings unused;
  Message paths;
  for (const Reference& reference :
       references_of(*dom::parse_document(bytes, path, unused), root)) {
    // A page that really names itself must still be run.
    paths.push_back(reference.path == dom::absolute_path(path) ? "" : reference.path);
  }
  return paths;
}

std::vector<const TestState*> states_of(const std::string& page, const TestConfig& config) {
  std::vector<const TestState*> states;
  for (const TestState& state : config.states) {
    if (state.pages.empty() || matches_any(page, state.pages)) states.push_back(&state);
  }
  if (std::ranges::count(states, kDefaultState, &TestState::name) == 0) {
    states.insert(states.begin(), &config.default_state);
  }
  return states;
}

void add_baseline_cases(const std::string& page, const TestState& state,
                        std::vector<TestCase>& cases) {
  const std::string stem = page.ends_with(".html") ? page.substr(0, page.rfind('.')) : page;
  const auto add = [&](const std::string& suffix, std::optional<double> seconds) {
    const std::string baseline = std::string(kBaselineFolder) + "/" + stem + suffix + ".png";
    cases.push_back({page + suffix, page, baseline, &state, seconds});
  };
  const std::string suffix = state.name == kDefaultState ? "" : "@" + state.name;
  if (state.times.empty()) add(suffix, std::nullopt);
  for (const std::string& time : state.times) add(suffix + "@" + time, parse_seconds(time));
}

// A misspelt pattern would otherwise drop its cases without a word.
void check_patterns(const TestConfig& config, const std::vector<std::string>& pages) {
  for (const TestState& state : config.states) {
    for (const std::string& pattern : state.pages) {
      const auto matches = [&](const std::string& page) { return matches_pattern(page, pattern); };
      if (std::ranges::any_of(pages, matches)) continue;
      throw Error(state.where.to_string() + ": no page matches '" + pattern + "'");
    }
  }
}

void check_distinct(const std::vector<TestCase>& cases) {
  std::set<std::string_view> baselines;
  for (const TestCase& test : cases) {
    if (test.is_reftest() || baselines.insert(test.baseline).second) continue;
    const SourceLocation& where = test.state->where;
    throw Error((where.file.empty() ? test.page : where.to_string()) +
                ": two cases would share the baseline " + test.baseline);
  }
}

}  // namespace

std::vector<TestCase> find_cases(const std::string& folder, const TestConfig& config,
                                 const PoolOptions& pool) {
  const auto pages =
      files_under(folder, {".html", ".htm", ".xhtml", ".xht", ".svg"}, config.excludes);
  check_patterns(config, pages);
  const auto absolute = [&](std::size_t i) { return dom::absolute_path(folder + "/" + pages[i]); };

  // A page that cannot be surveyed counts as a plain one, and fails when it is run.
  std::vector<bool> is_reftest(pages.size());
  std::set<std::string> references;
  run_in_workers(
      pages.size(), pool,
      [&](std::size_t i) { return survey_page(folder + "/" + pages[i], config.environment.root); },
      [&](std::size_t i, const JobResult& result) {
        is_reftest[i] = !result.reply.empty() && result.reply.front() != absolute(i);
        references.insert(result.reply.begin(), result.reply.end());
      });

  std::vector<TestCase> cases;
  for (std::size_t i = 0; i < pages.size(); ++i) {
    if (is_reftest[i]) {
      cases.push_back({pages[i], pages[i], "", &config.default_state, 0.0});
    } else if (!references.contains(absolute(i))) {
      for (const TestState* state : states_of(pages[i], config)) {
        add_baseline_cases(pages[i], *state, cases);
      }
    }
  }
  check_distinct(cases);
  return cases;
}

std::vector<std::string> stale_baselines(const std::string& folder,
                                         const std::vector<TestCase>& cases) {
  const fs::path baselines = fs::path(folder) / kBaselineFolder;
  std::error_code ignored;
  if (!fs::is_directory(baselines, ignored)) return {};
  std::set<std::string_view> used;
  for (const TestCase& test : cases) used.insert(test.baseline);
  std::vector<std::string> stale;
  for (const std::string& file : files_under(baselines, {".png"}, {})) {
    std::string path = std::string(kBaselineFolder) + "/" + file;
    if (!used.contains(path)) stale.push_back(std::move(path));
  }
  return stale;
}

void remove_baselines(const std::string& folder, const std::vector<std::string>& baselines) {
  for (const std::string& baseline : baselines) {
    std::error_code error;
    fs::remove(fs::path(folder) / baseline, error);
    if (error) throw Error(folder + "/" + baseline + ": cannot remove: " + error.message());
    // Removing a folder fails unless it is empty.
    fs::path parent = fs::path(baseline).parent_path();
    while (parent.has_parent_path() && fs::remove(folder / parent, error)) {
      parent = parent.parent_path();
    }
  }
}

std::vector<TestCase> filter_cases(std::vector<TestCase> cases,
                                   const std::vector<std::string>& filters) {
  if (filters.empty()) return cases;
  std::erase_if(cases, [&](const TestCase& test) {
    return std::ranges::none_of(filters, [&](const std::string& filter) {
      return test.name.find(filter) != std::string::npos || matches_pattern(test.name, filter) ||
             matches_pattern(test.page, filter);
    });
  });
  return cases;
}

std::vector<TestCase> cases_of_shard(const std::vector<TestCase>& cases, Shard shard) {
  std::vector<TestCase> dealt;
  for (std::size_t i = shard.number - 1; i < cases.size(); i += shard.count) {
    dealt.push_back(cases[i]);
  }
  return dealt;
}

bool matches_pattern(const std::string& path, std::string_view pattern) {
  if (pattern.starts_with("./")) pattern.remove_prefix(2);
  if (pattern.ends_with('/')) pattern.remove_suffix(1);
  if (path == pattern) return true;  // Even if it holds a bracket.
  if (fnmatch(std::string(pattern).c_str(), path.c_str(), FNM_LEADING_DIR) == 0) return true;
  // "**/" may also stand for no folder at all.
  const std::size_t stars = pattern.find("**/");
  return stars != std::string_view::npos &&
         matches_pattern(path, std::string(pattern).erase(stars, 3));
}

}  // namespace askew::browser
