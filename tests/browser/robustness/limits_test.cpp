#include "base/limits.h"

#include <gmock/gmock.h>
#include <unistd.h>

#include <algorithm>
#include <set>

#include "base/files.h"
#include "base/text.h"
#include "tests/support/test_files.h"
#include "tests/support/test_page.h"

namespace askew::browser {
namespace {

using namespace std::string_literals;
using ::testing::HasSubstr;
using testing::TemporaryFolder;

// In each copy, "{}" stands for its number from 1, and "{-}" for the number before.
std::string repeated(std::string_view pattern, std::size_t count) {
  std::string text;
  for (std::size_t i = 1; i <= count; ++i) {
    std::string copy(pattern);
    for (std::size_t at = 0; (at = copy.find("{}")) != copy.npos;) {
      copy.replace(at, 2, std::to_string(i));
    }
    for (std::size_t at = 0; (at = copy.find("{-}")) != copy.npos;) {
      copy.replace(at, 3, std::to_string(i - 1));
    }
    text += copy;
  }
  return text;
}

// One pixel on a square screen of `side` times 256.
std::string huge_gif(char side) {
  return "GIF89a\0"s + side + '\0' + side +
         "\x80\0\0\0\0\0\xFF\xFF\xFF,\0\0\0\0\1\0\1\0\0\2\2\x44\1\0;"s;
}

// It writes a page into the folder, and gives the command that draws it.
using Command = std::vector<std::string>;
Command shot(const TemporaryFolder& folder, const std::string& html, Command flags = {}) {
  flags.insert(flags.begin(), {"shot", folder.write("page.html", html)});
  return flags;
}

struct Excess {
  const char* name;
  const Limit& limit;
  Command (*prepare)(const TemporaryFolder& folder);
};

void PrintTo(const Excess& excess, std::ostream* out) { *out << excess.name; }

const Excess kExcesses[]{
    {"FileSize", limits::kFileBytes,
     [](const TemporaryFolder& f) {
       EXPECT_EQ(truncate(f.write("a.css", "").c_str(), limits::kFileBytes.value + 1), 0);
       return shot(f, "<link rel=stylesheet href=a.css>");
     }},
    {"ElementDepth", limits::kElementDepth,
     [](const TemporaryFolder& f) { return shot(f, repeated("<div>", 500'000)); }},
    {"ElementCount", limits::kElements,
     [](const TemporaryFolder& f) { return shot(f, repeated("<br>", limits::kElements.value)); }},
    {"Attributes", limits::kAttributes,
     [](const TemporaryFolder& f) { return shot(f, "<p" + repeated(" a{}", 200'000) + ">"); }},
    {"ParserMemory", limits::kParserBytes,
     [](const TemporaryFolder& f) {
       // The unclosed <b> is copied into every paragraph.
       return shot(f, "<p><b title=" + std::string(1 << 20, 'a') + ">" + repeated("<p>a", 9999));
     }},
    {"Boxes", limits::kBoxes,
     [](const TemporaryFolder& f) {
       // Each block splits all the inline boxes round it.
       return shot(f, repeated("<span>", 500) + repeated("<div></div>a", 5000));
     }},
    {"Lines", limits::kLines,
     [](const TemporaryFolder& f) { return shot(f, "<pre>" + repeated("\n", 300'000)); }},
    {"Keyframes", limits::kKeyframes,
     [](const TemporaryFolder& f) {
       return shot(f, "<style>p { animation: a 1s } @keyframes a {" +
                          repeated("0.{}% { left: 0 }", 50'000) + "}</style>" + repeated("<p>", 9));
     }},
    {"Entities", limits::kEntityBytes,
     [](const TemporaryFolder& f) {
       const std::string entities =
           "<!ENTITY e0 'laughter'>" + repeated("<!ENTITY e{} '&e{-};&e{-};'>", 40);
       return Command{"shot",
                      f.write("a.svg", "<!DOCTYPE svg [" + entities + "]><svg>&e40;</svg>")};
     }},
    {"ImagePixels", limits::kImagePixels,
     [](const TemporaryFolder& f) {
       f.write("a.gif", huge_gif(127));
       return shot(f, "<img src=a.gif>");
     }},
    {"ImageMemory", limits::kImageBytes,
     [](const TemporaryFolder& f) {
       for (int i = 1; i <= 20; ++i) f.write(std::to_string(i) + ".gif", huge_gif(16));
       return shot(f, repeated("<img src={}.gif>", 20));
     }},
    {"EmbeddingDepth", limits::kEmbeddingDepth,
     [](const TemporaryFolder& f) {
       for (int i = 1; i <= 9; ++i) {
         f.write(std::to_string(i) + ".html", "<iframe src=" + std::to_string(i + 1) + ".html>");
       }
       return shot(f, "<iframe src=1.html>");
     }},
    {"CssBlocks", limits::kCssDepth,
     [](const TemporaryFolder& f) { return shot(f, "<style>" + repeated("@media all {", 9999)); }},
    {"Calc", limits::kCssDepth,
     [](const TemporaryFolder& f) {
       return shot(f, "<p style='width:" + repeated("calc(", 9999) + "'>");
     }},
    {"Selectors", limits::kCssDepth,
     [](const TemporaryFolder& f) { return shot(f, "<style>" + repeated(":is(", 9999)); }},
    {"Imports", limits::kImports,
     [](const TemporaryFolder& f) {
       for (int i = 1; i <= 30; ++i) {
         f.write(std::to_string(i) + ".css",
                 repeated("@import '" + std::to_string(i + 1) + ".css';", 2));
       }
       return shot(f, "<link rel=stylesheet href=1.css>");
     }},
    {"Uses", limits::kUseInstances,
     [](const TemporaryFolder& f) {
       return shot(f, "<svg><g id=g0 />" +
                          repeated("<g id=g{}><use href=#g{-} /><use href=#g{-} /></g>", 40));
     }},
    {"Patterns", limits::kSvgResourceNodes,
     [](const TemporaryFolder& f) {
       const std::string shapes = "<circle r=9 fill=url(#p{-}) /><circle r=8 fill=url(#p{-}) />";
       return shot(
           f, "<svg>" + repeated("<pattern id=p{} width=1 height=1>" + shapes + "</pattern>", 40) +
                  "<circle r=9 fill=url(#p40) />");
     }},
    {"Cells", limits::kSpannedCells,
     [](const TemporaryFolder& f) {
       return shot(f, "<table style='border-collapse: collapse'><tr>" +
                          repeated("<td colspan=1000 rowspan=1000>", 99) + repeated("<tr>", 999));
     }},
    {"Planes", limits::kPlanes,
     [](const TemporaryFolder& f) {
       return shot(f,
                   "<style>body { transform-style: preserve-3d } hr { position: absolute; "
                   "width: 9px; rotate: y 9deg }</style>" +
                       repeated("<hr>", limits::kPlanes.value + 1));
     }},
    {"Pieces", limits::kPieces,
     [](const TemporaryFolder& f) {
       return shot(f,
                   "<style>body { transform-style: preserve-3d } p { position: absolute; "
                   "inset: 0; background: red }</style>" +
                       repeated("<p style='transform: rotate({}rad) rotateX({}7rad) "
                                "translateZ(calc({}px / 20))'>",
                                2000));
     }},
    {"ParserSteps", limits::kParserSteps,
     [](const TemporaryFolder& f) {
       return shot(f, repeated("<span>", 500) + repeated("</x>", 1'100'000));
     }},
    {"PaintingWork", limits::kPaintWork,
     [](const TemporaryFolder& f) {
       // Each has its own colour, since equal layers are blurred only once.
       std::string page = "<style>div { position: fixed; inset: 0; filter: blur(2px) }</style>";
       for (int i = 0; i < 6000; ++i) {
         page += "<div style='background: #" + std::to_string(100'000 + i) + "'></div>";
       }
       return shot(f, page);
     }},
    {"OutputSide", limits::kOutputSide,
     [](const TemporaryFolder& f) {
       return shot(f, "<p style='width: 1e5px; height: 1px'>", {"--full-page"});
     }},
    {"OutputPixels", limits::kOutputPixels,
     [](const TemporaryFolder& f) {
       return shot(f, "", {"--size", "9000x9000", "--scale", "3"});
     }},
    {"Frames", limits::kRecordedFrames,
     [](const TemporaryFolder& f) {
       return Command{"record", f.write("a.html", ""), "--to", "9999s"};
     }},
    {"Textures", limits::kTextureBytes,
     [](const TemporaryFolder& f) {
       return shot(
           f, repeated("<div style='height: 100vh; background: red; filter: blur(30px)'>", 400));
     }},
};

class PastALimit : public ::testing::TestWithParam<Excess> {};

TEST_P(PastALimit, IsRefusedByName) {
  const TemporaryFolder folder;
  Command command = GetParam().prepare(folder);
  command.insert(command.end(), {"-o", folder / "out.png"});
  const auto result = testing::run_askew(command);
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("past the limit on " + std::string(GetParam().limit.name)));
  EXPECT_NE(access((folder / "out.png").c_str(), F_OK), 0);
}

INSTANTIATE_TEST_SUITE_P(Limits, PastALimit, ::testing::ValuesIn(kExcesses),
                         ::testing::PrintToStringParamName());

TEST(Limits, AnEndlessVarExpansionIsOnlyAnInvalidValue) {
  const auto page = testing::load("<div id=a style='height: 9px; --v0: 1px;" +
                                  repeated("--v{}: var(--v{-}) + var(--v{-});", 60) +
                                  "width: var(--v60, 7px)'></div>");
  EXPECT_EQ(page.bounding_rect("#a"), (Rect{0, 0, 7, 9}));
}

TEST(Limits, AnEndlessRepeatIsCutShort) {
  const auto page = testing::load(
      "<div id=a style='display: grid; grid-template-rows: repeat(999999999, 1px)'></div>");
  EXPECT_EQ(page.bounding_rect("#a").height, limits::kGridTracks.value);
}

// "8 << 20" and "8 Mi" are the same number, as are "1'000" and "1,000".
std::size_t number_in(std::string text) {
  std::erase_if(text, [](char c) { return c == '\'' || c == ','; });
  const bool is_mebi = text.find("<< 20") != text.npos || text.find(" Mi") != text.npos;
  return std::stoull(text) << (is_mebi ? 20 : 0);
}

TEST(Limits, TheManualListsEachWithItsValue) {
  std::set<std::pair<std::string, std::size_t>> declared;
  const std::string header = read_file(testing::source_path("base/limits.h"));
  for (const std::string_view line : split(header, '\n')) {
    if (!line.starts_with("inline constexpr Limit")) continue;
    const auto parts = split(line, '"');
    declared.emplace(parts.at(1), number_in(std::string(parts.at(2))));
  }
  std::set<std::pair<std::string, std::size_t>> documented;
  const std::string manual = read_file(testing::source_path("docs/limits.md"));
  for (const std::string_view line : split(manual, '\n')) {
    if (!line.starts_with("| `")) continue;
    documented.emplace(split(line, '`').at(1), number_in(std::string(split(line, '|').at(2))));
  }
  EXPECT_TRUE(declared.contains({std::string(limits::kFileBytes.name), limits::kFileBytes.value}));
  EXPECT_THAT(documented, ::testing::ContainerEq(declared));
}

}  // namespace
}  // namespace askew::browser
