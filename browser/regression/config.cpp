#include "browser/regression/config.h"

#include <unistd.h>

#include <algorithm>
#include <climits>
#include <numeric>

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "browser/regression/toml_library.h"
#include "browser/shot/setting_values.h"
#include "browser/shot/warning_tally.h"
#include "dom/encoding/encoding.h"

namespace askew::browser {
namespace {

// Version 2, which `askew init` writes, refuses to make a baseline of a page that lacks a style
// sheet.
constexpr int kNewestVersion = 2;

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

// In the order of the file.
std::vector<std::pair<std::string, const toml::node*>> entries_of(const toml::table& table) {
  std::vector<std::pair<std::string, const toml::node*>> entries;
  for (const auto& [key, node] : table) entries.emplace_back(key.str(), &node);
  std::ranges::sort(entries, {}, [](const auto& entry) {
    return std::pair(entry.second->source().begin.line, entry.second->source().begin.column);
  });
  return entries;
}

// They add to those of the top level, which need not match on every page.
template <ElementEdit::Kind kKind>
void read_edits(Node node, TestState& state) {
  if (!node.is_table()) throw Error(R"(expected selectors with names, such as { ".card" = "on" })");
  for (const auto& [selector, operands] : entries_of(*node.as_table())) {
    for (const std::string& operand : texts_of(*operands)) {
      state.settings.page.edits.push_back(parse_edit(kKind, selector, operand));
    }
  }
}

std::set<WarningKind> warning_kinds_of(Node node) {
  std::set<WarningKind> kinds;
  for (const std::string& text : texts_of(node)) kinds.merge(parse_warning_kinds(text));
  return kinds;
}

// It becomes part of a file's name.
std::string state_name_of(Node node) {
  std::string name = text_of(node);
  if (name.empty()) throw Error("expected a name, but the text is empty");
  if (name.find_first_of("/\\@") != std::string::npos || printable(name) != name) {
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
    {"focus", [](Node n, TestState& s) { s.settings.page.focus = text_of(n); }},
    {"open", [](Node n, TestState& s) { s.settings.page.opened = texts_of(n); }},
    {"scroll",
     [](Node n, TestState& s) {
       s.settings.page.scroll = parse_scroll_target(n.is_number() ? number_of(n) : text_of(n));
     }},
    {"add-class", read_edits<ElementEdit::Kind::AddClass>},
    {"remove-class", read_edits<ElementEdit::Kind::RemoveClass>},
    {"set-attribute", read_edits<ElementEdit::Kind::SetAttribute>},
    {"remove-attribute", read_edits<ElementEdit::Kind::RemoveAttribute>},
    {"color-scheme",
     [](Node n, TestState& s) {
       s.settings.page.media.color_scheme = parse_color_scheme(text_of(n));
     }},
    {"media",
     [](Node n, TestState& s) { s.settings.page.media.type = parse_media_type(text_of(n)); }},
    {"reduced-motion",
     [](Node n, TestState& s) { s.settings.page.media.reduced_motion = truth_of(n); }},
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
    {"each", [](Node n, TestState& s) { s.each = text_of(n); }},
    {"skip-if-absent", [](Node n, TestState& s) { s.skips_if_absent = truth_of(n); }},
    {"styles", [](Node n, TestState& s) { s.settings.page.style_files = texts_of(n); }},
};

constexpr Key<TestConfig> kTopKeys[]{
    {"version",
     [](Node n, TestConfig& c) {
       const std::string version = number_of(n);
       c.needs_style_sheets = c.has_chosen_framing = version == std::to_string(kNewestVersion);
       if (version != "1" && !c.needs_style_sheets) {
         throw Error("this askew reads only versions 1 and " + std::to_string(kNewestVersion));
       }
     }},
    {"root", [](Node n, TestConfig& c) { c.environment.root = text_of(n); }},
    {"styles", [](Node n, TestConfig& c) { c.environment.style_files = texts_of(n); }},
    {"font-dirs", [](Node n, TestConfig& c) { c.environment.font_folders = texts_of(n); }},
    {"mirror", [](Node n, TestConfig& c) { c.environment.urls.mirrors = texts_of(n); }},
    {"baselines", [](Node n, TestConfig& c) { c.baselines = text_of(n); }},
    {"allow", [](Node n, TestConfig& c) { c.allowed = warning_kinds_of(n); }},
    {"include", [](Node n, TestConfig& c) { c.includes = texts_of(n); }},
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
  for (const auto& [name, node] : entries_of(table)) {
    const std::string place = location_of(node->source(), file).to_string();
    const auto* const setting = std::ranges::find(kSettingKeys, name, &Key<TestState>::name);
    const auto* const own = std::ranges::find(own_keys, name, &Key<Target>::name);
    const bool is_setting = setting != std::end(kSettingKeys);
    if (!is_setting && own == std::end(own_keys)) {
      throw Error(place + ": unknown key '" + name + "'" + advice_on(name));
    }
    try {
      is_setting ? setting->read(*node, state) : own->read(*node, target);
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

// They start from the folder of the file that holds them.
void resolve_paths(TestConfig& config, const std::string& file) {
  const std::string folder = file.substr(0, file.rfind('/') + 1);
  const auto resolve = [&](std::string& path) {
    if (!path.starts_with('/')) path = folder + path;
  };
  PageEnvironment& environment = config.environment;
  if (environment.root) resolve(*environment.root);
  if (config.baselines) resolve(*config.baselines);
  std::ranges::for_each(environment.style_files, resolve);
  std::ranges::for_each(environment.font_folders, resolve);
  std::ranges::for_each(environment.urls.mirrors, resolve);
  for (TestState& state : config.states) {
    std::ranges::for_each(state.settings.page.style_files, resolve);
  }
}

TestState read_state(const toml::table& table, const std::string& file, TestState state) {
  state.where = location_of(table.source(), file);
  read_table(table, file, state, kStateKeys, state);
  const std::string place = state.where.to_string();
  if (!table.contains("name")) throw Error(place + ": this [[state]] needs a name");
  if (state.each && table.contains("element")) {
    throw Error(place + ": give each or element, not both");
  }
  // A whole page is drawn from its top.
  if (table.contains("scroll") && !table.contains("full-page")) {
    state.settings.framing.full_page = false;
  }
  return state;
}

}  // namespace

TestConfig read_config(const std::string& folder, const std::optional<std::string>& file) {
  TestConfig config{folder};
  config.environment.urls.site_folder = folder;
  const std::string path = file.value_or(folder + "/" + std::string(kConfigName));
  if (!file && access(path.c_str(), F_OK) != 0) return config;

  const toml::table table = parse_file(path);
  config.default_state.where = {path};
  read_table(table, path, config.default_state, kTopKeys, config);
  if (!table.contains("version")) {
    throw Error(path + ":1: start the file with 'version = 1' or 'version = 2'");
  }
  config.has_chosen_framing = config.has_chosen_framing || table.contains("full-page");
  for (ElementEdit& edit : config.default_state.settings.page.edits) edit.must_match = false;
  if (const toml::array* const states = table["state"].as_array()) {
    for (Node node : *states) {
      config.states.push_back(read_state(*node.as_table(), path, config.default_state));
    }
  }
  resolve_paths(config, path);
  return config;
}

}  // namespace askew::browser
