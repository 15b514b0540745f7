#include "css/animation/timing.h"

#include <gtest/gtest.h>

#include <cmath>

#include "css/values/easing_parse.h"

namespace askew::css {
namespace {

std::optional<Easing> easing(std::string_view text) {
  const std::vector<Token> tokens = tokenize(text);
  TokenStream in(tokens);
  return parse_easing(in, {});
}

std::optional<double> progress(const Timing& timing, double time) {
  const std::optional<Timing::Progress> result = timing.progress_at(time);
  return result ? std::optional(result->value) : std::nullopt;
}

TEST(Easing, GivesTheOutputsOfTheSpec) {
  struct Row {
    std::string_view function;
    double input;
    double output;
  };
  for (const Row& row : std::initializer_list<Row>{
           {"linear", 0.3, 0.3},
           // At its middle parameter, a curve is at (3 * (first + second) + 1) / 8.
           {"ease", 0.3125, 0.5375},
           {"ease-in", 0.6575, 0.5},
           {"ease-out", 0.3425, 0.5},
           {"ease-in-out", 0.5, 0.5},
           {"cubic-bezier(0, 2, 1, 2)", 0.5, 1.625},
           {"cubic-bezier(0.5, 1, 0.5, 0)", -1, -2},
           {"cubic-bezier(0.5, 1, 0.5, 0)", 2, 3},
           {"steps(4)", 0.49, 0.25},
           {"steps(4)", 1, 1},
           {"steps(4, start)", 0, 0.25},
           {"steps(3, jump-none)", 0.5, 0.5},
           {"steps(3, jump-both)", 0.1, 0.25},
           {"step-start", 0.1, 1},
           {"step-end", 0.9, 0},
           {"linear(0, 0.25, 1)", 0.75, 0.625},
           {"linear(0, 0.25 75%, 1)", 0.375, 0.125},
           {"linear(0, 25% 75% 0.5, 1)", 0.6, 0.5},
           {"linear(0 20%, 0.5 10%, 1)", 0.6, 0.75},
           {"linear(0, 1 50%)", 1, 2},
       }) {
    EXPECT_NEAR(ease(easing(row.function).value(), row.input), row.output, 1e-9) << row.function;
  }
}

TEST(Easing, AStepAtTheStartWaitsForTheDelay) {
  EXPECT_EQ(ease(easing("step-start").value(), 0, StepSide::Before), 0);
}

TEST(Easing, RefusesBadArguments) {
  for (const std::string_view text :
       {"cubic-bezier(2, 0, 1, 1)", "cubic-bezier(0, 0, 1)", "steps(0)", "steps(1.5)",
        "steps(1, jump-none)", "steps(2, middle)", "linear(1)", "linear(0, 50%)", "bounce"}) {
    EXPECT_FALSE(easing(text)) << text;
  }
}

TEST(Timing, HasNoEffectOutsideItsRunUnlessItFills) {
  Timing timing{.delay = 1, .duration = 2};
  EXPECT_EQ(progress(timing, 0.5), std::nullopt);
  EXPECT_EQ(progress(timing, 1), 0);
  EXPECT_EQ(progress(timing, 2), 0.5);
  EXPECT_EQ(progress(timing, 3), std::nullopt);
  timing.fill = FillMode::Both;
  EXPECT_EQ(progress(timing, 0.5), 0);
  EXPECT_EQ(progress(timing, 3), 1);
}

TEST(Timing, ANegativeDelayStartsPartOfTheWayThrough) {
  EXPECT_EQ(progress({.delay = -0.5, .duration = 2}, 0), 0.25);
}

TEST(Timing, AlternatesAndStopsWithinAnIteration) {
  Timing timing{.duration = 1,
                .iterations = 2.25,
                .direction = PlaybackDirection::Alternate,
                .fill = FillMode::Forwards};
  EXPECT_EQ(progress(timing, 1.25), 0.75);
  EXPECT_EQ(progress(timing, 9), 0.25);
  timing.direction = PlaybackDirection::AlternateReverse;
  EXPECT_EQ(progress(timing, 1.25), 0.25);
  EXPECT_EQ(progress(timing, 9), 0.75);
}

TEST(Timing, DecimalTimesMeetTheirBoundaries) {
  EXPECT_EQ(progress({.duration = 0.1, .iterations = INFINITY}, 0.3), 0);
  EXPECT_TRUE((Timing{.delay = 0.1, .duration = 0.2}.has_ended(0.3)));
}

TEST(Timing, NoDurationEndsAtOnce) {
  EXPECT_EQ(progress({.iterations = INFINITY, .fill = FillMode::Both}, 0), 1);
  EXPECT_EQ(progress({.duration = 1, .iterations = 0, .fill = FillMode::Both}, 0), 0);
}

}  // namespace
}  // namespace askew::css
