#include <algorithm>

#include "css/shorthands/grammars.h"
#include "css/values/animation_parse.h"
#include "css/values/background_parse.h"
#include "css/values/easing_parse.h"
#include "css/values/grammar.h"
#include "css/values/image_parse.h"
#include "css/values/position_parse.h"

// The shorthands that take a list of layers, each with its parts in any order.
namespace askew::css {
namespace {

// One longhand's list, filled a layer at a time. Its interface hides the type of the items.
class Part {
 public:
  virtual ~Part() = default;
  virtual bool take(DeclarationReader& reader) = 0;
  virtual void end_layer() = 0;
};

template <typename Value>
class ListPart : public Part {
 public:
  // `list` holds its initial value, which is what a layer gets if it does not give this part.
  ListPart(std::vector<Value>& list, Parser<Value>* parse)
      : list_(list), parse_(parse), initial_(list.front()) {
    list_.clear();
  }

  bool take(DeclarationReader& reader) override {
    return take_once(value, reader.in, reader.context, parse_);
  }
  void end_layer() override {
    list_.push_back(value.value_or(initial_));
    value.reset();
  }

  std::optional<Value> value;  // In the current layer.

 private:
  std::vector<Value>& list_;
  Parser<Value>* parse_;
  Value initial_;
};

struct Placement {
  LengthPair position;
  TileSize size;
};

std::optional<Placement> take_placement(TokenStream& in, const ValueContext& context) {
  const std::optional<LengthPair> position = parse_background_position(in, context);
  const auto size = in.take_delimiter('/') ? parse_tile_size(in, context) : TileSize{};
  if (!position || !size) return std::nullopt;
  return Placement{*position, *size};
}

// <position> [ / <size> ]?
class PlacementPart : public Part {
 public:
  PlacementPart(std::vector<Length>& x, std::vector<Length>& y, std::vector<TileSize>& size)
      : x_(x, nullptr), y_(y, nullptr), size_(size, nullptr) {}

  bool take(DeclarationReader& reader) override {
    const auto placement =
        x_.value ? std::nullopt : attempt(reader.in, reader.context, take_placement);
    if (!placement) return false;
    x_.value = placement->position.x;
    y_.value = placement->position.y;
    size_.value = placement->size;
    return true;
  }
  void end_layer() override {
    x_.end_layer();
    y_.end_layer();
    size_.end_layer();
  }

 private:
  ListPart<Length> x_;
  ListPart<Length> y_;
  ListPart<TileSize> size_;
};

// The first box is both the origin and the clip, unless a second gives the clip.
class BoxesPart : public Part {
 public:
  BoxesPart(std::vector<VisualBox>& origin, std::vector<VisualBox>& clip)
      : origin_(origin, parse_origin_box), clip_(clip, parse_clip_box) {}

  bool take(DeclarationReader& reader) override {
    return origin_.take(reader) || clip_.take(reader);
  }
  void end_layer() override {
    if (!clip_.value) clip_.value = origin_.value;
    origin_.end_layer();
    clip_.end_layer();
  }

 private:
  ListPart<VisualBox> origin_;
  ListPart<VisualBox> clip_;
};

// A value goes to the first of `parts` that is still open and accepts it.
bool take_layers(DeclarationReader& reader, std::initializer_list<Part*> parts) {
  const auto take_any = [&] {
    return std::any_of(parts.begin(), parts.end(), [&](Part* part) { return part->take(reader); });
  };
  do {
    if (!take_any()) return false;
    while (take_any()) {
    }
    for (Part* const part : parts) part->end_layer();
  } while (reader.in.take_comma());
  return true;
}

bool take_positions(DeclarationReader& reader, std::vector<Length>& x, std::vector<Length>& y) {
  const auto positions = parse_comma_list<parse_background_position>(reader.in, reader.context);
  if (!positions) return false;
  x.clear();
  y.clear();
  for (const LengthPair& position : *positions) {
    x.push_back(position.x);
    y.push_back(position.y);
  }
  return true;
}

// Only the last layer may have a colour.
std::optional<ColorValue> parse_final_color(TokenStream& in, const ValueContext& context) {
  TokenStream ahead = in;
  const std::optional<ColorValue> color = parse_color(ahead, context);
  const auto is_comma = [](const Token& token) { return token.type == Token::Type::Comma; };
  if (!color || std::any_of(ahead.rest().begin(), ahead.rest().end(), is_comma)) {
    return std::nullopt;
  }
  in = ahead;
  return color;
}

}  // namespace

bool read_background(DeclarationReader& reader) {
  Style& style = reader.style;
  std::vector<ColorValue> colors{style.background_color};
  ListPart color(colors, parse_final_color);
  ListPart image(style.background_image, parse_image);
  PlacementPart placement(style.background_position_x, style.background_position_y,
                          style.background_size);
  ListPart repeat(style.background_repeat, parse_tile_repeat);
  ListPart attachment(style.background_attachment, parse_keyword<Attachment>);
  BoxesPart boxes(style.background_origin, style.background_clip);
  if (!take_layers(reader, {&color, &image, &placement, &repeat, &attachment, &boxes})) {
    return false;
  }
  style.background_color = colors.back();
  return true;
}

bool read_background_position(DeclarationReader& reader) {
  return take_positions(reader, reader.style.background_position_x,
                        reader.style.background_position_y);
}

bool read_mask(DeclarationReader& reader) {
  Style& style = reader.style;
  ListPart image(style.mask_image, parse_image);
  PlacementPart placement(style.mask_position_x, style.mask_position_y, style.mask_size);
  ListPart repeat(style.mask_repeat, parse_tile_repeat);
  BoxesPart boxes(style.mask_origin, style.mask_clip);
  ListPart composite(style.mask_composite, parse_keyword<MaskComposite>);
  ListPart mode(style.mask_mode, parse_keyword<MaskMode>);
  return take_layers(reader, {&image, &placement, &repeat, &boxes, &composite, &mode});
}

bool read_mask_position(DeclarationReader& reader) {
  return take_positions(reader, reader.style.mask_position_x, reader.style.mask_position_y);
}

bool read_transition(DeclarationReader& reader) {
  Style& style = reader.style;
  ListPart duration(style.transition_duration, parse_duration);
  ListPart delay(style.transition_delay, parse_time);
  ListPart easing(style.transition_timing_function, parse_easing);
  ListPart behavior(style.transition_behavior, parse_keyword<TransitionBehavior>);
  ListPart target(style.transition_property, parse_transition_target);
  if (!take_layers(reader, {&duration, &delay, &easing, &behavior, &target})) return false;
  const std::vector<std::string>& targets = style.transition_property;
  return targets.size() == 1 || std::find(targets.begin(), targets.end(), "none") == targets.end();
}

bool read_animation(DeclarationReader& reader) {
  Style& style = reader.style;
  ListPart duration(style.animation_duration, parse_animation_duration);
  ListPart delay(style.animation_delay, parse_time);
  ListPart easing(style.animation_timing_function, parse_easing);
  ListPart count(style.animation_iteration_count, parse_iteration_count);
  ListPart direction(style.animation_direction, parse_keyword<PlaybackDirection>);
  ListPart fill(style.animation_fill_mode, parse_keyword<FillMode>);
  ListPart state(style.animation_play_state, parse_keyword<PlayState>);
  ListPart name(style.animation_name, parse_animation_name);
  return take_layers(reader,
                     {&duration, &delay, &easing, &count, &direction, &fill, &state, &name});
}

}  // namespace askew::css
