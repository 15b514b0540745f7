#include "css/zoom.h"

#include "css/values/math_expression.h"

namespace askew::css {
namespace {

class LengthScaler {
 public:
  explicit LengthScaler(double factor) : factor_(factor) {}

  void pixels(double& length) const { length = to_finite(length * factor_); }

  // Keywords, colours and plain numbers stay as they are.
  template <typename Value>
  void operator()(Value& /*value*/) const {}

  template <typename Value>
  void operator()(std::optional<Value>& value) const {
    if (value) (*this)(*value);
  }

  template <typename Value>
  void operator()(std::vector<Value>& values) const {
    for (Value& value : values) (*this)(value);
  }

  void operator()(Length& length) const { pixels(length.px); }
  void operator()(Sizing& sizing) const { (*this)(sizing.length); }
  void operator()(VerticalAlign& align) const { (*this)(align.shift); }
  void operator()(FontSize& size) const { pixels(size.px); }

  void operator()(LineHeight& height) const {
    if (height.kind == LineHeight::Kind::Pixels) pixels(height.amount);
  }

  void operator()(LengthPair& pair) const {
    (*this)(pair.x);
    (*this)(pair.y);
  }

  void operator()(TileSize& size) const {
    (*this)(size.width);
    (*this)(size.height);
  }

  void operator()(BorderImageSides& value) const {
    for (BorderImageSide& side : value.sides) (*this)(side.length);
  }

  void operator()(Shadow& shadow) const {
    for (double* length : {&shadow.offset.x, &shadow.offset.y, &shadow.blur, &shadow.spread}) {
      pixels(*length);
    }
  }

  void operator()(Filter& filter) const {
    if (filter.kind == FilterKind::Blur) pixels(filter.amount);
    (*this)(filter.shadow);
  }

  void operator()(ClipRect& clip) const {
    if (!clip) return;
    for (NumberOrAuto& offset : *clip) {
      if (offset) pixels(*offset);
    }
  }

  void operator()(TrackSize& track) const {
    (*this)(track.min.length);
    (*this)(track.max.length);
  }

  void operator()(TrackList& list) const {
    for (TrackRun* run : {&list.before, &list.repeated, &list.after}) (*this)(run->tracks);
  }

  void operator()(Image& image) const { image.resolution /= factor_; }

  void operator()(Translation& translation) const {
    (*this)(translation.x);
    (*this)(translation.y);
    pixels(translation.z);
  }

  void operator()(TransformFunction& function) const {
    if (auto* translation = std::get_if<Translation>(&function.arguments)) (*this)(*translation);
    scale_matrix(factor_, function);
  }

  void operator()(TransformOrigin& origin) const {
    (*this)(origin.position);
    pixels(origin.z);
  }

 private:
  double factor_;
};

double* if_set(NumberOrAuto& length) { return length ? &*length : nullptr; }

// The properties that hold a length as a bare number, which its type does not give away.
double* bare_length(PropertyId id, Style& style) {
  switch (id) {
    case PropertyId::border_top_width: return &style.border_top_width;
    case PropertyId::border_right_width: return &style.border_right_width;
    case PropertyId::border_bottom_width: return &style.border_bottom_width;
    case PropertyId::border_left_width: return &style.border_left_width;
    case PropertyId::column_rule_width: return &style.column_rule_width;
    case PropertyId::outline_width: return &style.outline_width;
    case PropertyId::outline_offset: return &style.outline_offset;
    case PropertyId::letter_spacing: return &style.letter_spacing;
    case PropertyId::word_spacing: return &style.word_spacing;
    case PropertyId::text_stroke_width: return &style.text_stroke_width;
    case PropertyId::perspective: return if_set(style.perspective);
    case PropertyId::column_width: return if_set(style.column_width);
    case PropertyId::contain_intrinsic_width: return if_set(style.contain_intrinsic_width);
    case PropertyId::contain_intrinsic_height: return if_set(style.contain_intrinsic_height);
    default: return nullptr;
  }
}

}  // namespace

void scale_matrix(double factor, TransformFunction& function) {
  auto* const matrix = std::get_if<Matrix>(&function.arguments);
  if (!matrix || factor == 1) return;
  const double back = 1 / factor;
  *matrix = Matrix::scaling(factor, factor, factor) * *matrix * Matrix::scaling(back, back, back);
}

void scale_lengths(PropertyId id, double factor, Style& style) {
  if (factor == 1) return;
  const LengthScaler scale(factor);
  if (double* length = bare_length(id, style)) scale.pixels(*length);
  switch (id) {
#define ASKEW_PROPERTY(member, ...) \
  case PropertyId::member:          \
    scale(style.member);            \
    break;
#include "css/properties.def"
#undef ASKEW_PROPERTY
  }
}

}  // namespace askew::css
