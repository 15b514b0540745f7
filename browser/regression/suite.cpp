#include "browser/regression/suite.h"

#include <algorithm>
#include <filesystem>
#include <map>
#include <set>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/output/packing.h"
#include "browser/regression/file_names.h"
#include "browser/regression/reftest.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/state_survey.h"
#include "browser/shot/screenshot.h"
#include "browser/shot/setting_values.h"
#include "dom/document.h"
#include "dom/resources.h"
#include "dom/url_resolution.h"

namespace askew::browser {
namespace {

namespace fs = std::filesystem;

// The files that a page names as its references. A report, which is no test, names itself.
Message survey_page(const std::string& path, const PageEnvironment& environment) {
  const std::string bytes = read_file(path);
  if (is_html_report(bytes)) return {dom::absolute_path(path)};
  const bool may_be_utf16 = bytes.find('\0') != std::string::npos;
  if (!may_be_utf16 && ascii_lower(bytes).find("match") == std::string::npos) return {};
  Warnings unused;
  const dom::Resources resolver(environment.root, unused, environment.urls);
  Message paths;
  for (const Reference& reference :
       references_of(*dom::parse_document(bytes, path, unused), resolver)) {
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

std::string baseline_folder(const TestConfig& config) {
  return config.baselines.value_or(config.folder + "/" + std::string(kBaselineFolder));
}

// What comes before a baseline's own name in reports.
std::string baseline_prefix(const TestConfig& config) {
  return config.baselines.value_or(std::string(kBaselineFolder)) + "/";
}

// It gives a case for each subject at each time.
struct PageInState {
  std::string page;
  const TestState* state = nullptr;  // Null for a reftest.
  std::vector<Subject> subjects{Subject{}};
};

void add_cases(const PageInState& entry, const TestConfig& config, std::vector<TestCase>& cases) {
  const std::string& page = entry.page;
  if (!entry.state) {
    cases.push_back({.name = page, .page = page, .state = &config.default_state, .seconds = 0.0});
    return;
  }
  const TestState& state = *entry.state;
  const std::string stem = page.ends_with(".html") ? page.substr(0, page.rfind('.')) : page;
  for (const Subject& subject : entry.subjects) {
    const auto add = [&](const std::string& suffix, std::optional<double> seconds) {
      const std::string file = stem + suffix + ".png";
      cases.push_back({page + suffix, page, baseline_prefix(config) + file,
                       baseline_folder(config) + "/" + file, &state, seconds});
      if (!subject.name.empty()) cases.back().subject = subject.element;
    };
    const std::string suffix = (state.name == kDefaultState ? "" : "@" + state.name) +
                               (subject.name.empty() ? "" : "@" + subject.name);
    if (state.times.empty()) add(suffix, std::nullopt);
    for (const std::string& time : state.times) add(suffix + "@" + time, parse_seconds(time));
  }
}

// A misspelt pattern would otherwise drop its cases without a word.
void check_patterns(const std::vector<std::string>& patterns, const SourceLocation& where,
                    const std::vector<std::string>& pages) {
  for (const std::string& pattern : patterns) {
    const auto matches = [&](const std::string& page) { return matches_pattern(page, pattern); };
    if (std::ranges::any_of(pages, matches)) continue;
    throw Error(where.to_string() + ": no page matches '" + pattern + "'");
  }
}

std::vector<std::string> find_pages(const TestConfig& config) {
  std::vector<std::string> excludes = config.excludes;
  for (const std::string& mirror : config.environment.urls.mirrors) {
    excludes.push_back(name_from(config.folder, mirror));
  }
  auto pages = files_under(config.folder, {".html", ".htm", ".xhtml", ".xht", ".svg"}, excludes);
  if (!config.includes.empty()) {
    std::erase_if(pages,
                  [&](const std::string& page) { return !matches_any(page, config.includes); });
  }
  for (const TestState& state : config.states) check_patterns(state.pages, state.where, pages);
  return pages;
}

// A page that cannot be surveyed counts as a plain one, here and below, and fails when it is run.
std::vector<PageInState> find_pages_in_states(const TestConfig& config, const PoolOptions& pool) {
  const std::vector<std::string> pages = find_pages(config);
  const auto path = [&](std::size_t i) { return config.folder + "/" + pages[i]; };
  std::vector<bool> is_reftest(pages.size());
  std::set<std::string> references;
  run_in_workers(
      pages.size(), pool, [&](std::size_t i) { return survey_page(path(i), config.environment); },
      [&](std::size_t i, const JobResult& result) {
        is_reftest[i] =
            !result.reply.empty() && result.reply.front() != dom::absolute_path(path(i));
        references.insert(result.reply.begin(), result.reply.end());
      });

  std::vector<PageInState> entries;
  for (std::size_t i = 0; i < pages.size(); ++i) {
    if (is_reftest[i]) {
      entries.push_back({pages[i]});
    } else if (!references.contains(dom::absolute_path(path(i)))) {
      for (const TestState* state : states_of(pages[i], config)) {
        entries.push_back({pages[i], state});
      }
    }
  }
  return entries;
}

void find_subjects(std::vector<PageInState>& entries, const TestConfig& config,
                   const PageOpener& opener, const PoolOptions& pool) {
  std::vector<PageInState*> unknown;
  for (PageInState& entry : entries) {
    if (entry.state && needs_survey(*entry.state)) unknown.push_back(&entry);
  }
  std::map<const TestState*, std::size_t> totals;
  run_in_workers(
      unknown.size(), pool,
      [&](std::size_t i) {
        const std::string path = config.folder + "/" + unknown[i]->page;
        return Message{pack(survey_state(opener, path, *unknown[i]->state))};
      },
      [&](std::size_t i, const JobResult& result) {
        PageInState& entry = *unknown[i];
        if (!result.reply.empty()) entry.subjects = unpack<std::vector<Subject>>(result.reply[0]);
        totals[entry.state] += entry.subjects.size();
      });
  // As with a misspelt pattern.
  for (const auto& [state, total] : totals) {
    if (total > 0) continue;
    throw Error(state->where.to_string() + ": no page has the elements of the state '" +
                state->name + "'");
  }
}

// A folder that the user chose may hold other pictures too.
bool was_drawn_by_askew(const std::string& path) {
  try {
    const auto program = png_text(read_file(path, limits::kScreenshotBytes), kSoftwareKeyword);
    return program && program->starts_with("askew");
  } catch (const Error&) {
    return false;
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

PageState TestCase::page_state() const {
  PageState page_state = state->settings.page;
  page_state.seconds = seconds;
  page_state.subject = subject;
  return page_state;
}

std::vector<TestCase> find_cases(const TestConfig& config, const PageOpener& opener,
                                 const PoolOptions& pool) {
  std::vector<PageInState> entries = find_pages_in_states(config, pool);
  find_subjects(entries, config, opener, pool);
  std::vector<TestCase> cases;
  for (const PageInState& entry : entries) add_cases(entry, config, cases);
  check_distinct(cases);
  return cases;
}

std::vector<std::string> stale_baselines(const TestConfig& config,
                                         const std::vector<TestCase>& cases) {
  const std::string folder = baseline_folder(config);
  std::error_code ignored;
  if (!fs::is_directory(folder, ignored)) return {};
  std::set<std::string_view> used;
  for (const TestCase& test : cases) used.insert(test.baseline);
  std::vector<std::string> stale;
  for (const std::string& file : files_under(folder, {".png"})) {
    std::string name = baseline_prefix(config) + file;
    if (used.contains(name) || (config.baselines && !was_drawn_by_askew(name))) continue;
    stale.push_back(std::move(name));
  }
  return stale;
}

void remove_baselines(const TestConfig& config, const std::vector<std::string>& baselines) {
  const fs::path folder = baseline_folder(config);
  for (const std::string& baseline : baselines) {
    const fs::path file = baseline.substr(baseline_prefix(config).size());
    std::error_code error;
    fs::remove(folder / file, error);
    if (error) throw Error((folder / file).string() + ": cannot remove: " + error.message());
    // Removing a folder fails unless it is empty.
    fs::path parent = file.parent_path();
    while (!parent.empty() && fs::remove(folder / parent, error)) parent = parent.parent_path();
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

}  // namespace askew::browser
