#include "paint/boxes/ring.h"

#include "paint/boxes/dashes.h"
#include "paint/boxes/relief.h"
#include "paint/effects/sheet.h"

namespace askew::paint {
namespace {

using css::LineStyle;

// Dashes on a curve are stroked this much wider than the widest side, and then clipped.
constexpr double kDashOverdraw = 2.2;

// Sides that look alike are drawn as one, so that nothing shows where they meet.
struct Stripe {
  Line line;   // Solid, dashed or dotted.
  Edges from;  // How far inside the ring's outer edge it starts,
  Edges to;    // and ends.
  std::vector<Side> sides;
};

bool is_top_or_left(Side side) { return side == Side::Top || side == Side::Left; }

// Hands the area between two shapes to `use`, which fills or clips.
void use_between(cairo_t* cairo, const RoundedRect& outer, const RoundedRect& inner,
                 void (*use)(cairo_t*)) {
  add_path(cairo, outer);
  if (!inner.rect.empty()) add_path(cairo, inner);
  const cairo_fill_rule_t rule = cairo_get_fill_rule(cairo);
  cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
  use(cairo);
  cairo_set_fill_rule(cairo, rule);
}

void clip_between(cairo_t* cairo, const RoundedRect& outer, const RoundedRect& inner) {
  use_between(cairo, outer, inner, cairo_clip);
}

class RingPainter {
 public:
  RingPainter(const Ring& ring, double device_scale)
      : ring_(ring), inner_(ring.outer.inset(ring.widths)), device_scale_(device_scale) {
    for (const Side side : kSides) add_stripes(side);
  }

  void draw(const DrawContext& context) const {
    if (stripes_.empty()) return;
    const auto is_like_first = [&](const Stripe& stripe) {
      return stripe.line == stripes_[0].line && stripe.sides == stripes_[0].sides &&
             stripe.from != stripes_[0].to;
    };
    if (std::all_of(stripes_.begin(), stripes_.end(), is_like_first)) {
      for (const Stripe& stripe : stripes_) draw_stripe(context.cairo, stripe);
      return;
    }
    // Two half-covered pixels laid over each other leave a quarter of a seam. Added, they do not.
    Sheet sheet(context, ring_.outer.rect);
    cairo_set_operator(sheet.cairo(), CAIRO_OPERATOR_ADD);
    for (const Stripe& stripe : stripes_) draw_stripe(sheet.cairo(), stripe);
    sheet.composite();
  }

 private:
  // That share of each width, in whole pixels.
  Edges share_of_widths(double share) const {
    Edges part;
    for (const Side side : kSides) {
      // An odd pixel goes to the upper or left half.
      const double tie = is_top_or_left(side) ? 0.51 : 0.49;
      part[side] = std::floor(ring_.widths[side] * device_scale_ * share + tie) / device_scale_;
    }
    return part;
  }

  void add_stripe(Side side, const Line& line, const Edges& from, const Edges& to) {
    for (Stripe& stripe : stripes_) {
      if (stripe.line == line && stripe.from == from && stripe.to == to) {
        stripe.sides.push_back(side);
        return;
      }
    }
    stripes_.push_back({line, from, to, {side}});
  }

  void add_stripes(Side side) {
    const Line& line = ring_.lines[static_cast<int>(side)];
    const Edges& full = ring_.widths;
    if (full[side] <= 0 || line.color.is_transparent()) return;
    const double pixels = std::round(full[side] * device_scale_);
    const Line solid{LineStyle::Solid, line.color};
    const auto relief = [&](bool sunken) {
      const bool in_shadow = sunken == is_top_or_left(side);
      return Line{LineStyle::Solid, in_shadow ? shadowed(line.color) : lit(line.color)};
    };
    if (line.style == LineStyle::Dashed || line.style == LineStyle::Dotted) {
      add_stripe(side, line, {}, full);
    } else if (line.style == LineStyle::Inset || line.style == LineStyle::Outset) {
      add_stripe(side, relief(line.style == LineStyle::Inset), {}, full);
    } else if (line.style == LineStyle::Double && pixels >= 3) {
      add_stripe(side, solid, {}, share_of_widths(1.0 / 3));
      add_stripe(side, solid, share_of_widths(2.0 / 3), full);
    } else if ((line.style == LineStyle::Groove || line.style == LineStyle::Ridge) && pixels >= 2) {
      add_stripe(side, relief(line.style == LineStyle::Groove), {}, share_of_widths(0.5));
      add_stripe(side, relief(line.style == LineStyle::Ridge), share_of_widths(0.5), full);
    } else if (line.style != LineStyle::None && line.style != LineStyle::Hidden) {
      add_stripe(side, solid, {}, full);
    }
  }

