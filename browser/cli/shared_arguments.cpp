#include "browser/cli/shared_arguments.h"

#include <climits>

#include "base/error.h"
#include "base/text.h"
#include "browser/page/page.h"
#include "browser/shot/setting_values.h"

namespace askew::browser {
namespace {

using Count = Argument::Count;

constexpr int kMostThreads = 256;

const std::string& non_empty(const std::string& value) {
  if (value.empty()) throw Error("the value is empty");
  return value;
}

Orbit parse_orbit(const std::string& text) {
  const auto angles = split(text, ',');
  if (angles.size() != 2) throw Error("expected two angles such as 40,20, not '" + text + "'");
  return {parse_number(angles[0], -360, 360), parse_number(angles[1], -360, 360)};
}

void add(Usage& usage, std::initializer_list<Argument> arguments) {
  usage.arguments.insert(usage.arguments.end(), arguments);
}

Argument edit_argument(PageState& state, ElementEdit::Kind kind, const std::string& name,
                       const std::string& help) {
  return {.names = name,
          .value_name =
              kind == ElementEdit::Kind::SetAttribute ? "SELECTOR NAME=VALUE" : "SELECTOR NAME",
          .help = help + " (repeatable)",
          .count = Count::Any,
          .take_pair = [&state, kind](const std::string& selector, const std::string& operand) {
            state.edits.push_back(parse_edit(kind, non_empty(selector), operand));
          }};
}

void add_action_arguments(Usage& usage, PageState& state) {
  using Kind = ElementEdit::Kind;
  add(usage,
      {edit_argument(state, Kind::RemoveClass, "--remove-class", "Take a class from every match"),
       edit_argument(state, Kind::AddClass, "--add-class", "Give every match a class"),
       edit_argument(state, Kind::RemoveAttribute, "--remove-attribute",
                     "Take an attribute from every match"),
       edit_argument(state, Kind::SetAttribute, "--set-attribute", "Give every match an attribute"),
       {"--open", "SELECTOR", "Open a dialog, popover or <details> (repeatable)",
        append_to(state.opened), Count::Any},
       {"--click", "SELECTOR", "Click the first match at time zero (repeatable)",
        append_to(state.clicks), Count::Any},
       {"--focus", "SELECTOR", "Focus the first match, as the keyboard does", store(state.focus)},
       {"--hover", "SELECTOR", "Hover the first match at time zero", store(state.hover)},
       {"--scroll", "Y|SELECTOR", "Scroll down by Y pixels, or to the first match",
        [&state](const std::string& text) { state.scroll = parse_scroll_target(text); }}});
}

}  // namespace

Taker set_true(bool& target) {
  return [&target](const std::string&) { target = true; };
}

Taker store(std::string& target) {
  return [&target](const std::string& value) { target = non_empty(value); };
}

Taker store(std::optional<std::string>& target) {
  return [&target](const std::string& value) { target = non_empty(value); };
}

Taker append_to(std::vector<std::string>& target) {
  return [&target](const std::string& value) { target.push_back(non_empty(value)); };
}

Argument page_argument(std::string& path) {
  return {"PAGE", "", "An HTML, XHTML or SVG file, or - for standard input", store(path),
          Count::Required};
}

Argument time_argument(PageState& state) {
  return {"--time", "TIME", "The moment after load, such as 250ms or 2s (default: settled)",
          [&state](const std::string& text) { state.seconds = parse_seconds(text); }};
}

void add_size_arguments(Usage& usage, PageState& state) {
  add(usage, {{"--size", "WxH", "The viewport in CSS pixels (default: 800x600)",
               [&state](const std::string& text) { state.viewport = parse_size(text); }},
              {"--scale", "N", "Device pixels per CSS pixel (default: 1)",
               [&state](const std::string& text) { state.scale = parse_scale(text); }}});
}

void add_media_arguments(Usage& usage, PageState& state) {
  css::MediaState& media = state.media;
  add(usage,
      {{"--color-scheme", "light|dark", "The scheme that the user prefers (default: light)",
        [&media](const std::string& text) { media.color_scheme = parse_color_scheme(text); }},
       {"--media", "screen|print", "The media type (default: screen)",
        [&media](const std::string& text) { media.type = parse_media_type(text); }},
       {"--reduced-motion", "", "Match prefers-reduced-motion: reduce",
        set_true(media.reduced_motion)}});
}

void add_environment_arguments(Usage& usage, PageEnvironment& environment,
                               WarningPolicy& warnings) {
  const auto take_threads = [&environment](const std::string& text) {
    environment.threads = parse_whole_number(text, 1, kMostThreads);
  };
  add(usage,
      {{"--root", "DIR", "Where URLs that start with / lead; nothing outside it is read",
        store(environment.root)},
       {"--mirror", "DIR", "Read https://host/path from DIR/host/path (repeatable)",
        append_to(environment.urls.mirrors), Count::Any},
       {"--style", "FILE", "Add a style sheet after the page's own (repeatable)",
        append_to(environment.style_files), Count::Any},
       {"--font-dir", "DIR", "Use only the fonts in this folder (repeatable)",
        append_to(environment.font_folders), Count::Any},
       {"--user-fonts", "", "Also use the fonts in your home folder, as the window does",
        set_true(environment.uses_user_fonts)},
       {"--threads", "N", "Threads that draw a page (default: one per core)", take_threads},
       {"-q,--quiet", "", "Hide warnings", set_true(warnings.quiet)},
       {"--strict", "", "Treat warnings as errors", set_true(warnings.strict)},
       {"--allow", "KIND",
        "Pass over one kind of warning: unsupported, missing, remote, glyph, script or invalid "
        "(repeatable)",
        [&warnings](const std::string& text) { warnings.allowed.merge(parse_warning_kinds(text)); },
        Count::Any}});
}

void add_page_arguments(Usage& usage, PageArguments& page) {
  add_size_arguments(usage, page.state);
  add_media_arguments(usage, page.state);
  add_action_arguments(usage, page.state);
  add_environment_arguments(usage, page.environment, page.warnings);
}

void add_framing_arguments(Usage& usage, Framing& framing, PageState& state) {
  add(usage,
      {{"--full-page", "", "Show all that can be scrolled to", set_true(framing.full_page)},
       {"--element", "SELECTOR", "Show only the bounding box of the first match",
        store(framing.element)},
       {"--mask", "SELECTOR", "Cover every match with a magenta box (repeatable)",
        append_to(framing.masks), Count::Any},
       {"--transparent", "", "Leave out the white behind the page", set_true(state.transparent)},
       {"--overlay", "SELECTOR", "Mark the box, origin and axes of the first match",
        store(framing.annotations.overlay)},
       {"--orbit", "YAW,PITCH", "Look at the page's planes from the side, by these degrees",
        [&framing](const std::string& text) { framing.annotations.orbit = parse_orbit(text); }}});
}

Tolerance ToleranceArguments::over(Tolerance fallback) const {
  return {color.value_or(fallback.color), pixels.value_or(fallback.pixels)};
}

void add_tolerance_arguments(Usage& usage, ToleranceArguments& tolerance) {
  add(usage,
      {{"--color-tolerance", "N", "Ignore differences of up to N in a channel's 255 (default: 0)",
        [&tolerance](const std::string& text) {
          tolerance.color = parse_whole_number(text, 0, 255);
        }},
       {"--max-differing-pixels", "N", "Allow N pixels to differ (default: 0)",
        [&tolerance](const std::string& text) {
          tolerance.pixels = parse_whole_number(text, 0, INT_MAX);
        }}});
}

void check_framing(const Framing& framing, const Page& page) {
  if (framing.full_page && framing.element) throw Error("give --full-page or --element, not both");
  if (framing.is_annotated() && framing.full_page) {
    throw Error("--overlay and --orbit show the viewport or an --element, not --full-page");
  }
  if (framing.annotations.orbit && !framing.masks.empty()) {
    throw Error("give --orbit or --mask, not both");
  }
  for (const std::string& selector : framing.masks) page.select_first(selector);
}

}  // namespace askew::browser
