#include "dom/html/forms.h"

#include "tests/browser/viewer/viewer_driver.h"

namespace askew::browser {
namespace {

class Forms : public ViewerDriver {
 protected:
  const dom::Element& element(std::string_view selector) const {
    return viewer_->page()->select_first(selector);
  }
  std::string value(std::string_view selector) const { return value_of(element(selector)); }
  std::string choice() const { return label_of_option(*chosen_option(element("select"))); }
  bool matches(std::string_view selector) const {
    return !viewer_->page()->select(selector).empty();
  }
};

TEST_F(Forms, TypingChangesTheValueAndTheStatesThatFollowIt) {
  open("<style>:placeholder-shown + p { height: 50px }</style><input placeholder=Name><p>");
  EXPECT_EQ(rect_of("p").height, 50);
  click(rect_of("input").center());
  type("ab? c");
  press(Key::Backspace);
  press(Key::Home);
  press(Key::Delete);
  EXPECT_EQ(value("input"), "b? ");
  EXPECT_EQ(rect_of("p").height, 0);
  EXPECT_FALSE(matches("[value]"));
}

TEST_F(Forms, AClickPlacesTheCaretInATurnedField) {
  open("<input value=ab style='margin: 50px; rotate: 180deg; font: 20px monospace; padding: 0'>");
  const Rect field = rect_of("input");
  click({field.right() - 14, field.center().y});  // A 2px border and one 12px letter.
  type("X");
  EXPECT_EQ(value("input"), "aXb");
  EXPECT_NEAR(viewer_->typing_area()->x, field.right() - 27, 1.5);
}

TEST_F(Forms, CutsPastesAndUndoes) {
  open("<input value='one two' maxlength=9>");
  press(Key::Tab);
  press(Key::End);
  press(Key::Left, {.shift = true, .control = true});
  shortcut('x');
  EXPECT_EQ(viewer_->take_copied_text(), "two");
  send(KeyPressed{Key::Character, 'v', {.control = true}, "a\nlong paste"});
  EXPECT_EQ(value("input"), "one a lon");
  shortcut('z');
  shortcut('z');
  EXPECT_EQ(value("input"), "one two");
}

TEST_F(Forms, AnInputMethodShowsItsTextUntilItCommits) {
  open("<input>");
  press(Key::Tab);
  send(TextComposed{"ni"});
  EXPECT_EQ(value("input"), "ni");
  send(KeyPressed{.text = "你e\u0301"});
  EXPECT_EQ(value("input"), "你e\u0301");
  press(Key::Backspace);
  EXPECT_EQ(value("input"), "你");
}

TEST_F(Forms, APasswordIsNotCopiedAndAReadOnlyFieldNotChanged) {
  open("<input type=password value=secret><input readonly value=kept>");
  press(Key::Tab);
  EXPECT_EQ(copy(), "");
  press(Key::Tab);
  type("x");
  EXPECT_EQ(copy(), "kept");
}

TEST_F(Forms, TheCaretMovesBetweenTheLinesOfAnArea) {
  open("<textarea rows=4></textarea>");
  press(Key::Tab);
  type("ab");
  press(Key::Enter);
  press(Key::Enter);
  type("c");
  press(Key::Up);
  type("-");
  press(Key::Up);
  type("+");
  EXPECT_EQ(value("textarea"), "a+b\n-\nc");
}

TEST_F(Forms, TheCaretStaysInSightInAFullField) {
  open("<input size=4>");
  press(Key::Tab);
  type("much more than fits");
  EXPECT_TRUE(rect_of("input").contains(*viewer_->typing_area()));
}

TEST_F(Forms, ASliderFollowsThePointerAndTheArrows) {
  open("<input type=range max=10 value=0 style='margin: 50px; width: 116px; rotate: 180deg'>");
  const Rect track = rect_of("input");
  drag({track.right() - 8, track.center().y}, {-70, 40});
  EXPECT_EQ(value("input"), "7");
  press(Key::Right);
  EXPECT_EQ(value("input"), "8");
  press(Key::End);
  EXPECT_EQ(value("input"), "10");
}

TEST_F(Forms, ASelectOpensAndTakesAClickOrTheKeys) {
  open("<select><option>a<option>b<option disabled>c<option>d</select>");
  const Rect control = rect_of("select");
  click(control.center());
  click({control.x + 10, control.bottom() + 36});  // Rows are 24px high.
  EXPECT_EQ(choice(), "b");
  press(Key::Enter);
  press(Key::Down);
  press(Key::Escape);
  EXPECT_EQ(choice(), "b");
  press(Key::Down);
  EXPECT_EQ(choice(), "d");
}

TEST_F(Forms, ArrowsMoveAmongTheRadiosOfAGroup) {
  open(R"(<input type=radio name=g id=a><input type=radio name=other>
      <input type=radio name=g disabled><input type=radio name=g id=b>)");
  click(rect_of("#a").center());
  press(Key::Down);
  EXPECT_TRUE(matches("#b:checked:focus"));
  press(Key::Right);
  EXPECT_TRUE(matches("#a:checked"));
  EXPECT_FALSE(matches("#b:checked"));
}

TEST_F(Forms, EscapeClosesAPopover) {
  open("<button popovertarget=p>Open</button><p id=p popover>Text");
  click(rect_of("button").center());
  EXPECT_TRUE(matches(":popover-open"));
  press(Key::Escape);
  EXPECT_FALSE(matches(":popover-open"));
}

}  // namespace
}  // namespace askew::browser