  // Where the line that parts two sides ends. It runs from the outer corner through the inner one,
  // and on to the chord of the inner curve.
  // https://drafts.csswg.org/css-backgrounds-3/#corner-transitions
  Point mitre_end(int corner) const {
    const Point inner = inner_.rect.corners()[corner];
    const Point heading = inner - ring_.outer.rect.corners()[corner];
    const Size radius = inner_.radii[corner];
    if (radius.width <= 0 || radius.height <= 0 || heading == Point{}) return inner;
    const double approach =
        std::abs(heading.x) / radius.width + std::abs(heading.y) / radius.height;
    return inner + heading * (1 / approach);
  }

  // The sides' shares of the box, which meet at the mitres.
  Path wedges(const std::vector<Side>& sides) const {
    const std::array<Point, 4> outer = ring_.outer.rect.corners();
    Path path;
    for (const Side side : sides) {
      const int first = static_cast<int>(side);
      const int second = (first + 1) % 4;
      path.move_to(outer[first]);
      path.line_to(outer[second]);
      path.line_to(mitre_end(second));
      if (inner_.is_rounded()) path.line_to(inner_.rect.center());
      path.line_to(mitre_end(first));
      path.close();
    }
    return path;
  }

  bool is_whole_ring(const Stripe& stripe) const {
    const auto has_width = [&](Side side) { return ring_.widths[side] > 0; };
    return std::count_if(kSides.begin(), kSides.end(), has_width) == std::ssize(stripe.sides);
  }

  void draw_stripe(cairo_t* cairo, const Stripe& stripe) const {
    const SavedState saved(cairo);
    set_color(cairo, stripe.line.color);
    const bool is_solid = stripe.line.style == LineStyle::Solid;
    if (!is_whole_ring(stripe)) {
      add_path(cairo, wedges(stripe.sides));
      if (is_solid && !ring_.outer.is_rounded() && stripe.from == Edges{} &&
          stripe.to == ring_.widths) {
        cairo_fill(cairo);
        return;
      }
      cairo_clip(cairo);
    }
    if (is_solid) {
      fill_between(cairo, ring_.outer.inset(stripe.from), ring_.outer.inset(stripe.to));
    } else {
      draw_dashed(cairo, stripe);
    }
  }

  bool is_straight(Side side) const {
    const int first = static_cast<int>(side);
    return inner_.radii[first] == Size{} && inner_.radii[(first + 1) % 4] == Size{};
  }

  Rect strip_along(Side side) const {
    const Rect& box = ring_.outer.rect;
    const double width = ring_.widths[side];
    if (side == Side::Top) return {box.x, box.y, box.width, width};
    if (side == Side::Bottom) return {box.x, box.bottom() - width, box.width, width};
    return {side == Side::Left ? box.x : box.right() - width, box.y, width, box.height};
  }

  void draw_dashed(cairo_t* cairo, const Stripe& stripe) const {
    if (ring_.outer.is_rounded()) clip_between(cairo, ring_.outer, inner_);
    std::vector<Side> curved;
    for (const Side side : stripe.sides) {
      if (is_straight(side)) {
        add_dashes(cairo, strip_along(side), axis_along(side), stripe.line.style);
      } else {
        curved.push_back(side);
      }
    }
    cairo_fill(cairo);
    if (curved.size() == kSides.size() && ring_.widths == Edges::all(ring_.widths.top)) {
      stroke_curve(cairo, stripe.line.style, ring_.widths.top);
      return;
    }
    for (const Side side : curved) {
      const SavedState saved(cairo);
      add_path(cairo, wedges({side}));
      cairo_clip(cairo);
      stroke_curve(cairo, stripe.line.style, ring_.widths[side]);
    }
  }

  void stroke_curve(cairo_t* cairo, LineStyle style, double thickness) const {
    const Edges& widths = ring_.widths;
    const double widest = std::max({widths.top, widths.right, widths.bottom, widths.left});
    // As in Chromium, the centre line is on the grid. Its length decides the number of dashes.
    Edges halves;
    for (const Side side : kSides) {
      halves[side] = std::floor(widths[side] * device_scale_ / 2) / device_scale_;
    }
    stroke_dashes(cairo, ring_.outer.inset(halves), style, thickness, widest * kDashOverdraw);
  }

  const Ring& ring_;
  RoundedRect inner_;
  double device_scale_;
  std::vector<Stripe> stripes_;
};

}  // namespace

void draw_ring(const DrawContext& context, const Ring& ring) {
  if (ring.widths == Edges{} || ring.outer.rect.empty()) return;
  RingPainter(ring, context.device_scale).draw(context);
}

void fill_between(cairo_t* cairo, const RoundedRect& outer, const RoundedRect& inner) {
  use_between(cairo, outer, inner, cairo_fill);
}

void clip_out(cairo_t* cairo, const RoundedRect& hole) {
  const Rect visible = clip_bounds(cairo);
  if (hole.rect.intersects(visible)) clip_between(cairo, {visible.outset(1).rounded_out()}, hole);
}

}  // namespace askew::paint
