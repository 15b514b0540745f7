#include "browser/regression/config.h"

#include <toml++/toml.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <numeric>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/shot/setting_values.h"
#include "dom/encoding/encoding.h"

namespace askew::browser {
namespace {

constexpr int kFormatVersion = 1;

using Node = const toml::node&;

std::string text_of(Node node) {
  if (!node.is_string()) throw Error("expected text in quotes");
  return node.as_string()->get();
}

// One text stands for a list of one.
std::vector<std::string> texts_of(Node node) {
  if (!node.is_array()) return {text_of(node)};
  std::vector<std::string> texts;
  for (Node item : *node.as_array()) texts.push_back(text_of(item));
  return texts;
}

bool truth_of(Node node) {
  if (!node.is_boolean()) throw Error("expected true or false");
  return node.as_boolean()->get();
}

// As text, for the parsers that the command line uses too.
std::string number_of(Node node) {
  if (!node.is_number()) throw Error("expected a number");
  return node.is_integer() ? std::to_string(node.as_integer()->get())
                           : format_number(node.as_floating_point()->get());
}

std::vector<std::string> times_of(Node node) {
  std::vector<std::string> times = texts_of(node);
  for (const std::string& time : times) parse_seconds(time);
  return times;
}

// It becomes part of a file's name.
std::string state_name_of(Node node) {
  std::string name = text_of(node);
  if (name.empty() || name.find_first_of("/\\@") != std::string::npos || printable(name) != name) {
    throw Error("expected a name without /, \\ or @");
  }
  return name;
}

template <typename Target>
struct Key {
  std::string_view name;
  void (*read)(Node node, Target& target);
};

// Allowed in each [[state]], and at the top, where they set what all states start from.
constexpr Key<TestState> kSettingKeys[]{
    {"size", [](Node n, TestState& s) { s.settings.page.viewport = parse_size(text_of(n)); }},
    {"scale", [](Node n, TestState& s) { s.settings.page.scale = parse_scale(number_of(n)); }},
    {"hover", [](Node n, TestState& s) { s.settings.page.hover = text_of(n); }},
    {"click", [](Node n, TestState& s) { s.settings.page.clicks = texts_of(n); }},
    {"times", [](Node n, TestState& s) { s.times = times_of(n); }},
    {"masks", [](Node n, TestState& s) { s.settings.framing.masks = texts_of(n); }},
    {"element", [](Node n, TestState& s) { s.settings.framing.element = text_of(n); }},
    {"full-page", [](Node n, TestState& s) { s.settings.framing.full_page = truth_of(n); }},
    {"transparent", [](Node n, TestState& s) { s.settings.page.transparent = truth_of(n); }},
    {"color-tolerance",
     [](Node n, TestState& s) {
       s.settings.tolerance.color = parse_whole_number(number_of(n), 0, 255);
     }},
    {"max-differing-pixels",
     [](Node n, TestState& s) {
       s.settings.tolerance.pixels = parse_whole_number(number_of(n), 0, INT_MAX);
     }},
};

constexpr Key<TestState> kStateKeys[]{
    {"name", [](Node n, TestState& s) { s.name = state_name_of(n); }},
    {"pages", [](Node n, TestState& s) { s.pages = texts_of(n); }},
};

constexpr Key<TestConfig> kTopKeys[]{
    {"version",
     [](Node n, TestConfig&) {
       if (number_of(n) != std::to_string(kFormatVersion)) {
         throw Error("this askew reads only version " + std::to_string(kFormatVersion));
       }
     }},
    {"root", [](Node n, TestConfig& c) { c.environment.root = text_of(n); }},
    {"styles", [](Node n, TestConfig& c) { c.environment.style_files = texts_of(n); }},
    {"font-dirs", [](Node n, TestConfig& c) { c.environment.font_folders = texts_of(n); }},
    {"exclude", [](Node n, TestConfig& c) { c.excludes = texts_of(n); }},
    {"timeout", [](Node n, TestConfig& c) { c.timeout_seconds = parse_seconds(text_of(n)); }},
    {"state",
     [](Node n, TestConfig&) {
       if (!n.is_array_of_tables()) throw Error("expected tables that start with [[state]]");
     }},
};

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::string advice_on(std::string_view unknown) {
  std::vector<std::string_view> names;
  for (const auto& key : kSettingKeys) names.push_back(key.name);
  for (const auto& key : kStateKeys) names.push_back(key.name);
  for (const auto& key : kTopKeys) names.push_back(key.name);
  const auto distance = [&](std::string_view name) { return edit_distance(unknown, name); };
  const std::string_view nearest = std::ranges::min(names, {}, distance);
  if (nearest == unknown) {
    const bool is_for_states = std::ranges::count(kStateKeys, unknown, &Key<TestState>::name) > 0;
    return is_for_states ? " here: it belongs in a [[state]]"
                         : " here: it belongs before any [[state]]";
  }
  return distance(nearest) <= 2 ? ": did you mean '" + std::string(nearest) + "'?" : "";
}

SourceLocation location_of(const toml::source_region& region, const std::string& file) {
  return {file, static_cast<int>(region.begin.line)};
}

// Reads a table that may hold the setting keys and `own_keys`.
template <typename Keys, typename Target>
void read_table(const toml::table& table, const std::string& file, TestState& state,
                const Keys& own_keys, Target& target) {
  for (const auto& [key, node] : table) {
    const std::string name(key.str());
    const std::string place = location_of(key.source(), file).to_string();
    const auto* const setting = std::ranges::find(kSettingKeys, name, &Key<TestState>::name);
    const auto* const own = std::ranges::find(own_keys, name, &Key<Target>::name);
    const bool is_setting = setting != std::end(kSettingKeys);
    if (!is_setting && own == std::end(own_keys)) {
      throw Error(place + ": unknown key '" + name + "'" + advice_on(name));
    }
    try {
      is_setting ? setting->read(node, state) : own->read(node, target);
    } catch (const Error& error) {
      throw Error(place + ": " + name + ": " + error.what());
    }
  }
}

toml::table parse_file(const std::string& file) {
  const dom::DecodedText decoded = dom::decode_text(read_file(file), "utf-8");
  if (!decoded.problem.empty()) throw Error(file + ": it is not valid UTF-8; save it as that");
  try {
    return toml::parse(decoded.text);
  } catch (const toml::parse_error& error) {
    throw Error(location_of(error.source(), file).to_string() + ": " +
                std::string(error.description()));
  }
}

void resolve_paths(PageEnvironment& environment, const std::string& folder) {
  const auto resolve = [&](std::string& path) {
    if (!path.starts_with('/')) path = folder + "/" + path;
  };
  if (environment.root) resolve(*environment.root);
  std::ranges::for_each(environment.style_files, resolve);
  std::ranges::for_each(environment.font_folders, resolve);
}

}  // namespace

TestConfig read_config(const std::string& folder) {
  TestConfig config;
  const std::string file = folder + "/askew.toml";
  if (access(file.c_str(), F_OK) != 0) return config;

  const toml::table table = parse_file(file);
  config.default_state.where = {file};
  read_table(table, file, config.default_state, kTopKeys, config);
  if (!table.contains("version")) {
    throw Error(file + ":1: start the file with 'version = " + std::to_string(kFormatVersion) +
                "'");
  }
  resolve_paths(config.environment, folder);

  if (!table.contains("state")) return config;
  for (Node node : *table["state"].as_array()) {
    TestState& state = config.states.emplace_back(config.default_state);
    state.where = location_of(node.source(), file);
    read_table(*node.as_table(), file, state, kStateKeys, state);
    if (!node.as_table()->contains("name")) {
      throw Error(state.where.to_string() + ": this [[state]] needs a name");
    }
  }
  return config;
}

}  // namespace askew::browser
