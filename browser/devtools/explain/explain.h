#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/warnings.h"
#include "browser/devtools/editing/edit.h"
#include "geometry/decomposition.h"
#include "transforms/placement.h"

// Why a page looks as it does. Strings may hold the page's own text: escape them for wherever they
// are shown.
namespace askew::browser {

class Page;
class PageEditor;

// An element, and the declaration by which it decides something.
struct Citation {
  const css::StyledNode* node = nullptr;
  std::string element;      // Such as "div#card" or "p::before".
  std::string declaration;  // Such as "overflow: hidden". Empty if it needs none, as the root.
  SourceLocation where;     // Of the declaration, or else of the element.
  // The block that holds the declaration, if the page wrote it, and its two halves.
  std::optional<EditTarget> target;
  std::string property;
  std::string value;
};

// One function of `transform`, or one of `translate`, `rotate` and `scale`.
struct TransformStep {
  std::string function;
  Matrix running;  // The product of this step and all before it.
};

struct PerspectiveReport {
  Citation supplier;
  double distance = 0;
  Point vanishing_point;  // In the viewport.
};

// How `transform` will move when the pointer arrives.
struct TransitionReport {
  enum class Method : std::uint8_t { ByFunction, ByMatrix, Discrete };

  std::string from;
  std::string to;
  double seconds = 0;  // 0 if it has no transition, and changes at once.
  Method method = Method::ByFunction;
  std::size_t paired = 0;  // How many functions, from the first, move number by number.
  bool loses_turns = false;
};

// Where the Scene put an element's box, and why.
struct BoxReport {
  bool is_transformable = true;
  std::vector<TransformStep> steps;
  // Its motion path and scroll timelines, in words: each has a label and a text.
  std::vector<std::pair<std::string, std::string>> motion;
  Rect reference_box;
  Point3 origin;
  std::optional<PerspectiveReport> perspective;
  Matrix accumulated;  // To the plane into which it is flattened.
  Matrix to_viewport;
  std::optional<Decomposition> decomposition;  // Of `accumulated`, unless that is singular.
  std::vector<Point> corners;                  // In the viewport.

  std::optional<Citation> own_stacking_context;
  std::optional<Citation> stacking_context;
  bool is_out_of_flow = false;
  std::optional<Citation> containing_block;  // Nothing for the viewport.
  std::optional<Citation> context_3d;
  std::optional<Citation> flattened_by;
  transforms::Unseen unseen = transforms::Unseen::No;
  std::optional<Citation> unseen_because_of;
};

struct ElementReport {
  Citation element;
  std::optional<Citation> transform;  // The declaration that won.
  std::optional<BoxReport> box;       // Nothing if it has no box.
  std::optional<TransitionReport> transition;
};

// An edit that has been tried on the page, and its place in words.
struct TriedEdit {
  Edit edit;
  std::string block;  // Such as ".card:hover".
  SourceLocation where;
};

// Something that probably does not look as its author meant.
struct Finding {
  enum class Kind : std::uint8_t {
#define ASKEW_FINDING(enumerator, name, title) enumerator,
#include "browser/devtools/explain/finding_kinds.def"
#undef ASKEW_FINDING
  };
  enum class Level : std::uint8_t { Warning, Note };  // A note is about something often deliberate.

  Kind kind = Kind::FixedCaptured;
  Level level = Level::Warning;
  const css::StyledNode* node = nullptr;  // The one that looks wrong.
  std::string element;
  Citation culprit;
  std::string cause;
  std::string fix;
  std::size_t more_elements = 0;  // How many others the same declaration does the same to.
  std::string state;             // Such as "while div.card is hovered". Empty for the page at rest.
  std::vector<TriedEdit> tried;  // With these, the finding is gone. Empty if there are none.

  EditList edits() const;
};

struct Survey {
  std::vector<Finding> findings;  // In tree order.
  // A long page is not tried in all its states: see limits::kExperimentNodes.
  std::size_t states_found = 0;
  std::size_t states_tried = 0;
};

ElementReport explain_element(Page& page, const css::StyledNode& node);

// Brings the editor's page into each state that its selectors and animations describe, and tries
// the fixes. It is then put back, but its transitions and animations start again from time zero.
// With `nodes`, only what concerns those or their pseudo-elements, as victim or as culprit, is
// kept.
Survey survey_page(PageEditor& editor, const std::vector<const css::StyledNode*>& nodes = {});
std::vector<Finding> find_problems(Page& page,
                                   const std::vector<const css::StyledNode*>& nodes = {});

// The same for a page that a user is looking at, which is left alone: a PageCopy is surveyed.
std::vector<Finding> find_problems_in_copy(Page& page, const EditList& edits = {});

// All the tried fixes, less any that edits a declaration that an earlier one has edited.
EditList compatible_fixes(const std::vector<Finding>& findings);

std::string_view name_of(Finding::Kind kind);   // Such as "fixed-captured".
std::string_view title_of(Finding::Kind kind);  // Such as "A fixed box is held by an ancestor".

// One line of an explanation. With no label, it carries on from the line before.
struct ExplanationLine {
  std::string label;
  std::string text;
};

// Neither has a heading: that is the element's name, or the finding's title.
std::vector<ExplanationLine> describe(const ElementReport& report);
std::vector<ExplanationLine> describe(const Finding& finding);

}  // namespace askew::browser
