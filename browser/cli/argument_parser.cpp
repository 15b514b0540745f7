#include "browser/cli/argument_parser.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "base/error.h"
#include "browser/cli/console.h"
#include "browser/output/version.h"

namespace askew::browser {
namespace {

constexpr const char* kSummary =
    "askew shows local HTML and SVG pages, with exact CSS transforms, no scripts and no network.\n"
    "`askew PAGE` opens a page in a window.";
constexpr const char* kFooter =
    "`askew COMMAND --help` lists a command's options.\n"
    "The exit code is 0 for success, 1 for a difference and 2 for an error.";

class HelpFormatter : public CLI::Formatter {
 public:
  HelpFormatter() {
    column_width(32);
    label("SUBCOMMAND", "COMMAND");
    label("Positionals", "Arguments");
  }

  std::string make_option_opts(const CLI::Option* option) const override {
    const bool has_value = option->nonpositional() && !option->get_type_name().empty();
    return has_value ? " " + option->get_type_name() : "";
  }
};

void take(const Argument& argument, const std::vector<std::string>& values) {
  try {
    if (!argument.take_pair) {
      for (const std::string& value : values) argument.take(value);
      return;
    }
    if (values.size() % 2 != 0) throw Error("expected " + argument.value_name);
    for (std::size_t i = 0; i < values.size(); i += 2) argument.take_pair(values[i], values[i + 1]);
  } catch (const Error& error) {
    throw Error(argument.names.substr(argument.names.rfind(',') + 1) + ": " + error.what());
  }
}

void add_argument(CLI::App& command, const Argument& argument) {
  using Count = Argument::Count;
  const bool is_flag = argument.names.starts_with('-');
  if (is_flag && argument.value_name.empty()) {
    command.add_flag_callback(
        argument.names, [&argument] { take(argument, {""}); }, argument.help);
    return;
  }
  const CLI::callback_t take_all = [&argument](const CLI::results_t& values) {
    take(argument, values);
    return true;
  };
  CLI::Option& option = *command.add_option(argument.names, take_all, argument.help);
  option.type_name(argument.value_name);
  if (argument.take_pair) option.type_size(2);
  option.required(argument.count == Count::Required || argument.count == Count::OneOrMore);
  const bool repeats = argument.count == Count::Any || argument.count == Count::OneOrMore;
  if (repeats && !is_flag) option.expected(1, -1)->allow_extra_args();
  option.multi_option_policy(repeats ? CLI::MultiOptionPolicy::TakeAll
                                     : CLI::MultiOptionPolicy::TakeLast);
}

// The first word that no argument took.
std::string complaint_about(const std::vector<std::string>& extras) {
  for (const std::string& word : extras) {
    if (word.size() > 2 && word.starts_with('-')) return "unknown option " + word;
  }
  return "unexpected argument '" + extras.front() + "'";
}

}  // namespace

std::optional<std::size_t> parse_arguments(const std::vector<Usage>& usages,
                                           const std::vector<std::string>& words) {
  CLI::App app(kSummary, "askew");
  app.formatter(std::make_shared<HelpFormatter>());
  app.set_help_flag("-h,--help", "Print this help");
  app.set_version_flag("--version", std::string(program_version()), "Print the version");
  app.require_subcommand(1);

  std::size_t chosen = 0;
  for (std::size_t i = 0; i < usages.size(); ++i) {
    CLI::App& command = *app.add_subcommand(usages[i].name, usages[i].summary)->group("Commands");
    if (usages[i].name != words.front()) continue;
    chosen = i;
    if (!usages[i].examples.empty()) command.footer("Examples:\n" + usages[i].examples);
    for (const Argument& argument : usages[i].arguments) add_argument(command, argument);
  }
  app.footer(kFooter);

  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    return chosen;
  } catch (const CLI::CallForHelp&) {
    print(app.help());
  } catch (const CLI::CallForVersion&) {
    print(std::string(program_version()) + "\n");
  } catch (const CLI::ParseError& error) {
    // A misspelt option is the likelier cause of whatever else seems to be missing.
    const bool has_extras = app.remaining_size(true) > 0;
    throw Error((has_extras ? complaint_about(app.remaining(true)) : error.what()) +
                " (see askew " + usages[chosen].name + " --help)");
  }
  return std::nullopt;
}

}  // namespace askew::browser
