#include "tests/fuzz/targets.h"

#include <libdeflate.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <stdexcept>

#include "base/error.h"
#include "base/handle.h"
#include "base/text.h"
#include "browser/devtools/editing/markup_outline.h"
#include "browser/devtools/editing/source_files.h"
#include "browser/devtools/explain/explain.h"
#include "browser/devtools/explain/value_repair.h"
#include "browser/devtools/inspector/terms.h"
#include "browser/output/deflate.h"
#include "browser/output/packing.h"
#include "browser/output/png_file.h"
#include "browser/page/page.h"
#include "browser/regression/causes/find_causes.h"
#include "browser/regression/config.h"
#include "browser/regression/reftest.h"
#include "css/animation/transform_blend.h"
#include "css/selectors/query.h"
#include "css/values/transform_parse.h"
#include "dom/dump.h"
#include "dom/encoding/encoding.h"
#include "dom/html/date_time.h"
#include "dom/html/pattern.h"
#include "dom/html/srcset.h"
#include "dom/mirror.h"
#include "dom/url_resolution.h"
#include "layout/text/font.h"

namespace askew::fuzz {
namespace {

using browser::Page;

constexpr std::string_view kBody = R"(<div id=a class="b c" lang=en><p title=t>x<b></b></p>
  <ul><li>1<li class=b>2</ul><input type=checkbox checked><svg><rect class=c /></svg></div>)";

void require(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(fault);
}

// A file's extension picks its syntax.
std::string file_name_for(std::string_view markup) {
  return markup.starts_with("<?xml") ? "page.xhtml" : "page.html";
}

std::unique_ptr<Page> open(std::string_view html, const std::string& root,
                           std::string_view css = {}) {
  // Finding the fonts anew would take most of each run.
  static const auto fonts = std::make_shared<layout::FontLibrary>();
  return Page::from_bytes(html, root + "/" + file_name_for(html),
                          {.viewport = {64, 48},
                           .root = root,
                           .extra_css = std::string(css),
                           .threads = 1,
                           .fonts = fonts});
}

// Turns lines of the form name=value into attributes.
std::string attributes_from(std::string_view lines) {
  std::string attributes;
  for (const std::string_view line : split(lines, '\n')) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) continue;
    attributes.append(" ").append(line.substr(0, equals)).append("=\"");
    attributes.append(line.substr(equals + 1)).append("\"");
  }
  return attributes;
}

void style_sheet(std::string_view input, const std::string& root) {
  const auto page = open(kBody, root, input);
  page->hover(&page->select_first("b"));
  page->set_time(0.3);
  page->fragments();  // Counter styles are first used here.
}

void selectors(std::string_view input, const std::string& /*root*/) {
  Warnings warnings;
  const auto document = dom::parse_document(kBody, "page.html", warnings);
  css::query_all(*document, input, {.hovered = document->element_by_id("a")});
}

// Each line is a list, and each is blended with the one before it.
void transform_lists(std::string_view input, const std::string& /*root*/) {
  css::TransformList previous;
  for (const std::string_view line : split(input, '\n')) {
    const std::vector<css::Token> tokens = css::tokenize(line);
    css::find_transform_fault(tokens, {});
    for (const auto syntax : {css::ValueSyntax::Css, css::ValueSyntax::SvgAttribute}) {
      css::TokenStream in(tokens);
      const std::optional<css::TransformList> list = css::parse_transform(in, {.syntax = syntax});
      if (!list) continue;
      for (const css::Blend blend : {css::Blend::at(0.3), css::Blend::accumulation()}) {
        const auto blended = css::blend_transforms(previous, *list, blend).value_or(*list);
        css::serialize(blended);
        css::serialize(css::to_matrix(blended, {100, 50}));
      }
      previous = *list;
    }
  }
}

void svg_attributes(std::string_view input, const std::string& root) {
  std::string html = "<svg width=64 height=48>";
  if (input.starts_with("<fe")) {
    html += "<circle id=c cx=9 cy=9 r=8 fill=teal filter=url(#f) /><filter id=f>";
    open(html.append(input), root)->render();
    return;
  }
  for (const std::string tag : {"path", "polygon", "rect", "ellipse", "text", "svg",
                                "linearGradient", "pattern", "marker"}) {
    html += "<" + tag + " id=" + tag + attributes_from(input) + ">x<circle r=4 /></" + tag + ">";
  }
  open(html, root)->render();
}

void smil(std::string_view input, const std::string& root) {
  std::string html = "<svg><rect width=9 height=9>";
  for (const char* tag : {"<animate", "<animateTransform", "<animateMotion", "<set"}) {
    html += tag + attributes_from(input) + " />";
  }
  const auto page = open(html, root);
  for (const double seconds : {0.0, 0.4, 2.5, 1e6}) {
    page->set_time(seconds);
    page->scene();
    page->next_change();
  }
}

void html(std::string_view input, const std::string& /*root*/) {
  Warnings warnings;
  dom::dump(*dom::parse_document(input, file_name_for(input), warnings));
}

void image(std::string_view input, const std::string& /*root*/) {
  browser::png_text(input, "Fonts");
  if (const auto chunk = browser::png_chunk(input, browser::kRecordChunk)) {
    browser::decode_record(*chunk);
  }
  dom::decode_image(input, "image");
}

// What askew's compressor writes, another's decompressor must read.
void deflate(std::string_view input, const std::string& /*root*/) {
  const std::array parts{browser::deflate_part(input.substr(0, input.size() / 3)),
                         browser::deflate_part(input.substr(input.size() / 3))};
  const std::string stream = browser::zlib_stream(parts);
  const Handle<libdeflate_decompressor, libdeflate_free_decompressor> decoder(
      libdeflate_alloc_decompressor());
  std::string output(input.size(), '?');
  const libdeflate_result result = libdeflate_zlib_decompress(
      decoder.get(), stream.data(), stream.size(), output.data(), output.size(), nullptr);
  require(result == LIBDEFLATE_SUCCESS && output == input, "deflate lost data");
}

