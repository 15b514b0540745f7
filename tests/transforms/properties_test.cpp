// Seeded tests of what must hold for any page.
#include <array>
#include <cmath>
#include <random>

#include "base/text.h"
#include "tests/support/test_page.h"

namespace askew::transforms {
namespace {

using namespace askew::testing;

class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
  std::string text(int low, int high) { return std::to_string(between(low, high)); }

 private:
  std::mt19937 engine_;
};

std::string random_function(Dice& dice) {
  switch (dice.between(0, 6)) {
    case 0:
      return "translate3d(" + dice.text(-50, 50) + "px," + dice.text(-50, 50) + "%," +
             dice.text(-50, 50) + "px)";
    case 1: return "scale3d(" + dice.text(50, 150) + "%," + dice.text(-150, -50) + "%, 1.5)";
    case 2: return "rotate(" + dice.text(-400, 400) + "deg)";
    case 3:
      return "rotate3d(" + dice.text(1, 5) + "," + dice.text(-5, 5) + ", 1," + dice.text(0, 360) +
             "deg)";
    case 4: return "skew(" + dice.text(-40, 40) + "deg," + dice.text(-40, 40) + "deg)";
    case 5: return "perspective(" + dice.text(2000, 4000) + "px)";
    default: return "matrix(1, 0.5, 0, 1," + dice.text(-20, 20) + ", 3)";
  }
}

TEST(Properties, AListEqualsTheSameFunctionsNested) {
  const std::string style =
      "<style>div { width: 80px; height: 60px; transform-style: preserve-3d }</style>";
  for (unsigned seed = 0; seed < 100; ++seed) {
    Dice dice(seed);
    std::string list;
    std::string nested;
    for (int count = dice.between(1, 5); count > 0; --count) {
      const std::string function = random_function(dice);
      list += function + " ";
      nested += "<div style='transform: " + function + "'>";
    }
    const Rect expected = load(style + nested + "<div id=a>").bounding_rect("#a");
    const auto page = load(style + "<div id=a style='transform: " + list + "'>");
    EXPECT_TRUE(near(page.bounding_rect("#a"), expected, 1e-6)) << list;
    EXPECT_TRUE(page.warnings().empty()) << list;
  }
}

// The ray cast is written with vectors alone, so that it shares no code with what it checks.
constexpr double kEyeDistance = 400;
constexpr double kHalfSide = 150;
constexpr std::array kColors{kRed, kLime, kBlue, kYellow, kBlack, kGreen};

struct Square {
  Point3 center;  // From the middle of the viewport.
  int yaw = 0;
  int pitch = 0;
  bool one_sided = false;

  // As rotateY(yaw) rotateX(pitch) turns it.
  Point3 turned(Point3 p) const {
    const double a = pitch * M_PI / 180;
    const double b = yaw * M_PI / 180;
    p = {p.x, p.y * std::cos(a) - p.z * std::sin(a), p.y * std::sin(a) + p.z * std::cos(a)};
    return {p.x * std::cos(b) + p.z * std::sin(b), p.y, p.z * std::cos(b) - p.x * std::sin(b)};
  }
};

// Where the ray from the eye through a pixel meets the plane of a square.
struct Meeting {
  double along = 0;  // 1 at the screen, and negative behind the eye.
  // For each of the square's axes: -1 before it, 0 within it, and 1 past it.
  std::array<int, 2> zones{};
  bool from_behind = false;
};

Meeting meet(const Square& square, double x, double y) {
  const Point3 eye{0, 0, kEyeDistance};
  const Point3 ray = Point3{x - 400, y - 300, 0} - eye;
  const Point3 normal = square.turned({0, 0, 1});
  const double along = (square.center - eye).dot(normal) / ray.dot(normal);
  const auto zone = [&](Point3 axis) {
    const double offset = (eye + ray * along - square.center).dot(square.turned(axis));
    return std::abs(offset) < kHalfSide ? 0 : offset < 0 ? -1 : 1;
  };
  return {along, {zone({1, 0, 0}), zone({0, 1, 0})}, ray.dot(normal) > 0};
}

// The index of the first square that the ray meets, or -1.
int cast_ray(const std::vector<Square>& squares, double x, double y) {
  int nearest = -1;
  double least = HUGE_VAL;
  for (int i = 0; const Square& square : squares) {
    const Meeting meeting = meet(square, x, y);
    const bool is_hidden = square.one_sided && meeting.from_behind;
    if (meeting.zones == std::array{0, 0} && meeting.along > 0 && meeting.along < least &&
        !is_hidden) {
      least = meeting.along;
      nearest = i;
    }
    ++i;
  }
  return nearest;
}

// Zones tell of an edge nearby even if the square is a sliver that falls between the rays.
bool is_away_from_edges(const std::vector<Square>& squares, double x, double y) {
  for (const Point near : Rect{x - 3, y - 3, 6, 6}.corners()) {
    if (cast_ray(squares, near.x, near.y) != cast_ray(squares, x, y)) return false;
    for (const Square& square : squares) {
      if (meet(square, near.x, near.y).zones != meet(square, x, y).zones) return false;
    }
  }
  return true;
}

std::string page_of(const std::vector<Square>& squares) {
  std::string html = R"(<style>div { position: absolute; left: 250px; top: 150px; width: 300px;
    height: 300px } body { height: 600px; perspective: 400px; transform-style: preserve-3d;
    pointer-events: none } div { pointer-events: auto }</style>)";
  for (int i = 0; const Square& square : squares) {
    const auto n = format_number;
    const Rgb color = kColors.at(i);
    html += "<div id=s" + n(i++) + " style='background: rgb(" + n(color.red) + " " +
            n(color.green) + " " + n(color.blue) + "); transform: translate3d(" +
            n(square.center.x) + "px," + n(square.center.y) + "px," + n(square.center.z) +
            "px) rotateY(" + n(square.yaw) + "deg) rotateX(" + n(square.pitch) + "deg);" +
            (square.one_sided ? "backface-visibility: hidden" : "") + "'></div>";
  }
  return html;
}

TEST(Properties, PixelsAndHitsAgreeWithARayCast) {
  int checked = 0;
  for (unsigned seed = 0; seed < 30; ++seed) {
    Dice dice(seed);
    std::vector<Square> squares(kColors.size());
    for (Square& square : squares) {
      // The nearest reach past the eye.
      square.center = Point3{0.1, 0.2, 0.3} + Point3{1, 0, 0} * dice.between(-150, 150) +
                      Point3{0, 1, 0} * dice.between(-100, 100) +
                      Point3{0, 0, 1} * dice.between(-200, 330);
      square.yaw = dice.between(0, 359);
      square.pitch = dice.between(0, 359);
      square.one_sided = dice.between(0, 3) == 0;
    }
    const auto page = load(page_of(squares));
    for (int sample = 0; sample < 100; ++sample) {
      const int x = dice.between(0, 799);
      const int y = dice.between(0, 599);
      if (!is_away_from_edges(squares, x + 0.5, y + 0.5)) continue;
      const int hit = cast_ray(squares, x + 0.5, y + 0.5);
      SCOPED_TRACE(::testing::Message() << "seed " << seed << " at " << x << ", " << y);
      ASSERT_TRUE(near(page.pixel(x, y), hit < 0 ? kWhite : kColors.at(hit)));
      ASSERT_EQ(page.id_at(x + 0.5, y + 0.5), hit < 0 ? "html" : "s" + std::to_string(hit));
      checked += hit < 0 ? 0 : 1;
    }
  }
  EXPECT_GT(checked, 1000);
}

}  // namespace
}  // namespace askew::transforms
