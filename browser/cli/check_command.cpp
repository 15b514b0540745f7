#include <algorithm>
#include <filesystem>

#include "base/error.h"
#include "base/text.h"
#include "browser/cli/suite_arguments.h"
#include "browser/output/version.h"
#include "browser/output/wording.h"
#include "browser/regression/reports/reports.h"
#include "browser/regression/trust.h"

namespace askew::browser {
namespace {

constexpr int kCheckFormatVersion = 1;

std::size_t count_trusted(const TrustSurvey& survey) {
  return std::ranges::count_if(survey.pages(), &PageTrust::is_trusted);
}

std::string trust_json(const TrustSurvey& survey) {
  Json pages = Json::array();
  for (const PageTrust& page : survey.pages()) {
    Json warnings = Json::array();
    for (const Warning& warning : page.warnings) warnings.push(warning_json(warning));
    pages.push(Json::object({{"page", page.page},
                             {"trusted", page.is_trusted()},
                             {"error", page.error.empty() ? Json() : Json(page.error)},
                             {"warnings", warnings}}));
  }
  return Json::object({{"version", kCheckFormatVersion},
                       {"program", program_version()},
                       {"trusted", count_trusted(survey) == survey.pages().size()},
                       {"wanted_urls", Json::array_of(survey.wanted_urls())},
                       {"warnings", tally_json(survey.warnings())},
                       {"pages", pages}})
      .dump();
}

std::string url_lines(const TrustSurvey& survey) {
  std::string lines;
  for (const std::string& url : survey.wanted_urls()) lines += url + "\n";
  return lines;
}

std::string trust_text(const TrustSurvey& survey) {
  std::string text;
  for (const PageTrust& page : survey.pages()) {
    const std::string line = !page.error.empty() ? "ERROR   " + page.page + ": " + page.error
                             : page.is_trusted() ? "ok      " + page.page
                                                 : "DOUBT   " + page.page + ": " + page.doubts();
    text += printable(line) + "\n";
  }
  std::optional<WarningKind> kind;
  for (const WarningTally::Entry& entry : survey.warnings()) {
    if (kind != entry.warning.kind) {
      text.append("\n").append(name_of(entry.warning.kind)).append(":\n");
    }
    kind = entry.warning.kind;
    text += "  " + printable(entry.to_text()) + "\n";
  }
  if (!survey.wanted_urls().empty()) {
    text +=
        "\nStill wanted. Add `--urls | wget -x -P mirror -i -` to fetch them, and then give "
        "`--mirror mirror`:\n" +
        url_lines(survey);
  }
  return text + "\naskew can be trusted on " + std::to_string(count_trusted(survey)) + " of " +
         counted(survey.pages().size(), "page") + "\n";
}

class CheckCommand : public Command {
 public:
  Usage usage() override {
    Usage usage{
        "check",
        "Say whether askew shows these pages as a browser would, and what it lacks",
        {{"PAGE", "", "Files, or folders, which are checked in the states of their askew.toml",
          append_to(paths_), Argument::Count::OneOrMore},
         {"--json", "", "Print JSON rather than text", set_true(json_)},
         {"--urls", "", "Print only the remote URLs that are still wanted", set_true(urls_)},
         {"--config", "FILE", "Read a folder's settings from this file instead",
          store(config_file_)},
         time_argument(page_.state)},
        "  askew check site\n"
        "  askew check site --mirror mirror --urls | wget -x -P mirror -i -"};
    add_page_arguments(usage, page_);
    return usage;
  }

  ExitCode run() override {
    if (json_ && urls_) throw Error("give --json or --urls, not both");
    TrustSurvey survey;
    std::vector<TrustSurvey::View> files;
    for (const std::string& path : paths_) {
      std::error_code ignored;
      if (std::filesystem::is_directory(path, ignored)) {
        check_folder(without_final_slashes(path), survey);
      } else {
        files.push_back({path, page_.state});
      }
    }
    if (!files.empty()) {
      const TestConfig config =
          with_flags(config_file_ ? read_config(".", config_file_) : TestConfig{});
      survey.check(files, PageOpener(config.environment), pool_for(config), config.allowed);
    }
    print(json_ ? trust_json(survey) : urls_ ? url_lines(survey) : trust_text(survey));
    return exit_code_of(survey);
  }

 private:
  static PoolOptions pool_for(const TestConfig& config) {
    return {core_count(), config.timeout_seconds};
  }

  TestConfig with_flags(TestConfig config) const {
    apply_flags(page_.environment, page_.warnings, config);
    return config;
  }

  void check_folder(const std::string& folder, TrustSurvey& survey) const {
    const TestConfig config = with_flags(read_config(folder, config_file_));
    const PageOpener opener(config.environment);
    // With no settings to go by, the flags give the state.
    const bool has_settings = !config.default_state.where.file.empty();
    std::vector<TrustSurvey::View> views;
    for (const TestCase& test : find_cases(config, opener, pool_for(config))) {
      views.push_back({folder + "/" + test.page, has_settings ? test.page_state() : page_.state});
    }
    if (views.empty()) throw Error(folder + ": it holds no HTML or SVG page");
    survey.check(views, opener, pool_for(config), config.allowed);
  }

  ExitCode exit_code_of(const TrustSurvey& survey) const {
    ExitCode code = ExitCode::Success;
    for (const PageTrust& page : survey.pages()) {
      if (!page.error.empty() && (json_ || urls_)) print_error(page.error);
      const bool is_error =
          !page.error.empty() || (page_.warnings.strict && !page.warnings.empty());
      if (is_error) code = ExitCode::Error;
      // A list of URLs is no verdict, and must not fail the pipe that fetches them.
      if (!page.is_trusted() && !urls_) code = std::max(code, ExitCode::Difference);
    }
    return code;
  }

  std::vector<std::string> paths_;
  std::optional<std::string> config_file_;
  PageArguments page_;
  bool json_ = false;
  bool urls_ = false;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace askew::browser
