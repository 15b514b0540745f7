#include "base/text.h"
#include "packaging/manual/manual.h"

namespace askew::packaging {
namespace {

// What a shell can offer for an option's value.
enum class Value { None, File, Folder, Text };

Value value_of(const Argument& option) {
  const std::string& name = option.value_name;
  if (name.empty()) return Value::None;
  if (name == "DIR") return Value::Folder;
  const bool is_file = name.find("FILE") != name.npos || name.find('.') != name.npos;
  return is_file ? Value::File : Value::Text;
}

// Calls `visit(option, name)` for each spelling of each option.
template <typename Visit>
void for_each_option(const Usage& usage, Visit visit) {
  for (const Argument& argument : usage.arguments) {
    if (!is_option(argument)) continue;
    for (const std::string_view name : split(argument.names, ',')) {
      visit(argument, std::string(name));
    }
  }
}

std::string options_taking(const Usage& usage, Value value) {
  std::string names;
  for_each_option(usage, [&](const Argument& option, const std::string& name) {
    if (value_of(option) == value) names += name + " ";
  });
  return "' " + names + "'";
}

// `askew PAGE` takes the options of `askew view PAGE`, so that command is the last case of all.
template <typename Body>
std::string cases(const std::vector<Usage>& usages, Body body) {
  std::string named;
  std::string fallback;
  for (const Usage& usage : usages) {
    const bool is_default = usage.name == "view";
    (is_default ? fallback : named) +=
        "    " + (is_default ? "*" : usage.name) + ")\n" + body(usage) + "      ;;\n";
  }
  return named + fallback;
}

std::string single_quoted(std::string_view text) { return "'" + escaped(text, "'", "'\\'") + "'"; }

constexpr std::string_view kBashEnd = R"sh(  esac
  COMPREPLY=()
  if [[ $texts == *" $previous "* ]]; then
    return
  elif [[ $word == -* ]]; then
    ((COMP_CWORD > 1)) || flags+=' --version'
    mapfile -t COMPREPLY < <(compgen -W "--help $flags $files $folders $texts" -- "$word")
  elif [[ $folders == *" $previous "* ]]; then
    mapfile -t COMPREPLY < <(compgen -d -- "$word")
  else
    ((COMP_CWORD == 1)) || commands=
    mapfile -t COMPREPLY < <(compgen -W "$commands" -f -- "$word")
  fi
}
complete -o filenames -F _askew askew
)sh";

std::string zsh_option(const Argument& option, const std::string& name) {
  std::string spec =
      (repeats(option) ? "*" : "") + name + "[" + escaped(option.help, "[]:\\", "\\") + "]";
  const Value value = value_of(option);
  if (value != Value::None) spec += ":" + option.value_name + ":";
  if (value == Value::File) spec += "_files";
  if (value == Value::Folder) spec += "_files -/";
  return single_quoted(spec);
}

std::string fish_quoted(std::string_view text) { return "'" + escaped(text, "'\\", "\\") + "'"; }

std::string fish_option(const Argument& option, const std::string& name) {
  std::string spec = name.starts_with("--") ? "-l " + name.substr(2) : "-s " + name.substr(1);
  const Value value = value_of(option);
  if (value == Value::File) spec += " -r";
  if (value == Value::Folder) spec += " -x -a '(__fish_complete_directories)'";
  if (value == Value::Text) spec += " -x";
  return spec + " -d " + fish_quoted(option.help);
}

}  // namespace

std::string bash_completion(const std::vector<Usage>& usages) {
  std::string commands;
  for (const Usage& usage : usages) commands += usage.name + " ";
  const auto options = [](const Usage& usage) {
    return "      flags=" + options_taking(usage, Value::None) +
           "\n      files=" + options_taking(usage, Value::File) +
           "\n      folders=" + options_taking(usage, Value::Folder) +
           "\n      texts=" + options_taking(usage, Value::Text) + "\n";
  };
  return "# shellcheck shell=bash\n"
         "_askew() {\n"
         "  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n"
         "  local flags files folders texts commands='" +
         commands + "help'\n  case ${COMP_WORDS[1]} in\n" + cases(usages, options) +
         std::string(kBashEnd);
}

std::string zsh_completion(const std::vector<Usage>& usages) {
  std::string script =
      "#compdef askew\nif ((CURRENT == 2)) && [[ $PREFIX != -* ]]; then\n"
      "  local -a subcommands=(\n";
  for (const Usage& usage : usages) {
    script += "    " + single_quoted(usage.name + ":" + usage.summary) + "\n";
  }
  const auto arguments = [](const Usage& usage) {
    std::string call = "      _arguments '--help[Print help]' '*:file:_files'";
    for_each_option(usage, [&](const Argument& option, const std::string& name) {
      call += " \\\n        " + zsh_option(option, name);
    });
    return call + "\n";
  };
  return script + "  )\n  _describe command subcommands\n  _files\nelse\n  case $words[2] in\n" +
         cases(usages, arguments) + "  esac\nfi\n";
}

std::string fish_completion(const std::vector<Usage>& usages) {
  std::string script =
      "complete -c askew -s h -l help -d 'Print help'\n"
      "complete -c askew -n __fish_use_subcommand -l version -d 'Print the version'\n";
  for (const Usage& usage : usages) {
    script += "complete -c askew -n __fish_use_subcommand -a " + usage.name + " -d " +
              fish_quoted(usage.summary) + "\n";
    for_each_option(usage, [&](const Argument& option, const std::string& name) {
      script += "complete -c askew -n '__fish_seen_subcommand_from " + usage.name + "' " +
                fish_option(option, name) + "\n";
    });
  }
  return script;
}

}  // namespace askew::packaging