// The input is a record as it is before compression, which would hide it from the fuzzer.
void record(std::string_view input, const std::string& root) {
  browser::decode_record(input);
  const auto before = browser::decode_record("\1" + browser::zlib_compress(input));
  if (!before) throw Error("not a record");
  const auto page = open(kBody, root, "p { --x: 1px; margin: var(--x) 2px }");
  const auto after = browser::record_page(*page, {0, 0, 64, 48}, root);
  const dom::Bitmap expected(64, 48);
  browser::find_causes(*page, *before, after.value(),
                       browser::ChangeMap({expected, page->render()}));
}

// The first line is the value. The second is what a pattern is matched with, or a URL's base.
void attribute_values(std::string_view input, const std::string& root) {
  const std::string_view value = input.substr(0, input.find('\n'));
  const std::string_view other = input.substr(std::min(value.size() + 1, input.size()));
  dom::parse_srcset(value);
  using dom::InputType;
  for (const InputType type : {InputType::Date, InputType::Time, InputType::Month, InputType::Week,
                               InputType::DatetimeLocal}) {
    dom::parse_date_time(type, value);
  }
  dom::pattern_rejects(value, trim(other));
  browser::parse_fuzziness(value);
  dom::decode_text(input, dom::css_encoding(input));

  dom::resolve_url(value, dom::resolve_base(other, root + "/page.html"), root);
  dom::parse_data_url(value);
  const std::string mirror = dom::real_path(root + "/../mirror").value();
  const std::optional<std::string> copy = dom::Mirror({mirror}).find(value);
  require(!copy || copy->starts_with(mirror + "/"), "a URL led out of the mirror");
}

// read_config() takes a path, so the input is put in a file that has no name and goes when closed.
void config(std::string_view input, const std::string& root) {
  const Handle<std::FILE, std::fclose> file(std::tmpfile());
  require(file != nullptr, "cannot make a temporary file");
  const int descriptor = fileno(file.get());
  require(write(descriptor, input.data(), input.size()) == std::ssize(input), "cannot write");
  browser::read_config(root, "/proc/self/fd/" + std::to_string(descriptor));
}

// Changes the block's first declaration, removes its last and adds one, as the inspector would.
void edit_blocks(std::string_view text, const browser::OutlinedBlock& block,
                 std::vector<browser::Splice>& splices) {
  browser::EditList edits{{.name = "--added", .value = "1"}};
  for (const browser::OutlinedDeclaration& declaration : block.declarations) {
    const std::string name(declaration.name.in(text));
    const std::string_view value = declaration.value.in(text);
    const std::string rewritten = browser::value_of(name, browser::terms_in(name, value));
    if (browser::find_declaration_fault(name, value)) {
      browser::repair_value(name, css::tokenize(value));
    }
    if (&declaration == &block.declarations.front()) {
      edits = browser::combined(edits, {{.name = name, .value = rewritten}});
    } else if (&declaration == &block.declarations.back()) {
      edits = browser::combined(edits, {{.name = name}});
    }
  }
  std::ranges::copy(browser::splices_for(text, block, edits), std::back_inserter(splices));
  for (const browser::OutlinedBlock& child : block.children) edit_blocks(text, child, splices);
}

void editing(std::string_view input, const std::string& /*root*/) {
  browser::MarkupOutline outline = browser::outline_markup(input);
  for (const browser::OutlinedTag& tag : outline.start_tags) {
    for (const browser::OutlinedAttribute& attribute : tag.attributes) {
      if (attribute.name.in(input) == "style") outline.style_sheets.push_back(attribute.value);
    }
  }
  browser::FilePatch patch{"page.html", std::string(input)};
  for (const browser::ByteRange sheet : outline.style_sheets) {
    edit_blocks(input, browser::outline_css(input, sheet), patch.splices);
  }
  browser::sort_splices(patch.splices);
  browser::to_diff({patch});
}

// Explaining and drawing again are costly, so a page gets only the one that its last word names.
void whole_page(std::string_view input, const std::string& root) {
  const auto page = open(input, root);
  const dom::Element& last = *page->document().elements.back();
  const auto asks_for = [&](std::string_view word) { return trim(input).ends_with(word); };
  if (asks_for("explain")) {
    browser::find_problems(*page);
    return;
  }
  page->render();
  if (asks_for("hover")) {
    page->hover(&last);
  } else if (asks_for("click")) {
    page->click(last);
  } else {
    return;
  }
  page->set_time(0.3);
  page->render();
}

struct Target {
  std::string_view name;
  void (*run)(std::string_view input, const std::string& root);
};

constexpr Target kTargets[] = {
    {"style_sheet", style_sheet},
    {"selectors", selectors},
    {"transform_lists", transform_lists},
    {"svg_attributes", svg_attributes},
    {"smil", smil},
    {"html", html},
    {"image", image},
    {"deflate", deflate},
    {"record", record},
    {"attribute_values", attribute_values},
    {"config", config},
    {"editing", editing},
    {"whole_page", whole_page},
};

}  // namespace

std::vector<std::string_view> target_names() {
  std::vector<std::string_view> names;
  for (const Target& target : kTargets) names.push_back(target.name);
  return names;
}

bool run_target(std::string_view name, std::string_view input, const std::string& root) {
  const Target* target = std::ranges::find(kTargets, name, &Target::name);
  if (target == std::end(kTargets)) throw std::invalid_argument("no such fuzz target");
  try {
    target->run(input, root);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace askew::fuzz
