#include "tests/fuzz/targets.h"

#include <libdeflate.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "base/error.h"
#include "base/handle.h"
#include "base/text.h"
#include "browser/devtools/explain/explain.h"
#include "browser/output/deflate.h"
#include "browser/output/packing.h"
#include "browser/page/page.h"
#include "browser/regression/causes/find_causes.h"
#include "css/animation/transform_blend.h"
#include "css/selectors/query.h"
#include "css/values/transform_parse.h"
#include "dom/dump.h"
#include "layout/text/font.h"

namespace askew::fuzz {
namespace {

using browser::Page;

constexpr std::string_view kBody = R"(<div id=a class="b c" lang=en><p title=t>x<b></b></p>
  <ul><li>1<li class=b>2</ul><input type=checkbox checked><svg><rect class=c /></svg></div>)";

std::unique_ptr<Page> open(std::string_view html, const std::string& root,
                           std::string_view css = {}) {
  // Finding the fonts anew would take most of each run.
  static const auto fonts = std::make_shared<layout::FontLibrary>();
  return Page::from_bytes(html, root + "/page.html",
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
  page->styles();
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
  for (const std::string tag : {"path", "polygon", "rect", "ellipse", "text", "svg",
                                "linearGradient", "pattern", "marker"}) {
    html += "<" + tag + " id=" + tag + attributes_from(input) + ">x<circle r=4 /></" + tag + ">";
  }
  open(html, root)->render();
}

void smil(std::string_view input, const std::string& root) {
  std::string html = "<svg><rect width=9 height=9>";
  for (const char* tag : {"<animate", "<animateTransform", "<set"}) {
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
  dom::dump(*dom::parse_document(input, "page.html", warnings));
}

void image(std::string_view input, const std::string& /*root*/) {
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
  if (result != LIBDEFLATE_SUCCESS || output != input) throw std::logic_error("deflate lost data");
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

void whole_page(std::string_view input, const std::string& root) {
  const auto page = open(input, root);
  page->render();
  browser::find_problems(*page);
  page->hover(page->document().elements.back().get());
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
