#include <filesystem>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/cli/shared_arguments.h"
#include "browser/output/wording.h"
#include "browser/regression/config.h"
#include "browser/regression/file_names.h"
#include "browser/regression/reports/shell_words.h"
#include "browser/shot/output_names.h"

namespace askew::browser {
namespace {

constexpr std::string_view kFirstSettings =
    R"toml(# Settings for `askew test`. Paths start from this file's folder.
version = 2

# The pages, as patterns in which * also matches /. Add "*.svg" to test drawings too.
include = ["*.html", "*.htm", "*.xhtml"]
# exclude = ["drafts"]

# Each page is drawn whole, at a desktop's width. The states below start from these settings.
size = "1280x800"
full-page = true

# Copies of remote style sheets, fonts and images. `askew check` lists the URLs to fetch.
# mirror = "mirror"

# Your own fonts give the same pictures on every machine.
# font-dirs = ["fonts"]

# Kinds of warning to pass over, even with --strict:
# unsupported, missing, remote, glyph, script, invalid.
# allow = ["script"]

# Cover what changes from build to build.
# masks = [".date"]

# askew runs no scripts, so say what yours do when the page loads.
# remove-class = { "body" = "is-preload" }
)toml";

constexpr std::string_view kFirstStates = R"toml(
[[state]]
name = "phone"
size = "390x844"

# [[state]]
# name = "dark"
# color-scheme = "dark"

# [[state]]
# name = "menu"
# add-class = { "nav" = "is-open" }
# skip-if-absent = true    # Leave out the pages that have no nav.

# [[state]]
# name = "card"
# each = ".card"           # A picture of every match.
# hover = ".card"
)toml";

class InitCommand : public Command {
 public:
  Usage usage() override {
    return {"init",
            "Write an askew.toml that tests a folder's pages whole, on a desktop and a phone",
            {{"DIR", "", "The pages", store(folder_), Argument::Count::Required},
             {"--config", "FILE",
              "Write this file instead, with the baselines beside it, if a build wipes DIR",
              store(file_)}},
            "  askew init site\n"
            "  askew init _site --config tests/askew.toml"};
  }

  ExitCode run() override {
    const std::size_t pages = files_under(folder_, {".html", ".htm", ".xhtml"}).size();
    const std::string file = file_.value_or(std::filesystem::path(folder_) / kConfigName);
    std::error_code ignored;
    if (std::filesystem::exists(file, ignored)) {
      throw Error(file + ": it exists already, and is left as it is");
    }

    const std::string baselines =
        "\n# Where the baselines are kept. Choose a folder that no build wipes.\n" +
        std::string(file_ ? "" : "# ") + "baselines = \"" + std::string(kBaselineFolder) + "\"\n";
    make_folders_for(file);
    write_file(file, std::string(kFirstSettings) + baselines + std::string(kFirstStates));

    std::vector<std::string> words{folder_};
    if (file_) words.insert(words.end(), {"--config", file});
    const std::string suite = shell_words(words);
    print("Wrote " + printable(file) + " for " + counted(pages, "page") + ". Next:\n" +
          "  askew check " + suite + "            # can askew be trusted on these pages?\n" +
          "  askew test " + suite + " --update    # draw the baselines\n");
    return ExitCode::Success;
  }

 private:
  std::string folder_;
  std::optional<std::string> file_;
};

}  // namespace

std::unique_ptr<Command> init_command() { return std::make_unique<InitCommand>(); }

}  // namespace askew::browser
