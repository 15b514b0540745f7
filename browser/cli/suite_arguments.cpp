#include "browser/cli/suite_arguments.h"

#include <algorithm>

#include "browser/shot/setting_values.h"

namespace askew::browser {
namespace {

void append_all(std::vector<std::string>& list, const std::vector<std::string>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace

std::string without_final_slashes(std::string folder) {
  while (folder.size() > 1 && folder.ends_with('/')) folder.pop_back();
  return folder;
}

void apply_flags(const PageEnvironment& flags, const WarningPolicy& warnings, TestConfig& config) {
  PageEnvironment& environment = config.environment;
  if (flags.root) environment.root = flags.root;
  if (!flags.font_folders.empty()) environment.font_folders = flags.font_folders;
  append_all(environment.style_files, flags.style_files);
  environment.urls.mirrors.insert(environment.urls.mirrors.begin(), flags.urls.mirrors.begin(),
                                  flags.urls.mirrors.end());
  environment.uses_user_fonts = flags.uses_user_fonts;
  // The jobs already fill the cores.
  environment.threads = std::max(flags.threads, 1);
  config.allowed.insert(warnings.allowed.begin(), warnings.allowed.end());
}

Argument SuiteArguments::folder_argument() {
  return {"DIR", "", "The pages. Baselines are in DIR/__screenshots__, settings in DIR/askew.toml",
          store(folder_), Argument::Count::Required};
}

void SuiteArguments::add_to(Usage& usage) {
  usage.arguments.insert(
      usage.arguments.end(),
      {{"--config", "FILE", "Read the settings from this file instead", store(config_file_)},
       {"--baselines", "DIR", "Keep the baselines in this folder instead", store(baselines_)},
       {"-j,--jobs", "N", "Cases to run at once (default: one per core)",
        [this](const std::string& text) { jobs_ = parse_whole_number(text, 1, kMostJobs); }},
       {"--timeout", "TIME", "How long one case may take (default: 30s)",
        [this](const std::string& text) { timeout_seconds_ = parse_seconds(text); }}});
  add_tolerance_arguments(usage, tolerance_);
  add_environment_arguments(usage, environment_, warnings_);
}

TestConfig SuiteArguments::config() const {
  TestConfig config = read_config(without_final_slashes(folder_), config_file_);
  apply_flags(environment_, warnings_, config);
  if (baselines_) config.baselines = baselines_;
  if (config.baselines) config.baselines = without_final_slashes(*config.baselines);
  config.timeout_seconds = timeout_seconds_.value_or(config.timeout_seconds);

  const auto apply_tolerance = [this](TestState& state) {
    state.settings.tolerance = tolerance_.over(state.settings.tolerance);
  };
  apply_tolerance(config.default_state);
  std::ranges::for_each(config.states, apply_tolerance);
  return config;
}

RunOptions SuiteArguments::run_options(const TestConfig& config) const {
  return {.folder = config.folder,
          .strict = warnings_.strict,
          .allowed = config.allowed,
          .needs_style_sheets = config.needs_style_sheets};
}

std::vector<std::string> SuiteArguments::approval_command() const {
  std::vector<std::string> words{"askew", "approve", without_final_slashes(folder_)};
  const auto add = [&](const char* flag, const std::optional<std::string>& value) {
    if (value) append_all(words, {flag, *value});
  };
  add("--config", config_file_);
  add("--baselines", baselines_);
  add("--root", environment_.root);
  for (const std::string& folder : environment_.urls.mirrors) add("--mirror", folder);
  for (const std::string& file : environment_.style_files) add("--style", file);
  for (const std::string& folder : environment_.font_folders) add("--font-dir", folder);
  if (environment_.uses_user_fonts) words.emplace_back("--user-fonts");
  for (const WarningKind kind : warnings_.allowed) add("--allow", std::string(name_of(kind)));
  if (tolerance_.color) add("--color-tolerance", std::to_string(*tolerance_.color));
  if (tolerance_.pixels) add("--max-differing-pixels", std::to_string(*tolerance_.pixels));
  return words;
}

}  // namespace askew::browser
