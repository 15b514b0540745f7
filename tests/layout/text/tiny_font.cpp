#include "tests/layout/text/tiny_font.h"

#include <algorithm>
#include <initializer_list>

// https://learn.microsoft.com/en-us/typography/opentype/spec/otff
namespace askew::testing {
namespace {

enum TinyGlyph { kMissing, kSpace, kCapital, kSmall, kWide, kBlank, kGlyphCount };

std::string shorts(std::initializer_list<int> values) {
  std::string bytes;
  for (const int value : values) bytes += {static_cast<char>(value >> 8), static_cast<char>(value)};
  return bytes;
}

std::string longs(std::initializer_list<int> values) {
  std::string bytes;
  for (const int value : values) bytes += shorts({value >> 16, value});
  return bytes;
}

std::string zeros(std::size_t count) { return std::string(count, '\0'); }

// One contour of four points that are all on the curve.
std::string rectangle_glyph(int width) {
  return shorts({1, 0, -200, width, 800, 3, 0}) + "\1\1\1\1" + shorts({0, 0, width, 0}) +
         shorts({-200, 1000, 0, -1000});
}

std::string name_table() {
  const std::string family = shorts({'T', 'i', 'n', 'y'});
  return shorts({0, 1, 18, 3, 1, 0x409, 1, static_cast<int>(family.size()), 0}) + family;
}

FontTables required_tables() {
  const std::string square = rectangle_glyph(1000);
  const int step = static_cast<int>(square.size()) / 2;
  return {{"OS/2", shorts({2, 1000, 400, 5}) + zeros(60) + shorts({800, -200, 0, 800, 200}) +
                       zeros(8) + shorts({500, 800, 0, 0, 0})},
          {"cmap", shorts({0, 1, 3, 10, 0, 12, 12, 0}) +
                       longs({64, 0, 4, ' ', ' ', kSpace, 'A', 'A', kCapital, 'B', 'B', kBlank, 'a',
                              'a', kSmall})},
          {"glyf", square + square + rectangle_glyph(2000)},
          {"head", longs({0x10000, 0, 0, 0x5F0F3CF5}) + shorts({0, 1000}) + zeros(16) +
                       shorts({0, -200, 2000, 800, 0, 8, 2, 0, 0})},
          {"hhea",
           shorts({1, 0, 800, -200, 0, 2000, 0, 0, 2000, 1}) + zeros(14) + shorts({kGlyphCount})},
          {"hmtx", shorts({1000, 0, 1000, 0, 1000, 0, 1000, 0, 2000, 0, 1000, 0})},
          {"loca", shorts({0, 0, 0, step, 2 * step, 3 * step, 3 * step})},
          {"maxp", shorts({1, 0, kGlyphCount, 4, 1, 0, 0, 2}) + zeros(16)},
          {"name", name_table()}};
}

// Version 1, with one entry in each palette.
std::string palette_table() {
  return shorts({1, 1, 2, 2}) + longs({28}) + shorts({0, 1}) + longs({36, 0, 0}) +
         shorts({0x0000, 0xFFFF, 0xFF00, 0x00FF}) + longs({0, 2});
}

}  // namespace

std::string tiny_font(FontTables extra) {
  extra.merge(required_tables());
  const int count = static_cast<int>(extra.size());
  std::string directory = shorts({1, 0, count, 0, 0, 0});
  std::string tables;
  for (const auto& [tag, table] : extra) {
    directory += tag + longs({0, 12 + 16 * count + static_cast<int>(tables.size()),
                              static_cast<int>(table.size())});
    tables += table + zeros(-table.size() % 4);
  }
  return directory + tables;
}

FontTables widening_feature(const std::string& tag) {
  const std::string scripts = shorts({1}) + "DFLT" + shorts({8, 4, 0, 0, 0xFFFF, 1, 0});
  const std::string features = shorts({1}) + tag + shorts({8, 0, 1, 0});
  const std::string lookups =
      shorts({1, 4, 1, 0, 1, 8, 2, 10, 2, kWide, kWide, 1, 2, kCapital, kSmall});
  return {{"GSUB", shorts({1, 0, 10, 30, 44}) + scripts + features + lookups}};
}

FontTables widening_axis(const std::string& tag, int usual, int end) {
  const std::string axis =
      tag +
      longs({std::min(usual, end) * 0x10000, usual * 0x10000, std::max(usual, end) * 0x10000}) +
      shorts({0, 1});
  // For all points, the four phantom ones too: eight words for x, and a run of zeros for y.
  const std::string deltas =
      zeros(1) + "\x47" + shorts({0, 0, 1000, 1000, 0, 1000, 0, 0}) + "\x87" + zeros(1);
  const int size = static_cast<int>(deltas.size());
  const std::string glyph =
      shorts({1, 10, size - 1, 0xA000, end > usual ? 0x4000 : -0x4000}) + deltas;
  const int after = static_cast<int>(glyph.size()) / 2;
  return {{"fvar", shorts({1, 0, 16, 2, 1, 20, 0, 8}) + axis},
          {"gvar", shorts({1, 0, 1, 0}) + longs({34}) + shorts({kGlyphCount, 0}) + longs({34}) +
                       shorts({0, 0, 0, after, after, after, after}) + glyph}};
}

FontTables two_palettes() {
  return {{"COLR", shorts({0, 1}) + longs({14, 20}) + shorts({1, kCapital, 0, 1, kSmall, 0})},
          {"CPAL", palette_table()}};
}

FontTables paint_graph() {
  // A PaintGlyph of the square, and then a PaintSolid.
  const std::string paints = shorts({0x0A00, 6, kSmall}) + "\2" + shorts({0, 0x4000});
  return {{"COLR", shorts({1, 0}) + longs({0, 0}) + shorts({0}) + longs({34, 0, 0, 0, 0}) +
                       longs({1}) + shorts({kBlank}) + longs({10}) + paints},
          {"CPAL", palette_table()}};
}

}  // namespace askew::testing
